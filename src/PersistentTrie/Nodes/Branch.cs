using System.Numerics;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>Up to 32 children, each covering a range of what may follow the prefix that all their keys share.</summary>
/// <param name="Children">In key order.</param>
/// <param name="Bounds">The first key of each child.</param>
/// <param name="Columns">The symbols of the bounds that follow the shared prefix.</param>
/// <param name="Depth">The length of the shared prefix, which a search skips.</param>
/// <param name="Count">The entries under this node.</param>
/// <param name="Height">The levels of branches from here down.</param>
internal sealed record Branch<TSymbol, TValue>(
    Child<TSymbol, TValue>[] Children, Key<TSymbol>[] Bounds, Columns Columns, int Depth, int Count, int Height)
    : Node<TSymbol, TValue>(Count, Height)
{
    /// <summary>Takes ownership of the array, and works out the rest from it.</summary>
    public static Branch<TSymbol, TValue> Of(Child<TSymbol, TValue>[] children, KeyOrder<TSymbol> order)
    {
        var bounds = new Key<TSymbol>[children.Length];
        int count = 0;
        for (int i = 0; i < children.Length; i++)
        {
            bounds[i] = children[i].Node.FirstKey();
            count = checked(count + children[i].Node.Count);
        }

        int depth = SharedLength(children, order);
        int height = children[0].Node.Height + 1;
        return new(children, bounds, Columns.Of(bounds, depth, height, order), depth, count, height);
    }

    /// <summary>The child whose range holds the key, if the key starts with the shared prefix; otherwise any child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Route(ReadOnlySpan<TSymbol> key, KeyOrder<TSymbol> order) =>
        typeof(TSymbol) == typeof(char) && order is OrdinalOrder
        ? Route(key, order, Unsafe.BitCast<ReadOnlySpan<TSymbol>, ReadOnlySpan<ushort>>(key), Depth)
        : RouteByRanks(key, order);

    /// <summary>The entries under the children before a slot.</summary>
    public int CountBefore(int slot)
    {
        int count = 0;
        foreach (Child<TSymbol, TValue> child in Children.AsSpan(0, slot))
            count += child.Node.Count;
        return count;
    }

    /// <summary>The child that holds the entry of a rank, and the entries under the children before it.</summary>
    public int SlotOfRank(int rank, out int before)
    {
        int slot = 0;
        for (before = 0; rank - before >= Children[slot].Node.Count; slot++)
            before += Children[slot].Node.Count;
        return slot;
    }

    /// <summary>
    /// Swaps a child for one of the same height with the same first and last keys, which leaves routing as it was.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Branch<TSymbol, TValue> WithChild(int slot, Node<TSymbol, TValue> child, int added) =>
        new(Arrays.Replace(Children, slot, new(child)), Bounds, Columns, Depth, checked(Count + added), Height);

    /// <summary>Swaps a child for one of the same height whose first or last key may differ.</summary>
    public Branch<TSymbol, TValue> WithChildRerouted(int slot, Node<TSymbol, TValue> child, int added, KeyOrder<TSymbol> order)
    {
        Branch<TSymbol, TValue> branch = WithChild(slot, child, added);
        if ((slot == 0 || slot == Children.Length - 1) && SharedLength(branch.Children, order) != Depth)
            return Of(branch.Children, order);

        Key<TSymbol> first = child.FirstKey();
        return first.IsSameObject(Bounds[slot]) ? branch : branch with
        {
            Bounds = Arrays.Replace(Bounds, slot, first),
            Columns = slot == 0 ? Columns : Columns.With(slot, first.Span, Depth, order),
        };
    }

    private static int SharedLength(Child<TSymbol, TValue>[] children, KeyOrder<TSymbol> order) =>
        order.CommonPrefix(children[0].Node.FirstKey().Span, children[^1].Node.LastKey().Span);

    /// <summary>
    /// Ordinal text is its own ranks. Any other key is translated first, so that the sifting loop makes no call.
    /// </summary>
    private int RouteByRanks(ReadOnlySpan<TSymbol> key, KeyOrder<TSymbol> order)
    {
        Span<ushort> ranks = stackalloc ushort[Columns.Most];
        ranks = ranks[..Math.Clamp(key.Length - Depth, 0, Columns.Count)];
        for (int i = 0; i < ranks.Length; i++)
            ranks[i] = order.Rank(key, Depth + i);
        return Route(key, order, ranks, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Route(ReadOnlySpan<TSymbol> key, KeyOrder<TSymbol> order, ReadOnlySpan<ushort> ranks, int start)
    {
        // The first child also takes what is before its bound, so that bound is never asked.
        uint tied = (uint)((1UL << Children.Length) - 2);
        int slot = Columns.Sift(ranks, start, ref tied);
        return slot >= 0 ? slot : BreakTie(key, order, tied);
    }

    /// <summary>Bisects the tied slots, comparing whole keys.</summary>
    private int BreakTie(ReadOnlySpan<TSymbol> key, KeyOrder<TSymbol> order, uint tied)
    {
        int low = BitOperations.TrailingZeroCount(tied) - 1, high = low + BitOperations.PopCount(tied);
        while (low < high)
        {
            int middle = (low + high + 1) >>> 1;
            if (order.Compare(key, Bounds[middle].Span, Depth) < 0)
                high = middle - 1;
            else
                low = middle;
        }

        return low;
    }
}

/// <summary>A slot of a branch. Storing into an array of structs needs no covariance check.</summary>
internal readonly record struct Child<TSymbol, TValue>(Node<TSymbol, TValue> Node);
