using System.Numerics;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>Compares two keys, which it takes by reference since a wide one is dear to copy.</summary>
internal delegate int KeyComparison<TKey>(in TKey a, in TKey b);

/// <summary>An order of keys that have no prefixes and one window at most, and are compared whole.</summary>
/// <remarks>
/// It descends without a probe. Code for keys that are or hold references is shared between their types, and there the
/// JIT inlines no member of a generic struct, so a probe would cost a call at each step.
/// </remarks>
/// <param name="comparer">The comparer that users know this order by.</param>
/// <param name="compare">A delegate, so that a method made at run time is one call away.</param>
internal abstract class WholeKeyOrder<TKey>(object comparer, KeyComparison<TKey> compare) : KeyOrder<TKey>(comparer)
{
    public sealed override int Compare(TKey a, TKey b) => compare(a, b);

    public sealed override Place<TKey> Find(Node<TKey> root, TKey key)
    {
        (Node<TKey> bucket, Slots slots) = Descend(root, key);
        int index = HasTags ? FindByTag(bucket, key, Tags.Of(Hash(key))) : Search(root, bucket, key);
        return new(bucket, Math.Max(index, 0), slots, isHeld: index >= 0);
    }

    public sealed override Place<TKey> Seek(Node<TKey> root, TKey key)
    {
        (Node<TKey> bucket, Slots slots) = Descend(root, key);
        byte tag = TagOf(key);
        int index = HasTags ? FindByTag(bucket, key, tag) : -1;
        if (index < 0)
            index = Search(root, bucket, key);
        return new(bucket, index >= 0 ? index : ~index, slots, isHeld: index >= 0, tag);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Node<TKey> Bucket, Slots Slots) Descend(Node<TKey> root, in TKey key)
    {
        ulong window = HasWindows && !root.IsBucket ? WindowAt(key, depth: 0, WindowKind.Wide) : 0;
        Node<TKey> node = root;
        Slots slots = default;
        while (!node.IsBucket)
        {
            int slot = Route(node.AsBranch(), key, window);
            (slots, node) = (slots.Then(slot), node.ChildAt(slot));
        }

        if (Prefetch.PaysIn(root))
            Prefetch.ArraysOf(node);
        return (node, slots);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Route(Branch<TKey> branch, in TKey key, ulong window)
    {
        int low = 0, high = branch.Width - 1;
        if (HasWindows)
        {
            (low, bool isTied) = branch.Separators.Search(window);
            if (!isTied)
                return low;
            (low, high) = branch.Separators.Narrow(column: 0, window, low, high);
        }

        int index = Bisect(branch.Keys[(low + 1)..(high + 1)], key);
        return low + (index >= 0 ? index + 1 : ~index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindByTag(Node<TKey> bucket, in TKey key, byte tag)
    {
        for (uint matches = bucket.AsBucket().Tags.Match(tag, bucket.Width); matches != 0; matches &= matches - 1)
        {
            int index = BitOperations.TrailingZeroCount(matches);
            if (compare(key, bucket.Keys[index]) == 0)
                return index;
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Search(Node<TKey> root, Node<TKey> bucket, in TKey key)
    {
        if (Prefetch.PaysIn(root))
            Prefetch.Keys(bucket.Keys);
        return Bisect(bucket.Keys, key);
    }

    /// <summary>The key's index, or the complement of where it belongs.</summary>
    /// <remarks>The choice of a half is a mask, since the processor would guess a branch wrong half the time.</remarks>
    private int Bisect(ReadOnlySpan<TKey> keys, in TKey key)
    {
        int low = 0;
        for (int count = keys.Length; count > 0;)
        {
            int half = count >> 1, sign = compare(key, keys[low + half]);
            if (sign == 0)
                return low + half;

            int ifAbove = ~(sign >> 31);
            (low, count) = (low + ((half + 1) & ifAbove), (count + ifAbove) >> 1);
        }

        return ~low;
    }
}
