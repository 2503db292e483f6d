namespace PersistentTrie.Tests;

/// <summary>What the fixtures hold, with every form that their formats have, must never change.</summary>
public class JournalFormatTests : JournalTest
{
    private static readonly Comparer<int> Descending = Comparer<int>.Create((a, b) => b.CompareTo(a));

    private static readonly TrieJournalOptions First = new()
    {
        Json = new()
        {
            Converters = { new TrieMapJsonConverter<int, string>(Descending, StringComparer.OrdinalIgnoreCase) },
        },
    };

    private static readonly TrieJournalOptions Second = new() { Json = First.Json, SchemaVersion = 3 };

    [Fact]
    public void The_fixture_of_format_1_opens_and_takes_more()
    {
        CopyFixture("journal-v1.ptj");
        using TrieJournal<Stored> journal = Open<Stored>(null, options: First);
        Assert.Equal(SavesOfFirst().Last(), journal.History);
        Assert.Equal("Trie(1) [\"TEA\": 1.5]", journal.History.Redo().Current.Shops["shop"].ToString());
        Commit(journal, state => state with { Ranks = state.Ranks.Add(3, "three") });
        Assert.Equal(journal.History, Load<Stored>(First));
        Throws<InvalidDataException>("from a converter", () => Load<Stored>());
    }

    [Fact]
    public void The_fixture_of_format_2_opens_and_takes_more()
    {
        CopyFixture("journal-v2.ptj");
        using TrieJournal<Wider> journal = Open<Wider>(null, options: Second);
        UndoHistory<Wider> history = journal.History;
        Assert.Equal(SavesOfSecond().Last(), history);
        Assert.Equal(("Sort", "Tag \uD83D", true), (history.UndoLabel, history.RedoLabel, history.IsClean));
        Assert.Same(history.Versions[0].Notes, history.Versions[^1].Notes);
        Commit(journal, state => state with { Order = state.Order.Add("more") });
        Assert.Equal(journal.History, Load<Wider>(Second));
        Throws<InvalidDataException>("SchemaVersion 3, and these options have 0", () => Load<Wider>(First));
    }

    [Fact]
    public void A_file_of_format_1_becomes_format_2_at_its_first_write_though_it_cannot_be_compacted()
    {
        const int Version = 8, Header = 16;
        CopyFixture("journal-v1-count.ptj");
        byte[] before = File.ReadAllBytes(Place);
        using TrieJournal<Noted> journal = Open<Noted>(null);
        journal.Save(journal.History);
        Assert.Throws<InvalidOperationException>(journal.Compact);
        Assert.Equal(before, File.ReadAllBytes(Place));

        Commit(journal, state => new(state.Tags.Add("more"), []));
        byte[] after = File.ReadAllBytes(Place);
        Assert.Equal((1, 2), (before[Version], after[Version]));
        Assert.Equal(before[Header..], after[Header..before.Length]);
        Assert.Equal(journal.History, Load<Noted>());

        // As a crash between the header and the record leaves it.
        File.WriteAllBytes(Place, after[..before.Length]);
        Assert.Equal(new(["tag"], default), Assert.Single(Load<Noted>().Versions));
    }

    private static IEnumerable<UndoHistory<Stored>> SavesOfFirst()
    {
        Trie<decimal> prices = Trie<decimal>.Empty.WithComparers(StringComparer.OrdinalIgnoreCase).Add("Tea", 1.50m);
        var first = new Stored(
            "first",
            [new("shop", prices), new("none", null)],
            TrieSet.CreateRange(Alphabet.Of("ba"), ["a", "b"]),
            TrieMap<int, string>.Empty.WithComparers(Descending, StringComparer.OrdinalIgnoreCase).Add(1, "one"),
            SequenceTrie<char, int>.Empty.Add("a\uD83D", 1));
        UndoHistory<Stored> history = UndoHistory.Start(first with { Name = "dropped" }, limit: 2);
        yield return history;
        yield return history = history.Commit(first);
        yield return history = history.Commit(first with { Letters = first.Letters.Remove("a").Add("ab") });
        yield return history = history.Commit(first with { Ranks = first.Ranks.Add(2, null) });
        yield return history = history.Amend(
            history.Current with { Shops = first.Shops.SetItem("shop", prices.Remove("tea").Add("TEA", 1.5m)) });
        yield return history.Undo();
    }

    private static IEnumerable<UndoHistory<Wider>> SavesOfSecond()
    {
        ImmutableArray<Stored> older = SavesOfFirst().Last().Versions;
        var first = new Wider(
            older[0],
            new('n', 1100),
            ["b", "a", null, new('i', 1100)],
            [new(7, "seven")],
            TrieHashSet.Create(StringComparer.OrdinalIgnoreCase, "x"),
            TrieSortedSet.Create(StringComparer.Ordinal, "z"));
        UndoHistory<Wider> history = UndoHistory.Start(first with { Notes = "dropped" }, limit: 2);
        yield return history;
        yield return history = history.Commit(first);
        yield return history = history.Perform(
            "Sort", first with { Older = older[1], Order = first.Order.RemoveAt(0).Insert(1, "b") }).MarkClean();
        Wider second = history.Current;
        yield return history = history.Perform(
            "Tag \uD83D",
            second with { Older = older[2], Names = second.Names.Remove(7), Tags = second.Tags.Add("y") });
        yield return history.Undo().Replace(second with { Sorted = second.Sorted.Add("A") });
    }

    private sealed record Stored(
        string Name,
        Trie<Trie<decimal>> Shops,
        TrieSet Letters,
        TrieMap<int, string> Ranks,
        SequenceTrie<char, int> Grams);

    private sealed record Wider(
        Stored Older,
        string Notes,
        TrieList<string> Order,
        TrieDictionary<int, string> Names,
        TrieHashSet<string> Tags,
        TrieSortedSet<string> Sorted);

    private sealed record Noted(TrieSet Tags, ImmutableArray<string> Notes);
}
