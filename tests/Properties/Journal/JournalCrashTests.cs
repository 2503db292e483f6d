using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace PersistentTrie.Tests;

public class JournalCrashTests : JournalTest
{
    private string Draft => Folder.PathOf(".history.journal.tmp");

    [Fact]
    public void A_writer_killed_at_any_time_leaves_its_last_save_or_the_next()
    {
        var random = new Random((int)LongRun.Seed);
        Open(JournalChild.StateAt(0), limit: 3).Dispose();
        for (int round = 0; round < 8 * LongRun.Times; round++)
        {
            int acknowledged = KillWriterBesideReader(saves: random.Next(1, 30));
            using TrieJournal<Trie<int>> journal = Open(JournalChild.StateAt(0));
            Assert.InRange(journal.History.Current["step"], acknowledged, acknowledged + 1);
            AssertWhole(journal.History);
        }
    }

    [Fact]
    public void A_load_beside_compactions_gets_the_old_file_or_the_new()
    {
        using TrieJournal<int> journal = Open(1);
        using var reader = new Beside(() => Assert.Equal(1, Load<int>().Current));
        for (int round = 0; round < 200; round++)
            journal.Compact();
    }

    /// <summary>Release 1.1.0 on Windows moves the journal aside before it renames the draft.</summary>
    [Fact]
    public void A_whole_draft_takes_the_place_of_a_missing_journal()
    {
        UndoHistory<Trie<int>> saved;
        using (TrieJournal<Trie<int>> journal = Open(Counting(20_000)))
        {
            saved = Commit(journal, trie => trie.Add("last", 1));
            journal.Compact();
        }

        File.Move(Place, Draft);
        using (TrieJournal<Trie<int>> journal = Open(TrieOf("anew")))
        {
            Assert.Equal(saved, journal.History);
            saved = Commit(journal, trie => trie.Add("later", 2));
        }

        Assert.Equal(saved, Load<Trie<int>>());
        Assert.Equal([Place], Folder.Files);
    }

    [Fact]
    public void A_first_save_that_was_cut_or_zeroed_at_any_byte_is_started_anew()
    {
        Open(1).Dispose();
        byte[] whole = File.ReadAllBytes(Place);
        for (int length = 0; length < whole.Length; length++)
        {
            byte[] zeroed = [.. whole[..length], .. new byte[whole.Length - length]];
            foreach (byte[] draft in new[] { whole[..length], zeroed }.Where(bytes => !bytes.SequenceEqual(whole)))
            {
                File.Delete(Place);
                File.WriteAllBytes(Draft, draft);
                using TrieJournal<int> journal = Open(2);
                Assert.Equal(2, journal.History.Current);
            }
        }
    }

    [Fact]
    public void A_draft_never_replaces_a_journal_nor_outlives_its_opening()
    {
        using (TrieJournal<int> journal = Open(1))
        {
            File.Copy(Place, Draft);
            Commit(journal, _ => 2);
        }

        using (TrieJournal<int> journal = Open(0))
            Assert.Equal(2, journal.History.Current);

        File.Delete(Place);
        using (TrieJournal<int> journal = Open(3))
            Assert.Equal(3, journal.History.Current);
    }

    [Fact]
    public void What_a_killed_compaction_left_is_cleared_by_the_next()
    {
        Open(1).Dispose();
        File.WriteAllText(Draft, "half a journal");
        File.WriteAllText(Folder.PathOf(".history.journal.lock"), "");
        using (TrieJournal<int> journal = Open(0))
            journal.Compact();
        Assert.Equal([Place], Folder.Files);
        Assert.Equal(1, Load<int>().Current);
    }

    [LinuxFact]
    public void A_disk_that_fills_at_any_byte_fails_the_save_and_loses_nothing()
    {
        (int exit, string output, string error) = Programs.Run("Properties", nameof(JournalChild.Fill), Place);
        Assert.True(exit == 0, error);
        Assert.InRange(JournalChild.Number(output), 100, 1000);
        Assert.Equal([Place], Folder.Files);
    }

