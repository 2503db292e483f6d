using System.Collections;

namespace PersistentTrie.Tests;

public class LawTests
{
    [Property]
    public void Union_is_associative_and_idempotent_with_the_empty_trie_as_identity(TrieFamily<int> family, Trie<int> c)
    {
        (Trie<int> a, Trie<int> b) = (family.Versions[1], family.Versions[^1]);
        Assert.True((a + b) + c == a + (b + c));
        Assert.True(Trie<int>.Empty + a == a);
        Assert.Same(a, a + a);
        Assert.Same(a, a + []);
        Assert.True(a.Union(c, Sum) == c.Union(a, Sum));
        Assert.True(a.Union(a, Sum) == a.MapValues((_, value) => 2 * value));
        Assert.True(a == a.Intersect(c) + a.Except(c));
        Trie<string> retyped = c.MapValues((key, _) => key);
        Assert.True(a.Intersect(retyped) == a.Intersect(c) && a.Except(retyped) == a.Except(c));

        static int Sum(string key, int x, int y) => x + y;
    }

    [Property]
    public void Equality_goes_by_content_and_not_by_history(Trie<int> trie, TrieKey key)
    {
        Trie<int> grown = trie.Reverse().Aggregate(Trie<int>.Empty, (last, entry) => last.Add(entry.Key, entry.Value));
        Assert.True(trie == grown && grown.Equals((object)trie) && trie.GetHashCode() == grown.GetHashCode());
        Assert.True(trie != grown.AddOrUpdate(key, 0, value => value + 1));
        Assert.True(trie != trie.WithComparers(null, EqualityComparer<int>.Create((a, b) => a == b)));
        Assert.False(trie == null || null == trie || trie.Equals("text"));
    }

    [Property]
    public void Callbacks_come_once_each_and_in_key_order(Trie<int> trie)
    {
        List<string> seen = [];
        T Saw<T>(string key, T result)
        {
            seen.Add(key);
            return result;
        }

        trie.Filter((key, _) => Saw(key, true));
        trie.MapValues((key, value) => Saw(key, value));
        trie.Union(trie, (key, value, _) => Saw(key, value));
        trie.Intersect(trie, (key, value, _) => Saw(key, value));
        trie.RankBy((key, value) => Saw(key, value));
        AssertSequence(Enumerable.Repeat(trie.Keys, 5).SelectMany(keys => keys), seen);
    }

    [Property]
    [Trait("Set", "Quick")]
    public void Set_predicates_and_order_agree_with_SortedSet(TrieSet a, TrieSet b)
    {
        TrieSet[] sets = [a, b, a + b, a.Except(b), a.Before("b"), a.From("b"), []];
        foreach ((TrieSet left, TrieSet right) in sets.SelectMany(_ => sets, (left, right) => (left, right)))
        {
            var model = new SortedSet<string>(left, StringComparer.Ordinal);
            string[] list = [.. right.Reverse(), .. right.Take(2)];
            AssertSequence(Verdicts(model, list), Verdicts(left, right));
            AssertSequence(Verdicts(model, list), Verdicts(left.ToBuilder(), list));
            int expected = left.Zip(right, string.CompareOrdinal)
                .FirstOrDefault(sign => sign != 0, left.Count - right.Count);
            Assert.Equal(Math.Sign(expected), Math.Sign(((IComparable)left).CompareTo(right)));
        }

        static bool[] Verdicts(IReadOnlySet<string> set, IEnumerable<string> other) =>
        [
            set.IsSubsetOf(other), set.IsSupersetOf(other), set.IsProperSubsetOf(other), set.IsProperSupersetOf(other),
            set.Overlaps(other), set.SetEquals(other),
        ];
    }

    [Property]
    public void A_prefix_of_whole_segments_is_the_longest_that_the_rule_allows(
        Trie<int> trie, TrieKey start, TrieKey rest)
    {
        string text = (trie.TryGetCeiling(start, out var near) ? near.Key : start) + rest;
        string expected = trie.Keys.LastOrDefault(
            key => text.StartsWith(key, StringComparison.Ordinal)
                && (key == "" || key == text || key[^1] == 'b' || text[key.Length] == 'b'));
        Assert.Equal(expected, trie.TryGetLongestPrefix(text, 'b', out var entry) ? entry.Key : null);
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void A_set_comes_after_one_that_is_its_first_buckets()
    {
        TrieSet whole = Counting(200).Keys.ToTrieSet(), start = whole.Before(Numbered(56));
        Assert.Equal((1, -1), (whole.CompareTo(start), start.CompareTo(whole)));
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void Unequal_tries_seldom_hash_alike()
    {
        static Trie<int>[] Four(int i) =>
            [[Pair("k", i)], [Pair($"{i}", 0)], [Pair($"{i} of a longer key", 0)], [Pair($"a longer key {i}", 0)]];
        static int Hashes(IEnumerable<object> tries) => tries.DistinctBy(trie => trie.GetHashCode()).Count();

        IEnumerable<int> hundred = Enumerable.Range(0, 100);
        Assert.InRange(Hashes(hundred.SelectMany(Four)), 398, 400);
        Assert.InRange(Hashes(hundred.Select(i => SequenceTrie<int, int>.Empty.Add([i], 0))), 98, 100);
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void Structural_equality_uses_the_callers_comparer_only_in_place_of_the_default()
    {
        Trie<int[]> a = [Pair("k", new[] { 1 })], b = [Pair("k", new[] { 1 })];
        IEqualityComparer structural = StructuralComparisons.StructuralEqualityComparer;
        Assert.True(a != b && structural.Equals(a, b) && structural.GetHashCode(a) == structural.GetHashCode(b));
        Assert.True(structural.Equals(AsSequences(a), AsSequences(b)));
        Assert.Equal(structural.GetHashCode(AsSequences(a)), structural.GetHashCode(AsSequences(b)));
        Assert.Throws<ArgumentNullException>(() => ((IStructuralEquatable)Trie<int>.Empty).GetHashCode(null));
        Assert.False(structural.Equals(a, b.SetItem("k", [2])));
        ReferenceEqualityComparer byReference = ReferenceEqualityComparer.Instance;
        Assert.False(structural.Equals(a.WithComparers(null, byReference), b.WithComparers(null, byReference)));
    }

    [Fact]
    public void No_write_is_lost_to_an_equal_value()
    {
        Trie<decimal> old = [Pair("k", 1.0m)];
        KeyValuePair<string, decimal>[] write = [Pair("k", 1.00m)];
        Trie<decimal>[] results =
        [
            old.SetItem("k", 1.00m), old.Add("k", 1.00m), old.AddOrUpdate("k", 0, _ => 1.00m), old.SetItems(write),
            old.AddRange(write), old + [.. write],
            old.MapValues((_, _) => 1.00m), Trie.CreateRange([.. old, .. write]),
            old.Apply([TrieChange.Updated("k", 1m, 1.00m)]),
        ];
        Assert.All(results, result => Assert.Equal(2, result["k"].Scale));
        Assert.Same(old, old.SetItem("k", 1.0m));

        Trie<object> boxed =
            [Pair<object>("text", "same"), Pair<object>("uri", new Uri("file:///a#1")), Pair<object>("none", null)];
        Assert.Same(boxed, boxed.SetItem("text", new string("same".AsSpan())).SetItem("none", null));
        Assert.NotSame(boxed, boxed.SetItem("text", "other"));
        Assert.NotSame(boxed, boxed.SetItem("uri", new Uri("file:///a#1")));
    }
}
