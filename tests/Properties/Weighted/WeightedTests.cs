using static PersistentTrie.WeightedTrie;

namespace PersistentTrie.Tests;

public class WeightedTests
{
    private static readonly WeightedTrie<char> Small = Of(("a", 1), ("bc", 3), ("bd", 3));

    [Property]
    public void Sums_agree_with_a_plain_model(
        WeightedTrie<bool> a, WeightedTrie<bool> b, WeightedTrie<int> c, WeightedTrie<int> d)
    {
        Check(Model<bool>.Of(a).Plus(Model<bool>.Of(b)), a + b);
        Check(Model<int>.Of(c).Plus(Model<int>.Of(d)), c + d);
        Assert.True(a + b == b.Union(a) && (a + b).GetHashCode() == (b + a).GetHashCode());
        Assert.Equal(Model<bool>.Of(a).Leaves("").SequenceEqual(Model<bool>.Of(b).Leaves("")), a == b);
        Assert.Same(c, c + Leaf<int>(0));
    }

    [Property]
    public void Compression_agrees_with_a_plain_model(WeightedTrie<int> trie)
    {
        static int Combine(int upper, int lower) => (upper * 3) - lower;
        Model<int> expected = null;
        if (Record.Exception(() => expected = Model<int>.Of(trie).Compressed(Combine)) is not null)
        {
            Assert.Throws<InvalidOperationException>(() => trie.CompressPaths(Combine));
            return;
        }

        WeightedTrie<int> compressed = trie.CompressPaths(Combine);
        Check(expected, compressed);
        Assert.Same(compressed, compressed.CompressPaths(Combine));
    }

    [Property]
    public void Edits_agree_with_a_plain_model_and_leave_old_versions_alone(
        WeightedTrie<bool> start, (bool[] Path, sbyte Weight)[] edits)
    {
        List<(Model<bool> Model, WeightedTrie<bool> Trie)> versions = [(Model<bool>.Of(start), start)];
        foreach ((bool[] whole, sbyte weight) in edits.Take(20))
        {
            bool[] path = [.. whole.Take(1 + (whole.Length % 5))];
            var (model, trie) = versions[^1];
            versions.Add((model.With(path, new(weight % 4, [])), trie.SetAt(path, Leaf<bool>(weight % 4))));
        }

        Assert.All(versions, version => Check(version.Model, version.Trie));
        Assert.True(start == FromLeaves(start.Leaves.Reverse()) && start == FromLeaves(start.ToSequenceTrie()));
    }

    [Fact]
    public void Paths_lead_down_and_up()
    {
        Assert.Equal(
            ("bc", "cb", 3.0), (string.Concat(Small.Max.Path), string.Concat(Small.Max.PathToRoot), Small.Max.Weight));
        Assert.Same(Small.Children[1].Value, Small["bxd"]);
        Assert.Same(Small, Small["z"]);
        Assert.True(
            Small.SetAt(Small.Max.Path, Small).TryGetSubtrie(Small.Max.Path, out var grafted) && grafted == Small);
        Assert.Equal(Small, FromLeaves<char>([new(['a'], 1), new(['b', 'c'], 3), new(['b', 'd'], 3)]));
        Assert.NotEqual(Of(("a", 1)).GetHashCode(), Of(("b", 1)).GetHashCode());
        Assert.True(
            Small.TryGetSubtrie("bd", out var leaf)
                && leaf.Weight == 3
                && !Small.TryGetSubtrie("bx", out _)
                && !Small.TryGetSubtrie("aa", out _));
        Assert.True(
            Small.Max == Small.Leaves.ElementAt(1)
                && Small.Max != Small.Leaves.Last()
                && Small.Max.GetHashCode() == Small.Leaves.ElementAt(1).GetHashCode());
        Assert.Equal("WeightedTrie(3) [[a]: 1, [b, c]: 3, [b, d]: 3]", Small.ToString());
    }

    [Fact]
    public void Edits_share_what_they_leave_alone()
    {
        Assert.Same(Small["b"], Small.AddChild('z', Leaf<char>(9))["b"]);
        Assert.Same(Small["b"], (Of(("a", 5)) + Small)["b"]);
        Assert.Same(Small, Small.SetAt("b", Small["b"]).SetAt("a", Leaf<char>(1)));
        Assert.Equal(Of(("x", 2)), Leaf<char>(7).AddChild('x', Leaf<char>(2)));
        Assert.Equal(Small, Branch(KeyValuePair.Create('b', Small["b"]), KeyValuePair.Create('a', Leaf<char>(1))));
    }

