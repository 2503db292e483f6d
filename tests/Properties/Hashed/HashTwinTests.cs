using System.Collections;

namespace PersistentTrie.Tests;

/// <summary>What the hashed collections do beside their twins.</summary>
[Trait("Set", "Hashed")]
public class HashTwinTests
{
    private static readonly StringComparer NoCase = StringComparer.OrdinalIgnoreCase;

    [Property(MaxTest = 30)]
    public void Of_two_equal_items_the_same_one_stays(byte[] left, byte[] right)
    {
        decimal[] ours = [.. left.Select(item => item % 32 * 1.0m)];
        decimal[] others = [.. right.Select(item => item % 32 * 1.00m)];
        (ImmutableHashSet<decimal> x, ImmutableHashSet<decimal> y) = ([.. ours], [.. others]);
        (TrieHashSet<decimal> a, TrieHashSet<decimal> b) = ([.. ours], [.. others]);
        Func<IImmutableSet<decimal>, IEnumerable<decimal>, IEnumerable<decimal>>[] operations =
        [
            (set, other) => set.Union(other), (set, other) => set.Intersect(other), (set, other) => set.Except(other),
            (set, other) => set.SymmetricExcept(other), (set, _) => set.Add(1.000m), (set, _) => set.Remove(1.000m),
            (set, _) => set.TryGetValue(1.000m, out decimal found) ? [found] : [found, 0], (set, _) => set.Clear(),
        ];
        foreach (var operation in operations)
        {
            AssertSpelled(operation(x, y), operation(a, b));
            AssertSpelled(operation(x, y.ToArray()), operation(a, b.ToArray()));
        }

        AssertSpelled(ImmutableHashSet.Create([.. ours, .. others]), TrieHashSet.Create([.. ours, .. others]));
    }

    [Property(MaxTest = 30)]
    public void Of_two_equal_keys_the_same_one_stays(byte[] left, byte[] right)
    {
        KeyValuePair<decimal, int>[] ours = [.. left.Select(key => KeyValuePair.Create(key % 32 * 1.0m, 0))];
        KeyValuePair<decimal, int>[] same = [.. right.Select(key => KeyValuePair.Create(key % 32 * 1.00m, 0))];
        KeyValuePair<decimal, int>[] others =
            [.. same.Select(each => KeyValuePair.Create(each.Key, (int)each.Key % 2))];
        (ImmutableDictionary<decimal, int> x, TrieDictionary<decimal, int> a) =
            (ImmutableDictionary.CreateRange(ours), [.. ours]);
        Func<IImmutableDictionary<decimal, int>, IEnumerable<KeyValuePair<decimal, int>>>[] operations =
        [
            map => map.Add(1.000m, 0), map => map.SetItem(1.000m, 0), map => map.SetItem(1.000m, 1),
            map => map.AddRange(same), map => map.AddRange(map.Clear().AddRange(same)),
            map => map.SetItems(others), map => map.SetItems(map.Clear().AddRange(others)),
            map => map.TryGetKey(1.000m, out decimal key) ? [new(key, 1)] : [new(key, 0)],
        ];
        Assert.All(operations, operation => AssertSpelled(operation(x), operation(a)));
#if NET10_0_OR_GREATER
        AssertSpelled(
            ImmutableDictionary.CreateRangeWithOverwrite<decimal, int>([.. ours, .. others]),
            TrieDictionary.CreateRangeWithOverwrite<decimal, int>([.. ours, .. others]));
#endif

        var (theirs, builder) = (x.ToBuilder(), a.ToBuilder());
        Array.ForEach(others, entry => theirs[entry.Key] = builder[entry.Key] = entry.Value);
        AssertSpelled(theirs, builder);
    }

