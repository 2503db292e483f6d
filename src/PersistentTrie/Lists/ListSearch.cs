namespace PersistentTrie.Nodes.Lists;

/// <summary>Searches a range of a list, a leaf at a time. Each method gives an index in the list, or -1.</summary>
internal static class ListSearch
{
    private delegate int SpanSearch<T, in TSought>(ReadOnlySpan<T> items, TSought sought);

    extension<T>(ListTree<T> list)
    {
        public int IndexOf(T item, int start, int end, IEqualityComparer<T>? comparer) => Forward(
            list, start, end, (item, comparer), static (items, sought) => items.IndexOf(sought.item, sought.comparer));

        public int LastIndexOf(T item, int start, int end, IEqualityComparer<T>? comparer) => Backward(
            list,
            start,
            end,
            (item, comparer),
            static (items, sought) => items.LastIndexOf(sought.item, sought.comparer));

        public int FindIndex(int start, int end, Predicate<T> match) => Forward(list, start, end, match, FirstMatch);

        public int FindLastIndex(int start, int end, Predicate<T> match) =>
            Backward(list, start, end, match, LastMatch);

        /// <summary>Where the item is absent, it gives the complement of the index at which it belongs.</summary>
        public int BinarySearch(T item, int start, int end, IComparer<T> comparer)
        {
            while (start < end)
            {
                int middle = start + ((end - start) / 2), sign = comparer.Compare(item, list.ItemRef(middle));
                if (sign == 0)
                    return middle;
                (start, end) = sign > 0 ? (middle + 1, end) : (start, middle);
            }

            return ~start;
        }
    }

    private static int Forward<T, TSought>(
        ListTree<T> list, int start, int end, TSought sought, SpanSearch<T, TSought> search)
    {
        CallStack.EnsureRoomFor<T>();
        while (start < end)
        {
            ReadOnlySpan<T> items = list.SpanFrom(start, end);
            if (search(items, sought) is >= 0 and int found)
                return start + found;
            start += items.Length;
        }

        return -1;
    }

    private static int Backward<T, TSought>(
        ListTree<T> list, int start, int end, TSought sought, SpanSearch<T, TSought> search)
    {
        CallStack.EnsureRoomFor<T>();
        while (start < end)
        {
            ReadOnlySpan<T> items = list.SpanBefore(start, end);
            end -= items.Length;
            if (search(items, sought) is >= 0 and int found)
                return end + found;
        }

        return -1;
    }

    private static int FirstMatch<T>(ReadOnlySpan<T> items, Predicate<T> match)
    {
        for (int i = 0; i < items.Length; i++)
        {
            if (match(items[i]))
                return i;
        }

        return -1;
    }

    private static int LastMatch<T>(ReadOnlySpan<T> items, Predicate<T> match)
    {
        int i = items.Length - 1;
        while (i >= 0 && !match(items[i]))
            i--;
        return i;
    }
}
