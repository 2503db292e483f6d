using PersistentTrie.Algorithms;
using static PersistentTrie.Nodes.Lists.ListBranch;

namespace PersistentTrie.Nodes.Lists;

/// <summary>Equality, order and hashing by items, since a tree's shape depends on the edits that led to it.</summary>
internal static class ListContent
{
    extension<T>(ListTree<T> left)
    {
        /// <summary>
        /// How many items are equal, from an index of each list on, up to a limit. A node that both have there is
        /// passed whole.
        /// </summary>
        public int CommonRun(int leftIndex, ListTree<T> right, int rightIndex, int most, IEqualityComparer<T> items)
        {
            CallStack.EnsureRoomFor<T>();
            int run = 0;
            while (run < most)
            {
                (object ours, int ourOffset) = left.TopAt(leftIndex + run);
                (object theirs, int theirOffset) = right.TopAt(rightIndex + run);
                bool IsShared() => ReferenceEquals(ours, theirs) && ourOffset == theirOffset;
                while (!IsShared() && (ours is ListBranch || theirs is ListBranch))
                {
                    if (HeightOf(ours) >= HeightOf(theirs))
                        ours = ((ListBranch)ours).ChildAt(ref ourOffset);
                    else
                        theirs = ((ListBranch)theirs).ChildAt(ref theirOffset);
                }

                int length = Math.Min(most - run, Math.Min(CountOf(ours) - ourOffset, CountOf(theirs) - theirOffset));
                int common = IsShared()
                    ? length
                    : CommonPrefix(new((T[])ours, ourOffset, length), new((T[])theirs, theirOffset, length), items);
                run += common;
                if (common < length)
                    break;
            }

            return run;
        }

        public bool HasSameContent(ListTree<T> right, IEqualityComparer<T> items) =>
            left.Count == right.Count && left.CommonRun(0, right, 0, left.Count, items) == left.Count;

        public int ContentHash(IEqualityComparer<T> items)
        {
            CallStack.EnsureRoomFor<T>();
            HashCode hash = default;
            for (var walk = new ListPreorder<T>(left); walk.MoveNext();)
                hash.Add(walk.Current, items);
            return hash.ToHashCode();
        }

        /// <summary>By the first items that differ, and then by length.</summary>
        public int CompareItems(ListTree<T> right, IComparer<T> order)
        {
            // Comparing the pair that differs a second time would double the work at each level of nested lists.
            int sign = 0;
            var items = EqualityComparer<T>.Create((ours, theirs) => (sign = order.Compare(ours, theirs)) == 0);
            left.CommonRun(0, right, 0, Math.Min(left.Count, right.Count), items);
            return sign != 0 ? sign : left.Count.CompareTo(right.Count);
        }

        private (object Node, int Offset) TopAt(int index) =>
            index < left.TailStart ? (left.Root, index) : (left.Tail, index - left.TailStart);
    }

    private static int CommonPrefix<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, IEqualityComparer<T> items)
    {
        if (typeof(T).IsPrimitive && ReferenceEquals(items, EqualityComparer<T>.Default))
            return left.CommonPrefixLength(right);

        int common = 0;
        while (common < left.Length && items.AreEqual(left[common], right[common]))
            common++;
        return common;
    }
}
