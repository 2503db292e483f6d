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

/// <summary>The interfaces that are not generic, as the builder of an <c>ImmutableDictionary</c> has them.</summary>
internal interface IUntypedMapBuilder<TKey, TValue> : IMapBuilder<TKey, TValue>, IDictionary
{
    bool IDictionary.IsFixedSize => false;

    bool IDictionary.IsReadOnly => false;

    ICollection IDictionary.Keys => (ICollection)State.Keys;

    ICollection IDictionary.Values => (ICollection)State.Values;

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => State;

    object? IDictionary.this[object key]
    {
        get => State[Views.Typed<TKey>(key)];
        set => State[Views.Typed<TKey>(key)] = Views.Typed<TValue>(value);
    }

    bool IDictionary.Contains(object key) => State.TryGetValue(Views.Typed<TKey>(key), out _);

    void IDictionary.Add(object key, object? value) => State.Add(Views.Typed<TKey>(key), Views.Typed<TValue>(value));

    void IDictionary.Remove(object key) => State.Remove(Views.Typed<TKey>(key));

    IDictionaryEnumerator IDictionary.GetEnumerator() => new EntryEnumerator<TKey, TValue>(State.GetEnumerator());

    void ICollection.CopyTo(Array array, int index) => Views.CopyEntriesTo(State, array, index);
}
