using System.Collections;

namespace PersistentTrie.Tests;

/// <summary>The members that code written for the framework's collections expects.</summary>
public class FittingInTests
{
    private static readonly StringComparer IgnoreCase = StringComparer.OrdinalIgnoreCase;
    private static readonly Dictionary<string, string> Source = new() { ["a"] = "a", ["B"] = "B" };

    [Fact]
    public void A_trie_has_its_twins_factories()
    {
        Trie<string> plain = [new("a", "a"), new("B", "B")], folding = plain.WithComparers(IgnoreCase);
        Assert.All(
            [Source.ToTrie(), Source.Values.ToTrie(text => text), new(Source),
                Filled(Trie.CreateBuilder<string>()).ToImmutable()],
            made => Assert.True(made == plain));
        Assert.All(
            [
                Source.ToTrie(IgnoreCase), Source.Values.ToTrie(text => text, IgnoreCase),
                Source.ToTrie(pair => pair.Key, pair => pair.Value, IgnoreCase),
                Trie.Create<string>(IgnoreCase).AddRange(Source),
                Filled(Trie.CreateBuilder<string>(IgnoreCase)).ToImmutable(),
            ],
            made => Assert.True(made == folding));
        Assert.All(
            [
                Source.ToTrie(keyComparer: null, IgnoreCase), Trie.CreateRange(null, IgnoreCase, Source),
                Filled(Trie.CreateBuilder<string>(null, IgnoreCase)).ToImmutable(),
            ],
            made => Assert.True(
                made.ContainsValue("b") && made.ToBuilder().ContainsValue("A") && !made.ContainsValue("c")));
    }

    [Fact]
    public void So_have_the_other_collections()
    {
        TrieMap<string, string> folding = TrieMap.Create<string, string>(IgnoreCase).AddRange(Source);
        Assert.All(
            [
                Source.ToTrieMap(IgnoreCase), Source.Values.ToTrieMap(text => text, IgnoreCase),
                Source.ToTrieMap(pair => pair.Key, pair => pair.Value, IgnoreCase),
                new TrieMap<string, string>(Source).WithComparers(IgnoreCase),
            ],
            made => Assert.True(made == folding && made.ContainsKey("A")));

        SequenceTrie<char, string> letters = Source.Values.ToSequenceTrie(text => text);
        Assert.True(letters == new SequenceTrie<char, string>(letters.ToArray()) && letters.ContainsValue("B"));
        Assert.True(letters == letters.ToArray().ToSequenceTrie());
        Assert.Empty(SequenceTrie.CreateBuilder<char, int>());

        Assert.Equal(["B", "a"], new TrieSet(Source.Keys).ToArray());
        Assert.All(
            [
                Source.Keys.ToTrieSet(IgnoreCase), TrieSet.Create(IgnoreCase).Union(Source.Keys),
                TrieSet.CreateBuilder(IgnoreCase).ToImmutable().Union(Source.Keys),
            ],
            set => Assert.Equal(["a", "B"], set.ToArray()));
    }

    [Fact]
    public void Converting_a_builder_keeps_its_comparers()
    {
        Assert.True(Filled(Trie.CreateBuilder<string>(IgnoreCase)).ToTrie() == Source.ToTrie(IgnoreCase));
        Assert.True(
            Filled(TrieMap.CreateBuilder<string, string>(IgnoreCase)).ToTrieMap() == Source.ToTrieMap(IgnoreCase));
        Assert.True(
            SequenceTrie.CreateBuilder<string, string>(IgnoreCase, IgnoreCase).ToSequenceTrie()
                == SequenceTrie<string, string>.Empty.WithComparers(IgnoreCase, IgnoreCase));
    }

