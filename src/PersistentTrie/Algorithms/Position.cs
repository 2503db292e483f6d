using System.Runtime.CompilerServices;

namespace PersistentTrie.Algorithms;

/// <summary>
/// A place in a tree, held as an explicit stack of nodes and slots from the root down. It stands in for parent
/// pointers.
/// </summary>
/// <remarks>
/// The current item is a slot of the lowest node on the stack: an entry at level 0, a whole subtree above. The stack is
/// inline, so it allocates nothing, and a copy moves on its own.
/// </remarks>
internal struct Position<TSymbol, TValue>
{
    private PerLevel<Child<TSymbol, TValue>> _nodes;
    private PerLevel<byte> _slots;

    /// <summary>At the root's first item.</summary>
    public Position(Node<TSymbol, TValue> root) => Start(root);

    /// <summary>The root's height.</summary>
    public int Top { get; private set; }

    /// <summary>The height of the lowest node on the stack.</summary>
    public int Level { get; private set; }

    public readonly Node<TSymbol, TValue> Node => _nodes[Level].Node;

    public int Slot
    {
        readonly get => _slots[Level];
        set => _slots[Level] = (byte)value;
    }

    /// <summary>Whether the slot is one past the node's last.</summary>
    public readonly bool IsPastEnd => Slot == Node.Width;

    /// <summary>The current item's first key.</summary>
    public readonly Key<TSymbol> Key => Node.Firsts[Slot];

    /// <summary>At level 0 only, like <see cref="Value"/> and <see cref="Entry"/>.</summary>
    public readonly Bucket<TSymbol, TValue> Bucket => _nodes[0].Node.AsBucket();

    public readonly TValue Value => Bucket.Values[_slots[0]];

    public readonly Entry<TSymbol, TValue> Entry => new(Bucket.Keys[_slots[0]], Value);

    /// <summary>Above level 0 only.</summary>
    public readonly Node<TSymbol, TValue> Subtree => Node.ChildAt(Slot);

    public readonly Branch<TSymbol, TValue> BranchAt(int level) => _nodes[level].Node.AsBranch();

    public readonly int SlotAt(int level) => _slots[level];

    /// <summary>
    /// Does the constructor's work on a blank position, in place: copying one costs a write barrier for each level.
    /// </summary>
    public void Start(Node<TSymbol, TValue> root)
    {
        Level = Top = root.Height;
        _nodes[Top] = new(root);
    }

    /// <summary>Pushes the current subtree, and stands at its first item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open()
    {
        Node<TSymbol, TValue> child = Subtree;
        _nodes[--Level] = new(child);
        Slot = 0;
    }

    /// <summary>Pops the stack down to a level.</summary>
    public void Climb(int level) => Level = level;

    /// <summary>Passes over the current item. False after the last one.</summary>
    public bool Skip()
    {
        Slot++;
        return Settle();
    }

    /// <summary>Leaves finished nodes behind. False if nothing follows them.</summary>
    public bool Settle()
    {
        while (IsPastEnd)
        {
            if (Level == Top)
                return false;
            Level++;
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

    /// <summary>Goes to the last entry before this place. False if there is none.</summary>
    public bool MovePrevious()
    {
        for (; Slot == 0; Level++)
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
        int rank = Level == 0 ? Slot : 0;
        for (int level = Math.Max(Level, 1); level <= Top; level++)
            rank += BranchAt(level).CountBefore(_slots[level]);
        return rank;
    }
}

/// <summary>One item for each height that a node can have.</summary>
[InlineArray(Node.MaxHeight + 1)]
internal struct PerLevel<T>
{
    private T _first;
}
