using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Lists;

/// <summary>Visits the items in order, which is preorder, on an explicit stack.</summary>
internal struct ListPreorder<T>(ListTree<T> list)
{
    private T[] _leaf = null!;
    private int _index, _count;

    // The items before the current leaf, and the branches above it, each with the slot to go on from.
    private int _passed, _depth;
    private BranchPath _branches;
    private SlotPath _nextSlots;

    public readonly ListTree<T> List => list;

    public readonly T Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)_index >= (uint)_count)
                ThrowNoCurrent();
            return _leaf[_index];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => ++_index < _count || MoveToNextLeaf();

    [DoesNotReturn]
    private static void ThrowNoCurrent() =>
        throw new InvalidOperationException("The enumerator is before the first item or after the last.");

    private bool MoveToNextLeaf()
    {
        (_passed, _index, _count) = (_passed + _count, 0, 0);
        if (list.Tail is null || _passed == list.Count)
            return false;

        _leaf = _passed == list.TailStart ? list.Tail : Descend(_passed == 0 ? list.Root : NextChild());
        _count = _leaf.Length;
        return true;
    }

    private object NextChild()
    {
        while (_nextSlots[_depth - 1] == _branches[_depth - 1].Width)
            _depth--;
        return _branches[_depth - 1][_nextSlots[_depth - 1]++];
    }

    private T[] Descend(object node)
    {
        for (; node is ListBranch branch; node = branch[0], _depth++)
            (_branches[_depth], _nextSlots[_depth]) = (branch, 1);
        return Cast.To<T[]>(node);
    }
}

[InlineArray(ListBranch.MostHeight)]
internal struct BranchPath
{
    private ListBranch _root;
}

[InlineArray(ListBranch.MostHeight)]
internal struct SlotPath
{
    private byte _root;
}
