using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie;

// Operations on two sets. A TrieSet with an equal comparer is walked beside this one; any other sequence is made into
// one first.
public sealed partial class TrieSet
    : IImmutableSet<string>, IReadOnlySet<string>, IEquatable<TrieSet>, IComparable<TrieSet>, IComparable
{
    /// <summary>The keys of both, under the left comparer. O(d·k).</summary>
    /// <exception cref="ArgumentException">A key is outside the left alphabet.</exception>
    public static TrieSet operator +(TrieSet left, TrieSet right) => NotNull(left).Union(NotNull(right));

    /// <summary>Whether both are null, or have equal comparers and keys. O(d·k).</summary>
    public static bool operator ==(TrieSet? left, TrieSet? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether they differ in the comparer or a key, or just one is null. O(d·k).</summary>
    public static bool operator !=(TrieSet? left, TrieSet? right) => !(left == right);

    /// <summary>The keys of both. O(d·k) for a set with an equal comparer, and otherwise O(m·(k + log n)).</summary>
    /// <exception cref="ArgumentException">A key is outside the alphabet.</exception>
    public TrieSet Union(IEnumerable<string> other) =>
        With(Peer(other) is { } peer ? Tree.Union(peer) : Tree.SetAll(Bulk.WithoutValues(other)));

    /// <summary>
    /// This set's keys that the other has too. O(d·k) for a set with an equal comparer, and otherwise O(m·(k + log n)).
    /// </summary>
    public TrieSet Intersect(IEnumerable<string> other) => With(Tree.Intersect(Query(other)));

    /// <summary>
    /// This set's keys that the other lacks. O(d·k) for a set with an equal comparer, and otherwise O(m·(k + log n)).
    /// </summary>
    public TrieSet Except(IEnumerable<string> other) =>
        With(Peer(other) is { } peer ? Tree.Except(peer) : Tree.RemoveAll(other));

    /// <summary>
    /// The keys that just one of the two has. O(d·k) for a set with an equal comparer, and otherwise O(m·(k + log n)).
    /// </summary>
    /// <exception cref="ArgumentException">A key is outside the alphabet.</exception>
    public TrieSet SymmetricExcept(IEnumerable<string> other) =>
        With(Tree.SymmetricExcept(Peer(other) ?? Bulk.Build(Bulk.WithoutValues(other), Tree.Order)));

    /// <summary>Whether the other has every key of this one. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsSubsetOf(IEnumerable<string> other) => !Tree.AnyHeldBy(Query(other), HeldBy.Left);

    /// <summary>Whether this has every key of the other. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsSupersetOf(IEnumerable<string> other) => !Tree.AnyHeldBy(Query(other), HeldBy.Right);

    /// <summary>Whether the other has every key of this one, and more. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsProperSubsetOf(IEnumerable<string> other) => IsProperSubset(Tree, Query(other));

    /// <summary>Whether this has every key of the other, and more. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsProperSupersetOf(IEnumerable<string> other) => IsProperSubset(Query(other), Tree);

    /// <summary>Whether any key is in both. Costs as <see cref="Intersect"/> does.</summary>
    public bool Overlaps(IEnumerable<string> other) => Tree.AnyHeldBy(Query(other), HeldBy.Both);

    /// <summary>
    /// Whether both have the same keys under this set's comparer. Costs as <see cref="Intersect"/> does.
    /// </summary>
    public bool SetEquals(IEnumerable<string> other) => !Tree.AnyHeldBy(Query(other), HeldBy.Left | HeldBy.Right);

    /// <summary>Whether the comparers and keys are equal, whatever edits led to each. O(d·k).</summary>
    public bool Equals(TrieSet? other) => Core.HasSameContent(other?.Core);

    /// <inheritdoc cref="Equals(TrieSet)"/>
    public override bool Equals(object? obj) => Equals(obj as TrieSet);

    /// <summary>The same for equal sets. It is not cached: O(n·k).</summary>
    public override int GetHashCode() => Core.ContentHash();

    /// <summary>
    /// Orders sets as their lists of keys, item by item, with null first. Sets with different comparers are ordered by
    /// those. O(d·k).
    /// </summary>
    public int CompareTo(TrieSet? other) => Core.CompareTo(other?.Core);

    int IComparable.CompareTo(object? obj) => obj is null or TrieSet
        ? CompareTo((TrieSet?)obj)
        : throw new ArgumentException($"A TrieSet cannot be compared with a {obj.GetType().Name}.", nameof(obj));

    IImmutableSet<string> IImmutableSet<string>.Add(string value) => Add(value);

    IImmutableSet<string> IImmutableSet<string>.Remove(string value) => Remove(value);

    IImmutableSet<string> IImmutableSet<string>.Clear() => Clear();

    IImmutableSet<string> IImmutableSet<string>.Union(IEnumerable<string> other) => Union(other);

    IImmutableSet<string> IImmutableSet<string>.Intersect(IEnumerable<string> other) => Intersect(other);

    IImmutableSet<string> IImmutableSet<string>.Except(IEnumerable<string> other) => Except(other);

    IImmutableSet<string> IImmutableSet<string>.SymmetricExcept(IEnumerable<string> other) => SymmetricExcept(other);

    private static bool IsProperSubset(Tree<string, NoValue> part, Tree<string, NoValue> whole) =>
        part.Count < whole.Count && !part.AnyHeldBy(whole, HeldBy.Left);

    private Tree<string, NoValue>? Peer(IEnumerable<string> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return other is TrieSet set && set.Tree.Order.IsSameAs(Tree.Order) ? set.Tree : null;
    }

    private Tree<string, NoValue> Query(IEnumerable<string> other) => Peer(other) ?? Bulk.BuildQuery(other, Tree.Order);
}
