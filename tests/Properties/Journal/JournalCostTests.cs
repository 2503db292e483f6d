namespace PersistentTrie.Tests;

public class JournalCostTests : JournalTest
{
    private static readonly Trie<decimal> Large = Counting(20_000).MapValues((_, value) => (decimal)value);

    private static readonly Desk Full = Desk.Blank with
    {
        Left = Large,
        Cards = Enumerable.Range(0, 2000).ToTrieMap(id => id, id => new Card(id, [])),
        Tags = Large.Keys.ToTrieSet(),
        Folders = [new("a", Large.Remove(Numbered(0))), new("b", [])],
    };

    private static readonly Dictionary<string, Func<Desk, int, Desk>> Edits = new()
    {
        ["an entry"] = (desk, i) => desk with { Left = desk.Left.SetItem($"new {i}", i) },
        ["a record"] = (desk, i) => desk with { Cards = desk.Cards.SetItem(i, desk.Cards[i] with { Number = -i }) },
        ["a set"] = (desk, i) => desk with { Tags = desk.Tags.Remove(Numbered(i)) },
        ["a nested entry"] = (desk, i) =>
            desk with { Folders = desk.Folders.SetItem("a", desk.Folders["a"].SetItem($"{i}", i)) },
        ["a nested entry, alone in a new trie"] = (desk, i) =>
            desk with { Folders = [new("a", desk.Folders["a"].SetItem($"{i}", i))] },
        ["a swap and an edit"] = (desk, i) =>
            desk with { Left = desk.Right.SetItem($"{i}", i), Right = desk.Left.SetItem($"{i}", i) },
        ["an edited copy"] = (desk, i) => desk with { Right = desk.Left.SetItem($"{i}", i) },
        ["a move inside"] = (desk, i) => desk with { Folders = desk.Folders.SetItem($"{i}", desk.Left) },
        ["clearing"] = (desk, i) => desk with { Left = i % 2 == 0 ? [] : Large },
    };

    public static TheoryData<string> EditNames => [.. Edits.Keys];

    [Theory]
    [MemberData(nameof(EditNames))]
    public void A_save_costs_what_changed(string edit)
    {
        using TrieJournal<Desk> journal = Open(Full);
        Commit(journal, desk => Edits[edit](desk, 0));
        for (int i = 1; i <= 20; i++)
        {
            long before = Length;
            UndoHistory<Desk> next = journal.History.Commit(Edits[edit](journal.History.Current, i));
            Assert.InRange(BytesAllocatedByOne(() => journal.Save(next)), 1, 50_000);
            Assert.InRange(Length - before, 1, 250);
        }

        Assert.Equal(journal.History, Load<Desk>());
    }

    [Fact]
    public void An_equal_collection_that_shares_no_nodes_is_not_walked()
    {
        int comparisons = 0;
        var order = Comparer<string>.Create((a, b) =>
        {
            comparisons++;
            return string.CompareOrdinal(a, b);
        });
        var options = new TrieJournalOptions
        {
            Json = new() { Converters = { new TrieMapJsonConverter<string, int>(order, null) } },
        };
        TrieMap<string, int> Made() => TrieMap<string, int>.Empty.WithComparers(order).SetItems(Counting(20_000));

        using TrieJournal<TrieMap<string, int>[]> journal = Open(new[] { Made(), Made() }, options: options);
        comparisons = 0;
        Commit(journal, maps => [maps[0].SetItem("last", 0), maps[1]]);
        Assert.InRange(comparisons, 1, 2000);
    }

    [Fact]
    public void Renaming_a_nested_collection_costs_what_changed_as_its_steps_are_dropped()
    {
        using TrieJournal<Trie<Trie<decimal>>> journal = Open(Trie<Trie<decimal>>.Empty.Add("0", Large), limit: 1);
        for (int i = 0; i < 9; i++)
        {
            long before = Length;
            Trie<decimal> moved = journal.History.Current[$"{i}"];
            var next = journal.History.Commit([new($"{i + 1}", i % 2 == 0 ? moved : moved.SetItem("edit", i))]);
            Assert.InRange(BytesAllocatedByOne(() => journal.Save(next)), 1, 200_000);
            Assert.InRange(Length - before, 1, 250);
        }

        Assert.Equal(journal.History, Load<Trie<Trie<decimal>>>());
    }

