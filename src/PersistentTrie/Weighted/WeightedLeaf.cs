using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie;

/// <summary>A weight, and the labels that lead to it. Paths are equal by content.</summary>
/// <typeparam name="TLabel">The type of the trie's labels.</typeparam>
public readonly partial record struct WeightedLeaf<TLabel>
{
    private readonly ImmutableArray<TLabel> _path;

    /// <summary>For System.Text.Json. It is public only because generated code must call it. O(1).</summary>
    /// <exception cref="JsonException">There is no path, or the weight is not finite.</exception>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public WeightedLeaf(ImmutableArray<TLabel> path, double weight)
    {
        _path = path.IsDefault ? throw new JsonException("The Path of a leaf is missing.") : path;
        Weight = double.IsFinite(weight) ? weight : throw new JsonException("The Weight of a leaf is not finite.");
    }

    /// <summary>The labels from the root down. O(1).</summary>
    public ImmutableArray<TLabel> Path => _path.IsDefault ? [] : _path;

    /// <summary>The labels from the leaf up. O(their number).</summary>
    public ImmutableArray<TLabel> PathToRoot => [.. Path.Reverse()];

    /// <summary>What the leaf carries. O(1).</summary>
    public double Weight { get; }

    /// <summary>Whether the labels and the weights are equal. O(path).</summary>
    public bool Equals(WeightedLeaf<TLabel> other)
    {
        CallStack.EnsureRoomFor<TLabel>();
        return Weight == other.Weight && Path.SequenceEqual(other.Path);
    }

    /// <summary>The same for equal leaves. O(path).</summary>
    public override int GetHashCode()
    {
        CallStack.EnsureRoomFor<TLabel>();
        return Path.Aggregate(Weight.GetHashCode(), HashCode.Combine);
    }

    /// <summary>Shows the labels and the weight. O(path).</summary>
    public override string ToString() => $"{Describe.AnyKey(Path)}: {Describe.Value(Weight)}";
}
