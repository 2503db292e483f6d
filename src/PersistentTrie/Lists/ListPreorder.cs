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

    // The leaf's parent is held apart from the stack, so that most leaves are one load.
    private ListBranch? _parent;
    private int _nextSlot;
    private ParentPath _path;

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
    public bool MoveNext() => (uint)++_index < (uint)_count || MoveToNextLeaf();

    [DoesNotReturn]
    private static void ThrowNoCurrent() =>
        throw new InvalidOperationException("The enumerator is before the first item or after the last.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveToNextLeaf()
    {
        (_passed, _index, _count) = (_passed + _count, 0, 0);
        if (list.Tail is null || _passed == list.Count)
            return false;

        _leaf = _passed == list.TailStart ? list.Tail
            : Cast.To<T[]>(list.Root is ListBranch root ? NextLeafUnder(root) : list.Root);
        _count = _leaf.Length;
        return true;
    }

    /// <summary>It works on a copy of the path, as <see cref="Preorder{TKey, TValue}"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private object NextLeafUnder(ListBranch root)
    {
        if (root.Height == 1)
        {
            _parent = root;
        }
        else if (_parent is null || _nextSlot == _parent.Width)
        {
            ParentPath path = _path;
            (_parent, _nextSlot) = (path.NextParent(_parent is null ? root : null), 0);
            _path = path;
        }

        return _parent[_nextSlot++];
    }
}

/// <summary>The branches above a parent of leaves, each with the slot to go on from.</summary>
internal struct ParentPath
{
    private int _depth;
    private BranchPath _branches;
    private SlotPath _nextSlots;

    /// <summary>The first under a root, or with none, the one after the last.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ListBranch NextParent(ListBranch? root)
    {
        ListBranch branch = root ?? NextChild();
        for (; branch.Height > 1; branch = (ListBranch)branch[0], _depth++)
            (_branches[_depth], _nextSlots[_depth]) = (branch, 1);
        return branch;
    }

    private ListBranch NextChild()
    {
        while (_nextSlots[_depth - 1] == _branches[_depth - 1].Width)
            _depth--;
        return (ListBranch)_branches[_depth - 1][_nextSlots[_depth - 1]++];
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
