using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie.Collections;

/// <summary>The framework's dictionary interfaces, implemented once for every map's builder.</summary>
/// <remarks>Where a builder has a public member of the same signature, that member serves instead.</remarks>
internal interface IMapBuilder<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>
{
    BuilderState<TKey, TValue> State { get; }

    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => State.Keys;

    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => State.Values;

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => false;

    TValue IReadOnlyDictionary<TKey, TValue>.this[TKey key] => State[key];

    TValue IDictionary<TKey, TValue>.this[TKey key]
    {
        get => State[key];
        set => State[key] = value;
    }

    bool IReadOnlyDictionary<TKey, TValue>.ContainsKey(TKey key) => State.TryGetValue(key, out _);

    bool IDictionary<TKey, TValue>.ContainsKey(TKey key) => State.TryGetValue(key, out _);

    bool IReadOnlyDictionary<TKey, TValue>.TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        State.TryGetValue(key, out value);

    bool IDictionary<TKey, TValue>.TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        State.TryGetValue(key, out value);

    void IDictionary<TKey, TValue>.Add(TKey key, TValue value) => State.Add(key, value);

    bool IDictionary<TKey, TValue>.Remove(TKey key) => State.Remove(key);

    void ICollection<KeyValuePair<TKey, TValue>>.Add(KeyValuePair<TKey, TValue> item) =>
        State.Add(item.Key, item.Value);

    bool ICollection<KeyValuePair<TKey, TValue>>.Remove(KeyValuePair<TKey, TValue> item) =>
        State.Contains(item) && State.Remove(item.Key);

    void ICollection<KeyValuePair<TKey, TValue>>.CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex) =>
        Views.CopyTo(this, array, arrayIndex);

    IEnumerator IEnumerable.GetEnumerator() => State.GetEnumerator();
}
