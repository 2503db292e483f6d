using System.Runtime.ExceptionServices;

namespace PersistentTrie.Algorithms;

/// <summary>A stable sort that orders keys a window at a time, so that it reads each symbol about once.</summary>
internal static class KeySort
{
    // Below this many, counting 256 digits costs more than moving the items one by one.
    private const int FewItems = 96;

    // How far ahead keys are fetched: enough to cover a miss, and few enough to be in flight at once.
    private const int Ahead = 12;

    private const ulong LowBytes = 0x00FF00FF00FF00FF;

    /// <summary>Fills <paramref name="items"/> with the entries' indexes and hashes, in key order.</summary>
    public static void Sort<TSymbol, TValue>(
        Entry<TSymbol, TValue>[] entries, KeyOrder<TSymbol> order, Span<Item> items, Span<Item> spare)
    {
        for (int i = 0; i < items.Length; i++)
            items[i] = new Item { Index = i, Hash = order.Hash(entries[i].Key.Span) };

        // Each group's keys agree up to its depth, but for the zeros that pad a short key.
        var groups = new Stack<(int Start, int Length, int Depth)>();
        groups.Push((0, items.Length, 0));
        while (groups.TryPop(out (int Start, int Length, int Depth) next))
        {
            Span<Item> group = items.Slice(next.Start, next.Length);
            (ulong varying, int depth) = order.IsRanked ? ReadWindows(entries, order, group, spare, next.Depth) : default;
            if (varying == 0)
            {
                SortByComparing(entries, order, group, next.Depth);
                continue;
            }

            if (group.Length < FewItems)
                InsertionSort(group);
            else
                RadixSort(group, spare[..group.Length], varying);

            for (int start = 0, end = 1; end <= group.Length; end++)
            {
                if (end < group.Length && group[end].Window == group[start].Window)
                    continue;
                if (end - start > 1)
                    groups.Push((next.Start + start, end - start, depth));
                start = end;
            }
        }
    }

    /// <summary>
    /// Gives each item the first window in which the keys differ. Returns the bits that differ, which are none if the keys
    /// end first, and the depth after that window.
    /// </summary>
    private static (ulong Varying, int Depth) ReadWindows<TSymbol, TValue>(
        Entry<TSymbol, TValue>[] entries, KeyOrder<TSymbol> order, Span<Item> group, Span<Item> spare, int depth)
    {
        const int Length = KeyOrder<TSymbol>.WindowLength;
        while (true)
        {
            // Fetching a key costs far more than reading on in it, so each visit takes the next window too.
            ulong varying = 0, varyingNext = 0;
            int shortest = int.MaxValue, longest = 0;
            for (int i = 0; i < group.Length; i++)
            {
                if (i + Ahead < group.Length)
                    Prefetch.Key(entries[group[i + Ahead].Index].Key, depth);

                ReadOnlySpan<TSymbol> key = entries[group[i].Index].Key.Span;
                varying |= (group[i].Window = order.Window(key, depth)) ^ group[0].Window;
                varyingNext |= (spare[i].Window = order.Window(key, depth + Length)) ^ spare[0].Window;
                (shortest, longest) = (Math.Min(shortest, key.Length), Math.Max(longest, key.Length));
            }

            if (shortest < depth && longest > depth)
            {
                // Padding ties an ended key with those that go on in zeros. It must leave, or every pass would visit it.
                foreach (ref Item item in group)
                    item.Window = entries[item.Index].Key.Length > depth ? 1u : 0u;
                return (1, depth);
            }

            if ((varying | varyingNext) == 0 && longest > depth + (2 * Length))
            {
                depth = Math.Max(depth + (2 * Length), SharedLength(entries, order, group, depth));
            }
            else if (((varying | varyingNext) & ~LowBytes) == 0)
            {
                for (int i = 0; i < group.Length; i++)
                    group[i].Window = JoinLowBytes(group[i].Window, spare[i].Window);
                return (JoinLowBytes(varying, varyingNext), depth + (2 * Length));
            }
            else if (varying == 0)
            {
                depth += Length;
            }
            else
            {
                return (varying, depth + Length);
            }
        }
    }

    /// <summary>Two windows as one, for ranks that differ only in their low bytes, as those of ASCII do.</summary>
    private static ulong JoinLowBytes(ulong first, ulong second)
    {
        static ulong Squeeze(ulong window)
        {
            window &= LowBytes;
            window = (window | (window >> 8)) & 0x0000FFFF0000FFFF;
            return (uint)(window | (window >> 16));
        }

        return (Squeeze(first) << 32) | Squeeze(second);
    }

    /// <summary>Crosses a long shared stretch in one pass, where windows would take a pass for every few symbols.</summary>
    private static int SharedLength<TSymbol, TValue>(
        Entry<TSymbol, TValue>[] entries, KeyOrder<TSymbol> order, Span<Item> group, int depth)
    {
        ReadOnlySpan<TSymbol> first = entries[group[0].Index].Key.Span;

        // The stretch doubles, so what is read in vain, past where the last key parts, is no more than what was crossed.
        for (long stretch = 128; ; stretch *= 2)
        {
            int end = (int)Math.Min(depth + stretch, first.Length), shared = end;
            foreach (Item item in group)
            {
                ReadOnlySpan<TSymbol> key = entries[item.Index].Key.Span;
                shared = order.CommonPrefix(first[..shared], key, Math.Min(depth, Math.Min(shared, key.Length)));
            }

            if (shared < end || end == first.Length)
                return shared;
            depth = shared;
        }
    }

    private static void InsertionSort(Span<Item> items)
    {
        for (int i = 1; i < items.Length; i++)
        {
            Item item = items[i];
            int place = i;
            for (; place > 0 && items[place - 1].Window > item.Window; place--)
                items[place] = items[place - 1];
            items[place] = item;
        }
    }

    /// <summary>Least significant byte first, passing over the bytes in which no two windows differ.</summary>
    private static void RadixSort(Span<Item> items, Span<Item> spare, ulong varying)
    {
        Span<int> places = stackalloc int[256];
        Span<Item> source = items, target = spare;
        for (int shift = 0; shift < 64; shift += 8)
        {
            if ((byte)(varying >> shift) == 0)
                continue;

            places.Clear();
            foreach (ref Item item in source)
                places[(byte)(item.Window >> shift)]++;
            for (int digit = 0, total = 0; digit < places.Length; digit++)
                (places[digit], total) = (total, total + places[digit]);
            foreach (ref Item item in source)
                target[places[(byte)(item.Window >> shift)]++] = item;

            Span<Item> sorted = target;
            target = source;
            source = sorted;
        }

        source.CopyTo(items);
    }

    private static void SortByComparing<TSymbol, TValue>(
        Entry<TSymbol, TValue>[] entries, KeyOrder<TSymbol> order, Span<Item> items, int depth)
    {
        try
        {
            items.Sort((a, b) => order.Compare(entries[a.Index].Key.Span, entries[b.Index].Key.Span, depth) is var sign and not 0
                ? sign
                : a.Index - b.Index);
        }
        catch (InvalidOperationException wrapped) when (wrapped.InnerException is not null)
        {
            // The framework wraps what a comparer throws. Every other operation lets it through, so this one does too.
            ExceptionDispatchInfo.Throw(wrapped.InnerException);
        }
    }

    /// <summary>What is sorted in an entry's place. It holds no reference, so moving it needs no write barrier.</summary>
    public struct Item
    {
        public ulong Window;
        public int Index;
        public uint Hash;
    }
}
