namespace PersistentTrie.Algorithms;

/// <summary>A stable sort of items by their windows alone.</summary>
internal static class NumberSort
{
    // Up to this many, comparing every pair costs less than the branches that a cleverer sort would mispredict.
    private const int FewItems = 16;

    // Below this many, counting 256 digits costs more than moving the items one by one.
    private const int ManyItems = 48;

    /// <param name="items">Sorted in place.</param>
    /// <param name="spare">As long as the items.</param>
    /// <param name="varying">The bits in which some windows differ.</param>
    public static void ByWindow(Span<SortItem> items, Span<SortItem> spare, ulong varying)
    {
        if (items.Length <= FewItems)
            RankSort(items, spare);
        else if (items.Length < ManyItems)
            InsertionSort(items);
        else
            RadixSort(items, spare, varying);
    }

    /// <summary>An item's place is the number of items that go before it.</summary>
    private static void RankSort(Span<SortItem> items, Span<SortItem> spare)
    {
        for (int i = 0; i < items.Length; i++)
        {
            ulong window = items[i].Window;
            int place = 0;
            foreach (ref SortItem earlier in items[..i])
                place += earlier.Window <= window ? 1 : 0;
            foreach (ref SortItem later in items[(i + 1)..])
                place += later.Window < window ? 1 : 0;
            spare[place] = items[i];
        }

        spare.CopyTo(items);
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
