using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>A bucket with room to spare, into which a builder inserts in place.</summary>
/// <remarks>It does so only where the tags alone give the order. All else is done on its closed form.</remarks>
internal sealed class OpenBucket<TKey, TValue>
{
    private readonly int _bits;
    private Room _entries;
    private Vector128<byte> _tags;
    private int _count;
    private HashBucket? _closed;

    /// <summary>The bucket must be below its capacity.</summary>
    public OpenBucket(HashBucket bucket)
    {
        (_bits, _tags, _count) = (bucket.Bits, bucket.Tags, bucket.Count);
        Entries<TKey, TValue> entries = Buckets<TKey, TValue>.EntriesOf(bucket);
        for (int i = 0; i < entries.Length; i++)
            _entries[i] = entries[i];
    }

    /// <summary>The node for what it holds now.</summary>
    public HashBucket Closed => _closed ??= new(Entries<TKey, TValue>.Of(_entries[.._count]), _count, _bits, _tags);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHold(uint hash) => _tags.Holds(HashBucket.TagOf(hash, _bits), _count);

    /// <summary>False if it is full, or holds the hash's tag.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryInsert(uint hash, KeyValuePair<TKey, TValue> entry)
    {
        if (_count == HashBucket.Capacity || MayHold(hash))
            return false;

        byte tag = HashBucket.TagOf(hash, _bits);
        int index = _tags.CountBelow(tag, _count);
        (_tags, _closed) = (_tags.Insert(index, tag), null);
        for (int i = _count++; i > index; i--)
            _entries[i] = _entries[i - 1];
        _entries[index] = entry;
        return true;
    }

    [InlineArray(HashBucket.Capacity)]
    private struct Room
    {
        private KeyValuePair<TKey, TValue> _first;
    }
}
