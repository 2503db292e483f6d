using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PersistentTrie.Nodes;

/// <summary>
/// What lies between the children of a branch, as windows side by side, so that a search reads no stored key.
/// </summary>
/// <remarks>
/// <code>
///   children    cab..carbon   card..careful   carefully..cart   cat..cave     all start with "ca"
///   separators             "rd"          "refull"            "t"
/// </code>
/// A separator is the start of a child's first key, as far as it takes to part from the key before. Column 0 holds the
/// first window of each, which is usually all of it. A search goes on to the next column only among the separators
/// that tie with its key, as a descent through their own trie would.
/// <para>
/// A separator stays true whatever is inserted or removed on either side of it. So only a split or a merge changes one.
/// </para>
/// </remarks>
/// <param name="Lanes">Column after column, each with a lane for every slot. Lane 0 is unused.</param>
/// <param name="Depth">The symbols that all the branch's keys share, which a search skips.</param>
/// <param name="Kind">Narrow, unless a separator would saturate.</param>
internal readonly record struct Separators(ulong[] Lanes, int Depth, WindowKind Kind)
{
    /// <summary>Keys still tied after this many are compared whole, which bounds the size of a branch.</summary>
    public const int MostColumns = 16;

    private const int Stride = Node.Capacity;

    // No window is above it, so the lanes past the last child are never passed.
    private const ulong Padding = ulong.MaxValue;

    public int Columns => Lanes.Length / Stride;

    public static Separators Of<TKey>(ReadOnlySpan<Node<TKey>> children, KeyOrder<TKey> order)
    {
        int depth = order.CommonPrefix(children[0].FirstKey, children[^1].LastKey);
        if (!order.HasWindows)
            return new([], depth, WindowKind.Wide);

        Span<int> forks = stackalloc int[Stride];
        int deepest = depth;
        for (int slot = 1; slot < children.Length; slot++)
        {
            forks[slot] = order.CommonPrefix(children[slot - 1].LastKey, children[slot].FirstKey, depth);
            deepest = Math.Max(deepest, forks[slot]);
        }

        for (WindowKind kind = WindowKind.Narrow; ; kind = WindowKind.Wide)
        {
            Separators made = new([], depth, kind);
            made = made with { Lanes = new ulong[(made.ColumnOf(deepest) + 1) * Stride] };
            made.Lanes.AsSpan(children.Length..Stride).Fill(Padding);

            int slot = 1;
            while (slot < children.Length
                && made.TryWrite(slot, children[slot - 1], children[slot], forks[slot], order))
            {
                slot++;
            }

            if (slot == children.Length)
                return made;
        }
    }

    /// <summary>Takes one lane out of every column.</summary>
    public Separators RemoveAt(int slot)
    {
        ulong[] lanes = [.. Lanes];
        for (int start = 0; start < lanes.Length; start += Stride)
        {
            Span<ulong> column = lanes.AsSpan(start, Stride);
            column[(slot + 1)..].CopyTo(column[slot..]);
            column[^1] = Padding;
        }

        return this with { Lanes = lanes };
    }

    /// <summary>Shifts in a lane that parts two nodes. Null if it needs more columns, or wider ones.</summary>
    public Separators? Insert<TKey>(int slot, Node<TKey> left, Node<TKey> right, KeyOrder<TKey> order)
    {
        if (!order.HasWindows)
            return this;

        int fork = order.CommonPrefix(left.LastKey, right.FirstKey, Depth);
        if (ColumnOf(fork) >= Columns)
            return null;

        Separators made = this with { Lanes = [.. Lanes] };
        for (int start = 0; start < Lanes.Length; start += Stride)
        {
            Span<ulong> column = made.Lanes.AsSpan(start, Stride);
            column[slot..^1].CopyTo(column[(slot + 1)..]);
            column[slot] = 0;
        }

        return made.TryWrite(slot, left, right, fork, order) ? made : null;
    }

    /// <summary>
    /// The last slot whose separator is below a window in column 0, and whether the next one ties with it.
    /// </summary>
    /// <remarks>
    /// No branch depends on the window, since it could not be predicted. The loads are unchecked: a column has 32
    /// lanes.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Slot, bool IsTied) Search(ulong window)
    {
        Debug.Assert(Lanes.Length >= Stride, "The order has windows.");
        ref ulong lanes = ref MemoryMarshal.GetArrayDataReference(Lanes);
        nint slot = 8 * Passed(ref lanes, 8, window);
        slot += 2 * Passed(ref Unsafe.Add(ref lanes, slot), 2, window);
        slot += Unsafe.Add(ref lanes, slot + 1) < window ? 1 : 0;
        return ((int)slot, Unsafe.Add(ref lanes, (slot + 1) & (Stride - 1)) == window);
    }

    /// <summary>
    /// Of the slots from low to high, those that a key with this window in a column may still belong to.
    /// </summary>
    public (int Low, int High) Narrow(int column, ulong window, int low, int high)
    {
        ReadOnlySpan<ulong> lanes = Lanes.AsSpan(column * Stride, Stride);
        while (low < high && lanes[low + 1] < window)
            low++;
        while (low < high && lanes[high] > window)
            high--;
        return (low, high);
    }

    public int DepthOf(int column) => Depth + (column * Kind.Length());

    /// <summary>How many of three lanes, a step apart, are below the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint Passed(ref ulong lanes, int step, ulong window) =>
        (Unsafe.Add(ref lanes, step) < window ? 1 : 0)
        + (Unsafe.Add(ref lanes, 2 * step) < window ? 1 : 0)
        + (Unsafe.Add(ref lanes, 3 * step) < window ? 1 : 0);

    /// <summary>The roundest number above one window and not above the other, which few keys will tie with.</summary>
    private static ulong Between(ulong below, ulong above) =>
        below < above ? above & (ulong.MaxValue << BitOperations.Log2(below ^ above)) : above;

    private int ColumnOf(int symbol) => Math.Min((symbol - Depth) / Kind.Length(), MostColumns - 1);

    /// <summary>Fills a blank lane, for two nodes whose keys part at the fork. False if a window saturates.</summary>
    private bool TryWrite<TKey>(int slot, Node<TKey> left, Node<TKey> right, int fork, KeyOrder<TKey> order)
    {
        for (int column = 0, last = ColumnOf(fork); column <= last; column++)
        {
            ulong window = order.WindowAt(right.FirstKey, DepthOf(column), Kind);
            if (column == last)
                window = Between(order.WindowAt(left.LastKey, DepthOf(column), Kind), window);
            if (Window.IsSaturated(window, Kind))
                return false;
            Lanes[(column * Stride) + slot] = window;
        }

        return true;
    }
}
