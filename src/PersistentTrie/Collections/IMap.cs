using System.Collections;
using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>The framework's dictionary interfaces, implemented once for every map.</summary>
/// <remarks>
/// Where a map has a public member of the same signature, that member serves instead. No map is an
/// <see cref="IComparable{T}"/>: a call that is overloaded on that and on entries, as assertion libraries' are, would
/// be ambiguous.
/// </remarks>
internal interface IMap<TKey, TValue>
    : IImmutableDictionary<TKey, TValue>, IDictionary<TKey, TValue>, IStructuralEquatable, IComparable
{
    Map<TKey, TValue> Core { get; }

    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => new Draft<TKey, TValue>(Core).Keys;

    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => new Draft<TKey, TValue>(Core).Values;

    ICollection<TKey> IDictionary<TKey, TValue>.Keys => new Draft<TKey, TValue>(Core).Keys;

    ICollection<TValue> IDictionary<TKey, TValue>.Values => new Draft<TKey, TValue>(Core).Values;

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => true;

    TValue IReadOnlyDictionary<TKey, TValue>.this[TKey key] =>
        TryGet(key, out TValue? value) ? value : throw Found.Nothing(key);

    TValue IDictionary<TKey, TValue>.this[TKey key]
    {
        get => ((IReadOnlyDictionary<TKey, TValue>)this)[key];
        set => throw Views.ReadOnly();
    }

    /// <summary>The same kind of map, with the same comparers.</summary>
    IMap<TKey, TValue> With(Tree<TKey, TValue> tree);

    bool IReadOnlyDictionary<TKey, TValue>.ContainsKey(TKey key) => TryGet(key, out _);

    bool IDictionary<TKey, TValue>.ContainsKey(TKey key) => TryGet(key, out _);

    bool IReadOnlyDictionary<TKey, TValue>.TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        TryGet(key, out value);

    bool IDictionary<TKey, TValue>.TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        TryGet(key, out value);

    bool IImmutableDictionary<TKey, TValue>.TryGetKey(TKey equalKey, out TKey actualKey) =>
        Found.Spelling(Core.Tree.Find(equalKey), equalKey, out actualKey);

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.Add(TKey key, TValue value) =>
        With(Core.Add(key, value));

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.AddRange(
        IEnumerable<KeyValuePair<TKey, TValue>> pairs) =>
        With(Core.AddRange(NotNull(pairs)));

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.SetItem(TKey key, TValue value) =>
        With(Core.Tree.Set(key, value));

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.SetItems(
        IEnumerable<KeyValuePair<TKey, TValue>> items) =>
        With(Core.SetItems(NotNull(items)));

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.Remove(TKey key) =>
        With(Core.Tree.Remove(key));

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.RemoveRange(IEnumerable<TKey> keys) =>
        With(Core.Tree.RemoveAll(keys));

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.Clear() => With(Core.Tree.Cleared());

    void IDictionary<TKey, TValue>.Add(TKey key, TValue value) => throw Views.ReadOnly();

    bool IDictionary<TKey, TValue>.Remove(TKey key) => throw Views.ReadOnly();

    void ICollection<KeyValuePair<TKey, TValue>>.Add(KeyValuePair<TKey, TValue> item) => throw Views.ReadOnly();

    bool ICollection<KeyValuePair<TKey, TValue>>.Remove(KeyValuePair<TKey, TValue> item) => throw Views.ReadOnly();

    void ICollection<KeyValuePair<TKey, TValue>>.Clear() => throw Views.ReadOnly();

    void ICollection<KeyValuePair<TKey, TValue>>.CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex) =>
        Views.CopyTo(this, array, arrayIndex);

    bool IStructuralEquatable.Equals(object? other, IEqualityComparer comparer) =>
        Core.HasSameContent(
            other?.GetType() == GetType() ? ((IMap<TKey, TValue>)other).Core : null, Core.Structural(comparer));

    int IStructuralEquatable.GetHashCode(IEqualityComparer comparer) =>
        Core.Tree.ContentHash(Core.Structural(comparer));

    int IComparable.CompareTo(object? obj) => obj is null || obj.GetType() == GetType()
        ? Core.CompareTo(((IMap<TKey, TValue>?)obj)?.Core)
        : throw new ArgumentException($"A {GetType()} cannot be compared with a {obj.GetType()}.", nameof(obj));

    private bool TryGet(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        Core.Tree.TryGetValueAt(Core.Tree.Find(key), out value);
}
