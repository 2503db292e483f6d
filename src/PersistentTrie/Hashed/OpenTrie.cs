using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>A trie that a builder is editing. An edit copies at most one bucket, and no path.</summary>
/// <remarks>
/// The nodes on the way to an edit are replaced by mutable copies, which only this holds. <see cref="Freeze"/> makes
/// nodes of those again, so no node is ever changed.
/// </remarks>
internal struct OpenTrie<TKey, TValue>(HashTrie<TKey, TValue> start)
{
    // A HashNode, an OpenBranch or an OpenBucket, as is each slot of an OpenBranch.
    private object _root = start.Root;

    public HashComparers<TKey, TValue> Comparers { get; } = start.Comparers;

    public int Count { get; private set; } = start.Count;

    public HashTrie<TKey, TValue> Freeze()
    {
        HashNode root = Close(_root, depth: 0);
        _root = root;
        return new(root, Comparers);
    }

    /// <summary>The place of a key that is not held has only its hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly HashPlace Find(TKey key)
    {
        uint hash = Comparers.Hash(key);
        object leaf = LeafAt(hash);
        if (leaf is OpenBucket<TKey, TValue> open && !open.MayHold(hash))
            return new(null!, hash, -1);

        HashBucket bucket = Closed(leaf);
        return new(bucket, hash, Buckets<TKey, TValue>.IndexOf(bucket, hash, key, Comparers));
    }

    /// <summary>The key must not be held.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(uint hash, KeyValuePair<TKey, TValue> entry)
    {
        int count = checked(Count + 1);
        object leaf = LeafAt(hash);
        if (leaf is not OpenBucket<TKey, TValue> open || !open.TryInsert(hash, entry))
            InsertByCopying(Closed(leaf), hash, entry);
        Count = count;
    }

    /// <summary>The place must hold an equal key.</summary>
    public void ReplaceAt(HashPlace place, KeyValuePair<TKey, TValue> entry) =>
        Store(place.Hash, Buckets<TKey, TValue>.Replace(place.Bucket, place.Index, entry));

    /// <summary>The place must hold an entry. Buckets that grow small are merged by <see cref="Freeze"/>.</summary>
    public void RemoveAt(HashPlace place)
    {
        Store(place.Hash, Buckets<TKey, TValue>.RemoveAt(place.Bucket, place.Index));
        if (--Count == 0)
            _root = Buckets<TKey, TValue>.Empty(0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static HashBucket Closed(object leaf) => leaf as HashBucket ?? ((OpenBucket<TKey, TValue>)leaf).Closed;

    private static HashNode Close(object node, int depth)
    {
        if (node is not OpenBranch open)
            return node as HashNode ?? Closed(node);

        Slots slots = default;
        for (int slot = 0; slot < HashBranch.Width; slot++)
        {
            bool isRepeat = slot > 0 && ReferenceEquals(open.Slots[slot], open.Slots[slot - 1]);
            slots[slot] = isRepeat ? slots[slot - 1] : Close(open.Slots[slot], depth + HashBranch.Bits);
        }

        return Buckets<TKey, TValue>.Close(ref slots, depth);
    }

    /// <summary>The bucket for a hash, open or not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly object LeafAt(uint hash)
    {
        object node = _root;
        for (; node is OpenBranch open; hash <<= HashBranch.Bits)
            node = open.Slots[HashBranch.SlotOf(hash, depth: 0)];
        return node is HashBranch branch ? branch.BucketAt(hash) : node;
    }

    private void InsertByCopying(HashBucket bucket, uint hash, KeyValuePair<TKey, TValue> entry)
    {
        while (bucket.IsFull)
        {
            uint bit = HashBucket.BitAfter(bucket.Bits);
            (bucket, HashBucket buddy) = Buckets<TKey, TValue>.Split(bucket, hash, Comparers);
            Store(hash, bucket);
            Store(hash ^ bit, buddy);
        }

        OpenBucket<TKey, TValue>? open = bucket.Count < HashBucket.Capacity ? new(bucket) : null;
        if (open is not null && open.TryInsert(hash, entry))
            OpenBranch.Store(ref _root, hash, bucket.Bits, open);
        else
            Store(hash, Buckets<TKey, TValue>.Insert(bucket, hash, entry, Comparers));
    }

    private void Store(uint hash, HashBucket bucket) => OpenBranch.Store(ref _root, hash, bucket.Bits, bucket);
}

/// <summary>The slots of a branch, while a builder edits them.</summary>
internal sealed class OpenBranch
{
    public OpenSlots Slots;

    private OpenBranch(object node)
    {
        for (int slot = 0; slot < HashBranch.Width; slot++)
            Slots[slot] = node is HashBranch branch ? branch[slot] : node;
    }

    /// <summary>Puts a bucket in the slots of a hash's first bits, and opens the branches above them.</summary>
    public static void Store(ref object root, uint hash, int bits, object bucket)
    {
        Span<object> slots = new(ref root);
        for (int depth = 0; depth < bits; depth += HashBranch.Bits)
        {
            if (slots[0] is not OpenBranch open)
                slots[0] = open = new(slots[0]);

            int width = HashBranch.WidthOf(Math.Min(bits, depth + HashBranch.Bits), depth);
            slots = ((Span<object>)open.Slots).Slice(HashBranch.SlotOf(hash, depth) & -width, width);
        }

        foreach (ref object slot in slots)
            slot = bucket;
    }

    [InlineArray(HashBranch.Width)]
    public struct OpenSlots
    {
        private object _first;
    }
}
