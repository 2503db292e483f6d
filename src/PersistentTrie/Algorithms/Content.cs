using System.Collections;

namespace PersistentTrie.Algorithms;

/// <summary>Equality, order and hashing by entries. Shapes cannot serve: they depend on the edits that led to them.</summary>
internal static class Content
{
    /// <summary>
    /// Identical values are equal without asking the comparer, as those in shared nodes are. Otherwise a value that is
    /// unequal to itself, such as F#'s NaN, would make an answer depend on what two versions share.
    /// </summary>
    public static bool AreEqual<TValue>(this IEqualityComparer<TValue> values, TValue? left, TValue? right) =>
        Identity.Same(left, right) || values.Equals(left, right);

    public static bool HasSameContent<TSymbol, TValue>(
        this Tree<TSymbol, TValue> left, Tree<TSymbol, TValue> right, IEqualityComparer<TValue> values)
    {
        if (left.Count != right.Count || !left.Order.IsSameAs(right.Order))
            return false;

        for (var walk = new PairWalk<TSymbol, TValue, TValue>(left, right); walk.MoveNext();)
        {
            if (walk.Holder != Holder.Both)
                return false;

            if (!walk.IsShared && !values.AreEqual(walk.Left.Value, walk.Right.Value))
                return false;
        }

        return true;
    }

    public static int ContentHash<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, IEqualityComparer<TValue> values)
    {
        HashCode hash = default;
        foreach ((Key<TSymbol> key, TValue value) in tree.Entries())
        {
            hash.Add(tree.Order.Hash(key.Span));
            hash.Add(value, values);
        }

        return hash.ToHashCode();
    }

    /// <summary>Compares the two lists of keys, item by item.</summary>
    public static int CompareKeys<TSymbol, TValue>(this Tree<TSymbol, TValue> left, Tree<TSymbol, TValue> right)
    {
        for (var walk = new PairWalk<TSymbol, TValue, TValue>(left, right); walk.MoveNext();)
        {
            // The side that alone holds the first difference is the lesser, unless the other list ends there.
            if (walk.Holder == Holder.Left)
                return walk.Left.Rank() == right.Count ? 1 : -1;
            if (walk.Holder == Holder.Right)
                return walk.Right.Rank() == left.Count ? -1 : 1;
        }

        return 0;
    }

    /// <summary>The comparer for structural equality: a trie's own, if it was given one, and otherwise the caller's.</summary>
    public static IEqualityComparer<TValue> Structural<TValue>(IEqualityComparer<TValue> own, IEqualityComparer comparer)
    {
        ArgumentNullException.ThrowIfNull(comparer);
        return own.Equals(EqualityComparer<TValue>.Default)
            ? EqualityComparer<TValue>.Create((a, b) => comparer.Equals(a, b), value => comparer.GetHashCode(value!))
            : own;
    }
}
