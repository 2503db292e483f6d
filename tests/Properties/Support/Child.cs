namespace PersistentTrie.Tests;

/// <summary>This assembly's entry point, for the tests that need a process to kill or to limit.</summary>
internal static class Child
{
    public static void Main(string[] args)
    {
        Action<string> work = args[0] switch
        {
            nameof(JournalChild.Count) => JournalChild.Count,
            nameof(JournalChild.Fill) => JournalChild.Fill,
            "Archive" => path => TrieArchive.Save(path, [TrieOf("a")], (writer, value) => writer.Write(value)),
            _ => StalledSave.Run,
        };
        work(args[^1]);
    }
}
