using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie.Collections;

/// <summary>The rest of the framework's dictionary interfaces, implemented once for every map's builder.</summary>
internal interface IMapBuilder<TKey, TValue> : IMapReader<TKey, TValue>
{
    BuilderState<TKey, TValue> State { get; }

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => false;

    TValue IDictionary<TKey, TValue>.this[TKey key]
    {
        get => State[key];
        set => State[key] = value;
    }

    bool IDictionary<TKey, TValue>.TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        State.TryGetValue(key, out value);

    void IDictionary<TKey, TValue>.Add(TKey key, TValue value) => State.Add(key, value);

    bool IDictionary<TKey, TValue>.Remove(TKey key) => State.Remove(key);

    void ICollection<KeyValuePair<TKey, TValue>>.Add(KeyValuePair<TKey, TValue> item) =>
        State.Add(item.Key, item.Value);

    bool ICollection<KeyValuePair<TKey, TValue>>.Remove(KeyValuePair<TKey, TValue> item) =>
        State.Contains(item) && State.Remove(item.Key);

    IEnumerator IEnumerable.GetEnumerator() => State.GetEnumerator();
}
