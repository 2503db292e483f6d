using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>
/// A place in a tree that can move, held as an explicit stack of nodes and slots from the root down. It stands in for
/// parent pointers.
/// </summary>
/// <remarks>
/// The current item is a slot of the lowest node on the stack: an entry at level 0, a whole subtree above. The stack is
/// inline, so it allocates nothing, and a copy moves on its own.
/// </remarks>
internal struct PathStack<TKey>
{
    private PerLevel<Node<TKey>> _nodes;
    private PerLevel<byte> _slots;

    /// <summary>At the root's first item.</summary>
    public PathStack(Node<TKey> root)
    {
        Level = Top = root.Height;
        _nodes[Top] = root;
    }

    /// <summary>Where a descent from the root ended.</summary>
    public PathStack(Node<TKey> root, Place<TKey> place)
        : this(root)
    {
        for (Slot = place.SlotAt(Level); Level > 0; Slot = place.SlotAt(Level))
            Open();
    }

    /// <summary>The root's height.</summary>
    public int Top { get; }

    /// <summary>The height of the lowest node on the stack.</summary>
    public int Level { get; private set; }

    public readonly Node<TKey> Node => _nodes[Level];

    public int Slot
    {
        readonly get => _slots[Level];
        set => _slots[Level] = (byte)value;
    }

    /// <summary>The current item's first key.</summary>
    public readonly TKey Key => Node.KeyArray[Slot];

    /// <summary>The first key of each later item of the lowest node.</summary>
    public readonly ReadOnlySpan<TKey> KeysAfter => Node.Keys[(Slot + 1)..];

    /// <summary>Above level 0 only.</summary>
    public readonly Node<TKey> Subtree => Node.ChildAt(Slot);

    /// <summary>Past the root's last item.</summary>
    public static PathStack<TKey> AtEnd(Node<TKey> root) => new(root) { Slot = root.Width };

    /// <summary>At level 0 only.</summary>
    public readonly KeyValuePair<TKey, TValue> Entry<TValue>() => Node.EntryAt<TValue>(Slot);

    /// <summary>Pushes the current subtree, and stands at its first item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open()
    {
        Node<TKey> child = Subtree;
        Level--;
        _nodes[Level] = child;
        Slot = 0;
    }

    /// <summary>Pops the lowest node, which becomes the current item.</summary>
    public void Climb() => Level++;

    /// <summary>Goes back down to the item that it climbed from. It must not have moved since.</summary>
    public void UndoClimb() => Level--;

    /// <summary>Passes over the current item. False after the last one.</summary>
    public bool Skip()
    {
        Slot++;
        return Settle();
    }

    /// <summary>Leaves finished nodes behind. False if nothing follows them.</summary>
    public bool Settle()
    {
        while (Slot == Node.Width)
        {
            if (Level == Top)
                return false;
            Climb();
            Slot++;
        }

        return true;
    }

    /// <summary>Goes to the first entry at or after this place. False if there is none.</summary>
    public bool MoveToEntry()
    {
        if (!Settle())
            return false;
        while (Level > 0)
            Open();
        return true;
    }

    /// <summary>Goes to the first entry after the current item. False if there is none.</summary>
    public bool MoveNext()
    {
        Slot++;
        return MoveToEntry();
    }

    /// <summary>Goes to the first entry after the lowest node. False if there is none.</summary>
    public bool MovePastNode()
    {
        Slot = Node.Width;
        return MoveToEntry();
    }

    /// <summary>Goes to the last entry before this place. False if there is none.</summary>
    public bool MovePrevious()
    {
        for (; Slot == 0; Climb())
        {
            if (Level == Top)
                return false;
        }

        for (Slot--; Level > 0; Slot = Node.Width - 1)
            Open();
        return true;
    }

    /// <summary>The number of entries before this place.</summary>
    public readonly int Rank()
    {
        int rank = 0;
        for (int level = Level; level <= Top; level++)
            rank += _nodes[level].CountBefore(_slots[level]);
        return rank;
    }

    /// <summary>The way to the current item's first entry.</summary>
    public readonly PackedPath Pack()
    {
        PackedPath path = default;
        for (int level = Level; level <= Top; level++)
            path = path.Through(_slots[level], level);
        return path;
    }
}

/// <summary>One item for each height that a node can have.</summary>
[InlineArray(Node.MaxHeight + 1)]
internal struct PerLevel<T>
{
    private T _first;
}
