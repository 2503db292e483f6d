namespace PersistentTrie.Algorithms;

/// <summary>Many edits at once: the batch becomes a tree of its own, which is then combined with the version.</summary>
internal static class Bulk
{
    // With fewer edits than one in so many entries, copying a path for each is cheaper than rebuilding the branches that they touch.
    private const int Sparse = 128;

    public static Tree<TSymbol, TValue> SetAll<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, Entry<TSymbol, TValue>[] entries, Resolver<TSymbol, TValue, TValue>? resolve = null)
    {
        if (entries.Length <= 1)
            return entries is [var only] ? tree.Set(only.Key, only.Value, resolve) : tree;

        Tree<TSymbol, TValue> batch = Build.From(entries, tree.Order, resolve);
        return batch.Count > tree.Count / Sparse
            ? tree.Union(batch, resolve)
            : batch.Entries().Aggregate(tree, (edited, entry) => edited.Set(entry.Key, entry.Value, resolve));
    }

    public static Tree<TSymbol, TValue> RemoveAll<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, Key<TSymbol>[] keys) =>
        keys.Length > tree.Count / Sparse
            ? tree.Except(Build.Probe(keys, tree.Order))
            : keys.Aggregate(tree, (edited, key) => edited.Remove(key.Span));

    /// <summary>Takes a section out, and puts it back under another prefix.</summary>
    public static Tree<TSymbol, TValue> ReplacePrefix<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> oldPrefix, ReadOnlySpan<TSymbol> newPrefix)
    {
        (int start, int end) = tree.RanksOf(oldPrefix);
        Entry<TSymbol, TValue>[] moved = [.. tree.Slice(start, end).Entries()];
        bool changed = false;
        foreach (ref Entry<TSymbol, TValue> entry in moved.AsSpan())
        {
            Key<TSymbol> key = entry.Key.Respell(newPrefix, entry.Key.Span[oldPrefix.Length..]);
            changed = changed || !Identity.AllSame(key.Span, entry.Key.Span);
            entry = entry with { Key = key };
        }

        return changed ? tree.Without(start, end).SetAll(moved) : tree;
    }

    /// <summary>Sorts the entries again, unless the order is the same.</summary>
    public static Tree<TSymbol, TValue> Reorder<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, KeyOrder<TSymbol> order, IEqualityComparer<TValue> valueComparer) =>
        order.IsSameAs(tree.Order)
            ? tree
            : Build.From([.. tree.Entries()], order, Edit.RefuseConflicts<TSymbol, TValue>(valueComparer));
}
