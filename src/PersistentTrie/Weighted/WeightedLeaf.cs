namespace PersistentTrie;

/// <summary>A weight, and the labels that lead to it. Paths are equal by content.</summary>
/// <typeparam name="TLabel">The type of the trie's labels.</typeparam>
public readonly record struct WeightedLeaf<TLabel>
{
    private readonly ImmutableArray<TLabel> _path;

    internal WeightedLeaf(ImmutableArray<TLabel> path, double weight) => (_path, Weight) = (path, weight);

    /// <summary>The labels from the root down. O(1).</summary>
    public ImmutableArray<TLabel> Path => _path.IsDefault ? [] : _path;

    /// <summary>The labels from the leaf up. O(their number).</summary>
    public ImmutableArray<TLabel> PathToRoot => [.. Path.Reverse()];

    /// <summary>What the leaf carries. O(1).</summary>
    public double Weight { get; }

    /// <summary>Whether the labels and the weights are equal. O(path).</summary>
    public bool Equals(WeightedLeaf<TLabel> other) => Weight == other.Weight && Path.SequenceEqual(other.Path);

    /// <summary>The same for equal leaves. O(path).</summary>
    public override int GetHashCode() => Path.Aggregate(Weight.GetHashCode(), HashCode.Combine);

    /// <summary>Shows the labels and the weight. O(path).</summary>
    public override string ToString() => $"{Describe.AnyKey(Path)}: {Describe.Value(Weight)}";
}