    [Fact]
    public void Two_entries_are_not_taken_for_two_comparers()
    {
        Assert.Equal([1, 2], Trie.Create<int>(new("a", 1), new("b", 2)).Values);
        Assert.Equal([1, 2], TrieMap.Create<int, int>(new(1, 1), new(2, 2)).Values);
        Assert.Equal([1, 2], SequenceTrie.Create<int, int>(new([1], 1), new([2], 2)).Values);
    }

    [Fact]
    public void A_call_that_is_overloaded_as_in_assertion_libraries_takes_a_map_for_its_entries()
    {
        Assert.Equal("entries", Should(Source.ToTrie()));
        Assert.Equal("entries", Should(Source.ToTrieMap()));
        Assert.Equal("entries", Should(SequenceTrie<int, int>.Empty));
        Assert.Equal("order", Should(7));
    }

    [Fact]
    public void The_interfaces_that_are_not_generic_read_as_a_sorted_dictionarys_do()
    {
        IDictionary model = Source.ToImmutableSortedDictionary(StringComparer.Ordinal);
        foreach (IDictionary map in new IDictionary[] { Source.ToTrie(), Source.ToTrieMap() })
        {
            Assert.Equal(Observe(model), Observe(map));
            Assert.True(map["c"] is null && map[7] is null && !map.Contains(7));
            Action[] writes = [map.Clear, () => map.Add("c", ""), () => map.Remove("a"), () => map["a"] = ""];
            Assert.All(writes, write => Assert.Throws<NotSupportedException>(write));
            Throws<ArgumentOutOfRangeException>("2 items do not fit", () => map.CopyTo(new object[2], 1));
        }

        Assert.Equal(["B", "a"], new ArrayList(Source.Keys.ToTrieSet()).ToArray());
        Assert.Equal(1, ((IDictionary)TrieMap<int?, int>.Empty.Add(null, 1))[null]);

        static object[] Observe(IDictionary map) =>
        [
            map.Count, map.IsReadOnly, map.IsFixedSize, map["a"], map.Contains("B"), map.Contains("b"),
            .. new ArrayList(map).ToArray(),
            .. new ArrayList(map.Keys).ToArray(),
            .. map.Values,
            new Hashtable(map)["B"],
        ];
    }

    [Property]
    [Trait("Set", "Quick")]
    public void Maps_are_ordered_as_their_lists_of_entries(TrieFamily<string> family)
    {
        foreach ((Trie<string> a, Trie<string> b) in from a in family.Versions from b in family.Versions select (a, b))
        {
            IEnumerable<int> signs = a.Zip(
                b,
                (x, y) => x.Key == y.Key ? string.CompareOrdinal(x.Value, y.Value) : string.CompareOrdinal(x.Key,
                    y.Key));
            int expected = Math.Sign(signs.FirstOrDefault(sign => sign != 0, a.Count - b.Count));
            Assert.Equal(expected, Math.Sign(a.CompareTo(b)));
            Assert.Equal(expected, Math.Sign(((IComparable)a.ToTrieMap()).CompareTo(b.ToTrieMap())));
        }
    }

    [Fact]
    public void Maps_that_cannot_be_ordered_say_why()
    {
        Trie<object> one = [new("k", new object())], other = [new("k", new object())];
        Throws<ArgumentException>("cannot be ordered", () => one.CompareTo(other));
        Throws<ArgumentException>("key comparers", () => Source.ToTrieMap().CompareTo(Source.ToTrieMap(IgnoreCase)));
        Throws<ArgumentException>("cannot be compared", () => ((IComparable)one).CompareTo(TrieOf("k")));
        Assert.True(one.CompareTo(null) > 0 && one.CompareTo(one.WithComparers(IgnoreCase)) < 0);
    }

    private static string Should<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>> _) => "entries";

    private static string Should<T>(IComparable<T> _) => "order";

    private static TBuilder Filled<TBuilder>(TBuilder builder)
        where TBuilder : IDictionary<string, string>
    {
        foreach (KeyValuePair<string, string> entry in Source)
            builder.Add(entry);
        return builder;
    }
}
