using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>Visits the entries in the order of their hashes, which is preorder, on an explicit stack.</summary>
internal struct HashPreorder<TKey, TValue>
{
    private BranchStack _stack;

    // The first hash past the current bucket. Its digits are the slots to go on from, so the stack needs none.
    private ulong _next;
    private Entries<TKey, TValue> _entries;
    private int _index, _count;

    public HashPreorder(HashNode root) => _stack[0] = root;

    public readonly HashNode Root => _stack[0];

    public readonly KeyValuePair<TKey, TValue> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)_index >= (uint)_count)
                ThrowNoCurrent();
            return _entries[_index];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => ++_index < _count || MoveToNextBucket();

    [DoesNotReturn]
    private static void ThrowNoCurrent() =>
        throw new InvalidOperationException("The enumerator is before the first entry or after the last.");

    /// <summary>It works on a copy of the stack, as <see cref="Preorder{TKey, TValue}"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveToNextBucket()
    {
        (_index, _count) = (0, 0);
        while (_count == 0 && _next <= uint.MaxValue && Root is not null)
        {
            BranchStack stack = _stack;
            HashBucket bucket = BucketOf((uint)_next, ref stack);
            (_stack, _entries, _count) = (stack, Buckets<TKey, TValue>.EntriesOf(bucket), bucket.Count);
            _next += 1UL << (HashNode.HashBits - bucket.Bits);
        }

        return _count > 0;
    }

    private static HashBucket BucketOf(uint hash, ref BranchStack stack)
    {
        // The step to this hash changed no digit above its lowest bit, so the branches down to that one still hold.
        int unchangedBits = hash == 0 ? 0 : HashNode.HashBits - 1 - BitOperations.TrailingZeroCount(hash);
        int level = unchangedBits / HashBranch.Bits;
        HashNode node = stack[level];
        for (; node is HashBranch branch; level++)
        {
            stack[level] = branch;
            node = branch[HashBranch.SlotOf(hash, level * HashBranch.Bits)];
        }

        return (HashBucket)node;
    }
}

/// <summary>The nodes on a path from the root. A hash has digits for eight branches.</summary>
[InlineArray(HashNode.HashBits / HashBranch.Bits)]
internal struct BranchStack
{
    private HashNode _root;
}