    [Fact]
    public void Versions_side_by_side_in_a_state_are_compacted_as_changes_to_each_other()
    {
        using TrieJournal<Desk> journal = Open(Desk.Blank with { Left = Large }, limit: 0);
        long alone = Length;
        for (int i = 0; i < 10; i++)
        {
            Commit(journal, desk =>
                desk with { Left = desk.Left.SetItem($"{i}", i), Folders = desk.Folders.Add($"{i}", desk.Left) });
        }

        journal.Compact();
        Assert.InRange(Length - alone, 1, 2000);
        Assert.Equal(journal.History, Load<Desk>());
    }

    [Fact]
    public void The_steps_that_stay_are_not_visited_after_reopening_either()
    {
        var counter = new CountingConverter();
        var options = new TrieJournalOptions { Json = new() { Converters = { counter } }, FlushToDisk = false };
        TrieJournal.Open(Place, UndoHistory.Restore(Enumerable.Range(0, 20_000), 10_000), options).Dispose();

        using TrieJournal<int> journal = Open(0, options: options);
        Func<UndoHistory<int>, UndoHistory<int>>[] moves =
        [
            history => history.Undo(), history => history.GoTo(19_999), history => history.Commit(-1),
            history => history.Amend(-2), history => history.Undo().Undo().Commit(-3), history => history.GoTo(0),
        ];
        foreach (var move in moves)
        {
            UndoHistory<int> next = move(journal.History);
            counter.Writes = 0;
            Assert.InRange(BytesAllocatedByOne(() => journal.Save(next)), 1, 30_000);
            Assert.InRange(counter.Writes, 0, 5);
        }
    }

    [Fact]
    public void Saving_the_same_history_writes_nothing()
    {
        using TrieJournal<int> journal = Open(1);
        Commit(journal, _ => 2);
        long before = Length;
        journal.Save(journal.History.Undo().Redo());
        Assert.Equal(before, Length);
    }

    [Fact]
    public void Loaded_states_share_structure()
    {
        using TrieJournal<Desk> journal = Open(Full with { Right = Large });
        Commit(journal, desk => Edits["a nested entry"](desk, 1));
        ImmutableArray<Desk> loaded = Load<Desk>().Versions;
        Assert.Same(loaded[0].Left, loaded[1].Right);
        var older = Invariants.NodesOf(loaded[0].Folders["a"].Tree.Root).ToHashSet(ReferenceEqualityComparer.Instance);
        Assert.InRange(Invariants.NodesOf(loaded[1].Folders["a"].Tree.Root).Count(node => !older.Contains(node)), 1, 4);
    }

    [Theory]
    [InlineData("updates", 3000)]
    [InlineData("undo and redo", 6000)]
    [InlineData("amends", 3000)]
    [InlineData("removals", 70)]
    [InlineData("dropping", 6)]
    public void The_file_stays_within_about_twice_what_its_history_needs(string work, int steps)
    {
        TrieSet start = work is "removals" or "dropping" ? Full.Tags : TrieSet.Create("a");
        TrieJournal<TrieSet> journal = Open(start, limit: 2);
        Commit(journal, set => set.Add("b"));
        for (int i = 1; i <= steps; i++)
        {
            (UndoHistory<TrieSet> history, TrieSet set) = (journal.History, journal.History.Current);
            journal.Save(work switch
            {
                "updates" => history.Commit(set.Remove($"{i - 1}").Add($"{i}")),
                "undo and redo" => i % 2 == 0 ? history.Undo() : history.Redo(),
                "amends" => history.Amend(set.Remove($"{i - 1}").Add($"{i}")),
                "removals" => history.Commit(set.Except(set.Take(280))),
                _ => history.Commit(i == 1 ? null : TrieSet.Create($"{i}")),
            });
            Assert.InRange(Length, 1, Length <= 65_536 ? 65_536 : 2.2 * Needed(journal.History));

            // What is spare must be remembered, or a program that saves once in each run would never compact.
            if (i % (steps / 6) == 0)
            {
                journal.Dispose();
                journal = Open(start);
            }
        }

        journal.Dispose();
        Assert.Equal(journal.History, Load<TrieSet>());
    }

    private long Needed<T>(UndoHistory<T> history)
    {
        string fresh = Folder.Write("");
        TrieJournal.Open(fresh, history).Dispose();
        return new FileInfo(fresh).Length;
    }
}
