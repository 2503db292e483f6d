using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>What each public collection holds: a version, its value comparer, and the rules that need both.</summary>
/// <remarks>A set is a map to <see cref="NoValue"/>.</remarks>
internal readonly struct Map<TKey, TValue>(Tree<TKey, TValue> tree, IEqualityComparer<TValue>? valueComparer = null)
{
    private static readonly Resolver<TKey, TValue, TValue> RefuseByDefault = default(Map<TKey, TValue>).RefuseConflict;

    // Null for the default, which spares most versions a write barrier.
    private readonly IEqualityComparer<TValue>? _valueComparer = valueComparer;

    public Tree<TKey, TValue> Tree { get; } = tree;

    public IEqualityComparer<TValue> ValueComparer => _valueComparer ?? EqualityComparer<TValue>.Default;

    /// <summary>
    /// Whether it has no entries and the default comparers, so that the collection's one empty instance serves.
    /// </summary>
    public bool IsBlank => Tree.Count == 0 && Tree.Order.IsDefault && _valueComparer is null;

    private Resolver<TKey, TValue, TValue> ConflictRefuser => _valueComparer is null ? RefuseByDefault : RefuseConflict;

    /// <summary>Whether an operation changed nothing, so that the collection returns itself.</summary>
    public bool IsSameAs(Map<TKey, TValue> other) =>
        Tree.HasSameRoot(other.Tree) && Tree.Order == other.Tree.Order && _valueComparer == other._valueComparer;

    public Map<TKey, TValue> With(Tree<TKey, TValue> tree) => new(tree, _valueComparer);

    public bool Contains(KeyValuePair<TKey, TValue> entry) =>
        Tree.TryGetValueAt(Tree.Find(entry.Key), out TValue? held) && ValueComparer.AreEqual(held, entry.Value);

    public bool ContainsValue(TValue value) => Views.ContainsValue(Tree.Entries(), value, ValueComparer);

    public TValue RefuseConflict(TKey key, TValue held, TValue incoming) =>
        ValueComparer.RefuseConflict(key, held, incoming);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tree<TKey, TValue> Add(TKey key, TValue value)
    {
        Place<TKey> place = Tree.Seek(key);
        return Tree.SetAt(place, key, place.IsHeld ? RefuseConflict(place.Key, Tree.ValueAt(place), value) : value);
    }

    public Tree<TKey, TValue> AddOrUpdate(TKey key, TValue addValue, Func<TValue, TValue> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        Place<TKey> place = Tree.Seek(key);
        return Tree.SetAt(place, key, place.IsHeld ? update(Tree.ValueAt(place)) : addValue);
    }

    /// <summary>The version without the entry at a place, if there is one, and that entry's value.</summary>
    public Tree<TKey, TValue> Take(Place<TKey> place, [MaybeNull] out TValue value)
    {
        Tree.TryGetValueAt(place, out value);
        return Tree.RemoveAt(place);
    }

    public Tree<TKey, TValue> AddRange(IEnumerable<KeyValuePair<TKey, TValue>> entries) =>
        SetAll(entries, ConflictRefuser);

    public Tree<TKey, TValue> SetItems(IEnumerable<KeyValuePair<TKey, TValue>> entries) =>
        SetAll(entries, resolve: null);

    public Tree<TKey, TValue> Union(Tree<TKey, TValue> other, Func<TKey, TValue, TValue, TValue> combine) =>
        Tree.Union(other, NotNull(combine).Invoke);

    public Tree<TKey, TValue> Intersect(Tree<TKey, TValue> other, Func<TKey, TValue, TValue, TValue> combine) =>
        Tree.Intersect(other, NotNull(combine).Invoke);

    /// <summary>The value comparer stays if the type does.</summary>
    public Map<TKey, TResult> MapValues<TResult>(Func<TKey, TValue, TResult> selector) =>
        new(Tree.Map(selector), typeof(TResult) == typeof(TValue) ? (IEqualityComparer<TResult>?)_valueComparer : null);

    /// <summary>Keys that become equal must hold equal values. Null is the default value comparer.</summary>
    public Map<TKey, TValue> WithComparers(KeyOrder<TKey> order, IEqualityComparer<TValue>? valueComparer)
    {
        valueComparer ??= EqualityComparer<TValue>.Default;
        bool isDefault = valueComparer.Equals(EqualityComparer<TValue>.Default);
        Map<TKey, TValue> map = valueComparer.Equals(ValueComparer)
            ? this
            : new(Tree, isDefault ? null : valueComparer);
        return order.IsSameAs(Tree.Order)
            ? map
            : map.With(Bulk.Build(Bulk.Gather(Tree.Entries()), order, map.ConflictRefuser));
    }

    /// <summary>Whether the comparers, keys and values are equal.</summary>
    public bool HasSameContent(Map<TKey, TValue>? other) => HasSameContent(other, ValueComparer);

    public bool HasSameContent(Map<TKey, TValue>? other, IEqualityComparer<TValue> values) =>
        other is { } map && ValueComparer.Equals(map.ValueComparer) && Tree.HasSameContent(map.Tree, values);

    /// <summary>
    /// Entry by entry, with null first. Of different key comparers, only those of text have an order.
    /// </summary>
    public int CompareTo(Map<TKey, TValue>? other)
    {
        if (other is not { } map)
            return 1;

        (KeyOrder<TKey> ours, KeyOrder<TKey> theirs) = (Tree.Order, map.Tree.Order);
        if (!ours.IsSameAs(theirs) && ours is SequenceOrder<string, char> { AllowsNull: false })
        {
            return string.CompareOrdinal(
                Orders.NameOf((StringComparer)ours.Comparer), Orders.NameOf((StringComparer)theirs.Comparer));
        }

        return Tree.CompareEntries(
            map.Tree, typeof(TValue) == typeof(NoValue) ? null : new Ordering<TValue>(null).Comparer);
    }

    public int ContentHash() => Tree.ContentHash(ValueComparer);

    public IEqualityComparer<TValue> Structural(IEqualityComparer comparer) =>
        Content.Structural(_valueComparer, comparer);

    public string Show(string name) => Views.Show(name, Tree.Count, Tree.Entries());

    /// <summary>A map in the same order is walked beside this one, which shares its nodes and needs no sort.</summary>
    public Tree<TKey, TValue> SetAll(
        IEnumerable<KeyValuePair<TKey, TValue>> entries, Resolver<TKey, TValue, TValue>? resolve)
    {
        ArgumentNullException.ThrowIfNull(entries);
        return entries switch
        {
            KeyValuePair<TKey, TValue>[] array => Tree.SetAll(array, resolve),
            IOrdered<TKey, TValue> { Core.Tree: var tree } when tree.Order.IsSameAs(Tree.Order) =>
                Tree.Union(tree, resolve),
            _ => Tree.SetAll(Bulk.Gather(entries), resolve),
        };
    }
}
