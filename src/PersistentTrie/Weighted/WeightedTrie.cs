using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Algorithms;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;
using PersistentTrie.Weighted;

namespace PersistentTrie;

/// <summary>
/// An immutable labelled tree whose leaves carry weights. Each of its nodes is one too: a leaf, or a branch with one
/// child or more.
/// </summary>
/// <remarks>
/// Edits share structure, and equality is structural. No operation recurses. A null label, subtrie or callback is an
/// <see cref="ArgumentNullException"/>, and more than <see cref="int.MaxValue"/> leaves an
/// <see cref="OverflowException"/>. In costs, w is the number of a node's children, p a path's length and n the nodes.
/// </remarks>
/// <typeparam name="TLabel">
/// Compared in the default order, in which strings are ordinal wherever they stand.
/// </typeparam>
/// <example><code>
/// var menu = WeightedTrie.Leaf&lt;string&gt;(0)
///     .SetAt(["drinks", "tea"], WeightedTrie.Leaf&lt;string&gt;(2.5))
///     .SetAt(["soup"], WeightedTrie.Leaf&lt;string&gt;(4));
/// Console.WriteLine(menu); // => WeightedTrie(2) [[drinks, tea]: 2.5, [soup]: 4]
/// Console.WriteLine(menu.Max); // => [soup]: 4
/// </code></example>
public sealed partial record WeightedTrie<TLabel>
{
    internal static readonly KeyOrder<TLabel> Order = Orders.OfWholeKeys<TLabel>(null);

    // A leaf's own weight, or the greatest under a branch; and the first child that has it.
    private readonly double _weight;
    private readonly KeyValuePair<TLabel, WeightedTrie<TLabel>> _heaviest;

    internal WeightedTrie(double weight) => (Edges, LeafCount, _weight) = (new(Order), 1, weight);

    internal WeightedTrie(Tree<TLabel, WeightedTrie<TLabel>> edges)
        : this(edges, edges.Entries().Sum(edge => edge.Value.LeafCount), edges.Entries().Aggregate(Heavier))
    {
    }

    private WeightedTrie(
        Tree<TLabel, WeightedTrie<TLabel>> edges, int leafCount, KeyValuePair<TLabel, WeightedTrie<TLabel>> heaviest) =>
        (Edges, LeafCount, _heaviest, _weight) = (edges, leafCount, heaviest, heaviest.Value._weight);

    /// <summary>Whether it has a weight rather than children. O(1).</summary>
    public bool IsLeaf => Edges.Count == 0;

    /// <summary>What a leaf carries: a finite number. O(1).</summary>
    /// <exception cref="InvalidOperationException">This is a branch.</exception>
    public double Weight =>
        IsLeaf ? _weight : throw new InvalidOperationException("A branch has no weight of its own; its leaves have.");

    /// <summary>The labels and their subtries, in label order; none for a leaf. O(1), and O(log w) to index.</summary>
    public IReadOnlyList<KeyValuePair<TLabel, WeightedTrie<TLabel>>> Children => new ChildList<TLabel>(Edges);

    /// <summary>The number of weights under it; 1 for a leaf. O(1).</summary>
    public int LeafCount { get; }

    /// <summary>Every weight with its path from this node, in label order. Lazy; O(p) for each.</summary>
    public IEnumerable<WeightedLeaf<TLabel>> Leaves =>
        this.Preorder().Where(visit => visit.Node.IsLeaf)
            .Select(visit => new WeightedLeaf<TLabel>([.. visit.Path], visit.Node.Weight));

    /// <summary>The heaviest leaf, and the first in label order on a tie. O(p).</summary>
    public WeightedLeaf<TLabel> Max
    {
        get
        {
            List<TLabel> path = [];
            for (WeightedTrie<TLabel> node = this; !node.IsLeaf; node = node._heaviest.Value)
                path.Add(node._heaviest.Key);
            return new([.. path], _weight);
        }
    }

    /// <summary>The children by label, in a tree so that an edit never copies a wide branch.</summary>
    internal Tree<TLabel, WeightedTrie<TLabel>> Edges { get; }

    /// <summary>
    /// The deepest node along a path. It is this node if the path is empty or its first label is absent. O(p·log w).
    /// </summary>
    public WeightedTrie<TLabel> this[ReadOnlySpan<TLabel> path] => Follow(path)[^1];

