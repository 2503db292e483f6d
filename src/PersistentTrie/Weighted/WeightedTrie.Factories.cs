using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;
using PersistentTrie.Weighted;

namespace PersistentTrie;

/// <summary>
/// Makes instances of <see cref="WeightedTrie{TLabel}"/>. A null argument, label or child is an
/// <see cref="ArgumentNullException"/>.
/// </summary>
public static partial class WeightedTrie
{
    /// <summary>A tree of one node. There is no empty one, so this is where a tree starts. O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The weight is not finite.</exception>
    /// <example><code>
    /// var leaf = WeightedTrie.Leaf&lt;string&gt;(2.5);
    /// Console.WriteLine(leaf.Weight); // => 2.5
    /// </code></example>
    public static WeightedTrie<TLabel> Leaf<TLabel>(double weight) =>
        double.IsFinite(weight)
            ? new(weight)
            : throw new ArgumentOutOfRangeException(
                nameof(weight), $"The weight {Describe.Value(weight)} is not finite.");

    /// <summary>A node above the children, which may come in any order. O(w·log w) for w of them.</summary>
    /// <exception cref="ArgumentException">There are none, or a label is repeated.</exception>
    /// <example><code>
    /// var tea = KeyValuePair.Create("tea", WeightedTrie.Leaf&lt;string&gt;(2));
    /// var soup = KeyValuePair.Create("soup", WeightedTrie.Leaf&lt;string&gt;(4));
    /// Console.WriteLine(WeightedTrie.Branch(tea, soup)); // => WeightedTrie(2) [[soup]: 4, [tea]: 2]
    /// </code></example>
    public static WeightedTrie<TLabel> Branch<TLabel>(IEnumerable<KeyValuePair<TLabel, WeightedTrie<TLabel>>> children)
    {
        ArgumentNullException.ThrowIfNull(children);
        Tree<TLabel, WeightedTrie<TLabel>> edges = Bulk.Build(
            Bulk.Gather(children.Select(child => WeightedTrie<TLabel>.Edge(child.Key, child.Value))),
            WeightedTrie<TLabel>.Order,
            (label, _, _) => throw WeightedTrie<TLabel>.InUse(label));
        return edges.Count > 0
            ? new(edges)
            : throw new ArgumentException("A branch needs at least one child.", nameof(children));
    }

    /// <inheritdoc cref="Branch{TLabel}(IEnumerable{KeyValuePair{TLabel, WeightedTrie{TLabel}}})"/>
    public static WeightedTrie<TLabel> Branch<TLabel>(params KeyValuePair<TLabel, WeightedTrie<TLabel>>[] children) =>
        Branch(children.AsEnumerable());

    /// <summary>
    /// The tree that has just these paths, each ending in its weight. O(m·p·log m) for m paths of length p.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There are none, one is repeated or is a prefix of another, or a weight is not finite.
    /// </exception>
    public static WeightedTrie<TLabel> FromLeaves<TLabel>(
        IEnumerable<KeyValuePair<ImmutableArray<TLabel>, double>> pathsAndWeights)
    {
        ArgumentNullException.ThrowIfNull(pathsAndWeights);
        KeyOrder<ImmutableArray<TLabel>> order = Orders.OfSequences<TLabel>(null);
        Tree<ImmutableArray<TLabel>, WeightedTrie<TLabel>> sorted = Bulk.Build(
            Bulk.Gather(pathsAndWeights.Select(leaf => KeyValuePair.Create(leaf.Key, Leaf<TLabel>(leaf.Value)))),
            order,
            (path, _, _) => throw Refusal($"The path {Describe.AnyKey(path)} is repeated."));

        KeyValuePair<ImmutableArray<TLabel>, WeightedTrie<TLabel>>[] leaves = [.. sorted.Entries()];
        for (int i = 1; i < leaves.Length; i++)
        {
            (ImmutableArray<TLabel> before, ImmutableArray<TLabel> path) = (leaves[i - 1].Key, leaves[i].Key);
            if (order.CommonPrefix(before, path) == before.Length)
            {
                throw Refusal(
                    $"The path {Describe.AnyKey(before)} is a prefix of {Describe.AnyKey(path)}, "
                    + "so it cannot end in a leaf.");
            }
        }

        return leaves.Length > 0
            ? Reshape.FromSorted(leaves)
            : throw Refusal("A weighted trie needs at least one leaf.");

        static ArgumentException Refusal(string why) => new(why, nameof(pathsAndWeights));
    }

    /// <inheritdoc cref="FromLeaves{TLabel}(IEnumerable{KeyValuePair{ImmutableArray{TLabel}, double}})"/>
    [OverloadResolutionPriority(-1)] // Lets a collection expression of new(path, weight) pick the other form.
    public static WeightedTrie<TLabel> FromLeaves<TLabel>(IEnumerable<WeightedLeaf<TLabel>> pathsAndWeights)
    {
        ArgumentNullException.ThrowIfNull(pathsAndWeights);
        return FromLeaves(pathsAndWeights.Select(leaf => KeyValuePair.Create(leaf.Path, leaf.Weight)));
    }
}
