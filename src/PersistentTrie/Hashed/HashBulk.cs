using PersistentTrie.Algorithms;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>The operations on all of one trie, or on many of its keys.</summary>
internal static class HashBulk
{
    extension<TKey, TValue>(HashTrie<TKey, TValue> trie)
    {
        public HashTrie<TKey, TValue> EraseAll(IEnumerable<TKey> keys) => HashBatch<TKey, TValue>.Erase(
            trie, Bulk.Gather(NotNull(keys).Select(key => KeyValuePair.Create(key, default(TValue)!))));

        public HashTrie<TKey, TValue> Filter(Func<TKey, TValue, bool> predicate)
        {
            ArgumentNullException.ThrowIfNull(predicate);
            var filter = new HashTransform<TKey, TValue, TValue>(
                entry => predicate(entry.Key, entry.Value) ? entry : null);
            return trie.With(filter.Of(trie.Root));
        }

        /// <summary>The value comparer stays if the type does.</summary>
        public HashTrie<TKey, TResult> MapValues<TResult>(Func<TKey, TValue, TResult> selector)
        {
            ArgumentNullException.ThrowIfNull(selector);
            var map = new HashTransform<TKey, TValue, TResult>(
                entry => KeyValuePair.Create(entry.Key, selector(entry.Key, entry.Value)));
            HashComparers<TKey, TResult> comparers = trie.Comparers as HashComparers<TKey, TResult>
                ?? HashComparers<TKey, TResult>.Default.With(trie.Comparers.Comparer, values: null);
            return new(map.Of(trie.Root), comparers);
        }

        /// <summary>Copies whole buckets: a set's keys, or a map's pairs. The array must have room.</summary>
        public void CopyTo(Array array, int index) => CopyEntries(trie.Root, array, index);

        /// <summary>A sum, since keys with equal hashes may be in any order.</summary>
        public int ContentHash(IEqualityComparer<TValue> values)
        {
            CallStack.EnsureRoomFor<TKey, TValue>();
            int sum = 0;
            foreach ((TKey key, TValue value) in trie.Entries())
                sum += HashCode.Combine(trie.Comparers.Hash(key), value is null ? 0 : values.GetHashCode(value));
            return sum;
        }
    }

    /// <summary>It recurses, but a hash has digits for only eight branches.</summary>
    private static void CopyEntries(HashNode node, Array array, int index, int depth = 0)
    {
        if (node is HashBucket bucket)
        {
            Array.Copy(bucket.Entries, 0, array, index, bucket.Count);
            return;
        }

        for (int slot = 0; slot < HashBranch.Width;)
        {
            HashNode child = node.Covering(slot);
            CopyEntries(child, array, index, depth + HashBranch.Bits);
            (index, slot) = (index + child.Count, slot + HashBranch.WidthOf(child.BitsBelow(depth), depth));
        }
    }
}
