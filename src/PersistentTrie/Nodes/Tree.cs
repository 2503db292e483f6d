using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>One version, as the algorithms take and return it: a root, and the order that its keys are in.</summary>
/// <remarks>An algorithm that changes nothing returns the root that it was given.</remarks>
/// <typeparam name="TKey">The keys as users see them, which is how they are stored.</typeparam>
/// <typeparam name="TValue">The type of the arrays of values in the root's buckets.</typeparam>
internal readonly record struct Tree<TKey, TValue>(Node<TKey> Root, KeyOrder<TKey> Order)
{
    private static readonly Array NoValues = NoValue.Shared<TValue>() ?? Array.Empty<TValue>();
    private static readonly Bucket<TKey> Plain = new([], NoValues);
    private static readonly Bucket<TKey> Tagged = new TaggedBucket<TKey>([], NoValues, default);

    /// <summary>An empty tree.</summary>
    public Tree(KeyOrder<TKey> order)
        : this(order.HasTags ? Tagged : Plain, order)
    {
    }

    public int Count => Root.Count;

    public Tree<TKey, TValue> Cleared() => Count == 0 ? this : new(Order);

    public bool HasSameRoot(Tree<TKey, TValue> other) => ReferenceEquals(Root, other.Root);

    /// <inheritdoc cref="KeyOrder{TKey}.Find"/>
    public Place<TKey> Find(TKey key) => Order.Find(Root, key);

    /// <inheritdoc cref="KeyOrder{TKey}.Seek"/>
    public Place<TKey> Seek(TKey key) => Order.Seek(Root, key);

    /// <summary>The place must hold an entry.</summary>
    [SuppressMessage("Performance", "CA1822", Justification = "The tree gives the type of the value.")]
    public TValue ValueAt(Place<TKey> place) => place.Bucket.ValueAt<TValue>(place.Index);

    /// <summary>The place must hold an entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tree<TKey, TValue> UpdateAt(Place<TKey> place, TValue value)
    {
        TValue[] values = Arrays.Replace(place.Bucket.AsBucket().Values<TValue>(), place.Index, value);
        return new(Order.Update(Root, place, values), Order);
    }

    /// <summary>The place must be the gap that <see cref="Seek"/> gave for the key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tree<TKey, TValue> InsertAt(Place<TKey> place, TKey key, TValue value)
    {
        Node<TKey> root = PathCopy<TKey>.CanInsert(Root, place)
            ? Order.Insert(Root, place, key, place.Bucket.AsBucket().ValuesWith(place.Index, value))
            : Rebalance<TKey, TValue>.Insert(Root, place, Order.Admit(key), value, Order);
        return new(root, Order);
    }

    /// <summary>Changes nothing if the place holds no entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tree<TKey, TValue> RemoveAt(Place<TKey> place)
    {
        if (!place.IsHeld)
            return this;
        if (Count == 1)
            return new(Order);

        Node<TKey> root = PathCopy<TKey>.CanRemove(Root, place)
            ? Order.Remove(Root, place, place.Bucket.AsBucket().ValuesWithout<TValue>(place.Index))
            : Rebalance<TKey, TValue>.Remove(Root, place, Order);
        return new(root, Order);
    }

    public void RequireSameOrder<TOther>(Tree<TKey, TOther> other)
    {
        if (!Order.IsSameAs(other.Order))
        {
            throw new ArgumentException(
                "The tries have different key comparers. Convert one with WithComparers first.");
        }
    }
}
