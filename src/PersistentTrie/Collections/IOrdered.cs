using System.Collections;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>Fills the contract once for every collection that is a <see cref="Tree{TKey, TValue}"/>.</summary>
internal interface IOrdered<TKey, TValue> : IRanked<TKey, TValue>, IComparable
{
    Map<TKey, TValue> Core { get; }

    object IPersistent<TKey, TValue>.KeyComparer => Core.Tree.Order.Comparer;

    bool IPersistent<TKey, TValue>.HasDefaultKeyComparer => Core.Tree.Order.IsDefault;

    IEqualityComparer<TValue> IPersistent<TKey, TValue>.ValueComparer => Core.ValueComparer;

    bool IPersistent<TKey, TValue>.AllowsNull => Core.Tree.Order.AllowsNull;

    /// <summary>A collection of the same type.</summary>
    IOrdered<TKey, TValue> With(Map<TKey, TValue> core);

    KeyOrder<TKey> OrderOf(object? keyComparer);

    bool IPersistent<TKey, TValue>.HasKeyComparerOf(IPersistent<TKey, TValue> other) =>
        other is IOrdered<TKey, TValue> ordered && ordered.Core.Tree.Order.IsSameAs(Core.Tree.Order);

    bool IPersistent<TKey, TValue>.AreSameKey(TKey one, TKey other) => Core.Tree.Order.Compare(one, other) == 0;

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.WithComparers(
        object? keys, IEqualityComparer<TValue>? values) =>
        With(Core.WithComparers(OrderOf(keys), values));

    IEnumerable<KeyValuePair<TKey, TValue>> IPersistent<TKey, TValue>.Entries() => Core.Tree.Entries();

    KeyValuePair<TKey, TValue>? IPersistent<TKey, TValue>.Lookup(TKey key) =>
        Core.Tree.Find(key) is { IsHeld: true } place ? place.Bucket.EntryAt<TValue>(place.Index) : null;

    IEnumerable<(KeyValuePair<TKey, TValue>? Left, KeyValuePair<TKey, TValue>? Right)>
        IPersistent<TKey, TValue>.Unshared(IPersistent<TKey, TValue> newer) => Core.Tree.Unshared(TreeOf(newer));

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.Cleared() => With(Core.Tree.Cleared());

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.Put(
        TKey key, TValue value, Resolver<TKey, TValue, TValue>? resolve) =>
        With(Core.Tree.Set(key, value, resolve));

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.PutAll(
        IEnumerable<KeyValuePair<TKey, TValue>> entries, Resolver<TKey, TValue, TValue>? resolve) =>
        With(Core.SetAll(entries, resolve));

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.Erase(TKey key) => With(Core.Tree.Remove(key));

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.EraseAll(IEnumerable<TKey> keys) =>
        With(Core.Tree.RemoveAll(keys));

    int IRanked<TKey, TValue>.CountBefore(TKey key) =>
        Core.Tree.IndexOf(Core.Tree.Seek(key)) is var index && index < 0 ? ~index : index;

    KeyValuePair<TKey, TValue> IRanked<TKey, TValue>.EntryAt(int index) => Core.Tree.EntryAt(index);

    int IComparable.CompareTo(object? obj) => obj is null || obj.GetType() == GetType()
        ? Core.CompareTo(CoreOf(obj))
        : throw new ArgumentException($"A {GetType()} cannot be compared with a {obj.GetType()}.", nameof(obj));

    protected static Tree<TKey, TValue> TreeOf(IPersistent<TKey, TValue> other) =>
        ((IOrdered<TKey, TValue>)other).Core.Tree;

    /// <summary>Null unless the object is of this very type.</summary>
    protected sealed Map<TKey, TValue>? CoreOf(object? other) =>
        other?.GetType() == GetType() ? ((IOrdered<TKey, TValue>)other).Core : null;

    protected sealed IOrdered<TKey, TValue> With(Tree<TKey, TValue> tree) => With(Core.With(tree));
}

/// <summary>An ordered map.</summary>
/// <remarks>
/// No map is an <see cref="IComparable{T}"/>: a call that is overloaded on that and on entries, as assertion libraries'
/// are, would be ambiguous.
/// </remarks>
internal interface IOrderedMap<TKey, TValue> : IOrdered<TKey, TValue>, IUntypedMap<TKey, TValue>, IStructuralEquatable
{
    bool IStructuralEquatable.Equals(object? other, IEqualityComparer comparer) =>
        Core.HasSameContent(CoreOf(other), Core.Structural(comparer));

    int IStructuralEquatable.GetHashCode(IEqualityComparer comparer) =>
        Core.Tree.ContentHash(Core.Structural(comparer));
}

/// <summary>An ordered set.</summary>
internal interface IOrderedSet<T> : IOrdered<T, NoValue>, IPersistentSet<T>
{
    IPersistent<T, NoValue> IPersistentSet<T>.BuildQuery(IEnumerable<T> items) =>
        With(Bulk.BuildQuery(items, Core.Tree.Order));

    IPersistent<T, NoValue> IPersistentSet<T>.Keep(IPersistent<T, NoValue> other, HeldBy sides) =>
        With(Core.Tree.Keep(TreeOf(other), sides));

    bool IPersistentSet<T>.AnyHeldBy(IPersistent<T, NoValue> other, HeldBy sides) =>
        Core.Tree.AnyHeldBy(TreeOf(other), sides);
}
