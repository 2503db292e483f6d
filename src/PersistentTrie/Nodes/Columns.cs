using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PersistentTrie.Nodes;

/// <summary>
/// The bounds of a branch turned on their side, so that one symbol of a key is compared with all of them at once.
/// </summary>
/// <remarks>
/// <code>
///   bound    carbon  card  care  cat  cave      depth 2: every key starts with "ca"
///   column 0   r      r     r     t    v
///   column 1   b      d     e     .    e        . is 0, past the bound's end
/// </code>
/// To place "cards", column 0 rules out cat and cave, and column 1 passes carbon and rules out care. Only card is still
/// tied, and column 2 passes it. The tied bounds are the subtree that a descent through their own trie would be in.
/// </remarks>
/// <param name="Ranks">Column after column, each with a lane for every slot.</param>
internal readonly record struct Columns(ushort[] Ranks)
{
    /// <summary>Keys that are still tied after so many symbols are compared whole, which bounds the size of a branch.</summary>
    public const int Most = 96;

    // Just above the buckets, most keys part from a bound soon after it has parted from its neighbours. Higher up, a
    // bound may have no neighbour near it while many keys go on with it; but those branches are few, so they keep more.
    private const int Spare = 10;

    public int Count => Ranks.Length / Node.Capacity;

    public static Columns Of<TSymbol>(Key<TSymbol>[] bounds, int depth, int height, KeyOrder<TSymbol> order)
    {
        if (!order.IsRanked)
            return new([]);

        int end = depth;
        for (int i = 1; i < bounds.Length; i++)
            end = Math.Max(end, height > 1 ? bounds[i].Length : order.CommonPrefix(bounds[i - 1].Span, bounds[i].Span, depth) + Spare);

        ushort[] ranks = new ushort[Math.Min(end - depth + 1, Most) * Node.Capacity];
        for (int i = 1; i < bounds.Length; i++)
            Write(ranks, i, bounds[i].Span, depth, order);
        return new(ranks);
    }

    public Columns With<TSymbol>(int slot, ReadOnlySpan<TSymbol> bound, int depth, KeyOrder<TSymbol> order)
    {
        ushort[] ranks = [.. Ranks];
        Write(ranks, slot, bound, depth, order);
        return new(ranks);
    }

    /// <summary>
    /// Reads a key's ranks from <paramref name="start"/> until none of the <paramref name="tied"/> slots agrees with it,
    /// and returns the last slot whose bound it passed. If the columns cannot tell, it returns -1 and leaves
    /// the slots that are still tied. Bounds are sorted, so those are always neighbours.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Sift(ReadOnlySpan<ushort> key, int start, ref uint tied)
    {
        // Unchecked loads: the array is a whole number of columns, and every lookup runs this loop.
        ref ushort lanes = ref MemoryMarshal.GetArrayDataReference(Ranks);
        for (nuint at = 0, end = (nuint)Ranks.Length; at < end; at += Node.Capacity, start++)
        {
            Vector512<ushort> column = Vector512.LoadUnsafe(ref lanes, at);
            if ((uint)start >= (uint)key.Length)
            {
                // The bounds that go on are greater. Those with a 0 here may have ended too, or may hold that rank.
                uint inDoubt = tied & (uint)Vector512.Equals(column, Vector512<ushort>.Zero).ExtractMostSignificantBits();
                return inDoubt == 0 ? BitOperations.TrailingZeroCount(tied) - 1 : -1;
            }

            Vector512<ushort> symbol = Vector512.Create(key[start]);
            uint agreeing = tied & (uint)Vector512.Equals(column, symbol).ExtractMostSignificantBits();
            if (agreeing == 0)
            {
                uint passed = tied & (uint)Vector512.LessThan(column, symbol).ExtractMostSignificantBits();
                return BitOperations.TrailingZeroCount(tied) - 1 + BitOperations.PopCount(passed);
            }

            tied = agreeing;
        }

        return -1;
    }

    private static void Write<TSymbol>(ushort[] ranks, int slot, ReadOnlySpan<TSymbol> bound, int depth, KeyOrder<TSymbol> order)
    {
        for (int i = slot; i < ranks.Length; i += Node.Capacity, depth++)
            ranks[i] = depth < bound.Length ? order.Rank(bound, depth) : (ushort)0;
    }
}
