using System.Text.Json;

namespace PersistentTrie.Tests;

/// <summary>A change of collection needs no upgrade, where the entries fit.</summary>
public class JournalAdoptionTests : JournalTest
{
    // The last is large enough to be stored apart from its owner.
    public static TheoryData<int> Counts => [0, 3, 2000];

    [Theory]
    [MemberData(nameof(Counts))]
    public void Any_list_becomes_any_other(int count)
    {
        Card[] cards = [.. Enumerable.Range(0, count).Select(i => new Card(-i, i % 100 == 0 ? [$"{i}"] : null))];
        AssertEachReadsAsEach(
            cards.AsEnumerable(),
            As(cards),
            As(cards.ToList()),
            As(cards.ToImmutableList()),
            As(cards.ToImmutableArray()),
            As<IReadOnlyList<Card>>(cards.ToList()),
            As(cards.ToTrieList()));

        byte[] bytes = [.. cards.Select(card => (byte)card.Number)];
        AssertEachReadsAsEach(bytes, As(bytes), As(bytes.ToTrieList()));
    }

    [Theory]
    [MemberData(nameof(Counts))]
    public void Any_set_becomes_any_other(int count)
    {
        string[] words = [.. Enumerable.Range(0, count).Select(i => $"é\"{i}")];
        AssertEachReadsAsEach(
            words.ToHashSet(),
            As(words.ToImmutableSortedSet()),
            As(new SortedSet<string>(words)),
            As(TrieSet.CreateRange(words)),
            As(TrieSortedSet.CreateRange(words)),
            As(TrieHashSet.CreateRange(words)));
    }

    [Theory]
    [MemberData(nameof(Counts))]
    public void Any_dictionary_becomes_any_other(int count)
    {
        var byText = Enumerable.Range(0, count).ToDictionary(i => $"é\"{i}", i => new Card(i, null));
        AssertEachReadsAsEach(
            byText.ToHashSet(),
            As(byText),
            As(byText.ToImmutableSortedDictionary()),
            As<IReadOnlyDictionary<string, Card>>(byText),
            As(Trie.CreateRange(byText)),
            As(TrieMap.CreateRange(byText)),
            As(TrieDictionary.CreateRange(byText)));
        AssertKeysFit(i => -i);
        AssertKeysFit(i => new Guid(i, 0, 0, new byte[8]));
        AssertKeysFit(i => (DayOfWeek)i);
        AssertKeysFit(i => DateOnly.FromDayNumber(i));

        void AssertKeysFit<TKey>(Func<int, TKey> keyOf)
        {
            Dictionary<TKey, int> entries = Enumerable.Range(0, count).ToDictionary(keyOf);
            AssertEachReadsAsEach(
                entries.ToHashSet(),
                As(entries),
                As(TrieMap.CreateRange(entries)),
                As(TrieDictionary.CreateRange(entries)));
        }
    }

    [Fact]
    public void Each_step_is_read_as_the_other_collection_and_the_journal_takes_more()
    {
        using (var old = Open(As(Counting(500).ToImmutableDictionary())))
        {
            Commit(old, holder => holder with { Step = 1 });
            Commit(old, holder => new(2, holder.Items.Remove(Numbered(1))));
        }

        UndoHistory<Holder<Trie<int>>> saved;
        using (TrieJournal<Holder<Trie<int>>> journal = Open<Holder<Trie<int>>>(null))
        {
            Assert.Equal([500, 500, 499], journal.History.Versions.Select(holder => holder.Items.Count));
            Assert.Same(journal.History.Versions[0].Items, journal.History.Versions[1].Items);
            Commit(journal, holder => new(3, holder.Items.Add("a", 1)));
            Assert.InRange(Appended(journal, holder => new(4, holder.Items.Remove("a").Add("b", 2))), 1, 200);
            Assert.Equal(saved = journal.History, Load<Holder<Trie<int>>>());
            Assert.Null(journal.BackupPath);
        }

        Assert.Equal(
            saved.Versions.Select(holder => holder.Items),
            Load<Holder<Dictionary<string, int>>>().Versions.Select(holder => Trie.CreateRange(holder.Items)));
    }

