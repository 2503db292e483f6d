using System.Numerics;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>Goes from a root to a key, or to the place where it would stand.</summary>
/// <remarks>
/// A descent skips each branch's shared prefix unread, and checks it once, against a key in the bucket that it reaches.
/// </remarks>
internal static class Descent<TKey, TSymbol, TProbe>
    where TProbe : struct, IProbe<TKey, TSymbol>
{
    // Comparing every key of so small a bucket costs less than the wrong guesses of a bisection.
    private const int FewKeys = 8;

    /// <inheritdoc cref="KeyOrder{TKey}.Find"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Place<TKey> Find(Node<TKey> root, TProbe probe, ReadOnlySpan<TSymbol> key)
    {
        (Node<TKey> bucket, Slots slots, _) = Descend(root, probe, key);
        int index = probe.HasTags
            ? FindByTag(bucket, probe, key, Tags.Of(probe.Hash(key)))
            : Bisect(bucket.Keys, probe, key, known: 0);
        return new(bucket, Math.Max(index, 0), slots, isHeld: index >= 0);
    }

    /// <summary>Like <see cref="Locate"/>, but it tries the key's tag first, and gives that for an insert.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Place<TKey> Seek(Node<TKey> root, TProbe probe, ReadOnlySpan<TSymbol> key)
    {
        (Node<TKey> bucket, Slots slots, int skipped) = Descend(root, probe, key);
        byte tag = 0;
        if (probe.HasTags)
        {
            tag = Tags.Of(probe.Hash(key));
            int index = FindByTag(bucket, probe, key, tag);
            if (index >= 0)
                return new(bucket, index, slots, isHeld: true);
            if (root.Count <= FewKeys)
                return new(root, CountBelow(root.Keys, probe, key), slots, isHeld: false, tag);
        }

        if (Prefetch.PaysIn(root))
            Prefetch.Keys(bucket.Keys);
        return PlaceIn(root, bucket, slots, skipped, probe, key, tag);
    }

    /// <summary>
    /// The entry with the key, or else the place where it belongs. It hashes nothing, so a long text is cheap.
    /// </summary>
    public static Place<TKey> Locate(Node<TKey> root, TProbe probe, ReadOnlySpan<TSymbol> key)
    {
        (Node<TKey> bucket, Slots slots, int skipped) = Descend(root, probe, key);

        // A search passes a part of a large tree as the root, so its size says nothing of the cache.
        Prefetch.Keys(bucket.Keys);
        return PlaceIn(root, bucket, slots, skipped, probe, key, tag: 0);
    }

    /// <summary>The bucket, the way to it, and the longest prefix that was taken on trust.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Node<TKey> Bucket, Slots Slots, int Skipped) Descend(
        Node<TKey> root, TProbe probe, ReadOnlySpan<TSymbol> key)
    {
        Node<TKey> node = root;
        Slots slots = default;
        int skipped = 0;
        for (int height = root.Height; height > 0; height--)
        {
            Branch<TKey> branch = node.AsBranch();
            int slot = Route(branch, probe, key);
            slots = slots.Then(slot);
            skipped = Math.Max(skipped, branch.Separators.Depth);
            node = branch.ChildAt(slot);
        }

        if (Prefetch.PaysIn(root))
            Prefetch.ArraysOf(node);
        return (node, slots, skipped);
    }

    /// <summary>The child whose range holds the key, if the key has the branch's prefix; otherwise any child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Route(Branch<TKey> branch, TProbe probe, ReadOnlySpan<TSymbol> key)
    {
        ref readonly Separators separators = ref branch.Separators;
        if (!probe.HasWindows)
            return ChooseByKeys(branch, probe, key, 0, branch.Width - 1);

        (int slot, bool isTied) = separators.Search(probe.WindowAt(key, separators.Depth, separators.Kind));
        return isTied ? BreakTie(branch, probe, key, slot) : slot;
    }

    private static int BreakTie(Branch<TKey> branch, TProbe probe, ReadOnlySpan<TSymbol> key, int low)
    {
        ref readonly Separators separators = ref branch.Separators;
        int high = branch.Width - 1;
        for (int column = 0; low < high && column < separators.Columns; column++)
        {
            ulong window = probe.WindowAt(key, separators.DepthOf(column), separators.Kind);
            (low, high) = separators.Narrow(column, window, low, high);
        }

        return low == high ? low : ChooseByKeys(branch, probe, key, low, high);
    }

    /// <summary>The last child from low to high whose first key is not above the key; or else the low one.</summary>
    private static int ChooseByKeys(Branch<TKey> branch, TProbe probe, ReadOnlySpan<TSymbol> key, int low, int high)
    {
        int index = Bisect(branch.Keys[(low + 1)..(high + 1)], probe, key, branch.Separators.Depth);
        return low + (index >= 0 ? index + 1 : ~index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FindByTag(Node<TKey> bucket, TProbe probe, ReadOnlySpan<TSymbol> key, byte tag)
    {
        for (uint matches = bucket.AsBucket().Tags.Match(tag, bucket.Width); matches != 0; matches &= matches - 1)
        {
            int index = BitOperations.TrailingZeroCount(matches);
            if (probe.Matches(key, bucket.KeyArray[index]))
                return index;
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Place<TKey> PlaceIn(
        Node<TKey> root, Node<TKey> bucket, Slots slots, int skipped, TProbe probe, ReadOnlySpan<TSymbol> key, byte tag)
    {
        int found = Bisect(bucket.Keys, probe, key, skipped), index = found >= 0 ? found : ~found;
        if (skipped > 0)
        {
            // Check the skipped prefix against the next key, which is already in the cache.
            TKey neighbour = bucket.KeyArray[Math.Min(index, bucket.Width - 1)];
            int common = probe.CommonPrefix(key, neighbour);
            if (common < skipped)
                return StepAside(root, slots, common, tag, isBefore: probe.Compare(key, neighbour, common) < 0);
        }

        return new(bucket, index, slots, isHeld: found >= 0, tag);
    }

    /// <summary>
    /// Mends a descent whose key left a shared prefix: it stands before or after all that have the prefix.
    /// </summary>
    private static Place<TKey> StepAside(Node<TKey> node, Slots taken, int common, byte tag, bool isBefore)
    {
        Slots slots = default;
        bool isOutside = false;
        while (!node.IsBucket)
        {
            isOutside |= node.AsBranch().Separators.Depth > common;
            int edge = isBefore ? 0 : node.Width - 1;
            int slot = isOutside ? edge : taken.At(node.Height);
            (slots, node) = (slots.Then(slot), node.ChildAt(slot));
        }

        return new(node, isBefore ? 0 : node.Width, slots, isHeld: false, tag, isOutside: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountBelow(ReadOnlySpan<TKey> keys, TProbe probe, ReadOnlySpan<TSymbol> key)
    {
        int below = 0;
        foreach (TKey stored in keys)
            below += probe.Compare(key, stored, known: 0) > 0 ? 1 : 0;
        return below;
    }

    /// <summary>The key's index, or the complement of where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Bisect(ReadOnlySpan<TKey> keys, TProbe probe, ReadOnlySpan<TSymbol> key, int known)
    {
        if (probe.CanCount)
        {
            int below = probe.CountBelow(keys);
            return below < keys.Length && probe.Matches(key, keys[below]) ? below : ~below;
        }

        int low = 0, high = keys.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int sign = probe.Compare(key, keys[middle], known);
            if (sign == 0)
                return middle;
            if (sign < 0)
                high = middle;
            else
                low = middle + 1;
        }

        return ~low;
    }
}
