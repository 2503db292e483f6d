using System.Diagnostics;
using System.Runtime.Versioning;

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
        using Process child = Programs.Start("Properties", _path);
        Assert.Equal(StalledSave.Signal, child.StandardOutput.ReadLine());
        child.Kill();
        child.WaitForExit();
        Assert.Equal([Old], Load());
        Assert.True(
            new FileInfo(Assert.Single(_scratch.Files, file => file != _path)).Length > 0,
            "The save had not begun to write.");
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

    [Fact]
    public void A_missing_folder_or_a_folder_for_a_file_is_named()
    {
        string absent = _scratch.PathOf("absent");
        var missing = Assert.Throws<DirectoryNotFoundException>(() => Save(Path.Join(absent, "file"), Old));
        Assert.Contains(absent, missing.Message, StringComparison.Ordinal);
        Throws<UnauthorizedAccessException>(
            "is a folder", () => TrieArchive.Load(_scratch.PathOf(""), reader => reader.ReadInt32()));
    }

    private static void Save(string path, Trie<int> version) =>
        TrieArchive.Save(path, [version], (writer, value) => writer.Write(value));

    private Trie<int>[] Load() => [.. TrieArchive.Load(_path, reader => reader.ReadInt32())];
}

/// <summary>A save that stops halfway and waits to be killed.</summary>
internal static class StalledSave
{
    public const string Signal = "halfway";

    public static void Run(string path) => TrieArchive.Save(path, [Counting(60_000)], (writer, value) =>
    {
        writer.Write(value);
        if (value == 30_000)
        {
            Console.WriteLine(Signal);
            Thread.Sleep(TimeSpan.FromMinutes(1));
        }
    });
}
