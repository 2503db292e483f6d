using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>Searches, edits, splits and merges the buckets of one type of entry.</summary>
internal static class Buckets<TKey, TValue>
{
    // By their bits. Keys with equal hashes leave an empty buddy at each split, which these make free.
    private static readonly HashBucket[] Empties =
    [
        .. Enumerable.Range(0, HashNode.HashBits + 1)
            .Select(bits => new HashBucket(Entries<TKey, TValue>.Of([]), count: 0, bits, tags: default)),
    ];

    public static HashBucket Empty(int bits) => Empties[bits];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Entries<TKey, TValue> EntriesOf(HashBucket bucket) => new(bucket.Entries);

    /// <summary>A bucket of entries that are in order. There must be 16 tags.</summary>
    public static HashBucket Of(ReadOnlySpan<KeyValuePair<TKey, TValue>> entries, int bits, ReadOnlySpan<byte> tags) =>
        entries.IsEmpty
            ? Empty(bits)
            : new(Entries<TKey, TValue>.Of(entries), entries.Length, bits, Vector128.Create(tags));

    /// <summary>Where a key is, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOf(HashBucket bucket, uint hash, TKey key, KeyEquality<TKey> keys)
    {
        Entries<TKey, TValue> entries = EntriesOf(bucket);
        for (uint matches = bucket.Match(hash); matches != 0; matches &= matches - 1)
        {
            int index = BitOperations.TrailingZeroCount(matches);
            if ((uint)index >= (uint)entries.Length)
                return -1;
            if (keys.AreSame(entries.KeyAt(index), key))
                return index;
        }

        return entries.Length > HashBucket.Capacity ? IndexPastTags(entries, key, keys) : -1;
    }

    /// <summary>The bucket must not be full, nor hold the key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static HashBucket Insert(
        HashBucket bucket, uint hash, KeyValuePair<TKey, TValue> entry, KeyEquality<TKey> keys)
    {
        byte tag = HashBucket.TagOf(hash, bucket.Bits);
        int index = bucket.Tags.CountBelow(tag, bucket.Count);
        if (bucket.Tags.Holds(tag, bucket.Count))
            index = PlaceAmongEqualTags(bucket, index, hash, entry.Key, keys);

        Array entries = EntriesOf(bucket).Insert(index, entry);
        return new(entries, bucket.Count + 1, bucket.Bits, bucket.Tags.Insert(index, tag));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static HashBucket Replace(HashBucket bucket, int index, KeyValuePair<TKey, TValue> entry) =>
        new(EntriesOf(bucket).Replace(index, entry), bucket.Count, bucket.Bits, bucket.Tags);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static HashBucket RemoveAt(HashBucket bucket, int index) => bucket.Count == 1
        ? Empty(bucket.Bits)
        : new(EntriesOf(bucket).RemoveAt(index), bucket.Count - 1, bucket.Bits, bucket.Tags.RemoveAt(index));

    /// <summary>The half of a full bucket that a hash belongs in, and the other.</summary>
    public static (HashBucket Own, HashBucket Buddy) Split(HashBucket bucket, uint hash, KeyEquality<TKey> keys)
    {
        // Each tag needs one more bit, which only the key can give.
        Entries<TKey, TValue> entries = EntriesOf(bucket);
        int bits = bucket.Bits + 1, middle = bucket.Tags.CountBelow(0x80, bucket.Count);
        Span<byte> tags = stackalloc byte[2 * HashBucket.Capacity];
        for (int i = 0; i < HashBucket.Capacity; i++)
            tags[i] = HashBucket.TagOf(keys.Hash(entries.KeyAt(i)), bits);

        HashBucket lower = Part(0, middle, tags), upper = Part(middle, HashBucket.Capacity, tags);
        return (hash & HashBucket.BitAfter(bucket.Bits)) == 0 ? (lower, upper) : (upper, lower);

        HashBucket Part(int start, int end, ReadOnlySpan<byte> tags) => start == end
            ? Empty(bits)
            : new(entries.Join(entries, start, end), end - start, bits, Vector128.Create(tags[start..]));
    }

    /// <summary>One bucket for two halves of a range. The bit that parted them moves into the tags.</summary>
    public static HashBucket Merge(HashBucket lower, HashBucket upper)
    {
        int count = lower.Count + upper.Count, bits = lower.Bits - 1;
        if (count == 0)
            return Empty(bits);

        Span<byte> tags = stackalloc byte[2 * HashBucket.Capacity];
        (lower.Tags >> 1).CopyTo(tags);
        ((upper.Tags >> 1) | Vector128.Create((byte)0x80)).CopyTo(tags[lower.Count..]);
        return new(EntriesOf(lower).Join(EntriesOf(upper), 0, count), count, bits, Vector128.Create<byte>(tags));
    }

    /// <summary>
    /// The node for a branch's worth of slots, once the halves that have grown small are merged. The slots are changed.
    /// </summary>
    public static HashNode Close(ref Slots slots, int depth)
    {
        Span<HashNode> children = slots;
        for (int width = 1, bits = depth + HashBranch.Bits; width < HashBranch.Width; width *= 2, bits--)
        {
            for (int first = 0; first < HashBranch.Width; first += 2 * width)
            {
                HashNode upper = children[first + width];
                if (children[first] is HashBucket lower && lower.Bits == bits && lower.MergesWith(upper))
                    children.Slice(first, 2 * width).Fill(Merge(lower, (HashBucket)upper));
            }
        }

        if (children[0].BitsBelow(depth) == depth)
            return children[0];

        int count = 0;
        for (int slot = 0; slot < HashBranch.Width; slot += HashBranch.WidthOf(children[slot].BitsBelow(depth), depth))
            count = checked(count + children[slot].Count);
        return new HashBranch(slots, count);
    }

    /// <summary>Only keys with one hash overflow a bucket, and they cost a scan.</summary>
    private static int IndexPastTags(Entries<TKey, TValue> entries, TKey key, KeyEquality<TKey> keys)
    {
        for (int index = HashBucket.Capacity; index < entries.Length; index++)
        {
            if (keys.AreSame(entries.KeyAt(index), key))
                return index;
        }

        return -1;
    }

    private static int PlaceAmongEqualTags(HashBucket bucket, int first, uint hash, TKey key, KeyEquality<TKey> keys)
    {
        // From the back, so that a key whose hash all the others share is placed at once.
        Entries<TKey, TValue> entries = EntriesOf(bucket);
        int index = bucket.Count;
        while (index > first && (bucket.TagAt(index - 1) != bucket.TagAt(first) || Precedes(entries.KeyAt(index - 1))))
            index--;
        return index;

        bool Precedes(TKey held) => keys.Precedes(hash, key, keys.Hash(held), held);
    }
}
