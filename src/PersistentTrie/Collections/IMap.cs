using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie.Collections;

/// <summary>The rest of the framework's dictionary interfaces, implemented once for every map.</summary>
internal interface IMap<TKey, TValue>
    : IPersistent<TKey, TValue>, IImmutableDictionary<TKey, TValue>, IMapReader<TKey, TValue>
{
    ICollection<TKey> IDictionary<TKey, TValue>.Keys => Views.Keys(this, key => Lookup(key) is not null);

    ICollection<TValue> IDictionary<TKey, TValue>.Values => Views.Values(this, ValueComparer);

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => true;

    TValue IDictionary<TKey, TValue>.this[TKey key]
    {
        get => (Lookup(key) ?? throw Found.Nothing(key)).Value;
        set => throw Views.ReadOnly();
    }

    bool IDictionary<TKey, TValue>.TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        bool isHeld = Found.Entry(Lookup(key), out KeyValuePair<TKey, TValue> entry);
        value = entry.Value;
        return isHeld;
    }

    bool IImmutableDictionary<TKey, TValue>.TryGetKey(TKey equalKey, out TKey actualKey) =>
        Found.Spelling(Lookup(equalKey), equalKey, out actualKey);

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
}
