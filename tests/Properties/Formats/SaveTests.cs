using System.Diagnostics;
using System.Runtime.Versioning;
using PersistentTrie.Formats.Files;
using static PersistentTrie.Tests.ArchiveChild;

namespace PersistentTrie.Tests;

public sealed class SaveTests : IDisposable
{
    private static readonly Trie<int> Old = TrieOf("old");
    private readonly Scratch _scratch = new();
    private readonly string _path;

    public SaveTests() => Save(_path = _scratch.PathOf("history.ptrie"), Old);

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_save_replaces_the_file_and_leaves_nothing_beside_it()
    {
        Save(_path, Counting(3));
        Assert.Equal([Counting(3)], Load());
        Assert.Equal([_path], _scratch.Files);

        File.AppendAllText(_path, "x");
        Throws<InvalidDataException>("follow its end", () => Load());
    }

    [Fact]
    public void A_writer_that_throws_leaves_the_old_file_whole()
    {
        Assert.Throws<TimeoutException>(() => TrieArchive.Save(
            _path, [Counting(30_000)],
            (writer, value) => writer.Write(value < 29_000 ? value : throw new TimeoutException())));
        Assert.Equal([Old], Load());
        Assert.Equal([_path], _scratch.Files);
    }

    [Fact]
    public void A_killed_save_leaves_the_old_file_whole()
    {
        using Process child = Programs.Start("Properties", nameof(Stall), _path);
        Assert.Equal(Signal, child.StandardOutput.ReadLine());
        child.Kill();
        child.WaitForExit();
        Assert.Equal([Old], Load());
        Assert.True(
            new FileInfo(Assert.Single(_scratch.Files, file => file != _path)).Length > 0,
            "The save had not begun to write.");
    }

    [Fact]
    public void A_saver_killed_beside_a_reader_leaves_a_whole_file()
    {
        var random = new Random((int)LongRun.Seed);
        Save(_path, Counting(1));
        for (int round = 0; round < 4 * LongRun.Times; round++)
        {
            using var reader = new Beside(AssertWhole);
            using Process child = Programs.Start("Properties", nameof(SaveForever), _path);
            string[] lines = [.. Enumerable.Range(0, random.Next(1, 30)).Select(_ => child.StandardOutput.ReadLine())];
            child.Kill();
            child.WaitForExit();
            Assert.All(lines, line => Assert.Equal(Signal, line));
            AssertWhole();
        }
    }

    [Fact]
    public void Saves_and_a_load_beside_each_other_all_succeed()
    {
        Save(_path, Counting(1));
        using var reader = new Beside(AssertWhole);
        using var rival = new Beside(() => Save(_path, Counting(2)));
        for (int count = 0; count < 200; count++)
            Save(_path, Counting(count));
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void A_save_keeps_a_link_and_the_files_permissions()
    {
        File.SetUnixFileMode(_path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        Save(File.CreateSymbolicLink(_scratch.PathOf("link"), _path).FullName, Counting(3));
        Assert.Equal([Counting(3)], Load());
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(_path));
    }

    [Fact]
    public void A_load_under_way_neither_blocks_a_save_nor_sees_it()
    {
        ImmutableArray<Trie<int>> loaded = TrieArchive.Load(_path, reader =>
        {
            Save(_path, Counting(3));
            return reader.ReadInt32();
        });
        Assert.Equal([Old], loaded.ToArray());
        Assert.Equal([Counting(3)], Load());
    }

    [NotWineFact]
    public void A_reader_that_lets_the_file_be_replaced_keeps_the_old_content()
    {
        using FileStream reading = AtomicFile.OpenRead(_path);
        Save(_path, Counting(3));
        Assert.Equal([Old], TrieArchive.Read(reading, reader => reader.ReadInt32()).ToArray());
        Assert.Equal([Counting(3)], Load());
    }

    [Theory]
    [InlineData("linux", 11, 95)]
    [InlineData("android", 11, 95)]
    [InlineData("macos", 35, 45)]
    [InlineData("ios", 35, 45)]
    [InlineData("freebsd", 35, 45)]
    [InlineData("browser", null, null)]
    [InlineData("wasi", null, null)]
    [InlineData("windows", null, null)]
    public void Each_system_has_the_error_numbers_of_its_kernel(string system, int? wouldBlock, int? notSupported)
    {
        var numbers = ErrorNumbers.Of(name => name == system);
        Assert.Equal((wouldBlock, notSupported), (numbers?.WouldBlock, numbers?.NotSupported));
    }

    [Fact]
    public void A_missing_folder_or_a_folder_for_a_file_is_named()
    {
        string absent = _scratch.PathOf("absent");
        var missing = Assert.Throws<DirectoryNotFoundException>(() => Save(Path.Join(absent, "file"), Old));
        Assert.Contains(absent, missing.Message, StringComparison.Ordinal);
        Throws<UnauthorizedAccessException>(
            "is a folder", () => TrieArchive.Load(_scratch.PathOf(""), reader => reader.ReadInt32()));
    }

    private void AssertWhole()
    {
        Trie<int> loaded = Assert.Single(Load());
        Assert.Equal(Counting(loaded.Count), loaded);
    }

    private Trie<int>[] Load() => [.. TrieArchive.Load(_path, reader => reader.ReadInt32())];
}

/// <summary>What the tests run in a process of its own.</summary>
internal static class ArchiveChild
{
    public const string Signal = "saving";

    public static void Save(string path, Trie<int> version) =>
        TrieArchive.Save(path, [version], (writer, value) => writer.Write(value));

    public static void SaveOnce(string path) => Save(path, TrieOf("a"));

    public static void SaveForever(string path)
    {
        for (int step = 0; ; step++)
        {
            Save(path, Counting(step % 50));
            Console.WriteLine(Signal);
        }
    }

    /// <summary>Stops halfway through a save, and waits to be killed.</summary>
    public static void Stall(string path) => TrieArchive.Save(path, [Counting(60_000)], (writer, value) =>
    {
        writer.Write(value);
        if (value == 30_000)
        {
            Console.WriteLine(Signal);
            Thread.Sleep(TimeSpan.FromMinutes(1));
        }
    });
}