    [Fact]
    public void The_interfaces_of_a_dictionary_and_its_builder_answer_and_refuse_alike()
    {
        Func<IDictionary, object>[] calls =
        [
            map => map["a"], map => map["absent"], map => map[1], map => map["b"] = 2, map => map["b"] = "two",
            map => (map.Contains("a"), map.Contains("absent")), map => map.Contains(1),
            map => (map.IsFixedSize, map.IsReadOnly, map.IsSynchronized, map.SyncRoot is null, Typed(map).IsReadOnly),
            map => string.Concat([.. map.Keys, .. map.Values, .. Typed(map).Keys, .. Typed(map).Values]),
            map => (Typed(map).Contains(Pair("a", 1)), Typed(map).Contains(Pair("a", 2))),
            map => (Typed(map).Remove(Pair("a", 2)), Typed(map).Remove(Pair("a", 1)), Typed(map).Remove("a")),
            map => Typed(map)["absent"], map => Typed(map)["a"] = 3, map => new ArrayList(map)[0],
            map => map.GetEnumerator() is var walk && walk.MoveNext() ? walk.Entry : null,
            Doing(map => map.Add("b", 2)), Doing(map => map.Add("a", 2)), Doing(map => map.Add("a", 1)),
            Doing(map => map.Remove("a")), Doing(map => map.Clear()), Doing(map => Typed(map).Add(Pair("b", 2))),
            Doing(map => Typed(map).CopyTo(new KeyValuePair<string, int>[2], 1)),
        ];
        (ImmutableDictionary<string, int> theirs, TrieDictionary<string, int> ours) =
            (ImmutableDictionary<string, int>.Empty.Add("a", 1), [new("a", 1)]);
        Assert.All(calls, call => Assert.Equal(Outcome(call, theirs), Outcome(call, ours)));
        Assert.All(calls, call => Assert.Equal(Outcome(call, theirs.ToBuilder()), Outcome(call, ours.ToBuilder())));

        static IDictionary<string, int> Typed(IDictionary map) => (IDictionary<string, int>)map;

        static Func<IDictionary, object> Doing(Action<IDictionary> action) => map =>
        {
            action(map);
            return null;
        };

        static object Outcome(Func<IDictionary, object> call, IDictionary map)
        {
            object result = null;
            Type thrown = Record.Exception(() => result = call(map))?.GetType();
            return (thrown ?? result, string.Concat(Typed(map).OrderBy(entry => entry.Value)));
        }
    }

    [Fact]
    public void Each_factory_of_dictionaries_takes_its_entries_and_its_comparers()
    {
        KeyValuePair<string, string>[] pairs = [Pair("a", "a")];
        string[] items = ["a"];
        TrieDictionary<string, string>[] plain =
        [
            TrieDictionary.Create<string, string>().Add("a", "a"), TrieDictionary.CreateRange(pairs), new(pairs),
            pairs.ToTrieDictionary(), items.ToTrieDictionary(item => item), [Pair("a", "b"), .. pairs],
            items.ToTrieDictionary(item => item, item => item), pairs.ToTrieDictionary(NoCase).ToTrieDictionary(),
            TrieDictionary.CreateBuilder<string, string>().ToTrieDictionary().AddRange(pairs),
        ];
        TrieDictionary<string, string>[] ofKeys =
        [
            TrieDictionary.Create<string, string>(NoCase).AddRange(pairs), TrieDictionary.CreateRange(NoCase, pairs),
            TrieDictionary.CreateRangeWithOverwrite(NoCase, pairs), items.ToTrieDictionary(item => item, NoCase),
            items.ToTrieDictionary(item => item, item => item, NoCase), plain[0].WithComparers(NoCase),
            TrieDictionary.CreateBuilder<string, string>(NoCase).ToImmutable().AddRange(pairs),
        ];
        TrieDictionary<string, string>[] ofBoth =
        [
            pairs.ToTrieDictionary(NoCase, NoCase), items.ToTrieDictionary(item => item, item => item, NoCase, NoCase),
            TrieDictionary.CreateBuilder<string, string>(NoCase, NoCase).ToImmutable().AddRange(pairs),
            plain[0].WithComparers(null, NoCase).WithComparers(NoCase).MapValues((_, value) => value),
        ];
        Assert.All(plain, map => Assert.Equal((false, false), Folds(map)));
        Assert.All(ofKeys, map => Assert.Equal((true, false), Folds(map)));
        Assert.All(ofBoth, map => Assert.Equal((true, true), Folds(map)));
        Assert.True(plain[0] == plain[1] && plain[0] != ofKeys[0] && ofKeys[0] != ofBoth[0]);
        Assert.Same(plain[0], plain[0].ToTrieDictionary());
        Assert.Same(ofKeys[0], ofKeys[0].WithComparers(NoCase));
        Assert.Same(TrieDictionary<string, string>.Empty, ofBoth[0].Clear().WithComparers(null, null));
        Assert.Same(TrieDictionary<string, string>.Empty, plain[0].Remove("a"));
        Assert.Same(NoCase, ofKeys[0].Remove("A").MapValues((_, _) => 0).KeyComparer);
        Throws<ArgumentException>("different value", () => plain[0].Add("A", "b").WithComparers(NoCase));

        static (bool, bool) Folds(TrieDictionary<string, string> map)
        {
            Assert.Equal("TrieDictionary(1) [\"a\": a]", map.ToString());
            Assert.Equal(map.ContainsValue("A"), map.Contains(Pair("a", "A")));
            return (map.ContainsKey("A"), map.ContainsValue("A"));
        }
    }

