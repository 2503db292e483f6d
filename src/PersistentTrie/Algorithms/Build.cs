namespace PersistentTrie.Algorithms;

/// <summary>Makes a tree of entries in any order.</summary>
internal static class Build
{
    /// <summary>
    /// A repeated key keeps its first spelling. Its values go through <paramref name="resolve"/> in the order given;
    /// without one, the last wins.
    /// </summary>
    public static Tree<TSymbol, TValue> From<TSymbol, TValue>(
        Entry<TSymbol, TValue>[] entries, KeyOrder<TSymbol> order, Resolver<TSymbol, TValue, TValue>? resolve = null)
    {
        foreach (ref Entry<TSymbol, TValue> entry in entries.AsSpan())
            order.Admit(entry.Key);
        return SortAndAssemble(entries, order, resolve);
    }

    /// <summary>A set to query or remove with. It is never stored, so its keys need not be admitted.</summary>
    public static Tree<TSymbol, NoValue> Probe<TSymbol>(IEnumerable<Key<TSymbol>> keys, KeyOrder<TSymbol> order) =>
        SortAndAssemble([.. keys.Select(key => new Entry<TSymbol, NoValue>(key, default))], order, null);

    private static Tree<TSymbol, TValue> SortAndAssemble<TSymbol, TValue>(
        Entry<TSymbol, TValue>[] entries, KeyOrder<TSymbol> order, Resolver<TSymbol, TValue, TValue>? resolve)
    {
        using Workspace<KeySort.Item> sorted = new(entries.Length), spare = new(entries.Length);
        Span<KeySort.Item> items = sorted.Span;
        KeySort.Sort(entries, order, items, spare.Span);

        var assembler = new Assembler<TSymbol, TValue>(order);
        for (int i = 0; i < items.Length;)
        {
            uint hash = items[i].Hash;
            (Key<TSymbol> key, TValue value) = entries[items[i].Index];
            while (++i < items.Length && items[i].Hash == hash && order.Equal(key.Span, entries[items[i].Index].Key.Span))
            {
                TValue again = entries[items[i].Index].Value;
                value = resolve is null ? again : resolve(key, value, again);
            }

            assembler.Add(key, value, Bucket.Tag(hash));
        }

        return new(assembler.Finish(), order);
    }
}
