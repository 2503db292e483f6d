using System.Collections;
using System.Diagnostics;
using System.Reflection;
using PersistentTrie.Collections;

namespace PersistentTrie.Tests;

/// <summary>Arguments, interfaces, enumerators and text: what the wrappers add to the algorithms.</summary>
public class SurfaceTests
{
    private static readonly Trie<int> Map = TrieOf("a", "ab", "b");

    [Fact]
    public void A_null_key_inside_an_argument_is_refused()
    {
        Func<object>[] nullKeys =
        [
            () => Map.SetItems([Pair(null, 0)]), () => Map.RemoveRange([null]), () => Map.Contains(Pair(null, 0)),
            () => TrieSet.Create("a").Overlaps([null]), () => TrieSet.Create("a", null),
        ];
        Assert.All(nullKeys, call => Assert.Throws<ArgumentNullException>(call));
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void Errors_name_the_key_or_the_limit()
    {
        Throws<KeyNotFoundException>("\"zz\"", () => Map["zz"]);
        Throws<KeyNotFoundException>("[z, z]", () => AsSequences(Map).GetValue("zz"));
        Throws<KeyNotFoundException>("(1, [2, 3])", () => TrieMap<(int, int[]), int>.Empty[(1, [2, 3])]);
        Throws<ArgumentException>("\"ab\"", () => Map.Add("ab", 9));
        Throws<ArgumentException>("\"x\"", () => TrieOf("x", "x"));
        Throws<ArgumentOutOfRangeException>("3", () => Map.EntryAt(3));
        Throws<ArgumentOutOfRangeException>("-1", () => Map.EntryAt(-1));
        Assert.InRange(Assert.Throws<KeyNotFoundException>(() => Map[new string('z', 5000)]).Message.Length, 200, 300);
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void Enumerators_reset_and_have_no_current_outside_their_entries()
    {
        SequenceTrie<char, int> sequences = AsSequences(Counting(70));
        IEnumerable[] collections =
        [
            Counting(70), Counting(70).Keys, Counting(70).Values, sequences, sequences.Keys, sequences.Values,
            Counting(70).Keys.ToTrieSet(), Counting(70).ToBuilder(),
        ];
        foreach (IEnumerator walk in collections.Select(collection => collection.GetEnumerator()))
        {
            for (int pass = 0; pass < 2; pass++, walk.Reset())
            {
                Throws<InvalidOperationException>("before the first", () => walk.Current);
                Assert.Equal(70, Enumerable.Range(0, 400).Count(_ => walk.MoveNext() && walk.Current is not null));
                Assert.Throws<InvalidOperationException>(() => walk.Current);
            }
        }

        string key = new('k', 3);
        Assert.Same(key, TrieOf(key).Keys.Single());
        Assert.Empty(default(Trie<int>.KeyCollection));
    }

    [Fact]
    public void The_dictionary_interfaces_read_and_refuse_to_write()
    {
        CheckDictionary(Map, "ab", "c");
        CheckDictionary<ImmutableArray<char>>(AsSequences(Map), [.. "ab"], ['c']);

        static void CheckDictionary<TKey>(IImmutableDictionary<TKey, int> map, TKey held, TKey absent)
        {
            var view = (IDictionary<TKey, int>)map;
            ICollection<TKey> keys = view.Keys;
            KeyValuePair<TKey, int> entry = new(absent, 7);
            Assert.True(
                map.ContainsKey(held)
                    && map.TryGetKey(held, out _)
                    && !map.TryGetKey(absent, out _)
                    && map.TryGetValue(held, out _)
                    && view.IsReadOnly);
            Assert.True(
                view.ContainsKey(held)
                    && keys.Contains(held)
                    && view.Values.Contains(2)
                    && !view.Values.Contains(7)
                    && !view.TryGetValue(absent, out _));
            Assert.Equal((1, 1, 3, 3), (map[held], view[held], view.Keys.Count, map.Keys.Count()));
            Assert.Equal([0, 1, 2], view.Values.ToArray());
            Assert.All(
                [map.Add(absent, 7), map.SetItem(absent, 7), map.AddRange([entry]), map.SetItems([entry])],
                added => Assert.Equal([0, 1, 2, 7], added.Values));
            Assert.All([map.Remove(held), map.RemoveRange([held])], removed => Assert.Equal([0, 2], removed.Values));
            Assert.Empty(map.Clear());
            Action[] writes =
            [
                () => view[held] = 0, () => view.Add(absent, 0), () => view.Add(entry), () => view.Remove(held),
                () => view.Remove(entry), view.Clear, view.Keys.Clear,
            ];
            Assert.All(writes, write => Assert.Throws<NotSupportedException>(write));
            Assert.Throws<ArgumentOutOfRangeException>(() => view.CopyTo(new KeyValuePair<TKey, int>[3], 1));
        }
    }

    [Fact]
    public void Builders_behave_as_mutable_collections()
    {
        CheckBuilder(Map.ToBuilder(), "ab", "c");
        CheckBuilder<ImmutableArray<char>>(AsSequences(Map).ToBuilder(), [.. "ab"], ['c']);

        Trie<int>.Builder idle = Map.ToBuilder();
        (idle["a"], _) = (0, idle.Remove("z"));
        Assert.Same(Map, idle.ToImmutable());
        idle.AddRange([Pair("y", 1), Pair("z", 2)]);
        idle.RemoveRange(["a", "y"]);
        Assert.Equal(["ab", "b", "z"], idle.Keys);

        TrieSet.Builder set = TrieSet.Create("a", "b").ToBuilder();
        Assert.True(set.Add("c") && !set.Add("c"));
        set.UnionWith(["d", "e"]);
        set.ExceptWith(["a"]);
        set.IntersectWith(["b", "c", "d", "x"]);
        set.SymmetricExceptWith(["c", "z"]);
        Assert.Equal(["b", "d", "z"], set.ToArray());

        static void CheckBuilder<TKey>(IDictionary<TKey, int> builder, TKey held, TKey absent)
        {
            ICollection<int> values = builder.Values;
            using IEnumerator<KeyValuePair<TKey, int>> walk = builder.GetEnumerator();
            builder.Add(new(absent, 7));
            Assert.Throws<InvalidOperationException>(() => walk.MoveNext());
            Assert.Throws<ArgumentException>(() => builder.Add(held, 9));
            builder[held] += 10;
            Assert.Equal([0, 11, 2, 7], values);
            Assert.True(
                !builder.Remove(new KeyValuePair<TKey, int>(held, 1))
                    && builder.Remove(new KeyValuePair<TKey, int>(held, 11))
                    && builder.Remove(absent));
            Assert.Equal([0, 2], builder.ToArray().Select(entry => entry.Value));
        }
    }

    [Property]
    public void Spans_read_as_strings_do(Trie<int> trie, TrieKey start, TrieKey other)
    {
        string key = other.Value.Length % 2 == 0 && trie.TryGetCeiling(start, out var held) ? held.Key : start;
        ReadOnlySpan<char> span = $"<{key}>".AsSpan(1, key.Length);
        TrieSet set = trie.Keys.ToTrieSet();
        Assert.Equal(
            (trie.ContainsKey(key), trie.TryGetValue(key, out int a), a, trie.TryGetKey(key, out _),
                trie.ContainsPrefix(key), trie.IndexOf(key), trie.Scout(key)),
            (trie.ContainsKey(span), trie.TryGetValue(span, out int b), b, trie.TryGetKey(span, out _),
                trie.ContainsPrefix(span), trie.IndexOf(span), trie.Scout(span)));
        Assert.Equal(
            (trie.StartingWith(key), trie.From(key), trie.Before(key), trie.Range(key, other), set.StartingWith(key),
                set.From(key), set.Before(key), set.Range(key, other)),
            (trie.StartingWith(span), trie.From(span), trie.Before(span), trie.Range(span, other.Value),
                set.StartingWith(span), set.From(span), set.Before(span), set.Range(span, other.Value)));
        Assert.Equal(
            (trie.TryGetFloor(key, out var c), c, trie.TryGetCeiling(key, out c), c, trie.TryGetLower(key, out c), c,
                trie.TryGetHigher(key, out c), c, trie.TryGetLongestPrefix(key, out c), c),
            (trie.TryGetFloor(span, out c), c, trie.TryGetCeiling(span, out c), c, trie.TryGetLower(span, out c), c,
                trie.TryGetHigher(span, out c), c, trie.TryGetLongestPrefix(span, out c), c));
        Assert.Equal(
            (set.Contains(key), set.IndexOf(key), set.TryGetFloor(key, out string d), d, set.TryGetHigher(key, out d),
                d, set.TryGetLongestPrefix(key, 'b', out d), d),
            (set.Contains(span), set.IndexOf(span), set.TryGetFloor(span, out d), d, set.TryGetHigher(span, out d), d,
                set.TryGetLongestPrefix(span, 'b', out d), d));
    }

    [Fact]
    public void Text_shows_the_first_entries()
    {
        Assert.Equal(
            "Trie(2) [\"a\": 1.5, \"b\": null]",
            Trie.Create(Pair<double?>("b", null), Pair<double?>("a", 1), Pair<double?>("a", 1.5)).ToString());
        Assert.Equal("SequenceTrie(1) [[a, b]: 0]", AsSequences(TrieOf("ab")).ToString());
        Assert.Equal("TrieSet(1) [\"a\"]", TrieSet.Create("a").ToString());
        Assert.EndsWith("\"k000007\": 7, ...]", Counting(1000).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_debugger_shows_the_first_items_of_every_collection_and_builder()
    {
        Type[] collections =
        [
            typeof(Trie<>), typeof(TrieSet), typeof(SequenceTrie<,>), typeof(TrieMap<,>), typeof(TrieSortedSet<>),
            typeof(TrieDictionary<,>), typeof(TrieHashSet<>), typeof(TrieList<>),
        ];
        Assert.All(
            collections.Concat(collections.Select(type => type.GetNestedType("Builder"))),
            type => Assert.Equal(
                typeof(DebugView).AssemblyQualifiedName,
                type.GetCustomAttribute<DebuggerTypeProxyAttribute>()?.ProxyTypeName));
        Assert.Equal(100, new DebugView(Counting(1000)).Items.Length);
    }
}