    [Fact]
    public void Errors_name_their_cause()
    {
        Throws<InvalidOperationException>("branch", () => Small.Weight);
        Throws<ArgumentException>("label b", () => Small.AddChild('b', Small));
        Throws<ArgumentException>("label a", () => Branch(Small.Children[0], Small.Children[0]));
        Throws<ArgumentException>("at least one", () => Branch<char>());
        Throws<ArgumentException>("at least one", () => Of());
        Throws<ArgumentException>("[a] is a prefix of [a, b]", () => Of(("ab", 1), ("a", 1)));
        Throws<ArgumentException>("[a] is repeated", () => Of(("a", 1), ("a", 1)));
        Throws<ArgumentOutOfRangeException>("NaN", () => Leaf<char>(double.NaN));
        Throws<OverflowException>("not finite", () => Of(("a", double.MaxValue)) + Leaf<char>(double.MaxValue));
        Throws<InvalidOperationException>("label c", () => Of(("ac", 1), ("c", 1)).CompressPaths((_, lower) => lower));
        Assert.Throws<ArgumentNullException>(() => Leaf<string>(0).AddChild(null, Leaf<string>(0)));
        Assert.Throws<OverflowException>(
            () => Enumerable.Range(0, 31).Aggregate(
                Leaf<int>(0), (half, _) => Leaf<int>(0).AddChild(0, half).AddChild(1, half)));
    }

    [Fact]
    public void Nine_thousand_levels_work_on_a_small_stack() => OnSmallStack(() =>
    {
        int[] path = [.. Enumerable.Repeat(1, 9000)];
        WeightedTrie<int> deep = Leaf<int>(0).SetAt(path, Leaf<int>(2)), twin = Parse<int>(deep.ToText());
        Assert.True(
            deep == twin && deep.GetHashCode() == twin.GetHashCode() && deep == FromLeaves(deep.ToSequenceTrie()));
        Assert.Equal(
            (4, 3, 9000),
            ((deep + twin)[path].Weight, (Leaf<int>(1) + deep).Max.Weight, deep.Leaves.Single().PathToRoot.Length));
        Assert.Equal(9000, deep.CompressPaths((a, b) => a + b).Children.Single().Key);
        Assert.True(deep.TryGetSubtrie(path, out _) && deep.ToString().Length < 1000);
    });

    private static WeightedTrie<char> Of(params (string Path, double Weight)[] leaves) =>
        FromLeaves(leaves.Select(leaf => KeyValuePair.Create(leaf.Path.ToImmutableArray(), leaf.Weight)));

    private static void Check<T>(Model<T> model, WeightedTrie<T> trie)
    {
        static (string, double) Plain(WeightedLeaf<T> leaf) =>
            (string.Concat(leaf.Path.Select(label => $"/{label}")), leaf.Weight);
        (string Path, double Weight)[] leaves = [.. model.Leaves("")];
        AssertSequence(leaves, trie.Leaves.Select(Plain));
        Assert.Equal((leaves.Length, leaves.MaxBy(leaf => leaf.Weight)), (trie.LeafCount, Plain(trie.Max)));
    }

    /// <summary>The rules as they are stated, by plain recursion.</summary>
    private sealed record Model<T>(double Weight, Dictionary<T, Model<T>> Children)
    {
        public static Model<T> Of(WeightedTrie<T> trie) =>
            new(
                trie.IsLeaf ? trie.Weight : 0,
                trie.Children.ToDictionary(child => child.Key, child => Of(child.Value)));

        public IEnumerable<(string, double)> Leaves(string path) =>
            Children.Count == 0
                ? [(path, Weight)]
                : Children.OrderBy(child => child.Key).SelectMany(child => child.Value.Leaves($"{path}/{child.Key}"));

        public Model<T> Plus(Model<T> other) => (Children.Count, other.Children.Count) switch
        {
            (0, 0) => new(Weight + other.Weight, []),
            (0, _) => other.Plus(this),
            (_, 0) => new(0, Children.ToDictionary(child => child.Key, child => child.Value.Plus(other))),
            _ => new(
                0,
                Children.Concat(other.Children)
                    .GroupBy(child => child.Key, child => child.Value)
                    .ToDictionary(both => both.Key, both => both.Aggregate((a, b) => a.Plus(b)))),
        };

        public Model<T> With(T[] path, Model<T> node) =>
            path.Length == 0
                ? node
                : new(0, new(Children)
                {
                    [path[0]] = Children.GetValueOrDefault(path[0], new(0, [])).With(path[1..], node),
                });

        public Model<T> Compressed(Func<T, T, T> combine)
        {
            (T, Model<T>) Follow(T label, Model<T> node) =>
                node.Children.Count == 1
                    ? Follow(combine(label, node.Children.Single().Key), node.Children.Single().Value)
                    : (label, node.Compressed(combine));
            return new(Weight, Children.Select(child => Follow(child.Key, child.Value)).ToDictionary());
        }
    }
}
