using System.Collections;

namespace PersistentTrie.Tests;

/// <summary>A value that holds one of our types, which holds such a value, far deeper than any stack allows.</summary>
public class NestedValueTests
{
    private const int Depth = 10_000;

    private static readonly IEqualityComparer Structural = StructuralComparisons.StructuralEqualityComparer;

    /// <summary>Each way in which a public type that has an equality can hold a value of the user's.</summary>
    private static readonly Dictionary<string, Func<object, object>> Holders = new()
    {
        ["Trie"] = inner => Holding(inner),
        ["Trie.Values"] = inner => Holding(inner).Values,
        ["Trie.Cursor"] = inner => Holding(inner).Root,
        ["Trie.ScoutResult"] = inner => Holding(inner).Scout("k"),
        ["TrieMap value"] = inner => TrieMap<int, object>.Empty.Add(1, inner),
        ["TrieMap key"] = inner => TrieMap<Link, int>.Empty.Add(new(inner), 1),
        ["SequenceTrie value"] = inner => SequenceTrie<int, object>.Empty.Add([1], inner),
        ["SequenceTrie symbol"] = inner => SequenceTrie<Link, int>.Empty.Add([new(inner)], 1),
        ["SequenceTrie.Cursor"] = inner => SequenceTrie<int, object>.Empty.Add([1], inner).Root,
        ["UndoHistory"] = inner => UndoHistory.Start(inner),
        ["TrieChange value"] = inner => TrieChange.Added("k", inner),
        ["TrieChange key"] = inner => TrieChange.Added(inner, 0),
        ["TrieConflict"] =
            inner => new TrieConflict<int, object>(TrieChange.Added(1, inner), TrieChange.Added<int, object>(1, 0)),
        ["TrieMergeResult"] = inner => new TrieMergeResult<object, int, int>(inner, []),
        ["TrieMatch"] = inner => new TrieMatch<object>("k", inner, 0),
        ["WeightedLeaf"] = inner => new WeightedLeaf<object>([inner], 0),
        ["WeightedTrie"] = inner => WeightedTrie.Leaf<Link>(0).AddChild(new(inner), WeightedTrie.Leaf<Link>(1)),
    };

    public static TheoryData<string> Names => [.. Holders.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Equality_order_hashing_and_text_answer_or_throw(string name) => OnSmallStack(() =>
    {
        foreach (int depth in (int[])[3, Depth])
        {
            object left = Nest(depth, Holders[name]), right = Nest(depth, Holders[name]);
            Func<bool>[] checks =
            [
                () => left.Equals(right),
                () => Structural.Equals(left, right),
                () => left is not IComparable ordered || ordered.CompareTo(right) == 0,
                () => left.GetHashCode() == right.GetHashCode(),
                () => Structural.GetHashCode(left) == Structural.GetHashCode(right),
            ];
            Assert.All(checks, check => Assert.True(depth == Depth ? HoldsOrRunsOutOfStack(check) : check()));
            Assert.InRange(left.ToString().Length, 1, 10_000);
        }
    });

    [Fact]
    public void What_compares_values_throws_and_leaves_the_versions_whole() => OnSmallStack(() =>
    {
        static Dir Deep() => Enumerable.Range(0, Depth).Aggregate(new Dir(0, []), (kid, i) => new(i, [Pair("k", kid)]));
        Dir left = Deep(), right = Deep(), copy = right.Kids["k"];
        Func<object>[] calls =
        [
            () => left == right,
            () => left.GetHashCode(),
            () => left.Kids.Diff(right.Kids).ToList(),
            () => left.Kids.Apply([TrieChange.Removed("k", copy)]),
            () => left.Kids.Add("k", copy),
            () => left.Kids.ContainsValue(copy),
            () => Trie.Merge([], left.Kids, right.Kids),
            () => UndoHistory.Start(left, EqualityComparer<Dir>.Default).Commit(right),
        ];
        Assert.All(calls, call => Assert.Throws<InsufficientExecutionStackException>(call));

        // What two versions share is not compared, however deep it is.
        Assert.Single(left.Kids.Diff(left.Kids.Add("new", right)));
    });

    [Fact]
    public void The_key_of_a_change_may_be_an_array_that_holds_itself() => OnSmallStack(() =>
    {
        static TrieChange<object[], int> Loop()
        {
            object[] key = [null];
            key[0] = key;
            return TrieChange.Added(key, 0);
        }

        Assert.Throws<InsufficientExecutionStackException>(() => Loop() == Loop());
        Assert.Throws<InsufficientExecutionStackException>(() => Loop().GetHashCode());
    });

    private static Trie<object> Holding(object value) => [Pair("k", value)];

    private static object Nest(int depth, Func<object, object> hold) =>
        Enumerable.Range(0, depth).Aggregate((object)0, (inner, _) => hold(inner));

    private static bool HoldsOrRunsOutOfStack(Func<bool> check)
    {
        try
        {
            return check();
        }
        catch (InsufficientExecutionStackException)
        {
            return true;
        }
    }

    private sealed record Dir(int V, Trie<Dir> Kids);

    /// <summary>A key whose order asks what it holds.</summary>
    private sealed record Link(object Inner) : IComparable<Link>
    {
        public int CompareTo(Link other) =>
            Inner is IComparable ordered ? ordered.CompareTo(other.Inner) : Equals(Inner, other.Inner) ? 0 : 1;
    }
}
