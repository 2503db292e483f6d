using System.Collections;
using PersistentTrie.Collections;

namespace PersistentTrie;

// Operations on two sets. Which of two equal items stays is as in ImmutableSortedSet.
public sealed partial class TrieSortedSet<T> : IImmutableSet<T>, IReadOnlySet<T>, ISet<T>, IUnchangingSet<T>,
    IEquatable<TrieSortedSet<T>>, IStructuralEquatable, IStructuralSet, IComparable, IStructuralComparable
{
    /// <summary>The items of both, as <see cref="Union"/> gives them. O(d).</summary>
    public static TrieSortedSet<T> operator +(TrieSortedSet<T> left, TrieSortedSet<T> right) =>
        NotNull(left).Union(NotNull(right));

    /// <summary>The left items that the right set lacks. O(d).</summary>
    public static TrieSortedSet<T> operator -(TrieSortedSet<T> left, TrieSortedSet<T> right) =>
        NotNull(left).Except(NotNull(right));

    /// <summary>Whether both are null, or have equal comparers and items. O(d).</summary>
    public static bool operator ==(TrieSortedSet<T>? left, TrieSortedSet<T>? right) =>
        left?.Equals(right) ?? right is null;

    /// <summary>Whether they differ in the comparer or an item, or just one is null. O(d).</summary>
    public static bool operator !=(TrieSortedSet<T>? left, TrieSortedSet<T>? right) => !(left == right);

    /// <summary>
    /// The items of both. Of two that are equal this set's stays, unless the other is a larger set with an equal
    /// comparer. O(d) for such a set of any size, and otherwise O(m·log n).
    /// </summary>
    public TrieSortedSet<T> Union(IEnumerable<T> other) =>
        ((other as Builder)?.ToImmutable() ?? other) is TrieSortedSet<T> set
        && set.Count > Count
        && set.Tree.Order.IsSameAs(Tree.Order)
            ? Sets.Union(set, this)
            : Sets.Union(this, other);

    /// <summary>
    /// The other's items that this set has too. O(d) for a set with an equal comparer, and otherwise O(m·log n).
    /// </summary>
    public TrieSortedSet<T> Intersect(IEnumerable<T> other) => Sets.IntersectKeepingOthers(this, other);

    /// <summary>This set's items that the other lacks. Costs as <see cref="Intersect"/> does.</summary>
    public TrieSortedSet<T> Except(IEnumerable<T> other) => Sets.Except(this, other);

    /// <summary>The items that just one of the two has. Costs as <see cref="Intersect"/> does.</summary>
    public TrieSortedSet<T> SymmetricExcept(IEnumerable<T> other) => Sets.SymmetricExcept(this, other);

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
    /// The changes that turn this version into another, in order. The two versions need not be related. Lazy; O(d).
    /// </summary>
    /// <exception cref="ArgumentException">The comparers differ.</exception>
    /// <example><code>
    /// TrieSortedSet&lt;int&gt; older = [10, 20];
    /// Console.WriteLine(string.Join(", ", older.Diff(older.Remove(10).Add(25)))); // => Removed 10, Added 25
    /// </code></example>
    public IEnumerable<TrieSetChange<T>> Diff(TrieSortedSet<T> newer) => Sets.Diff(this, newer);

    /// <summary>Makes the changes, one after another. O(m·log n).</summary>
    /// <param name="changes">The changes, as from <c>Diff</c>. Each must fit the result of those before it.</param>
    /// <exception cref="InvalidOperationException">An added item is there, or a removed one is not.</exception>
    /// <example><code>
    /// TrieSortedSet&lt;int&gt; ids = [10, 20];
    /// var changed = ids.Apply([TrieSetChange.Removed(10), TrieSetChange.Added(25)]);
    /// Console.WriteLine(changed); // => TrieSortedSet(2) [20, 25]
    /// </code></example>
    public TrieSortedSet<T> Apply(IEnumerable<TrieSetChange<T>> changes) => Sets.Apply(this, changes);

    /// <summary>Whether the comparers and items are equal, whatever edits led to each. O(d).</summary>
    public bool Equals(TrieSortedSet<T>? other) => Core.HasSameContent(other?.Core);

    /// <inheritdoc cref="Equals(TrieSortedSet{T})"/>
    public override bool Equals(object? obj) => Equals(obj as TrieSortedSet<T>);

    /// <summary>The same for equal sets. It is not cached: O(n).</summary>
    public override int GetHashCode() => Core.ContentHash();

    /// <summary>Orders sets as their lists of items, with null first. O(d).</summary>
    /// <exception cref="ArgumentException">The comparers differ.</exception>
    public int CompareTo(TrieSortedSet<T>? other) => Core.CompareTo(other?.Core);

    IImmutableSet<T> IImmutableSet<T>.Union(IEnumerable<T> other) => Union(other);

    IImmutableSet<T> IImmutableSet<T>.Intersect(IEnumerable<T> other) => Intersect(other);

    int IStructuralComparable.CompareTo(object? other, IComparer comparer) =>
        ((IComparable)((IStructuralSet)this).Ignoring(comparer)).CompareTo(other);
}