    [Fact]
    public void A_file_of_format_1_is_read_as_other_collections()
    {
        CopyFixture("journal-v1-nested.ptj");
        Assert.Equal(["y"], Load<Dictionary<string, HashSet<string>>>().Current["b"]);
        Assert.Equal(["y"], Load<TrieDictionary<string, TrieHashSet<string>>>().Current["b"]);
        File.Delete(Place);
        CopyFixture("journal-v1-zeros.ptj");
        Assert.Equal(new int[100], Load<Tallied>().Current.Counts);
    }

    [Fact]
    public void What_does_not_fit_is_named_and_is_not_called_damaged()
    {
        AssertUnfit<TrieHashSet<int>, int[]>([1, 2, 1], "equal");
        AssertUnfit<Dictionary<int, int>, Trie<int>>(TrieOf("1", "01"), "equal");
        AssertUnfit<TrieDictionary<int, int>, Dictionary<string, int>>(new() { ["1"] = 1, ["01"] = 2 }, "");
        AssertUnfit<HashSet<int>, TrieList<int>>([1, 1], "equal");
        AssertUnfit<TrieList<int>, Trie<int>>(TrieOf("a"), "has a Trie there");
        AssertUnfit<List<int>, Trie<int>>(TrieOf("a"), "has a Trie there");
        AssertUnfit<Trie<int>, int[]>([1], "does not hold");
        AssertUnfit<TrieList<int>, string[]>(["a"], "does not hold");
        AssertUnfit<TrieMap<int, int>, Trie<int>>(TrieOf("a"), "does not hold");
        AssertUnfit<SequenceTrie<char, int>, Trie<int>>(TrieOf("a"), "does not hold");
        AssertUnfit<SequenceTrie<char, int>, Dictionary<string, int>>(new() { ["a"] = 1 }, "Expected an array");
        AssertUnfit<Dictionary<Card, int>, TrieDictionary<Card, int>>([new(new(1, null), 1)], "JSON property");

        void AssertUnfit<TLoaded, TSaved>(TSaved saved, string cause) => Assert.DoesNotContain(
            "damaged", Throws<InvalidDataException>(cause, () => Reread<TLoaded, TSaved>(saved)).Message);
    }

    [Fact]
    public void A_converter_gives_the_comparer_of_what_was_a_plain_dictionary()
    {
        var json = new JsonSerializerOptions
        {
            Converters = { new TrieDictionaryJsonConverter<string, int>(StringComparer.OrdinalIgnoreCase) },
        };
        Open(new Dictionary<string, int> { ["a"] = 1 }).Dispose();
        Assert.Equal(1, Load<TrieDictionary<string, int>>(new() { Json = json }).Current["A"]);
    }

    private static Holder<T> As<T>(T items) => new(0, items);

    /// <summary>The order counts unless the expected items are a set.</summary>
    private void AssertEachReadsAsEach<T>(IEnumerable<T> expected, params IHolder[] holders)
    {
        foreach (IHolder saved in holders)
        {
            File.Delete(Place);
            saved.Save(Place);
            foreach (IHolder other in holders)
            {
                T[] loaded = [.. (IEnumerable<T>)other.LoadItems(Place)];
                Assert.True(
                    expected is HashSet<T> set ? set.SetEquals(loaded) : expected.SequenceEqual(loaded),
                    $"{saved.GetType()} as {other.GetType()}");
            }
        }
    }

    private interface IHolder
    {
        void Save(string path);

        object LoadItems(string path);
    }

    private sealed record Holder<T>(int Step, T Items) : IHolder
    {
        public void Save(string path) => TrieJournal.Open(path, UndoHistory.Start(this), Desk.Quick).Dispose();

        public object LoadItems(string path) => TrieJournal.Load<Holder<T>>(path).Current.Items;
    }

    private sealed record Tallied(TrieList<int> Counts);
}
