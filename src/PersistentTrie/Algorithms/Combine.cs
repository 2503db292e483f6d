namespace PersistentTrie.Algorithms;

/// <summary>The set operations: each is a walk over two trees that keeps the items of some holders.</summary>
internal static class Combine
{
    /// <summary>Without a resolver, the right value wins.</summary>
    public static Tree<TSymbol, TValue> Union<TSymbol, TValue>(
        this Tree<TSymbol, TValue> left, Tree<TSymbol, TValue> right, Resolver<TSymbol, TValue, TValue>? resolve = null)
    {
        left.RequireSameOrder(right);
        if (left.Count == 0 && right.Count > 0)
            return left with { Root = right.Root };

        const Holder All = Holder.Left | Holder.Right | Holder.Both;
        return Keep(left, right, All, resolve ?? ((_, _, incoming) => incoming), visitShared: resolve is not null);
    }

    /// <summary>Without a resolver, the left value stays.</summary>
    public static Tree<TSymbol, TValue> Intersect<TSymbol, TValue, TOther>(
        this Tree<TSymbol, TValue> left, Tree<TSymbol, TOther> right, Resolver<TSymbol, TValue, TOther>? resolve = null) =>
        Keep(left, right, Holder.Both, resolve, visitShared: resolve is not null);

    public static Tree<TSymbol, TValue> Except<TSymbol, TValue, TOther>(
        this Tree<TSymbol, TValue> left, Tree<TSymbol, TOther> right) =>
        Keep(left, right, Holder.Left);

    public static Tree<TSymbol, TValue> SymmetricExcept<TSymbol, TValue>(
        this Tree<TSymbol, TValue> left, Tree<TSymbol, TValue> right) =>
        Keep(left, right, Holder.Left | Holder.Right);

    /// <summary>Whether any key has one of these holders. It stops at the first.</summary>
    public static bool AnyHeldBy<TSymbol, TValue>(this Tree<TSymbol, TValue> left, Tree<TSymbol, TValue> right, Holder holders)
    {
        for (var walk = new PairWalk<TSymbol, TValue, TValue>(left, right); walk.MoveNext();)
        {
            if ((holders & walk.Holder) != 0)
                return true;
        }

        return false;
    }

    private static Tree<TSymbol, TValue> Keep<TSymbol, TValue, TOther>(
        Tree<TSymbol, TValue> left,
        Tree<TSymbol, TOther> right,
        Holder kept,
        Resolver<TSymbol, TValue, TOther>? resolve = null,
        bool visitShared = false)
    {
        // Nothing is built until the result departs from the left tree. What came before is then a slice of that.
        Assembler<TSymbol, TValue>? result = null;
        for (var walk = new PairWalk<TSymbol, TValue, TOther>(left, right); walk.MoveNext();)
        {
            if (visitShared && walk.IsShared)
                walk.NarrowToEntry();

            if ((kept & walk.Holder) == 0)
            {
                if (walk.Holder != Holder.Right)
                    result ??= CopyUpTo(left, in walk.Left);
            }
            else if (walk.Holder == Holder.Right)
            {
                // Only operations on one value type keep what the right side alone holds.
                result ??= CopyUpTo(left, in walk.Left);
                Copy(in walk.Right, (Assembler<TSymbol, TOther>)(object)result);
            }
            else if (walk.Holder == Holder.Left || walk.IsShared || resolve is null)
            {
                if (result is not null)
                    Copy(in walk.Left, result);
            }
            else
            {
                (Key<TSymbol> key, TValue held) = walk.Left.Entry;
                TValue value = resolve(key, held, walk.Right.Value);
                if (!Identity.Same(held, value))
                    result ??= CopyUpTo(left, in walk.Left);
                result?.Add(key, value, walk.Left.Bucket.Tags[walk.Left.Slot]);
            }
        }

        return result is null ? left : left with { Root = result.Finish() };
    }

    private static Assembler<TSymbol, TValue> CopyUpTo<TSymbol, TValue>(
        Tree<TSymbol, TValue> tree, in Position<TSymbol, TValue> end)
    {
        var result = new Assembler<TSymbol, TValue>(tree.Order);
        result.AddSlice(tree.Root, 0, end.Rank());
        return result;
    }

    private static void Copy<TSymbol, TValue>(in Position<TSymbol, TValue> at, Assembler<TSymbol, TValue> result)
    {
        if (at.Level == 0)
            result.Add(at.Bucket, at.Slot);
        else
            result.Add(at.Subtree);
    }
}
