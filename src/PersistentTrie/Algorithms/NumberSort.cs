namespace PersistentTrie.Algorithms;

/// <summary>A stable sort of items by their windows alone.</summary>
internal static class NumberSort
{
    // Below this many, counting 256 digits costs more than moving the items one by one.
    private const int FewItems = 48;

    /// <param name="items">Sorted in place.</param>
    /// <param name="spare">As long as the items.</param>
    /// <param name="varying">The bits in which some windows differ.</param>
    public static void ByWindow(Span<SortItem> items, Span<SortItem> spare, ulong varying)
    {
        if (items.Length < FewItems)
            InsertionSort(items);
        else
            RadixSort(items, spare, varying);
    }

    private static void InsertionSort(Span<SortItem> items)
    {
        for (int i = 1; i < items.Length; i++)
        {
            SortItem item = items[i];
            int place = i;
            for (; place > 0 && items[place - 1].Window > item.Window; place--)
                items[place] = items[place - 1];
            items[place] = item;
        }
    }

    /// <summary>Least significant byte first, passing over the bytes in which no two windows differ.</summary>
    private static void RadixSort(Span<SortItem> items, Span<SortItem> spare, ulong varying)
    {
        Span<int> places = stackalloc int[256];
        Span<SortItem> source = items, target = spare;
        for (int shift = 0; shift < 64; shift += 8)
        {
            if ((byte)(varying >> shift) == 0)
                continue;

            places.Clear();
            foreach (ref SortItem item in source)
                places[(byte)(item.Window >> shift)]++;
            for (int digit = 0, total = 0; digit < places.Length; digit++)
                (places[digit], total) = (total, total + places[digit]);
            foreach (ref SortItem item in source)
                target[places[(byte)(item.Window >> shift)]++] = item;

            Span<SortItem> sorted = target;
            target = source;
            source = sorted;
        }

        source.CopyTo(items);
    }
}
