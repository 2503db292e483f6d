namespace PersistentTrie.Algorithms;

/// <summary>Cuts a tree by rank. Only the nodes along the cuts are made anew.</summary>
internal static class Slices
{
    /// <summary>The entries from rank <paramref name="start"/> up to, but not including, <paramref name="end"/>.</summary>
    public static Tree<TSymbol, TValue> Slice<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, int start, int end)
    {
        if (start >= end)
            return tree.Cleared();

        // The lowest node that holds the whole slice is often a bucket, which needs no assembling.
        Node<TSymbol, TValue> node = tree.Root;
        while (!node.IsBucket)
        {
            int slot = node.AsBranch().SlotOfRank(start, out int before);
            if (end - before > node.ChildAt(slot).Count)
                break;
            (node, start, end) = (node.ChildAt(slot), start - before, end - before);
        }

        if (end - start == node.Count)
            return tree with { Root = node };
        if (node.IsBucket)
            return tree with { Root = node.AsBucket().Slice(start, end) };

        var result = new Assembler<TSymbol, TValue>(tree.Order);
        AddSlice(result, node, start, end);
        return tree with { Root = result.Finish() };
    }

    /// <summary>All that <see cref="Slice"/> leaves out.</summary>
    public static Tree<TSymbol, TValue> Without<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, int start, int end)
    {
        if (start == end)
            return tree;

        var result = new Assembler<TSymbol, TValue>(tree.Order);
        AddSlice(result, tree.Root, 0, start);
        AddSlice(result, tree.Root, end, tree.Count);
        return tree with { Root = result.Finish() };
    }

    public static Tree<TSymbol, TValue> From<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key) =>
        tree.Slice(tree.CountBelow(key), tree.Count);

    public static Tree<TSymbol, TValue> Before<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key) =>
        tree.Slice(0, tree.CountBelow(key));

    public static Tree<TSymbol, TValue> Range<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> low, ReadOnlySpan<TSymbol> high) =>
        tree.Slice(tree.CountBelow(low), tree.CountBelow(high));

    /// <summary>The ranks are relative to the node, and may reach outside it.</summary>
    public static void AddSlice<TSymbol, TValue>(
        this Assembler<TSymbol, TValue> result, Node<TSymbol, TValue> node, int start, int end)
    {
        if (start <= 0 && end >= node.Count)
        {
            result.Add(node);
        }
        else if (node.IsBucket)
        {
            for (int i = Math.Max(start, 0); i < Math.Min(end, node.Count); i++)
                result.Add(node.AsBucket(), i);
        }
        else
        {
            for (int slot = 0; slot < node.Width && end > 0; slot++)
            {
                Node<TSymbol, TValue> child = node.ChildAt(slot);
                if (start < child.Count)
                    AddSlice(result, child, start, end);
                (start, end) = (start - child.Count, end - child.Count);
            }
        }
    }
}
