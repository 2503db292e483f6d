using System.Runtime.Versioning;

namespace PersistentTrie.Tests;

/// <summary>Which file a save reaches, and what it keeps of it. The system's own tools are the judges.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class SaveTargetTests : IDisposable
{
    private static readonly Trie<int> Saved = TrieOf("new");
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [ShellTheory]
    [InlineData("ln -s ../../shared/s app/releases/5/s; echo old >app/shared/s", "app/shared/s")]
    [InlineData("ln -s ../../shared/s app/releases/5/s", "app/shared/s")]
    [InlineData("ln -s ../../current/../s app/releases/5/s", "app/releases/s")]
    [InlineData("ln -s $PWD/app/current/t app/current/s; ln -s ./../..//shared/s app/current/t", "app/shared/s")]
    public void A_save_follows_links_as_the_system_does(string links, string file)
    {
        Shell($"mkdir -p shared app/shared app/releases/5; echo mine >shared/s; ln -s releases/5 app/current; {links}");
        Save("app/current/s");
        Assert.Equal([Saved], Load(file));
        Assert.Equal([Saved], Load("app/current/s"));
        Assert.Equal("mine", Shell("test -L app/current/s; cat shared/s"));
        Assert.Equal("2", Shell("find . -type f | wc -l"));
    }

    [ShellFact]
    public void A_step_up_in_the_given_path_means_what_it_does_to_any_file_method()
    {
        Shell("mkdir -p a/b; ln -s a/b link");
        Save("link/../s");
        Assert.Equal([Saved], Load("link/../s"));
        Assert.Equal(ArchiveTests.Write(Saved), File.ReadAllBytes(_scratch.PathOf("link/../s")));
    }

    [ShellTheory]
    [InlineData("mkfifo s", "pipe, socket or device")]
    [InlineData("mkfifo t; ln -s t s", "pipe, socket or device")]
    [InlineData("mkdir s", "is a folder")]
    [InlineData("ln -s . s", "is a folder")]
    [InlineData("ln -s t s; ln -s s t", "loop")]
    [InlineData("ln -s absent/../t s", "there is no folder")]
    [InlineData("echo old >t; ln -s t/ s", "there is no folder")]
    [InlineData("echo old >s; ln s t", "hard links")]
    [InlineData("echo old >s; chmod 444 s", "read-only")]
    [InlineData("echo old >t; chmod 444 t; ln -s t s", "read-only")]
    public void A_save_that_would_do_harm_is_refused_and_changes_nothing(string setup, string mention)
    {
        string before = Shell($"{setup}; ls -lAi");
        Exception refusal = Record.Exception(() => Save("s"));
        Assert.True(refusal is IOException or UnauthorizedAccessException, $"The save gave {refusal}.");
        Assert.Contains(mention, refusal.Message, StringComparison.Ordinal);
        Assert.Equal(before, Shell("ls -lAi"));
    }

    [ShellFact("mknod s c 1 3")]
    public void A_device_is_not_replaced()
    {
        Shell("mknod s c 1 3");
        Assert.Contains("device", Assert.Throws<IOException>(() => Save("s")).Message, StringComparison.Ordinal);
        Shell("test -c s");
    }

    [ShellFact("touch \"$(printf '\\377')\"")]
    public void A_link_whose_target_cannot_be_spelled_is_refused()
    {
        Shell("name=$(printf '\\377'); echo old >$name; ln -s $name s");
        Exception refusal = Record.Exception(() => Save("s"));

        // The framework could not remove this name.
        Assert.Equal("old", Shell("cat s; rm $(printf '\\377')"));
        Assert.IsType<IOException>(refusal);
    }

    [ShellFact("touch s; chown 12345 s")]
    public void Root_keeps_the_owner_and_group_of_another_users_file()
    {
        const string Access = "ls -ln s | awk '{ print $1, $3, $4 }'";
        string before = Shell($"echo old >s; chown 12345:23456 s; chmod 640 s; {Access}");
        Save("s");
        Assert.Equal([Saved], Load("s"));
        Assert.Equal(before, Shell(Access));
    }

    [ShellFact("touch s; chown 12345 s")]
    public void The_backup_of_a_journal_has_its_owner_and_group()
    {
        string path = _scratch.PathOf("j");
        TrieJournal.Open(path, UndoHistory.Start(1)).Dispose();
        Shell("chown 12345:23456 j");
        TrieJournal.Open(path, UndoHistory.Start(1), new() { SchemaVersion = 1 }).Dispose();
        Assert.Equal("12345 23456", Shell("ls -ln j.1.bak | awk '{ print $3, $4 }'"));
    }

    [ShellFact("mkdir d; chmod 555 d; if touch d/s; then exit 1; fi")]
    public void A_folder_that_may_not_be_written_is_named_as_the_cause()
    {
        Shell("mkdir d; echo old >d/s; chmod 555 d");
        Exception refusal = Record.Exception(() => Save("d/s"));
        Assert.Equal("old", Shell("chmod 755 d; cat d/s"));
        Assert.Contains(
            "folder", Assert.IsType<UnauthorizedAccessException>(refusal).Message, StringComparison.Ordinal);
    }

    [ShellTheory("touch s; setfacl -m u:12345:r s; setfattr -n user.note -v x s")]
    [InlineData("setfacl -m u:12345:rw,g::- s; setfattr -n user.note -v kept s")]
    [InlineData("setfacl -d -m u:12345:rw .")]
    public void A_file_keeps_its_own_access_list_and_attributes(string setup)
    {
        string before = Shell($"echo old >s; {setup}; getfacl -n s; getfattr -d s");
        Save("s");
        Assert.Equal(before, Shell("getfacl -n s; getfattr -d s"));
    }

    [ShellFact("strace -e inject=fsync:error=EIO true")]
    public void The_file_is_flushed_before_the_rename_and_its_folder_after()
    {
        string calls = Shell($"{Traced("-y -e trace=fsync,/rename")} >/dev/null; cat calls");
        string folder = Path.GetFileName(Path.GetDirectoryName(_scratch.PathOf("s")));
        Assert.Matches($@"fsync\(.*\.tmp>.*\n.*rename.*\n.*fsync\(.*{folder}>", calls);
    }

    /// <summary>The second flush is the framework's, which is the one that empties the drive on macOS.</summary>
    [ShellFact("strace -e inject=fsync:error=EIO true")]
    public void The_folder_gets_both_flushes_as_the_file_does()
    {
        string calls = Shell($"{Traced("-y -e trace=fsync,/rename")} >/dev/null; cat calls");
        Assert.Matches(@"^(.*fsync.*\n){2}.*rename.*(\n.*fsync.*){2}$", calls);
    }

    [ShellFact("strace -e inject=fsync:error=EIO true")]
    public void A_flush_that_fails_leaves_the_old_file()
    {
        string output = Shell($"{Traced("-e trace=fsync,/rename -e inject=fsync:error=EIO")} 2>&1 || cat calls");
        Assert.Contains("did not reach the disk", output, StringComparison.Ordinal);
        Assert.DoesNotContain("rename", output, StringComparison.Ordinal);
    }

    [ShellFact("strace -e inject=fsync:error=EIO true")]
    public void A_journals_save_is_flushed_and_is_taken_back_if_that_fails()
    {
        string calls = Shell($"{Traced("-y -e trace=fsync,/rename", "Settings", "--file s set a 1")}; cat calls");
        Assert.Matches(@"fsync\(.*\.tmp>.*\n.*rename.*\n(.*fsync\(.*\n)+.*fsync\(.*/s>", calls);

        string output = Shell($"{Traced("-e inject=fsync:error=EIO", "Settings", "--file s set b 2")} 2>&1 || true");
        Assert.Contains("did not reach the disk", output, StringComparison.Ordinal);
        Assert.Equal(["a"], TrieJournal.Load<Trie<string>>(_scratch.PathOf("s")).Current.Keys);
    }

    /// <summary>A program that saves to "s" in this folder, with its system calls logged to "calls".</summary>
    private static string Traced(string options, string program = "Properties", string arguments = "SaveOnce s") =>
        $"strace -f -qq -e signal=none -o calls {options} "
        + $"dotnet '{AppContext.BaseDirectory}{program}.dll' {arguments}";

    private string Shell(string script) =>
        _scratch.TryShell(script) ?? throw new InvalidOperationException($"This failed: {script}");

    private void Save(string name) =>
        TrieArchive.Save(_scratch.PathOf(name), [Saved], (writer, value) => writer.Write(value));

    private Trie<int>[] Load(string name) => [.. TrieArchive.Load(_scratch.PathOf(name), reader => reader.ReadInt32())];
}
