namespace PersistentTrie.Nodes.Hashed;

/// <summary>Rebuilds a trie with some entries dropped or changed. No key moves, so none is hashed.</summary>
/// <param name="choose">Gives what stays of each entry, with an equal key, in the order of enumeration.</param>
/// <param name="keepsShared">Whether a node that the guide has too stays whole, or is dropped whole.</param>
internal sealed class HashTransform<TKey, TValue, TResult>(
    Func<KeyValuePair<TKey, TValue>, KeyValuePair<TKey, TResult>?> choose, bool keepsShared = false)
{
    private KeyValuePair<TKey, TResult>[] _chosen = [];

    /// <summary>Gives the root itself if nothing changed.</summary>
    /// <param name="root">What to rebuild.</param>
    /// <param name="guide">Another trie's root, whose nodes are not looked into; or null.</param>
    public HashNode Of(HashNode root, HashNode? guide = null) => Of(root, guide, bits: 0);

    private HashNode Of(HashNode node, HashNode? guide, int bits)
    {
        if (ReferenceEquals(node, guide))
            return keepsShared ? node : Buckets<TKey, TResult>.Empty(bits);
        return node is HashBranch branch ? OfBranch(branch, guide, depth: bits) : OfBucket((HashBucket)node);
    }

    private HashNode OfBranch(HashBranch branch, HashNode? guide, int depth)
    {
        Slots slots = default;
        bool isChanged = false;
        for (int slot = 0, width; slot < HashBranch.Width; slot += width)
        {
            int bits = branch[slot].BitsBelow(depth);
            width = HashBranch.WidthOf(bits, depth);
            slots[slot..(slot + width)].Fill(Of(branch[slot], guide?.Covering(slot), bits));
            isChanged |= !ReferenceEquals(slots[slot], branch[slot]);
        }

        return isChanged ? Buckets<TKey, TResult>.Close(ref slots, depth) : branch;
    }

    private HashBucket OfBucket(HashBucket bucket)
    {
        if (_chosen.Length < bucket.Count)
            _chosen = new KeyValuePair<TKey, TResult>[Math.Max(bucket.Count, 2 * _chosen.Length)];

        Entries<TKey, TValue> entries = Buckets<TKey, TValue>.EntriesOf(bucket);
        Span<byte> tags = stackalloc byte[HashBucket.Capacity];
        int count = 0;
        for (int i = 0; i < entries.Length; i++)
        {
            if (choose(entries[i]) is not { } entry)
                continue;

            // In a bucket that has overflowed, every tag is the same.
            tags[count % tags.Length] = bucket.TagAt(i);
            _chosen[count++] = entry;
        }

        bool isSame = typeof(TResult) == typeof(TValue) && count == bucket.Count;
        for (int i = 0; isSame && i < count; i++)
            isSame = HashComparers<TKey, TResult>.AreIdentical(Buckets<TKey, TResult>.EntriesOf(bucket)[i], _chosen[i]);
        return isSame ? bucket : Buckets<TKey, TResult>.Of(_chosen.AsSpan(0, count), bucket.Bits, tags);
    }
}
