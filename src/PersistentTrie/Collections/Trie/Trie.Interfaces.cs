using System.Collections;

namespace PersistentTrie;

// The framework's dictionary interfaces.
public sealed partial class Trie<TValue> : IImmutableDictionary<string, TValue>, IDictionary<string, TValue>
{
    IEnumerable<string> IReadOnlyDictionary<string, TValue>.Keys => KeysOf(() => this);

    IEnumerable<TValue> IReadOnlyDictionary<string, TValue>.Values => ValuesOf(() => this);

    ICollection<string> IDictionary<string, TValue>.Keys => KeysOf(() => this);

    ICollection<TValue> IDictionary<string, TValue>.Values => ValuesOf(() => this);

    bool ICollection<KeyValuePair<string, TValue>>.IsReadOnly => true;

    TValue IDictionary<string, TValue>.this[string key]
    {
        get => this[key];
        set => throw Views.ReadOnly();
    }

    IImmutableDictionary<string, TValue> IImmutableDictionary<string, TValue>.Add(string key, TValue value) => Add(key, value);

    IImmutableDictionary<string, TValue> IImmutableDictionary<string, TValue>.AddRange(
        IEnumerable<KeyValuePair<string, TValue>> pairs) =>
        AddRange(pairs);

    IImmutableDictionary<string, TValue> IImmutableDictionary<string, TValue>.SetItem(string key, TValue value) =>
        SetItem(key, value);

    IImmutableDictionary<string, TValue> IImmutableDictionary<string, TValue>.SetItems(
        IEnumerable<KeyValuePair<string, TValue>> items) =>
        SetItems(items);

    IImmutableDictionary<string, TValue> IImmutableDictionary<string, TValue>.Remove(string key) => Remove(key);

    IImmutableDictionary<string, TValue> IImmutableDictionary<string, TValue>.RemoveRange(IEnumerable<string> keys) =>
        RemoveRange(keys);

    IImmutableDictionary<string, TValue> IImmutableDictionary<string, TValue>.Clear() => Clear();

    void IDictionary<string, TValue>.Add(string key, TValue value) => throw Views.ReadOnly();

    bool IDictionary<string, TValue>.Remove(string key) => throw Views.ReadOnly();

    void ICollection<KeyValuePair<string, TValue>>.Add(KeyValuePair<string, TValue> item) => throw Views.ReadOnly();

    bool ICollection<KeyValuePair<string, TValue>>.Remove(KeyValuePair<string, TValue> item) => throw Views.ReadOnly();

    void ICollection<KeyValuePair<string, TValue>>.Clear() => throw Views.ReadOnly();

    void ICollection<KeyValuePair<string, TValue>>.CopyTo(KeyValuePair<string, TValue>[] array, int arrayIndex) =>
        Views.CopyTo(this, array, arrayIndex);

    IEnumerator<KeyValuePair<string, TValue>> IEnumerable<KeyValuePair<string, TValue>>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static ReadOnlyView<string> KeysOf(Func<Trie<TValue>> current) =>
        new(current, () => current().Keys, key => current().ContainsKey(key));

    private static ReadOnlyView<TValue> ValuesOf(Func<Trie<TValue>> current) =>
        new(current, () => current().Values, value => current().Values.Contains(value));
}