    /// <summary>The same as <see cref="Union"/>.</summary>
    /// <exception cref="OverflowException">A sum is not finite.</exception>
    public static WeightedTrie<TLabel> operator +(WeightedTrie<TLabel> left, WeightedTrie<TLabel> right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        return left.Union(right);
    }

    /// <summary>Finds the node at the end of a path; false if the path leaves the tree. O(p·log w).</summary>
    /// <param name="path">The labels from this node down. An empty path finds this node.</param>
    /// <param name="subtrie">The node, or null if there is none.</param>
    public bool TryGetSubtrie(ReadOnlySpan<TLabel> path, [MaybeNullWhen(false)] out WeightedTrie<TLabel> subtrie)
    {
        List<WeightedTrie<TLabel>> nodes = Follow(path);
        subtrie = nodes.Count > path.Length ? nodes[^1] : null;
        return subtrie is not null;
    }

    /// <summary>A branch with one more child. A leaf gives up its weight. O(log w).</summary>
    /// <exception cref="ArgumentException">The label is in use.</exception>
    public WeightedTrie<TLabel> AddChild(TLabel label, WeightedTrie<TLabel> child)
    {
        KeyValuePair<TLabel, WeightedTrie<TLabel>> edge = Edge(label, child);
        return Edges.Find(label).IsHeld ? throw InUse(edge.Key) : With(edge);
    }

    /// <summary>
    /// Puts a subtrie at the end of a path, replacing what is there. Missing branches are made, and a leaf on the way
    /// gives up its weight. O(p·log w), plus O(w) at each node whose heaviest child gets lighter.
    /// </summary>
    /// <param name="path">The labels from this node down. An empty path replaces the whole tree.</param>
    /// <param name="subtrie">The leaf or branch to put there.</param>
    /// <example><code>
    /// var menu = WeightedTrie.Parse&lt;string&gt;("children = { tea 2 children = {} }");
    /// var changed = menu.SetAt(["tea", "green"], WeightedTrie.Leaf&lt;string&gt;(3));
    /// Console.WriteLine(changed); // => WeightedTrie(1) [[tea, green]: 3]
    /// </code></example>
    public WeightedTrie<TLabel> SetAt(ReadOnlySpan<TLabel> path, WeightedTrie<TLabel> subtrie)
    {
        ArgumentNullException.ThrowIfNull(subtrie);
        List<WeightedTrie<TLabel>> nodes = Follow(path);
        bool endsAtLeaf = nodes.Count > path.Length && nodes[^1].IsLeaf;
        if (endsAtLeaf && subtrie.IsLeaf && Identity.Same(nodes[^1]._weight, subtrie._weight))
            return this;

        for (int depth = path.Length - 1; depth >= 0; depth--)
            subtrie = (depth < nodes.Count ? nodes[depth] : new(0)).With(Edge(path[depth], subtrie));
        return subtrie;
    }

    /// <summary>
    /// The sum. Two leaves add, a leaf adds its weight to every leaf of a branch, and two branches merge by label.
    /// Subtries that only one side has are shared. O(the other nodes and their children).
    /// </summary>
    /// <exception cref="OverflowException">A sum is not finite.</exception>
    /// <example><code>
    /// var menu = WeightedTrie.Parse&lt;string&gt;("children = { soup 4 children = {}, tea 2 children = {} }");
    /// Console.WriteLine(menu.Union(menu)); // => WeightedTrie(2) [[soup]: 8, [tea]: 4]
    /// Console.WriteLine(menu.Union(WeightedTrie.Leaf&lt;string&gt;(1))); // => WeightedTrie(2) [[soup]: 5, [tea]: 3]
    /// </code></example>
    public WeightedTrie<TLabel> Union(WeightedTrie<TLabel> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Reshape.Sum(this, other);
    }

    /// <summary>
    /// Collapses each chain of nodes that have one child into a single edge, combining its labels from the top down.
    /// The root is kept. O(n·log w).
    /// </summary>
    /// <param name="combine">Gets the label so far and then the next one down, and returns their joint label.</param>
    /// <exception cref="InvalidOperationException">Two siblings end with the same label.</exception>
    /// <example><code>
    /// var menu = WeightedTrie.Parse&lt;string&gt;("children = { drinks children = { tea 2 children = {} } }");
    /// var flat = menu.CompressPaths((upper, lower) => $"{upper}/{lower}");
    /// Console.WriteLine(flat); // => WeightedTrie(1) [[drinks/tea]: 2]
    /// </code></example>
    public WeightedTrie<TLabel> CompressPaths(Func<TLabel, TLabel, TLabel> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return Reshape.Compress(this, combine);
    }

