using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Lists;

/// <summary>Visits the items in order, which is preorder, on an explicit stack.</summary>
internal struct ListPreorder<T>(ListTree<T> list)
{
    private T[] _leaf = null!;
    private int _index, _count;

    // The items before the current leaf.
    private int _passed;
    private LeafPath _path;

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

    /// <summary>It works on a copy of the path, as <see cref="Preorder{TKey, TValue}"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveToNextLeaf()
    {
        (_passed, _index, _count) = (_passed + _count, 0, 0);
        if (list.Tail is null || _passed == list.Count)
            return false;

        if (_passed == list.TailStart)
        {
            _leaf = list.Tail;
        }
        else
        {
            LeafPath path = _path;
            _leaf = Cast.To<T[]>(path.NextLeaf(root: _passed == 0 ? list.Root : null));
            _path = path;
        }

        _count = _leaf.Length;
        return true;
    }
}

/// <summary>The branches above a leaf, each with the slot to go on from.</summary>
internal struct LeafPath
{
    private int _depth;
    private BranchPath _branches;
    private SlotPath _nextSlots;

    /// <summary>The first under a root, or with none, the one after the last.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public object NextLeaf(object? root)
    {
        object node = root ?? NextChild();
        for (; node is ListBranch branch; node = branch[0], _depth++)
            (_branches[_depth], _nextSlots[_depth]) = (branch, 1);
        return node;
    }

    private object NextChild()
    {
        while (_nextSlots[_depth - 1] == _branches[_depth - 1].Width)
            _depth--;
        return _branches[_depth - 1][_nextSlots[_depth - 1]++];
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
