using System.Collections;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>
/// What a set adds to the contract, and the framework's set interfaces, implemented once for every set.
/// </summary>
/// <remarks>The other set that these take has this one's type and comparer, so they work on whole nodes.</remarks>
internal interface IPersistentSet<T> : IPersistent<T, NoValue>, IImmutableSet<T>, ICollection<T>, ICollection
{
    bool ICollection<T>.IsReadOnly => true;

    bool ICollection.IsSynchronized => true;

    object ICollection.SyncRoot => this;

    /// <summary>A set with this comparer, to compare with. It may hold items that could not be stored.</summary>
    IPersistent<T, NoValue> BuildQuery(IEnumerable<T> items);

    /// <summary>The items that are held in one of these ways. Of two that are equal, this set's stays.</summary>
    IPersistent<T, NoValue> Keep(IPersistent<T, NoValue> other, HeldBy sides);

    /// <summary>Whether there is any such item.</summary>
    bool AnyHeldBy(IPersistent<T, NoValue> other, HeldBy sides);

    IImmutableSet<T> IImmutableSet<T>.Add(T value) => (IImmutableSet<T>)Put(value, default);

    IImmutableSet<T> IImmutableSet<T>.Remove(T value) => (IImmutableSet<T>)Erase(value);

    IImmutableSet<T> IImmutableSet<T>.Clear() => (IImmutableSet<T>)Cleared();

    IImmutableSet<T> IImmutableSet<T>.Union(IEnumerable<T> other) => Sets.Union(this, other);

    IImmutableSet<T> IImmutableSet<T>.Intersect(IEnumerable<T> other) => Sets.Intersect(this, other);

    IImmutableSet<T> IImmutableSet<T>.Except(IEnumerable<T> other) => Sets.Except(this, other);

    IImmutableSet<T> IImmutableSet<T>.SymmetricExcept(IEnumerable<T> other) => Sets.SymmetricExcept(this, other);

    void ICollection<T>.CopyTo(T[] array, int arrayIndex) => Views.CopyTo(this, array, arrayIndex);

    void ICollection.CopyTo(Array array, int index) => Views.CopyTo(this, ((ICollection)this).Count, array, index);

    void ICollection<T>.Add(T item) => throw Views.ReadOnly();

    bool ICollection<T>.Remove(T item) => throw Views.ReadOnly();

    void ICollection<T>.Clear() => throw Views.ReadOnly();
}

/// <summary>Only a set's own comparer can say which items are the same, so the caller's has nothing to do.</summary>
internal interface IStructuralSet : IStructuralEquatable
{
    bool IStructuralEquatable.Equals(object? other, IEqualityComparer comparer) => Ignoring(comparer).Equals(other);

    int IStructuralEquatable.GetHashCode(IEqualityComparer comparer) => Ignoring(comparer).GetHashCode();

    sealed object Ignoring(object comparer)
    {
        ArgumentNullException.ThrowIfNull(comparer);
        return this;
    }
}

/// <summary>The writes of <see cref="ISet{T}"/>, which the framework's immutable sets have too, and refuse.</summary>
internal interface IUnchangingSet<T> : ISet<T>
{
    bool ISet<T>.Add(T item) => throw Views.ReadOnly();

    void ISet<T>.UnionWith(IEnumerable<T> other) => throw Views.ReadOnly();

    void ISet<T>.IntersectWith(IEnumerable<T> other) => throw Views.ReadOnly();

    void ISet<T>.ExceptWith(IEnumerable<T> other) => throw Views.ReadOnly();

    void ISet<T>.SymmetricExceptWith(IEnumerable<T> other) => throw Views.ReadOnly();
}
