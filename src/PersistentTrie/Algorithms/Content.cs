using System.Collections;
using PersistentTrie.Nodes;

namespace PersistentTrie.Algorithms;

/// <summary>
/// Equality, order and hashing by entries. Shapes cannot serve: they depend on the edits that led to them.
/// </summary>
internal static class Content
{
    /// <summary>
    /// Identical values are equal without asking the comparer, as those in shared nodes are. Otherwise a value that is
    /// unequal to itself, such as F#'s NaN, would make an answer depend on what two versions share.
    /// </summary>
    public static bool AreEqual<TValue>(this IEqualityComparer<TValue> values, TValue? left, TValue? right) =>
        Identity.Same(left, right) || values.Equals(left, right);

    /// <summary>The comparer that F# or a tuple hands down, for values of one type.</summary>
    public static IEqualityComparer<T> Typed<T>(IEqualityComparer comparer)
    {
        ArgumentNullException.ThrowIfNull(comparer);
        return EqualityComparer<T>.Create((a, b) => comparer.Equals(a, b), value => comparer.GetHashCode(value!));
    }

    /// <summary>What compares a map's values structurally: its own comparer if it has one, or the caller's.</summary>
    public static IEqualityComparer<T> Structural<T>(IEqualityComparer<T>? own, IEqualityComparer comparer)
    {
        ArgumentNullException.ThrowIfNull(comparer);
        return own ?? Typed<T>(comparer);
    }

    extension<TKey, TValue>(Tree<TKey, TValue> left)
    {
        public bool HasSameContent(Tree<TKey, TValue> right, IEqualityComparer<TValue> values)
        {
            if (left.Count != right.Count || !left.Order.IsSameAs(right.Order))
                return false;
            if (left.HasSameRoot(right))
                return true;

            CallStack.EnsureRoomFor<TKey, TValue>();
            for (PairWalk<TKey> walk = left.WalkWith(right); walk.MoveNext();)
            {
                if (walk.HeldBy != HeldBy.Both)
                    return false;
                if (!walk.IsShared
                    && !values.AreEqual(walk.Left.Entry<TValue>().Value, walk.Right.Entry<TValue>().Value))
                {
                    return false;
                }
            }

            return true;
        }

        public int ContentHash(IEqualityComparer<TValue> values)
        {
            CallStack.EnsureRoomFor<TKey, TValue>();
            HashCode hash = default;
            foreach ((TKey key, TValue value) in left.Entries())
            {
                hash.Add(left.Order.Hash(key));
                hash.Add(value, values);
            }

            return hash.ToHashCode();
        }

        /// <summary>Compares the two lists of entries, item by item. A set has no values to compare.</summary>
        public int CompareEntries(Tree<TKey, TValue> right, IComparer<TValue>? values)
        {
            CallStack.EnsureRoomFor<TKey, TValue>();
            for (PairWalk<TKey> walk = left.WalkWith(right); walk.MoveNext();)
            {
                // The side that alone holds the first difference is the lesser, unless the other list ends there.
                if (walk.HeldBy == HeldBy.Left)
                    return walk.Left.Rank() == right.Count ? 1 : -1;
                if (walk.HeldBy == HeldBy.Right)
                    return walk.Right.Rank() == left.Count ? -1 : 1;
                if (values is null || walk.IsShared)
                    continue;

                (TValue ours, TValue theirs) = (walk.Left.Entry<TValue>().Value, walk.Right.Entry<TValue>().Value);
                int sign = Identity.Same(ours, theirs) ? 0 : values.Compare(ours, theirs);
                if (sign != 0)
                    return sign;
            }

            return 0;
        }
    }
}
