using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie.Collections;

/// <summary>The reads of the framework's dictionary interfaces, implemented once for every map and builder.</summary>
/// <remarks>Where a type has a public member of the same signature, that member serves instead.</remarks>
internal interface IMapReader<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>
{
    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => ((IDictionary<TKey, TValue>)this).Keys;

    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => ((IDictionary<TKey, TValue>)this).Values;

    TValue IReadOnlyDictionary<TKey, TValue>.this[TKey key] => ((IDictionary<TKey, TValue>)this)[key];

    bool IReadOnlyDictionary<TKey, TValue>.ContainsKey(TKey key) =>
        ((IDictionary<TKey, TValue>)this).TryGetValue(key, out _);

    bool IDictionary<TKey, TValue>.ContainsKey(TKey key) => ((IDictionary<TKey, TValue>)this).TryGetValue(key, out _);

    bool IReadOnlyDictionary<TKey, TValue>.TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        ((IDictionary<TKey, TValue>)this).TryGetValue(key, out value);

    void ICollection<KeyValuePair<TKey, TValue>>.CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex) =>
        Views.CopyTo(this, array, arrayIndex);
}