    /// <summary>A map from each leaf's path to its weight. O(leaves·p·log leaves).</summary>
    public SequenceTrie<TLabel, double> ToSequenceTrie() =>
        SequenceTrie.CreateRange(Leaves.Select(leaf => KeyValuePair.Create(leaf.Path, leaf.Weight)));

    /// <summary>Whether the shapes, labels and weights are equal. Shared subtries are skipped. O(n).</summary>
    public bool Equals(WeightedTrie<TLabel>? other)
    {
        CallStack.EnsureRoomFor<TLabel>();
        Stack<(WeightedTrie<TLabel>?, WeightedTrie<TLabel>?)> pending = new([(this, other)]);
        while (pending.TryPop(out (WeightedTrie<TLabel>? Left, WeightedTrie<TLabel>? Right) pair))
        {
            if (ReferenceEquals(pair.Left, pair.Right))
                continue;
            if (pair.Left?._weight != pair.Right?._weight)
                return false;
            foreach (var (left, right) in pair.Left!.Edges.Unshared(pair.Right!.Edges))
                pending.Push((left?.Value, right?.Value));
        }

        return true;
    }

    /// <summary>The same for equal tries. It is not cached: O(n).</summary>
    public override int GetHashCode() => this.Preorder().Aggregate(
        0,
        (hash, visit) =>
            HashCode.Combine(hash, visit.Path is [.., var label] ? Order.Hash(label) : 0, visit.Node._weight));

    /// <summary>Shows the number of leaves and the first few. O(p).</summary>
    public override string ToString() => $"WeightedTrie({LeafCount}) {Describe.List(Leaves.Select(leaf => $"{leaf}"))}";

    internal static KeyValuePair<TLabel, WeightedTrie<TLabel>> Edge(TLabel label, WeightedTrie<TLabel> child) =>
        new(label ?? throw new ArgumentNullException(nameof(label)), NotNull(child));

    internal static ArgumentException InUse(TLabel label) =>
        new($"The label {Describe.AnyKey(label)} is already in use.");

    private static KeyValuePair<TLabel, WeightedTrie<TLabel>> Heavier(
        KeyValuePair<TLabel, WeightedTrie<TLabel>> a, KeyValuePair<TLabel, WeightedTrie<TLabel>> b) =>
        a.Value._weight > b.Value._weight || (a.Value._weight == b.Value._weight && Order.Compare(a.Key, b.Key) < 0)
            ? a
            : b;

    internal WeightedTrie<TLabel>? Child(TLabel label) =>
        Edges.TryGetValueAt(Edges.Find(label), out WeightedTrie<TLabel>? child) ? child : null;

    /// <summary>The nodes along a path, from this one to where it leaves the tree.</summary>
    private List<WeightedTrie<TLabel>> Follow(ReadOnlySpan<TLabel> path)
    {
        List<WeightedTrie<TLabel>> nodes = [this];
        while (nodes.Count <= path.Length && nodes[^1].Child(path[nodes.Count - 1]) is { } child)
            nodes.Add(child);
        return nodes;
    }

    private WeightedTrie<TLabel> With(KeyValuePair<TLabel, WeightedTrie<TLabel>> edge)
    {
        Place<TLabel> place = Edges.Seek(edge.Key);
        KeyValuePair<TLabel, WeightedTrie<TLabel>>? old = place.IsHeld ? new(place.Key, Edges.ValueAt(place)) : null;
        if (ReferenceEquals(old?.Value, edge.Value))
            return this;

        // Only a scan can tell which child takes over from a heaviest one that got lighter.
        edge = new(place.IsHeld ? place.Key : edge.Key, edge.Value);
        Tree<TLabel, WeightedTrie<TLabel>> edges = Edges.SetAt(place, edge.Key, edge.Value);
        return IsLeaf || (Order.Compare(edge.Key, _heaviest.Key) == 0 && edge.Value._weight < _weight)
            ? new(edges)
            : new(
                edges,
                checked(LeafCount - (old?.Value.LeafCount ?? 0) + edge.Value.LeafCount),
                Heavier(_heaviest, edge));
    }
}
