using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace PersistentTrie.Tests;

public class JournalCrashTests : JournalTest
{
    [Fact]
    public async Task A_writer_killed_at_any_time_leaves_its_last_save_or_the_next()
    {
        var random = new Random((int)LongRun.Seed);
        for (int round = 0; round < 8 * LongRun.Times; round++)
        {
            using Process child = Programs.Start("Properties", nameof(JournalChild.Count), Place);
            string first = await child.StandardOutput.ReadLineAsync();
            Task<string> rest = child.StandardOutput.ReadToEndAsync();
            Throws<IOException>("Another writer", () => Open(JournalChild.StateAt(0)));
            for (int reads = random.Next(30); reads > 0; reads--)
                AssertWhole(Load<Trie<int>>());

            child.Kill();
            await child.WaitForExitAsync();
            int acknowledged = $"{first}\n{await rest}".Split('\n')[..^1].Max(JournalChild.Number);
            using TrieJournal<Trie<int>> journal = Open(JournalChild.StateAt(0));
            Assert.InRange(journal.History.Current["step"], acknowledged, acknowledged + 1);
            AssertWhole(journal.History);
        }

        static void AssertWhole(UndoHistory<Trie<int>> history) => Assert.All(
            history.Versions.Reverse().Index(),
            state => Assert.True(state.Item == JournalChild.StateAt(history.Current["step"] - state.Index)));
    }

    [Fact]
    public void What_a_killed_compaction_left_is_cleared_by_the_next()
    {
        Open(1).Dispose();
        File.WriteAllText(Folder.PathOf(".history.journal.tmp"), "half a journal");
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