    private static void AssertWhole(UndoHistory<Trie<int>> history) => Assert.All(
        history.Versions.Reverse().Index(),
        state => Assert.True(state.Item == JournalChild.StateAt(history.Current["step"] - state.Index)));

    /// <summary>Gives the last step that the writer reported as saved.</summary>
    private int KillWriterBesideReader(int saves)
    {
        using var reader = new Beside(() => AssertWhole(Load<Trie<int>>()));
        using Process child = Programs.Start("Properties", nameof(JournalChild.Count), Place);
        string last = null;
        try
        {
            for (; saves > 0; saves--)
                last = child.StandardOutput.ReadLine() ?? throw new IOException(child.StandardError.ReadToEnd());
            Throws<IOException>("Another writer", () => Open(JournalChild.StateAt(0)));
        }
        finally
        {
            child.Kill();
            child.WaitForExit();
        }

        return $"{last}\n{child.StandardOutput.ReadToEnd()}".Split('\n')[..^1].Max(JournalChild.Number);
    }
}

/// <summary>What the tests run in a process of its own.</summary>
internal static class JournalChild
{
    private static readonly Trie<int> Bulk = Counting(300);

    public static int Number(string line) => int.Parse(line, CultureInfo.InvariantCulture);

    public static Trie<int> StateAt(int step) => Bulk.SetItem("step", step).SetItem(Numbered(step % 300), -step);

    /// <summary>Saves and compacts without end, and prints each step once it is saved.</summary>
    public static void Count(string path)
    {
        using var journal = TrieJournal.Open(path, UndoHistory.Start(StateAt(0), limit: 3));
        for (int step = journal.History.Current["step"] + 1; ; step++)
        {
            Trie<int> last = journal.History.Current;
            journal.Save(journal.History.Commit(last.SetItems(StateAt(step))));
            Console.WriteLine(step);
            if (step % 3 == 0)
                journal.Compact();
        }
    }

    /// <summary>
    /// Leaves room for a byte more each time, until a compaction and then a save fit. Prints the failures.
    /// </summary>
    public static void Fill(string path)
    {
        const int FileSizeSignal = 25, Ignore = 1;
        _ = Signal(FileSizeSignal, Ignore);
        using var journal = TrieJournal.Open(path, UndoHistory.Start(TrieOf("a", "b")));
        UndoHistory<Trie<int>> next = journal.History.Commit(journal.History.Current.Add("c", 2));
        int failures = 0;
        foreach (Action write in new Action[] { journal.Compact, () => journal.Save(next) })
        {
            (UndoHistory<Trie<int>> before, byte[] bytes) = (journal.History, File.ReadAllBytes(path));
            for (ulong room = 0; WithRoomFor(room, write) is { } fault; room++, failures++)
            {
                Assert.IsType<IOException>(fault);
                Assert.Same(before, journal.History);
                Assert.Equal(bytes, File.ReadAllBytes(path));
            }
        }

        Assert.Equal(next, TrieJournal.Load<Trie<int>>(path));
        Console.WriteLine(failures);
    }

    /// <summary>
    /// A limit on the size of files stops a write partway, as a full disk does, and needs no privilege.
    /// </summary>
    private static Exception WithRoomFor(ulong bytes, Action write)
    {
        const int FileSize = 1;
        Assert.Equal(0, SetLimit(FileSize, [bytes, ulong.MaxValue]));
        Exception fault = Record.Exception(write);
        Assert.Equal(0, SetLimit(FileSize, [ulong.MaxValue, ulong.MaxValue]));
        return fault;
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int signal, nint handler);

    [DllImport("libc", EntryPoint = "setrlimit")]
    private static extern int SetLimit(int resource, ulong[] softAndHard);
}
