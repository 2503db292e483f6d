using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PersistentTrie.Nodes.Lists;

/// <summary>A node of a list: up to 16 children, each with the index at which its items start.</summary>
/// <remarks>
/// <para>
/// A list is a counted B+-tree. Its other kind of node, the leaf, is a bare array of items, so a node's type here is
/// <see cref="object"/>. The invariants, which the tests check by number:
/// </para>
/// <list type="number">
/// <item>Each child of a branch is one lower than it, and a leaf's height is 0.</item>
/// <item>A child starts where the one before it ends. Slots that are not used start at the count.</item>
/// <item>
/// No node holds more than its capacity. None holds less than a quarter of it, except for the root and the branches on
/// the right edge, which are still being filled.
/// </item>
/// <item>A root that is a branch has two children or more.</item>
/// </list>
/// <para>Children and starts are inline and the type is not generic, so a level is one object and no lookup.</para>
/// </remarks>
internal sealed record ListBranch
{
    public const int Capacity = 16, Fewest = Capacity / 4;

    /// <summary>A higher tree would hold more than <see cref="int.MaxValue"/> items.</summary>
    public const int MostHeight = 15;

    private readonly Slots _children;
    private readonly Starts _starts;
    private readonly byte _width, _height;

    // Unless it is 0, a shift by this turns an index into its slot. That holds where a list has only grown at its end.
    private readonly byte _shift;

    public ListBranch(ReadOnlySpan<object> children)
    {
        (_width, _height) = ((byte)children.Length, (byte)(HeightOf(children[0]) + 1));
        children.CopyTo(_children);
        int shift = BitOperations.Log2((uint)CountOf(children[0]));
        bool isRegular = true;
        for (int slot = 0; slot < children.Length; slot++)
        {
            _starts[slot] = Count;
            isRegular &= Count == (long)slot << shift;
            Count += CountOf(children[slot]);
        }

        _starts[children.Length..].Fill(Count);
        _shift = (byte)(isRegular && EndsWithin(shift) ? shift : 0);
    }

    /// <summary>A copy with another child in one slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ListBranch(ListBranch original, int slot, object child, int added)
    {
        (Count, _width, _height) = (original.Count + added, original._width, original._height);
        bool isRegular = added == 0 || (slot == _width - 1 && EndsWithin(original._shift));
        _shift = isRegular ? original._shift : (byte)0;
        _children = original._children;
        _children[slot] = child;

        Span<int> starts = _starts;
        Vector128<int> edited = Vector128.Create(slot) - Vector128<int>.Indices, shift = Vector128.Create(added);
        for (int first = 0; first < Capacity; first += Vector128<int>.Count)
        {
            Vector128<int> isLater = Vector128.GreaterThan(Vector128.Create(first), edited);
            (original.StartsFrom(first) + (isLater & shift)).CopyTo(starts[first..]);
        }
    }

    /// <summary>The items under it.</summary>
    public int Count { get; }

    /// <summary>The number of its children.</summary>
    public int Width => _width;

    public int Height => _height;

    public ReadOnlySpan<object> Children => _children[.._width];

    public object this[int slot]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _children[slot & (Capacity - 1)];
    }

    public static int CountOf(object node) => node is ListBranch branch ? branch.Count : Cast.To<Array>(node).Length;

    public static int HeightOf(object node) => node is ListBranch branch ? branch.Height : 0;

    /// <summary>The leaf that holds an index, which becomes the index within that leaf.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static object LeafAt(object node, ref int index)
    {
        while (node.GetType() == typeof(ListBranch))
            node = Cast.To<ListBranch>(node).ChildAt(ref index);
        return node;
    }

    /// <summary>Copies the path to an index, and puts another leaf there. That one must need no rebalancing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static object WithLeaf(object node, int index, object leaf, int added) =>
        node is ListBranch branch ? branch.WithLeaf(index, leaf, added) : leaf;

    /// <summary>The child that holds an index, which becomes the index within that child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public object ChildAt(ref int index)
    {
        int slot = SlotAt(index);
        index -= StartOf(slot);
        return this[slot];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SlotAt(int index)
    {
        if (_shift != 0)
            return index >> _shift;

        // Counting the starts past the index, all at once, leaves no branch to mispredict.
        Vector128<int> at = Vector128.Create(index);
        uint later = (at - StartsFrom(0)).ExtractMostSignificantBits()
            | ((at - StartsFrom(4)).ExtractMostSignificantBits() << 4)
            | ((at - StartsFrom(8)).ExtractMostSignificantBits() << 8)
            | ((at - StartsFrom(12)).ExtractMostSignificantBits() << 12);
        return Capacity - 1 - BitOperations.PopCount(later);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartOf(int slot) => _starts[slot & (Capacity - 1)];

    /// <summary>The child must be as high as the one that it replaces, and full enough.</summary>
    public ListBranch With(int slot, object child) => new(this, slot, child, CountOf(child) - CountOf(this[slot]));

    // A node is compared by identity: its shape depends on the edits that led to it.
    public bool Equals(ListBranch? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool EndsWithin(int shift) => (Count - 1) >> shift < _width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<int> StartsFrom(int slot) => Vector128.Create(((ReadOnlySpan<int>)_starts)[slot..]);

    private ListBranch WithLeaf(int index, object leaf, int added)
    {
        int slot = SlotAt(index);
        object child = leaf;
        if (Height > 1)
            child = Cast.To<ListBranch>(this[slot]).WithLeaf(index - StartOf(slot), leaf, added);
        return new(this, slot, child, added);
    }

    [InlineArray(Capacity)]
    private struct Slots
    {
        private object _first;
    }

    [InlineArray(Capacity)]
    private struct Starts
    {
        private int _first;
    }
}
