using System.Runtime.Versioning;
using PersistentTrie.Formats.Files;

namespace PersistentTrie.Tests;

/// <summary>What only Windows has: open files that keep others out, and a hidden attribute.</summary>
[SupportedOSPlatform("windows")]
public sealed class SaveOnWindowsTests : JournalTest
{
    private string Archive => Folder.PathOf("versions.ptrie");

    [WindowsFact]
    public void A_save_waits_for_a_passing_reader()
    {
        using TrieJournal<int> journal = Open(1);
        WhileBrieflyHeld(Place, FileShare.Read, () => Commit(journal, _ => 2));
        WhileBrieflyHeld(Place, FileShare.Read, journal.Compact);
        AssertSequence([1, 2], Load<int>().Versions);

        SaveArchive("old");
        WhileBrieflyHeld(Archive, FileShare.Read, () => SaveArchive("new"));
        Assert.Equal(TrieOf("new"), LoadArchive());
    }

    [WindowsFact]
    public void A_load_waits_for_a_passing_program_that_shares_nothing()
    {
        Open(1).Dispose();
        WhileBrieflyHeld(Place, FileShare.None, () => Assert.Equal(1, Load<int>().Current));
        SaveArchive("old");
        WhileBrieflyHeld(Archive, FileShare.None, () => Assert.Equal(TrieOf("old"), LoadArchive()));
    }

    [WindowsFact]
    public void A_reader_that_stays_is_named_as_the_cause_and_nothing_changes()
    {
        using TrieJournal<int> journal = Open(1);
        SaveArchive("old");
        string[] files = Folder.Files;
        using (File.OpenRead(Place))
        using (File.OpenRead(Archive))
        {
            Throws<IOException>($"has '{Place}' open", () => Commit(journal, _ => 2));
            Throws<IOException>($"has '{Place}' open", journal.Compact);
            Throws<IOException>($"has '{Archive}' open", () => SaveArchive("new"));
        }

        Assert.Equal(files, Folder.Files);
        Assert.Equal(TrieOf("old"), LoadArchive());
        Commit(journal, _ => 3);
        AssertSequence([1, 3], Load<int>().Versions);
    }

    [WindowsFact]
    public void The_lock_and_the_draft_are_hidden_and_what_is_saved_is_not()
    {
        // Wine can take a leading dot for the attribute, and then this test would prove nothing.
        File.WriteAllText(Folder.PathOf(".plain"), "");
        Assert.Empty(HiddenFiles());

        using (Open(1))
            Assert.Equal([Folder.PathOf(".history.journal.lock")], HiddenFiles());

        string[] whileSaving = null;
        TrieArchive.Save(Archive, [TrieOf("a")], (_, _) => whileSaving = HiddenFiles());
        Assert.EndsWith(".tmp", Assert.Single(whileSaving), StringComparison.Ordinal);
        Assert.Empty(HiddenFiles());
    }

    [WindowsTheory]
    [InlineData(FileAttributes.Hidden)]
    [InlineData(FileAttributes.System)]
    public void A_file_keeps_its_attributes(FileAttributes attribute)
    {
        using TrieJournal<int> journal = Open(1);
        SaveArchive("old");
        string[] files = [Place, Archive];
        Array.ForEach(files, file => File.SetAttributes(file, attribute));

        Commit(journal, _ => 2);
        journal.Compact();
        SaveArchive("new");
        Assert.All(files, file => Assert.Equal(attribute, File.GetAttributes(file) & ~FileAttributes.Archive));
        Assert.Equal((2, TrieOf("new")), (Load<int>().Current, LoadArchive()));
    }

    /// <summary>Wine 8 lacks the request with POSIX semantics, but knows the plain one, of the same layout.</summary>
    [WindowsFact]
    public void The_request_for_a_rename_is_one_that_the_system_reads()
    {
        const int FileRenameInfo = 3;
        string folder = Folder.PathOf(Path.Join(new string('a', 150), new string('é', 100)));
        (string source, string target) = (Folder.Write("new"), Path.Join(folder, "target"));
        Directory.CreateDirectory(folder);
        File.WriteAllText(target, "old");
        Assert.True(PosixRename.Try(source, target, FileRenameInfo));
        Assert.Equal("new", File.ReadAllText(target));
        Assert.False(PosixRename.Try(source, target, FileRenameInfo));
    }

    private static void WhileBrieflyHeld(string path, FileShare others, Action action)
    {
        using var held = new FileStream(path, FileMode.Open, FileAccess.Read, others);
        new Thread(() =>
        {
            Thread.Sleep(200);
            held.Dispose();
        }).Start();
        action();
    }

    private string[] HiddenFiles() =>
        [.. Folder.Files.Where(file => File.GetAttributes(file).HasFlag(FileAttributes.Hidden))];

    private void SaveArchive(string key) => ArchiveChild.Save(Archive, TrieOf(key));

    private Trie<int> LoadArchive() => TrieArchive.Load(Archive, reader => reader.ReadInt32()).Single();
}
