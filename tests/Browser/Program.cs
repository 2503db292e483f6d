using PersistentTrie;
using Xunit;

// The browser has files in memory, no C library to call and one thread. xunit's runner needs threads.
Action[] tests =
[
    The_system_is_a_browser,
    An_archive_is_saved_and_replaced,
    A_read_only_file_is_refused,
    A_journal_is_saved_compacted_and_opened_again,
    Nesting_that_the_stack_cannot_hold_is_refused_and_loses_nothing,
];
int failed = 0;
foreach (Action test in tests)
{
    try
    {
        test();
    }
    catch (Exception fault)
    {
        Console.WriteLine($"{test.Method.Name} failed: {fault}");
        failed++;
    }
}

Console.WriteLine($"{tests.Length - failed} passed, {failed} failed");
return failed;

static void The_system_is_a_browser() => Assert.True(OperatingSystem.IsBrowser());

static void An_archive_is_saved_and_replaced()
{
    string path = NewPath();
    foreach (Trie<int> version in new Trie<int>[] { [new("old", 1)], [new("new", 2)] })
    {
        Save(path, version);
        Assert.Equal(version, Assert.Single(TrieArchive.Load(path, reader => reader.ReadInt32())));
    }

    Assert.Equal([path], Directory.GetFiles(Path.GetDirectoryName(path)!));
}

static void A_read_only_file_is_refused()
{
    string path = NewPath();
    Save(path, []);
    File.SetAttributes(path, FileAttributes.ReadOnly);
    Assert.Contains("read-only", Assert.Throws<UnauthorizedAccessException>(() => Save(path, [])).Message);
}

static void A_journal_is_saved_compacted_and_opened_again()
{
    // An empty file takes another path than an absent one.
    foreach (string path in new[] { NewPath(), Path.GetTempFileName() })
    {
        for (int run = 1; run <= 3; run++)
        {
            using var journal = TrieJournal.Open(path, UndoHistory.Start(Trie<int>.Empty));
            journal.Save(journal.History.Commit(journal.History.Current.Add($"run {run}", run)));
            Assert.Equal(journal.History, TrieJournal.Load<Trie<int>>(path));
            journal.Compact();
        }

        Assert.Equal([1, 2, 3], TrieJournal.Load<Trie<int>>(path).Current.Values);
    }
}

static void Nesting_that_the_stack_cannot_hold_is_refused_and_loses_nothing()
{
    string path = NewPath();
    using var journal = TrieJournal.Open(path, UndoHistory.Start(Nest.Of(20)));
    var deep = UndoHistory.Start(Nest.Of(9_999));
    Assert.Contains("thread", Assert.Throws<InsufficientExecutionStackException>(() => journal.Save(deep)).Message);
    Assert.Equal(Nest.Of(20), TrieJournal.Load<Nest>(path).Current);
}

static string NewPath() => Path.Join(Directory.CreateTempSubdirectory().FullName, "file");

static void Save(string path, Trie<int> version) =>
    TrieArchive.Save(path, [version], (writer, value) => writer.Write(value));

internal sealed record Nest(Trie<Nest> Inner)
{
    public static Nest Of(int depth) =>
        Enumerable.Range(0, depth).Aggregate(new Nest([]), (nest, _) => new([new("k", nest)]));
}
