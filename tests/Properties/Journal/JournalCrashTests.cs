using System.Diagnostics;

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
    public void A_writer_killed_in_an_upgrade_leaves_the_old_file_or_the_new_and_whole_copies()
    {
        var random = new Random((int)LongRun.Seed);
        Open(JournalChild.Raised(0)).Dispose();
        for (int round = 0; round < 8 * LongRun.Times; round++)
        {
            int acknowledged = Kill(nameof(JournalChild.Upgrade), lines: random.Next(1, 6), random);
            Assert.InRange(JournalChild.VersionOf(Place), acknowledged, acknowledged + 1);
        }

        string[] copies = Array.FindAll(Folder.Files, file => file.EndsWith(".bak", StringComparison.Ordinal));
        Assert.Superset(
            Enumerable.Range(0, JournalChild.VersionOf(Place)).ToHashSet(),
            copies.Select(JournalChild.VersionOf).ToHashSet());
        Assert.Distinct(copies.Select(JournalChild.VersionOf));
    }

    [Fact]
    public void A_writer_killed_in_the_change_from_format_1_leaves_the_old_history_or_the_new()
    {
        var random = new Random((int)LongRun.Seed);
        CopyFixture("journal-v1-nested.ptj");
        UndoHistory<Trie<TrieSet>> old = Load<Trie<TrieSet>>();
        for (int round = 0; round < 8 * LongRun.Times; round++)
        {
            Kill(nameof(JournalChild.LeaveFormat1), lines: random.Next(1, 6), random);
            using TrieJournal<Trie<TrieSet>> journal = TrieJournal.Open($"{Place}.copy", old.ClearSteps().Commit([]));
            Assert.Contains(journal.History, new[] { old, old.Perform("Clear", []) });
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

    private int KillWriterBesideReader(int saves)
    {
        using var reader = new Beside(() => AssertWhole(Load<Trie<int>>()));
        return Kill(
            nameof(JournalChild.Count),
            saves,
            () => Throws<IOException>("Another writer", () => Open(JournalChild.StateAt(0))));
    }

    /// <summary>The kill comes up to 20 ms after a line, so that it meets each part of the work.</summary>
    private int Kill(string work, int lines, Random random) => Kill(work, lines, () => Thread.Sleep(random.Next(20)));

    /// <summary>Gives the last number that the writer printed.</summary>
    private int Kill(string work, int lines, Action beforeKill)
    {
        using Process child = Programs.Start("Properties", work, Place);
        string last = null;
        try
        {
            for (; lines > 0; lines--)
                last = child.StandardOutput.ReadLine() ?? throw new IOException(child.StandardError.ReadToEnd());
            beforeKill();
        }
        finally
        {
            child.Kill();
            child.WaitForExit();
        }

        return $"{last}\n{child.StandardOutput.ReadToEnd()}".Split('\n')[..^1].Max(JournalChild.Number);
    }
}
