using PersistentTrie.Algorithms;

namespace PersistentTrie.Weighted;

/// <summary>The operations that make a whole weighted trie. Each states its rule for one node, as a plan.</summary>
internal static class Reshape
{
    public static WeightedTrie<TLabel> Sum<TLabel>(WeightedTrie<TLabel> left, WeightedTrie<TLabel> right) =>
        PlanSum(left, right).Build();

    public static WeightedTrie<TLabel> Compress<TLabel>(
        WeightedTrie<TLabel> root, Func<TLabel, TLabel, TLabel> combine) =>
        PlanCompression(root, combine).Build();

    /// <summary>The paths must be in order, and none a prefix of another.</summary>
    public static WeightedTrie<TLabel> FromSorted<TLabel>(
        KeyValuePair<ImmutableArray<TLabel>, WeightedTrie<TLabel>>[] leaves) =>
        PlanLeaves<TLabel>(leaves, 0).Build();

    private static Plan<TLabel> PlanSum<TLabel>(WeightedTrie<TLabel>? left, WeightedTrie<TLabel>? right)
    {
        if (left is null || right is null or { IsLeaf: true, Weight: 0 })
            return new(left ?? right);
        if (left.IsLeaf && right.IsLeaf)
        {
            double sum = left.Weight + right.Weight;
            return double.IsFinite(sum)
                ? new(sum == left.Weight ? left : new(sum))
                : throw new OverflowException(
                    $"The sum of the weights {Describe.Value(left.Weight)} and {Describe.Value(right.Weight)} "
                        + "is not finite.");
        }

        if (left.IsLeaf)
            return PlanSum(right, left);
        if (right.IsLeaf)
            return new(left, left.Children.Select(child => (child.Key, PlanSum(child.Value, right))));

        return new(left, left.Edges.Union(right.Edges).Entries().Select(
            edge => (edge.Key, PlanSum(left.Child(edge.Key), right.Child(edge.Key)))));
    }

    private static Plan<TLabel> PlanCompression<TLabel>(
        WeightedTrie<TLabel> node, Func<TLabel, TLabel, TLabel> combine) =>
        node.IsLeaf
        ? new(node)
        : new(node, node.Children.Select(child =>
        {
            (TLabel label, WeightedTrie<TLabel> below) = child;
            while (below.Children is [var only])
                (label, below) = (combine(label, only.Key), only.Value);
            return (label, PlanCompression(below, combine));
        }));

    private static Plan<TLabel> PlanLeaves<TLabel>(
        ArraySegment<KeyValuePair<ImmutableArray<TLabel>, WeightedTrie<TLabel>>> leaves, int depth)
    {
        return leaves[0].Key.Length == depth ? new(leaves[0].Value) : new(null, Groups());

        IEnumerable<(TLabel, Plan<TLabel>)> Groups()
        {
            for (int start = 0, end = 1; end <= leaves.Count; end++)
            {
                TLabel label = leaves[start].Key[depth];
                if (end < leaves.Count && WeightedTrie<TLabel>.Order.Compare(label, leaves[end].Key[depth]) == 0)
                    continue;
                yield return (label, PlanLeaves(leaves[start..end], depth + 1));
                start = end;
            }
        }
    }
}
