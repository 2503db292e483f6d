using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie.Collections;

/// <summary>Fills the contract once for every collection that is a <see cref="HashTrie{TKey, TValue}"/>.</summary>
internal interface IHashed<TKey, TValue> : IPersistent<TKey, TValue>
{
    HashTrie<TKey, TValue> Trie { get; }

    object IPersistent<TKey, TValue>.KeyComparer => Trie.Comparers.Comparer;

    bool IPersistent<TKey, TValue>.HasDefaultKeyComparer => Trie.Comparers.IsDefault;

    IEqualityComparer<TValue> IPersistent<TKey, TValue>.ValueComparer => Trie.Comparers.Values;

    bool IPersistent<TKey, TValue>.AllowsNull => true;

    /// <summary>A collection of the same type.</summary>
    IHashed<TKey, TValue> With(HashTrie<TKey, TValue> trie);

    bool IPersistent<TKey, TValue>.HasKeyComparerOf(IPersistent<TKey, TValue> other) =>
        other is IHashed<TKey, TValue> hashed && hashed.Trie.Comparers.IsSameAs(Trie.Comparers);

    bool IPersistent<TKey, TValue>.AreSameKey(TKey one, TKey other) => Trie.Comparers.AreSame(one, other);

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.WithComparers(
        object? keys, IEqualityComparer<TValue>? values) =>
        With(Trie.WithComparers((IEqualityComparer<TKey>?)keys, values));

    IEnumerable<KeyValuePair<TKey, TValue>> IPersistent<TKey, TValue>.Entries() => Trie.Entries();

    KeyValuePair<TKey, TValue>? IPersistent<TKey, TValue>.Lookup(TKey key) => Trie.Lookup(key);

    IEnumerable<(KeyValuePair<TKey, TValue>? Left, KeyValuePair<TKey, TValue>? Right)>
        IPersistent<TKey, TValue>.Unshared(IPersistent<TKey, TValue> newer) => Trie.Unshared(TrieOf(newer));

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.Cleared() => With(Trie.Cleared());

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.Put(
        TKey key, TValue value, Resolver<TKey, TValue, TValue>? resolve) =>
        With(Trie.Put(new(key, value), HashRules.KeepingKey(resolve)));

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.PutAll(
        IEnumerable<KeyValuePair<TKey, TValue>> entries, Resolver<TKey, TValue, TValue>? resolve) =>
        With(Trie.PutAll(entries, HashRules.KeepingKey(resolve), visitShared: resolve is not null));

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.Erase(TKey key) => With(Trie.RemoveAt(Trie.Find(key)));

    IPersistent<TKey, TValue> IPersistent<TKey, TValue>.EraseAll(IEnumerable<TKey> keys) => With(Trie.EraseAll(keys));

    protected static HashTrie<TKey, TValue> TrieOf(IPersistent<TKey, TValue> other) =>
        ((IHashed<TKey, TValue>)other).Trie;
}

/// <summary>A hashed set.</summary>
internal interface IHashedSet<T> : IHashed<T, NoValue>, IPersistentSet<T>
{
    IPersistent<T, NoValue> IPersistentSet<T>.BuildQuery(IEnumerable<T> items) =>
        Cleared().PutAll(Bulk.AsEntries(items));

    IPersistent<T, NoValue> IPersistentSet<T>.Keep(IPersistent<T, NoValue> other, HeldBy sides) =>
        With(Trie.Keep(TrieOf(other), sides));

    bool IPersistentSet<T>.AnyHeldBy(IPersistent<T, NoValue> other, HeldBy sides) =>
        Trie.AnyHeldBy(TrieOf(other), sides);

    void ICollection<T>.CopyTo(T[] array, int arrayIndex)
    {
        Views.RequireRoom(Trie.Count, array, arrayIndex);
        Trie.CopyTo(array, arrayIndex);
    }
}
