using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie.Collections;

/// <summary>What the writes of the hashed collections and their builders do with a key that is held.</summary>
internal static class HashRules
{
    /// <summary>The held key stays, with the value that the resolver picks, or else the new one.</summary>
    public static EntryResolver<TKey, TValue> KeepingKey<TKey, TValue>(Resolver<TKey, TValue, TValue>? resolve)
    {
        return resolve is null ? static (held, incoming) => new(held.Key, incoming.Value) : Resolving(resolve);

        static EntryResolver<TKey, TValue> Resolving(Resolver<TKey, TValue, TValue> resolve) =>
            (held, incoming) => new(held.Key, resolve(held.Key, held.Value, incoming.Value));
    }

    /// <summary>The rule of <c>Add</c>.</summary>
    public static KeyValuePair<TKey, TValue> RefuseConflict<TKey, TValue>(
        this HashComparers<TKey, TValue> comparers,
        KeyValuePair<TKey, TValue> held,
        KeyValuePair<TKey, TValue> incoming) =>
        new(held.Key, comparers.Values.RefuseConflict(held.Key, held.Value, incoming.Value));

    extension<TKey, TValue>(HashTrie<TKey, TValue> trie)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public HashTrie<TKey, TValue> Add(KeyValuePair<TKey, TValue> entry)
        {
            HashPlace place = trie.Find(entry.Key);
            return place.IsHeld ? trie.Put(entry, trie.Comparers.RefuseConflict) : trie.InsertAt(place, entry);
        }

        public HashTrie<TKey, TValue> AddRange(IEnumerable<KeyValuePair<TKey, TValue>> entries) =>
            trie.PutAll(entries, trie.Comparers.RefuseConflict);

        public HashTrie<TKey, TValue> SetItems(IEnumerable<KeyValuePair<TKey, TValue>> entries) =>
            trie.PutAll(entries, trie.Comparers.Overwrite);

        /// <summary>A collection with the same key comparer is walked beside this one, and shares its nodes.</summary>
        public HashTrie<TKey, TValue> PutAll(
            IEnumerable<KeyValuePair<TKey, TValue>> entries,
            EntryResolver<TKey, TValue> resolve,
            bool visitShared = false) =>
            entries is IHashed<TKey, TValue> { Trie: var other } && other.Comparers.IsSameAs(trie.Comparers)
                ? trie.Union(other, resolve, visitShared)
                : HashBatch<TKey, TValue>.Put(trie, Bulk.Gather(entries), resolve);

        /// <summary>Keys that become equal must hold equal values. Null is the default.</summary>
        public HashTrie<TKey, TValue> WithComparers(IEqualityComparer<TKey>? keys, IEqualityComparer<TValue>? values)
        {
            HashTrie<TKey, TValue> changed = new(trie.Root, trie.Comparers.With(keys, values));
            return changed.Comparers.IsSameAs(trie.Comparers) ? changed : changed.Cleared().AddRange(trie.Entries());
        }
    }
}
