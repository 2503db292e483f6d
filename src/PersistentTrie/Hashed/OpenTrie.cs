using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>A trie that a builder is editing. An edit copies one bucket, and no path.</summary>
/// <remarks>
/// Each branch on the way to an edited bucket is replaced by a mutable list of its slots, which only this holds.
/// <see cref="Freeze"/> makes branches of those again, so no node is ever changed.
/// </remarks>
internal struct OpenTrie<TKey, TValue>(HashTrie<TKey, TValue> start)
{
    // A HashNode or an OpenBranch, as is each slot of an OpenBranch.
    private object _root = start.Root;

    public HashComparers<TKey, TValue> Comparers { get; } = start.Comparers;

    public int Count { get; private set; } = start.Count;

    public HashTrie<TKey, TValue> Freeze()
    {
        HashNode root = Close(_root, depth: 0);
        _root = root;
        return new(root, Comparers);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly HashPlace Find(TKey key)
    {
        uint hash = Comparers.Hash(key), rest = hash;
        object node = _root;
        for (; node is OpenBranch open; rest <<= HashBranch.Bits)
            node = open.Slots[HashBranch.SlotOf(rest, depth: 0)];

        HashBucket bucket = Cast.To<HashNode>(node).BucketAt(rest);
        return new(bucket, hash, Buckets<TKey, TValue>.IndexOf(bucket, hash, key, Comparers));
    }

    /// <summary>The place must be where <see cref="Find"/> missed the key.</summary>
    public void InsertAt(HashPlace place, KeyValuePair<TKey, TValue> entry)
    {
        (HashBucket bucket, uint hash, _) = place;
        while (bucket.IsFull)
        {
            uint bit = HashBucket.BitAfter(bucket.Bits);
            (bucket, HashBucket buddy) = Buckets<TKey, TValue>.Split(bucket, hash, Comparers);
            Store(hash, bucket);
            Store(hash ^ bit, buddy);
        }

        int count = checked(Count + 1);
        Store(hash, Buckets<TKey, TValue>.Insert(bucket, hash, entry, Comparers));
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

    private static HashNode Close(object node, int depth)
    {
        if (node is not OpenBranch open)
            return (HashNode)node;

        Slots slots = default;
        for (int slot = 0; slot < HashBranch.Width; slot++)
            slots[slot] = Close(open.Slots[slot], depth + HashBranch.Bits);
        return Buckets<TKey, TValue>.Close(ref slots, depth);
    }

    private void Store(uint hash, HashBucket bucket) => OpenBranch.Store(ref _root, hash, bucket);
}

/// <summary>The slots of a branch, while a builder edits them.</summary>
internal sealed class OpenBranch
{
    public OpenSlots Slots;

    private OpenBranch(HashNode node)
    {
        for (int slot = 0; slot < HashBranch.Width; slot++)
            Slots[slot] = node.Covering(slot);
    }

    /// <summary>Puts a bucket in the slots of its range, and opens the branches above them.</summary>
    public static void Store(ref object root, uint hash, HashBucket bucket)
    {
        Span<object> slots = new(ref root);
        for (int depth = 0; depth < bucket.Bits; depth += HashBranch.Bits)
        {
            if (slots[0] is not OpenBranch open)
                slots[0] = open = new((HashNode)slots[0]);

            int width = HashBranch.WidthOf(Math.Min(bucket.Bits, depth + HashBranch.Bits), depth);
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
