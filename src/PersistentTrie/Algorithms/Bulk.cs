using System.Runtime.InteropServices;
using PersistentTrie.Nodes;

namespace PersistentTrie.Algorithms;

/// <summary>Many edits at once: the batch becomes a tree of its own, which is then combined with the version.</summary>
internal static class Bulk
{
    // With more than this many entries for each edit, copying a path for each is cheaper than rebuilding the branches.
    private const int Sparse = 128;

    // Up to this many entries are sorted on the call stack.
    private const int Few = 32;

    /// <summary>
    /// Makes a tree of entries in any order. A repeated key keeps its first spelling, and its values go through the
    /// resolver in the order given; without one, the last wins.
    /// </summary>
    public static Tree<TKey, TValue> Build<TKey, TValue>(
        ReadOnlySpan<KeyValuePair<TKey, TValue>> entries,
        KeyOrder<TKey> order,
        Resolver<TKey, TValue, TValue>? resolve = null) =>
        SortAndAssemble(entries, order, resolve, admit: true);

    /// <summary>A set to query or remove with. It is never stored, so its keys need not be admitted.</summary>
    public static Tree<TKey, NoValue> BuildQuery<TKey>(IEnumerable<TKey> keys, KeyOrder<TKey> order) =>
        SortAndAssemble(Gather(AsEntries(keys)), order, resolve: null, admit: false);

    public static IEnumerable<KeyValuePair<TKey, NoValue>> AsEntries<TKey>(IEnumerable<TKey> keys) =>
        keys.Select(key => KeyValuePair.Create(key, default(NoValue)));

    /// <summary>
    /// Reads a sequence once. <c>ToArray</c> would leave a lazy one's length of buffers in the shared pool.
    /// </summary>
    public static ReadOnlySpan<T> Gather<T>(IEnumerable<T> items)
    {
        if (items is T[] array)
            return array;

        var gathered = new List<T>(items.TryGetNonEnumeratedCount(out int count) ? count : 0);
        gathered.AddRange(items);
        return CollectionsMarshal.AsSpan(gathered);
    }

    extension<TKey, TValue>(Tree<TKey, TValue> tree)
    {
        public Tree<TKey, TValue> SetAll(
            ReadOnlySpan<KeyValuePair<TKey, TValue>> entries, Resolver<TKey, TValue, TValue>? resolve = null)
        {
            if (entries.Length <= 1)
                return entries is [var only] ? tree.Set(only.Key, only.Value, resolve) : tree;

            Tree<TKey, TValue> batch = Build(entries, tree.Order, resolve);
            if (tree.Count == 0)
                return batch;
            if (batch.Count > tree.Count / Sparse)
                return tree.Union(batch, resolve);

            Tree<TKey, TValue> edited = tree;
            foreach ((TKey key, TValue value) in batch.Entries())
                edited = edited.Set(key, value, resolve);
            return edited;
        }

        public Tree<TKey, TValue> RemoveAll(IEnumerable<TKey> keys)
        {
            ArgumentNullException.ThrowIfNull(keys);
            ReadOnlySpan<KeyValuePair<TKey, NoValue>> doomed = Gather(AsEntries(keys));
            if (doomed.Length > tree.Count / Sparse)
                return tree.Except(SortAndAssemble(doomed, tree.Order, resolve: null, admit: false));

            Tree<TKey, TValue> edited = tree;
            foreach ((TKey key, _) in doomed)
                edited = edited.Remove(key);
            return edited;
        }
    }

    private static Tree<TKey, TValue> SortAndAssemble<TKey, TValue>(
        ReadOnlySpan<KeyValuePair<TKey, TValue>> entries,
        KeyOrder<TKey> order,
        Resolver<TKey, TValue, TValue>? resolve,
        bool admit)
    {
        int count = entries.Length, borrowed = count <= Few ? 0 : count;
        using Workspace<SortItem> sorted = new(borrowed), spare = new(borrowed);
        Span<SortItem> few = stackalloc SortItem[2 * (count - borrowed)];
        Span<SortItem> items = count <= Few ? few[..count] : sorted.Span;
        new KeySort<TKey, TValue>(entries, order).Sort(items, count <= Few ? few[count..] : spare.Span);

        var assembler = new Assembler<TKey, TValue>(order, count);
        for (int i = 0; i < items.Length;)
        {
            (TKey key, TValue value) = entries[items[i].Index];
            byte tag = items[i].Tag;
            for (i++; i < items.Length && items[i].IsRepeat; i++)
            {
                TValue again = entries[items[i].Index].Value;
                value = resolve is null ? again : resolve(key, value, again);
            }

            assembler.Add(admit ? order.Admit(key) : key, value, tag);
        }

        return assembler.Finish();
    }
}
