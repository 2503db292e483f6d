namespace PersistentTrie.Algorithms;

/// <summary>Which of two trees hold an item.</summary>
[Flags]
internal enum Holder
{
    Neither = 0,
    Left = 1,
    Right = 2,
    Both = 4,
}

/// <summary>Walks two trees together in key order, in the largest steps that it can.</summary>
/// <remarks>
/// Each item is an entry or a whole subtree. A subtree is passed whole when the other tree has no key in its range, or
/// holds the very same node. Nothing else is assumed of the shapes, so unrelated trees are merely slower.
/// </remarks>
internal struct PairWalk<TSymbol, TLeft, TRight>
{
    public Position<TSymbol, TLeft> Left;
    public Position<TSymbol, TRight> Right;
    private readonly KeyOrder<TSymbol> _order;
    private bool _hasLeft, _hasRight;

    public PairWalk(Tree<TSymbol, TLeft> left, Tree<TSymbol, TRight> right)
    {
        left.RequireSameOrder(right);
        (Left, Right, _order) = (new(left.Root), new(right.Root), left.Order);
        (_hasLeft, _hasRight) = (left.Count > 0, right.Count > 0);
    }

    public Holder Holder { get; private set; }

    public readonly bool IsShared => Holder == Holder.Both && Left.Level > 0;

    public bool MoveNext()
    {
        if (Holder is Holder.Left or Holder.Both)
            _hasLeft = Left.Skip();
        if (Holder is Holder.Right or Holder.Both)
            _hasRight = Right.Skip();

        Holder = _hasLeft && _hasRight ? Align() : _hasLeft ? Holder.Left : _hasRight ? Holder.Right : Holder.Neither;
        return Holder != Holder.Neither;
    }

    /// <summary>Makes the current item its own first entry. The rest of a subtree follows in later steps.</summary>
    public void NarrowToEntry()
    {
        if (Holder != Holder.Right)
            Left.MoveToEntry();
        if (Holder != Holder.Left)
            Right.MoveToEntry();
    }

    private static void Open<TValue>(ref Position<TSymbol, TValue> at)
    {
        at.Open();
        if (at.Level == 0)
            Prefetch.Keys(at.Bucket.Keys);
    }

    /// <summary>Opens subtrees until one side's item is wholly before the other's, or the two are the same.</summary>
    private Holder Align()
    {
        while (true)
        {
            if (Left.Level > 0 && Right.Level > 0 && ReferenceEquals(Left.Subtree, Right.Subtree))
                return Holder.Both;

            int sign = Left.Key.IsSameObject(Right.Key) ? 0 : _order.Compare(Left.Key.Span, Right.Key.Span);
            if (sign < 0 && EndsBefore(in Left, Right.Key))
                return Holder.Left;
            if (sign > 0 && EndsBefore(in Right, Left.Key))
                return Holder.Right;
            if (Left.Level == 0 && Right.Level == 0)
                return Holder.Both;

            // On a tie the higher side opens, since the lower one may be shared inside it.
            if (sign < 0 || (sign == 0 && Left.Level >= Right.Level))
                Open(ref Left);
            else
                Open(ref Right);
        }
    }

    /// <summary>Whether an item that starts before a key also ends before it.</summary>
    private readonly bool EndsBefore<TValue>(in Position<TSymbol, TValue> at, Key<TSymbol> key) =>
        at.Level == 0 || _order.Compare(at.Subtree.LastKey().Span, key.Span) < 0;
}

/// <summary>The walk as a sequence of entries.</summary>
internal static class PairWalk
{
    /// <summary>Each key outside the subtrees that both share, with its entry on each side that has one.</summary>
    public static IEnumerable<(Entry<TSymbol, TValue>? Left, Entry<TSymbol, TValue>? Right)> Unshared<TSymbol, TValue>(
        this Tree<TSymbol, TValue> left, Tree<TSymbol, TValue> right)
    {
        return Steps(new(left, right));

        static IEnumerable<(Entry<TSymbol, TValue>?, Entry<TSymbol, TValue>?)> Steps(PairWalk<TSymbol, TValue, TValue> walk)
        {
            while (walk.MoveNext())
            {
                if (walk.IsShared)
                    continue;
                walk.NarrowToEntry();
                yield return (walk.Holder == Holder.Right ? null : walk.Left.Entry, walk.Holder == Holder.Left ? null : walk.Right.Entry);
            }
        }
    }
}
