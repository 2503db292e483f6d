using System.Collections;
using PersistentTrie.Collections;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie;

// Operations on two sets. Which of two equal items stays is as in ImmutableHashSet.
public sealed partial class TrieHashSet<T> : IImmutableSet<T>, IReadOnlySet<T>, ISet<T>, IUnchangingSet<T>,
    IEquatable<TrieHashSet<T>>, IStructuralEquatable, IStructuralSet
{
    /// <summary>Whether both are null, or have equal comparers and items. O(d).</summary>
    public static bool operator ==(TrieHashSet<T>? left, TrieHashSet<T>? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether they differ in the comparer or an item, or just one is null. O(d).</summary>
    public static bool operator !=(TrieHashSet<T>? left, TrieHashSet<T>? right) => !(left == right);

    /// <summary>
    /// The items of both. Of two that are equal, this set's stays. O(d) for a set with an equal comparer, and otherwise
    /// O(m·log n).
    /// </summary>
    /// <example><code>
    /// TrieHashSet&lt;int&gt; ids = [1, 2];
    /// Console.WriteLine(string.Join(" ", ids.Union([2, 3]).Order())); // => 1 2 3
    /// </code></example>
    public TrieHashSet<T> Union(IEnumerable<T> other) => Sets.Union(this, other);

    /// <summary>
    /// The other's items that this set has too. O(d) for a set with an equal comparer, and otherwise O(m·log n).
    /// </summary>
    public TrieHashSet<T> Intersect(IEnumerable<T> other) => Sets.IntersectKeepingOthers(this, other);

    /// <summary>This set's items that the other lacks. Costs as <see cref="Intersect"/> does.</summary>
    public TrieHashSet<T> Except(IEnumerable<T> other) => Sets.Except(this, other);

    /// <summary>The items that just one of the two has. Costs as <see cref="Intersect"/> does.</summary>
    public TrieHashSet<T> SymmetricExcept(IEnumerable<T> other) => Sets.SymmetricExcept(this, other);

    /// <summary>Whether the other has every item of this one. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsSubsetOf(IEnumerable<T> other) => Sets.IsSubset(this, other);

    /// <summary>Whether this has every item of the other. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsSupersetOf(IEnumerable<T> other) => Sets.IsSuperset(this, other);

    /// <summary>Whether the other has all these items, and more. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsProperSubsetOf(IEnumerable<T> other) => Sets.IsProperSubset(this, other);

    /// <summary>Whether this has all the other's items, and more. Costs as <see cref="Intersect"/> does.</summary>
    public bool IsProperSupersetOf(IEnumerable<T> other) => Sets.IsProperSuperset(this, other);

    /// <summary>Whether any item is in both. Costs as <see cref="Intersect"/> does.</summary>
    public bool Overlaps(IEnumerable<T> other) => Sets.Overlap(this, other);

    /// <summary>
    /// Whether both have the same items under this set's comparer. Costs as <see cref="Intersect"/> does.
    /// </summary>
    public bool SetEquals(IEnumerable<T> other) => Sets.AreEqual(this, other);

    /// <summary>
    /// The changes that turn this version into another, in no promised order. The two versions need not be related.
    /// Lazy; O(d).
    /// </summary>
    /// <exception cref="ArgumentException">The comparers differ.</exception>
    /// <example><code>
    /// TrieHashSet&lt;string&gt; older = ["red", "round"];
    /// Console.WriteLine(older.Diff(older.Add("ripe")).Single()); // => Added "ripe"
    /// </code></example>
    public IEnumerable<TrieSetChange<T>> Diff(TrieHashSet<T> newer) => Sets.Diff(this, newer);

    /// <summary>Makes the changes, one after another. O(m·log n).</summary>
    /// <param name="changes">The changes, as from <c>Diff</c>. Each must fit the result of those before it.</param>
    /// <exception cref="InvalidOperationException">An added item is there, or a removed one is not.</exception>
    /// <example><code>
    /// TrieHashSet&lt;string&gt; tags = ["green"];
    /// var changed = tags.Apply([TrieSetChange.Removed("green"), TrieSetChange.Added("red")]);
    /// Console.WriteLine(changed); // => TrieHashSet(1) ["red"]
    /// </code></example>
    public TrieHashSet<T> Apply(IEnumerable<TrieSetChange<T>> changes) => Sets.Apply(this, changes);

    /// <summary>Whether the comparers and items are equal, whatever edits led to each. O(d).</summary>
    public bool Equals(TrieHashSet<T>? other) =>
        other is not null && _trie.HasSameContent(other._trie, _trie.Comparers.Values);

    /// <inheritdoc cref="Equals(TrieHashSet{T})"/>
    public override bool Equals(object? obj) => Equals(obj as TrieHashSet<T>);

    /// <summary>The same for equal sets. It is not cached: O(n).</summary>
    public override int GetHashCode() => _trie.ContentHash(_trie.Comparers.Values);

    IImmutableSet<T> IImmutableSet<T>.Intersect(IEnumerable<T> other) => Intersect(other);
}
