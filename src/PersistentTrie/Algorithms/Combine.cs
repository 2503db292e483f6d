using PersistentTrie.Nodes;

namespace PersistentTrie.Algorithms;

/// <summary>The set operations: each is a walk over two trees that keeps the items that some sides hold.</summary>
/// <remarks>A resolver is called for every key that both hold, in shared subtrees too.</remarks>
internal static class Combine
{
    extension<TKey, TValue>(Tree<TKey, TValue> left)
    {
        /// <summary>Without a resolver, the right value wins.</summary>
        public Tree<TKey, TValue> Union(Tree<TKey, TValue> right, Resolver<TKey, TValue, TValue>? resolve = null)
        {
            left.RequireSameOrder(right);
            if (left.Count == 0 && right.Count > 0)
                return left with { Root = right.Root };

            bool visitShared = resolve is not null;
            return Walk(left, right, HeldBy.Either, resolve ?? ((_, _, incoming) => incoming), visitShared);
        }

        /// <summary>Without a resolver, the left value stays.</summary>
        public Tree<TKey, TValue> Intersect<TOther>(
            Tree<TKey, TOther> right, Resolver<TKey, TValue, TOther>? resolve = null) =>
            Walk(left, right, HeldBy.Both, resolve, visitShared: resolve is not null);

        public Tree<TKey, TValue> Except<TOther>(Tree<TKey, TOther> right) => Walk(left, right, HeldBy.Left);

        /// <summary>The keys that are held in one of these ways.</summary>
        public Tree<TKey, TValue> Keep(Tree<TKey, TValue> right, HeldBy sides) =>
            sides == HeldBy.Either ? left.Union(right) : Walk(left, right, sides);

        /// <summary>Whether any key is held in one of these ways. It stops at the first.</summary>
        public bool AnyHeldBy(Tree<TKey, TValue> right, HeldBy sides)
        {
            for (PairWalk<TKey> walk = left.WalkWith(right); walk.MoveNext();)
            {
                if ((sides & walk.HeldBy) != 0)
                    return true;
            }

            return false;
        }
    }

    /// <remarks>What keeps the right side's own keys must keep the left's too, and have one type of value.</remarks>
    private static Tree<TKey, TValue> Walk<TKey, TValue, TOther>(
        Tree<TKey, TValue> left,
        Tree<TKey, TOther> right,
        HeldBy kept,
        Resolver<TKey, TValue, TOther>? resolve = null,
        bool visitShared = false)
    {
        // Nothing is built until the result departs from the left tree. What came before is then a slice of that.
        Assembler<TKey, TValue>? result = null;
        long most = (long)left.Count + ((kept & HeldBy.Right) != 0 ? right.Count : 0);
        for (PairWalk<TKey> walk = left.WalkWith(right); walk.MoveNext();)
        {
            if (visitShared && walk.IsShared)
                walk.NarrowToEntry();

            if ((kept & walk.HeldBy) == 0)
            {
                if (walk.HeldBy != HeldBy.Right)
                    result ??= CopyUpTo(left, walk.Left, most);
            }
            else if (walk.HeldBy == HeldBy.Right)
            {
                result ??= CopyUpTo(left, walk.Left, most);
                result.Add(walk.Right);
            }
            else if (walk.HeldBy == HeldBy.Left || walk.IsShared || resolve is null)
            {
                result?.Add(walk.Left);
            }
            else
            {
                (TKey key, TValue held) = walk.Left.Entry<TValue>();
                TValue value = resolve(key, held, walk.Right.Entry<TOther>().Value);
                if (!Identity.Same(held, value))
                    result ??= CopyUpTo(left, walk.Left, most);
                result?.Add(walk.Left.Node, walk.Left.Slot, value);
            }

            if (result is not null && (kept & HeldBy.Right) != 0)
                walk.AddInterleaved(result);
        }

        return result is null ? left : result.Finish();
    }

    private static Assembler<TKey, TValue> CopyUpTo<TKey, TValue>(
        Tree<TKey, TValue> tree, in PathStack<TKey> end, long most)
    {
        var result = new Assembler<TKey, TValue>(tree.Order, most);
        result.AddSlice(tree.Root, 0, end.Rank());
        return result;
    }
}
