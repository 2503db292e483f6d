using PersistentTrie.Collections;

namespace PersistentTrie;

// Operations on two sets.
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
    public TrieSet Union(IEnumerable<string> other) => Sets.Union(this, other);

    /// <summary>
    /// This set's keys that the other has too. O(d·k) for a set with an equal comparer, and otherwise O(m·(k + log n)).
    /// </summary>
    public TrieSet Intersect(IEnumerable<string> other) => Sets.Intersect(this, other);

    /// <summary>
    /// This set's keys that the other lacks. O(d·k) for a set with an equal comparer, and otherwise O(m·(k + log n)).
    /// </summary>
    public TrieSet Except(IEnumerable<string> other) => Sets.Except(this, other);

    /// <summary>
    /// The keys that just one of the two has. O(d·k) for a set with an equal comparer, and otherwise O(m·(k + log n)).
    /// </summary>
    /// <exception cref="ArgumentException">A key is outside the alphabet.</exception>
    public TrieSet SymmetricExcept(IEnumerable<string> other) => Sets.SymmetricExcept(this, other);

    /// <summary>Whether the other has every key of this one. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsSubsetOf(IEnumerable<string> other) => Sets.IsSubset(this, other);

    /// <summary>Whether this has every key of the other. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsSupersetOf(IEnumerable<string> other) => Sets.IsSuperset(this, other);

    /// <summary>Whether the other has every key of this one, and more. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsProperSubsetOf(IEnumerable<string> other) => Sets.IsProperSubset(this, other);

    /// <summary>Whether this has every key of the other, and more. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsProperSupersetOf(IEnumerable<string> other) => Sets.IsProperSuperset(this, other);

    /// <summary>Whether any key is in both. Costs as <see cref="Intersect"/> does.</summary>
    public bool Overlaps(IEnumerable<string> other) => Sets.Overlap(this, other);

    /// <summary>
    /// Whether both have the same keys under this set's comparer. Costs as <see cref="Intersect"/> does.
    /// </summary>
    public bool SetEquals(IEnumerable<string> other) => Sets.AreEqual(this, other);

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
}
