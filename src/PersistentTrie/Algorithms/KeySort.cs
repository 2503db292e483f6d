using PersistentTrie.Nodes;

namespace PersistentTrie.Algorithms;

/// <summary>What is sorted in an entry's place. It holds no reference, so moving it needs no write barrier.</summary>
internal struct SortItem
{
    public ulong Window;
    public int Index;

    /// <summary>The key's, taken while it is in the cache.</summary>
    public byte Tag;

    /// <summary>Whether the key equals the one before it in the sorted order.</summary>
    public bool IsRepeat;
}

/// <summary>A stable sort that orders keys a window at a time, so that it reads each symbol about once.</summary>
internal ref struct KeySort<TKey, TValue>(ReadOnlySpan<KeyValuePair<TKey, TValue>> entries, KeyOrder<TKey> order)
{
    // How far ahead keys are fetched: enough to cover a miss, and few enough to be in flight at once.
    private const int Ahead = 12;

    // This few keys are put in order sooner by comparing them than by reading more windows.
    private const int FewKeys = 3;

    private readonly ReadOnlySpan<KeyValuePair<TKey, TValue>> _entries = entries;

    // The runs of items still to be sorted. A run's keys agree up to its depth, but for the zeros that pad a short key.
    private Stack<(int Start, int Length, int Depth)>? _tied;

    /// <summary>
    /// Fills the items with the entries' indexes and tags, in key order. Both spans are as long as the entries.
    /// </summary>
    public void Sort(scoped Span<SortItem> items, scoped Span<SortItem> spare)
    {
        for (int i = 0; i < items.Length; i++)
            items[i] = new SortItem { Index = i, Tag = order.TagOf(order.Checked(_entries[i].Key)) };

        if (!order.HasWindows || items.Length < 2)
        {
            SortByComparing(items, spare);
            return;
        }

        SortByNextWindow(items, spare, 0, depth: 0);
        while (_tied is not null && _tied.TryPop(out (int Start, int Length, int Depth) run))
            SortByNextWindow(items.Slice(run.Start, run.Length), spare, run.Start, run.Depth);
    }

    private void SortByNextWindow(scoped Span<SortItem> run, scoped Span<SortItem> spare, int offset, int depth)
    {
        (WindowKind kind, ulong varying) = ReadWindows(run, depth);
        int next = depth + kind.Length();
        if (varying != 0)
            NumberSort.ByWindow(run, spare[..run.Length], varying);
        else if (run[0].Window != 0)
            next = Math.Max(next, SharedLength(run, depth));

        for (int start = 0, end = 1; end <= run.Length; end++)
        {
            if (end < run.Length && run[end].Window == run[start].Window)
                continue;
            if (end - start > 1)
                Untie(run[start..end], spare, offset + start, next);
            start = end;
        }
    }

    private void Untie(scoped Span<SortItem> run, scoped Span<SortItem> spare, int offset, int depth)
    {
        // Padding ties an ended key with those that go on in zeros. It must leave, or every later pass would visit it.
        int ended = run.Length <= FewKeys ? run.Length : run[0].Window == 0 ? MoveEndedFirst(run, spare, depth) : 0;
        SortByComparing(run[..ended], spare);
        if (run.Length - ended > 1)
            (_tied ??= []).Push((offset + ended, run.Length - ended, depth));
    }

    /// <summary>
    /// Gives each item its window, narrow if that will do. Returns the bits in which the windows differ.
    /// </summary>
    private readonly (WindowKind Kind, ulong Varying) ReadWindows(Span<SortItem> run, int depth)
    {
        for (WindowKind kind = WindowKind.Narrow; ; kind = WindowKind.Wide)
        {
            ulong varying = 0;
            int read = 0;
            for (; read < run.Length; read++)
            {
                if (read + Ahead < run.Length)
                    Prefetch.Key(KeyOf(run[read + Ahead]), depth);

                run[read].Window = order.WindowAt(KeyOf(run[read]), depth, kind);
                if (Window.IsSaturated(run[read].Window, kind))
                    break;
                varying |= run[read].Window ^ run[0].Window;
            }

            if (read == run.Length)
                return (kind, varying);
        }
    }

    /// <summary>Sorts the keys that end by a depth before the others, and counts them.</summary>
    private readonly int MoveEndedFirst(Span<SortItem> run, Span<SortItem> spare, int depth)
    {
        int ended = 0, longer = 0;
        foreach (SortItem item in run)
        {
            if (order.Length(KeyOf(item)) <= depth)
                run[ended++] = item;
            else
                spare[longer++] = item;
        }

        spare[..longer].CopyTo(run[ended..]);
        return ended;
    }

    /// <summary>
    /// Crosses a long shared stretch in one pass, where windows would take a pass for every few symbols.
    /// </summary>
    private readonly int SharedLength(Span<SortItem> run, int depth)
    {
        // The stretch doubles, so what is read in vain, past where a late key parts, is no more than what was crossed.
        for (long stretch = 128; ; stretch *= 2)
        {
            int limit = (int)Math.Min(depth + stretch, int.MaxValue), shared = limit;
            foreach (SortItem item in run[1..])
                shared = order.CommonPrefix(KeyOf(run[0]), KeyOf(item), depth, shared);
            if (shared < limit)
                return shared;
            depth = shared;
        }
    }

    /// <summary>Sorts by whole keys, and marks the repeats.</summary>
    private readonly void SortByComparing(Span<SortItem> run, Span<SortItem> spare)
    {
        if (MarkRepeats(run))
            return;
        MergeSort(run, spare);
        MarkRepeats(run);
    }

    /// <summary>False, and it stops, if the keys are not in order.</summary>
    private readonly bool MarkRepeats(Span<SortItem> run)
    {
        for (int i = 0; i < run.Length; i++)
        {
            int sign = i == 0 ? -1 : order.Compare(KeyOf(run[i - 1]), KeyOf(run[i]));
            if (sign > 0)
                return false;
            run[i].IsRepeat = sign == 0;
        }

        return true;
    }

    /// <summary>
    /// Unlike the framework's sort it is stable, and lets a comparer's exceptions through as they are.
    /// </summary>
    private readonly void MergeSort(Span<SortItem> run, Span<SortItem> spare)
    {
        if (run.Length < 2)
            return;

        int half = run.Length / 2;
        MergeSort(run[..half], spare);
        MergeSort(run[half..], spare);
        run[..half].CopyTo(spare);
        for (int left = 0, right = half, next = 0; left < half; next++)
        {
            bool takesRight = right < run.Length && order.Compare(KeyOf(spare[left]), KeyOf(run[right])) > 0;
            run[next] = takesRight ? run[right++] : spare[left++];
        }
    }

    private readonly TKey KeyOf(in SortItem item) => _entries[item.Index].Key;
}