    [Fact]
    public void Each_factory_of_sets_takes_its_items_and_its_comparer()
    {
        string[] items = ["a", "a"];
        TrieHashSet<string>[] plain =
        [
            TrieHashSet.Create(items), TrieHashSet.Create("a"), TrieHashSet.Create("a", "a"), new(items),
            items.ToTrieHashSet(NoCase).ToTrieHashSet(), TrieHashSet.Create<string>().Union(items),
            TrieHashSet.CreateBuilder<string>().ToTrieHashSet().Add("a"),
        ];
        TrieHashSet<string>[] folding =
        [
            TrieHashSet.Create(NoCase, items), TrieHashSet.Create(NoCase, "a"), TrieHashSet.Create(NoCase, "a", "A"),
            TrieHashSet.CreateRange(NoCase, plain[0]), TrieHashSet.CreateBuilder<string>(NoCase).ToImmutable().Add("a"),
        ];
        Assert.All(plain.Concat(folding), set => Assert.Equal("TrieHashSet(1) [\"a\"]", set.ToString()));
        Assert.All(plain, set => Assert.True(!set.Contains("A") && set == plain[0] && set != folding[0]));
        Assert.All(folding, set => Assert.Equal((1, true), (set.Count, set.Contains("A"))));
        Assert.Same(TrieHashSet<string>.Empty, plain[0].Remove("a"));
        Assert.Same(plain[0], plain[0].Union(folding[0]));
    }

    [Fact]
    public void Operations_on_two_need_one_key_comparer()
    {
        TrieDictionary<string, int> plain = [new("a", 1)], folding = plain.WithComparers(NoCase);
        Func<object>[] calls =
        [
            () => plain.Diff(folding), () => plain.ExceptKeys(folding), () => plain.IntersectKeys(folding),
            () => plain.Union(folding, (_, a, _) => a), () => TrieDictionary.Merge(plain, plain, folding),
        ];
        Assert.All(calls, call => Throws<ArgumentException>("different key comparers. Convert", call));
        Assert.True(plain == plain.WithComparers(StringComparer.Ordinal));
    }

    [Fact]
    public void A_merge_reports_conflicts_or_has_them_settled()
    {
        TrieDictionary<int, int> start = [new(1, 0)], ours = [new(1, 1), new(2, 2)], theirs = [new(1, 9), new(3, 3)];
        var merge = TrieDictionary.Merge(start, ours, theirs);
        Assert.True(merge.Merged == ours.Add(3, 3) && merge.Conflicts is [{ Key: 1 }]);
        Assert.True(TrieDictionary.Merge(start, ours, theirs, conflict => conflict.Theirs) == theirs.Add(2, 2));
        Assert.True(ours.ForceApply(start.Diff(theirs)) == theirs.Add(2, 2));
    }

    [Fact]
    public void A_builder_takes_other_comparers_and_ends_its_walks_at_a_change()
    {
        TrieDictionary<string, string> start = [new("a", "x")];
        TrieDictionary<string, string>.Builder builder = start.ToBuilder();
        TrieDictionary<string, string>.Enumerator walk = builder.GetEnumerator();
        Assert.Throws<InvalidOperationException>(() => walk.Current);
        (builder["a"], builder.KeyComparer) = ("x", EqualityComparer<string>.Default);
        builder.RemoveRange(["b"]);
        Throws<ArgumentException>("different value", () => builder.AddRange([Pair("b", "y"), Pair("a", "y")]));
        Assert.True(walk.MoveNext());
        Assert.Same(start, builder.ToImmutable());

        (builder.KeyComparer, builder.ValueComparer) = (NoCase, NoCase);
        Throws<InvalidOperationException>("was changed", () => walk.MoveNext());
        builder.Add("A", "X");
        walk.Reset();
        Assert.Equal((true, Pair("a", "X"), false), (walk.MoveNext(), walk.Current, walk.MoveNext()));
        Throws<InvalidOperationException>("after the last", () => walk.Current);
        Assert.Equal((true, "a", true), (builder.TryGetKey("A", out string key), key, builder.ContainsValue("x")));
        builder.Clear();
        Assert.Equal((0, NoCase, NoCase), (builder.Count, builder.KeyComparer, builder.ToImmutable().ValueComparer));
        Assert.False(default(TrieHashSet<int>.Enumerator).MoveNext());
    }

    [Fact]
    public void Structural_equality_reaches_the_values_unless_they_have_a_comparer()
    {
        TrieDictionary<int, int[]> one = [new(1, [1, 2])], other = [new(1, [1, 2])];
        IEqualityComparer structural = StructuralComparisons.StructuralEqualityComparer;
        Assert.True(one != other && structural.Equals(one, other));
        Assert.Equal(structural.GetHashCode(one), structural.GetHashCode(other));
        IEqualityComparer<int[]> identity = ReferenceEqualityComparer.Instance;
        Assert.False(structural.Equals(one.WithComparers(null, identity), other.WithComparers(null, identity)));
        Assert.True(structural.Equals(TrieHashSet.Create(1, 2), TrieHashSet.Create(2, 1)));
    }

    private static void AssertSpelled<T>(IEnumerable<T> expected, IEnumerable<T> actual) => AssertSequence(
        expected.Select(item => $"{item}").Order(StringComparer.Ordinal),
        actual.Select(item => $"{item}").Order(StringComparer.Ordinal));
}
