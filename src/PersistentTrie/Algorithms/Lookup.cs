using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Algorithms;

/// <summary>Finds a key, or the place where it would stand.</summary>
/// <remarks>
/// A descent skips each branch's shared prefix unread, and checks it once, against a key in the bucket that it reaches.
/// </remarks>
internal static class Lookup
{
    public static bool TryGetValue<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key, [MaybeNullWhen(false)] out TValue value)
    {
        KeyOrder<TSymbol> order = tree.Order;
        Node<TSymbol, TValue> node = tree.Root;
        for (int level = node.Height; level > 0; level--)
            node = node.ChildAt(node.AsBranch().Route(key, order));

        Prefetch.ArraysOf(node);
        Bucket<TSymbol, TValue> bucket = node.AsBucket();
        int index = order.IsRanked ? FindByTag(bucket, key, order) : Bisect(bucket.Keys, key, 0, order);
        value = index >= 0 ? bucket.Values[index] : default;
        return index >= 0;
    }

    public static bool Contains<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key) =>
        tree.TryGetValue(key, out _);

    public static bool Contains<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key, TValue value, IEqualityComparer<TValue> comparer) =>
        tree.TryGetValue(key, out TValue? stored) && comparer.AreEqual(stored, value);

    public static Entry<TSymbol, TValue>? Find<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key) =>
        tree.Seek(key, out Position<TSymbol, TValue> at) ? at.Entry : null;

    /// <summary>
    /// Whether the key is stored. If not, the position is the slot of a bucket where it belongs, perhaps past the last.
    /// </summary>
    public static bool Seek<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key, out Position<TSymbol, TValue> at)
    {
        KeyOrder<TSymbol> order = tree.Order;
        int skipped = 0;
        at = default;
        for (at.Start(tree.Root); at.Level > 0; at.Open())
        {
            Branch<TSymbol, TValue> branch = at.Node.AsBranch();
            at.Slot = branch.Route(key, order);
            skipped = branch.Depth;
        }

        Prefetch.ArraysOf(at.Bucket);
        Key<TSymbol>[] keys = at.Bucket.Keys;
        Prefetch.Keys(keys);
        int index = Bisect(keys, key, skipped, order);
        at.Slot = index >= 0 ? index : ~index;
        if (skipped == 0)
            return index >= 0;

        // A neighbour is the cheapest witness, since the bisection has just read it.
        ReadOnlySpan<TSymbol> witness = keys[Math.Min(at.Slot, keys.Length - 1)].Span;
        int common = order.CommonPrefix(key, witness);
        if (common >= skipped)
            return index >= 0;

        StepAside(ref at, common, before: order.Compare(key, witness, common) < 0);
        return false;
    }

    /// <summary>
    /// Mends a descent whose key left a shared prefix: it stands before or after every key that has that prefix.
    /// </summary>
    private static void StepAside<TSymbol, TValue>(ref Position<TSymbol, TValue> at, int common, bool before)
    {
        int level = at.Top;
        while (at.BranchAt(level).Depth <= common)
            level--;

        for (at.Climb(level); at.Level > 0; at.Open())
            at.Slot = before ? 0 : at.Node.Width - 1;
        at.Slot = before ? 0 : at.Node.Width;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FindByTag<TSymbol, TValue>(Bucket<TSymbol, TValue> bucket, ReadOnlySpan<TSymbol> key, KeyOrder<TSymbol> order)
    {
        // Hashing here, not before the descent, fills the wait for the bucket.
        byte tag = Bucket.Tag(order.Hash(key));
        for (uint candidates = bucket.Candidates(tag); candidates != 0; candidates &= candidates - 1)
        {
            int index = BitOperations.TrailingZeroCount(candidates);
            if (order.Equal(bucket.Keys[index].Span, key))
                return index;
        }

        return -1;
    }

    /// <summary>The key's index, or the complement of where it belongs.</summary>
    private static int Bisect<TSymbol>(Key<TSymbol>[] keys, ReadOnlySpan<TSymbol> key, int known, KeyOrder<TSymbol> order)
    {
        int low = 0, high = keys.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int sign = order.Compare(key, keys[middle].Span, known);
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
