using System.Runtime.CompilerServices;
using PersistentTrie.Nodes;

namespace PersistentTrie.Algorithms;

/// <summary>Which of two trees hold an item.</summary>
[Flags]
internal enum HeldBy
{
    Neither = 0,
    Left = 1,
    Right = 2,
    Both = 4,
    Either = Left | Right | Both,
}

/// <summary>Walks two trees together in key order, in the largest steps that it can.</summary>
/// <remarks>
/// Each item is an entry or a whole subtree. A subtree is passed whole when the other tree has no key in its range, or
/// holds the very same node. Nothing else is assumed of the shapes, so unrelated trees are merely slower.
/// </remarks>
internal struct PairWalk<TKey>
{
    public PathStack<TKey> Left, Right;
    private readonly KeyOrder<TKey> _order;
    private readonly bool _isLarge;
    private bool _hasLeft, _hasRight;

    /// <summary>Both must be in the order.</summary>
    public PairWalk(Node<TKey> left, Node<TKey> right, KeyOrder<TKey> order)
    {
        (Left, Right, _order) = (new(left), new(right), order);
        (_hasLeft, _hasRight) = (left.Count > 0, right.Count > 0);
        _isLarge = Prefetch.PaysIn(left) || Prefetch.PaysIn(right);
    }

    public HeldBy HeldBy { get; private set; }

    public readonly bool IsShared => HeldBy == HeldBy.Both && Left.Level > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (HeldBy is HeldBy.Left or HeldBy.Both)
            _hasLeft = Left.Skip();
        if (HeldBy is HeldBy.Right or HeldBy.Both)
            _hasRight = Right.Skip();

        HeldBy = (_hasLeft, _hasRight) switch
        {
            (true, true) => Align(),
            (true, false) => HeldBy.Left,
            (false, true) => HeldBy.Right,
            _ => HeldBy.Neither,
        };
        return HeldBy != HeldBy.Neither;
    }

    /// <summary>Makes the current item its own first entry. The rest of a subtree follows in later steps.</summary>
    public void NarrowToEntry()
    {
        if (HeldBy != HeldBy.Right)
            Left.MoveToEntry();
        if (HeldBy != HeldBy.Left)
            Right.MoveToEntry();
    }

    /// <summary>
    /// If both sides are at entries, adds those that follow the current one and that only one side holds, until a key
    /// is common or a bucket ends. The last becomes current. Unrelated trees spend most of a union here.
    /// </summary>
    public void AddInterleaved<TValue>(Assembler<TKey, TValue> result)
    {
        if (HeldBy == HeldBy.Both || Left.Level + Right.Level > 0 || !_hasLeft || !_hasRight)
            return;

        (Node<TKey> left, Node<TKey> right) = (Left.Node, Right.Node);
        int tookLeft = HeldBy == HeldBy.Left ? 1 : 0;
        (int i, int j) = (Left.Slot + tookLeft, Right.Slot + 1 - tookLeft);

        // Which side is next cannot be predicted, so it picks an item of these rather than a branch.
        ReadOnlySpan<Node<TKey>> sides = [right, left];
        while (i < left.Width && j < right.Width)
        {
            int sign = _order.Compare(left.Keys[i], right.Keys[j]);
            if (sign == 0)
                break;

            tookLeft = sign >>> 31;
            result.Add(sides[tookLeft], j + (tookLeft * (i - j)));
            (i, j) = (i + tookLeft, j + 1 - tookLeft);
        }

        (Left.Slot, Right.Slot) = (i - tookLeft, j - 1 + tookLeft);
        HeldBy = tookLeft == 1 ? HeldBy.Left : HeldBy.Right;
    }

    /// <summary>Opens subtrees until one side's item is wholly before the other's, or the two are the same.</summary>
    private HeldBy Align()
    {
        while (true)
        {
            if (Left.Level > 0 && Right.Level > 0 && ReferenceEquals(Left.Subtree, Right.Subtree))
                return HeldBy.Both;

            int sign = Identity.SameBits(Left.Key, Right.Key) ? 0 : _order.Compare(Left.Key, Right.Key);
            if (sign < 0 && EndsBefore(Left, Right.Key))
                return HeldBy.Left;
            if (sign > 0 && EndsBefore(Right, Left.Key))
                return HeldBy.Right;
            if (Left.Level == 0 && Right.Level == 0)
                return HeldBy.Both;

            // On a tie the higher side opens, since the lower one may be shared inside it.
            if (sign < 0 || (sign == 0 && Left.Level >= Right.Level))
                Open(ref Left);
            else
                Open(ref Right);
        }
    }

    /// <summary>Whether an item that starts before a key also ends before it.</summary>
    private readonly bool EndsBefore(in PathStack<TKey> at, TKey key) =>
        at.Level == 0 || _order.Compare(at.Subtree.LastKey, key) < 0;

    private readonly void Open(ref PathStack<TKey> at)
    {
        at.Open();
        if (at.Level == 0 && _isLarge)
            Prefetch.Keys(at.Node.Keys);
    }
}

/// <summary>Starts walks over two trees.</summary>
internal static class PairWalk
{
    extension<TKey, TValue>(Tree<TKey, TValue> left)
    {
        /// <exception cref="ArgumentException">The orders differ.</exception>
        public PairWalk<TKey> WalkWith<TOther>(Tree<TKey, TOther> right)
        {
            left.RequireSameOrder(right);
            return new(left.Root, right.Root, left.Order);
        }

        /// <summary>Each key outside the subtrees that both share, with its entry on each side that has one.</summary>
        /// <exception cref="ArgumentException">The orders differ. That is checked at the call.</exception>
        public IEnumerable<(KeyValuePair<TKey, TValue>? Left, KeyValuePair<TKey, TValue>? Right)> Unshared(
            Tree<TKey, TValue> right)
        {
            return Steps(left.WalkWith(right));

            static IEnumerable<(KeyValuePair<TKey, TValue>?, KeyValuePair<TKey, TValue>?)> Steps(PairWalk<TKey> walk)
            {
                while (walk.MoveNext())
                {
                    if (walk.IsShared)
                        continue;
                    walk.NarrowToEntry();
                    yield return (
                        walk.HeldBy == HeldBy.Right ? null : walk.Left.Entry<TValue>(),
                        walk.HeldBy == HeldBy.Left ? null : walk.Right.Entry<TValue>());
                }
            }
        }
    }

    /// <summary>
    /// The removals and writes that make a version exactly. A diff would miss a key spelled anew, which here is removed
    /// and then written, or <c>1.00m</c> written over <c>1.0m</c>.
    /// </summary>
    /// <returns>A removal has no new entry. A write has an old one if it replaces only that one's value.</returns>
    public static IEnumerable<(KeyValuePair<TKey, TValue>? Old, KeyValuePair<TKey, TValue>? New)> ExactChanges<
        TKey, TValue>(this IEnumerable<(KeyValuePair<TKey, TValue>?, KeyValuePair<TKey, TValue>?)> unshared)
    {
        foreach ((KeyValuePair<TKey, TValue>? was, KeyValuePair<TKey, TValue>? now) in unshared)
        {
            if (was is { } old && now is { } entry && Identity.Same(old.Key, entry.Key))
            {
                if (!Identity.Same(old.Value, entry.Value))
                    yield return (old, entry);
                continue;
            }

            if (was is not null)
                yield return (was, null);
            if (now is not null)
                yield return (null, now);
        }
    }
}
