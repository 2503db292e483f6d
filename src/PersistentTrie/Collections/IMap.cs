using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie.Collections;

/// <summary>The framework's dictionary interfaces, implemented once for every map.</summary>
/// <remarks>Where a map has a public member of the same signature, that member serves instead.</remarks>
internal interface IMap<TKey, TValue>
    : IPersistent<TKey, TValue>, IImmutableDictionary<TKey, TValue>, IDictionary<TKey, TValue>
{
    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => ((IDictionary<TKey, TValue>)this).Keys;

    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => ((IDictionary<TKey, TValue>)this).Values;

    ICollection<TKey> IDictionary<TKey, TValue>.Keys => Views.Keys(this, key => TryGet(key, out _));

    ICollection<TValue> IDictionary<TKey, TValue>.Values => Views.Values(this, ValueComparer);

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => true;

    TValue IReadOnlyDictionary<TKey, TValue>.this[TKey key] =>
        TryGet(key, out TValue? value) ? value : throw Found.Nothing(key);

    TValue IDictionary<TKey, TValue>.this[TKey key]
    {
        get => ((IReadOnlyDictionary<TKey, TValue>)this)[key];
        set => throw Views.ReadOnly();
    }

    bool IReadOnlyDictionary<TKey, TValue>.ContainsKey(TKey key) => TryGet(key, out _);

    bool IDictionary<TKey, TValue>.ContainsKey(TKey key) => TryGet(key, out _);

    bool IReadOnlyDictionary<TKey, TValue>.TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        TryGet(key, out value);

    bool IDictionary<TKey, TValue>.TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        TryGet(key, out value);

    bool IImmutableDictionary<TKey, TValue>.TryGetKey(TKey equalKey, out TKey actualKey)
    {
        bool isHeld = Found.Entry(Lookup(equalKey), out KeyValuePair<TKey, TValue> entry);
        actualKey = isHeld ? entry.Key : equalKey;
        return isHeld;
    }

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.Add(TKey key, TValue value) =>
        (IMap<TKey, TValue>)Put(key, value, ValueComparer.RefuseConflict);

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.AddRange(
        IEnumerable<KeyValuePair<TKey, TValue>> pairs) =>
        (IMap<TKey, TValue>)PutAll(NotNull(pairs), ValueComparer.RefuseConflict);

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.SetItem(TKey key, TValue value) =>
        (IMap<TKey, TValue>)Put(key, value);

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.SetItems(
        IEnumerable<KeyValuePair<TKey, TValue>> items) =>
        (IMap<TKey, TValue>)PutAll(NotNull(items));

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.Remove(TKey key) =>
        (IMap<TKey, TValue>)Erase(key);

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.RemoveRange(IEnumerable<TKey> keys) =>
        (IMap<TKey, TValue>)EraseAll(keys);

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.Clear() => (IMap<TKey, TValue>)Cleared();

    void IDictionary<TKey, TValue>.Add(TKey key, TValue value) => throw Views.ReadOnly();

    bool IDictionary<TKey, TValue>.Remove(TKey key) => throw Views.ReadOnly();

    void ICollection<KeyValuePair<TKey, TValue>>.Add(KeyValuePair<TKey, TValue> item) => throw Views.ReadOnly();

    bool ICollection<KeyValuePair<TKey, TValue>>.Remove(KeyValuePair<TKey, TValue> item) => throw Views.ReadOnly();

    void ICollection<KeyValuePair<TKey, TValue>>.Clear() => throw Views.ReadOnly();

    void ICollection<KeyValuePair<TKey, TValue>>.CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex) =>
        Views.CopyTo(this, array, arrayIndex);

    private bool TryGet(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        bool isHeld = Found.Entry(Lookup(key), out KeyValuePair<TKey, TValue> entry);
        value = entry.Value;
        return isHeld;
    }
}
