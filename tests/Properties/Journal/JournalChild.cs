using System.Globalization;
using System.Runtime.InteropServices;

namespace PersistentTrie.Tests;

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

    /// <summary>The state of a file that has had some upgrades, each of which adds one to every value.</summary>
    public static Trie<int> Raised(int version) => Bulk.MapValues((_, _) => version);

    /// <summary>The schema's version of such a file. It fails unless every value agrees with it.</summary>
    public static int VersionOf(string path)
    {
        Trie<int> state = TrieJournal.Load<Trie<int>>(path, new() { SchemaVersion = int.MaxValue }).Current;
        int version = state.Values.First();
        Assert.Equal(Raised(version), state);
        Assert.Equal(Raised(version + 1), TrieJournal.Load<Trie<int>>(path, UpTo(version + 1)).Current);
        return version;
    }

    /// <summary>Upgrades the file without end, and prints each version once the file has it.</summary>
    public static void Upgrade(string path)
    {
        for (int version = VersionOf(path) + 1; ; version++)
        {
            TrieJournal.Open(path, UndoHistory.Start(Bulk), UpTo(version)).Dispose();
            Console.WriteLine(version);
        }
    }

    /// <summary>Without end, it puts a copy of a file of format 1 in place, and saves to that.</summary>
    public static void LeaveFormat1(string path)
    {
        for (int round = 0; ; round++)
        {
            File.Copy(path, $"{path}.next", overwrite: true);
            File.Move($"{path}.next", $"{path}.copy", overwrite: true);
            using var journal = TrieJournal.Open($"{path}.copy", UndoHistory.Start(Trie<TrieSet>.Empty));
            journal.Save(journal.History.Perform("Clear", []));
            if (round % 2 == 0)
                journal.Compact();
            Console.WriteLine(round);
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

    private static TrieJournalOptions UpTo(int version) => new()
    {
        SchemaVersion = version,
        Upgrades = [.. Enumerable.Range(1, version).Select(to => TrieJournalUpgrade.For<int>(to, n => (int)n + 1))],
    };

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
