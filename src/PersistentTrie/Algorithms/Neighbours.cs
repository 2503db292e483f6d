namespace PersistentTrie.Algorithms;

/// <summary>Queries by order: a seek and then at most one step, or a descent by counts.</summary>
internal static class Neighbours
{
    public static Entry<TSymbol, TValue>? Min<TSymbol, TValue>(this Tree<TSymbol, TValue> tree)
    {
        var at = new Position<TSymbol, TValue>(tree.Root);
        return at.MoveToEntry() ? at.Entry : null;
    }

    public static Entry<TSymbol, TValue>? Max<TSymbol, TValue>(this Tree<TSymbol, TValue> tree)
    {
        var at = new Position<TSymbol, TValue>(tree.Root) { Slot = tree.Root.Width };
        return at.MovePrevious() ? at.Entry : null;
    }

    public static Entry<TSymbol, TValue>? Floor<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key) =>
        tree.Seek(key, out Position<TSymbol, TValue> at) || at.MovePrevious() ? at.Entry : null;

    public static Entry<TSymbol, TValue>? Lower<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key)
    {
        tree.Seek(key, out Position<TSymbol, TValue> at);
        return at.MovePrevious() ? at.Entry : null;
    }

    public static Entry<TSymbol, TValue>? Ceiling<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key)
    {
        tree.Seek(key, out Position<TSymbol, TValue> at);
        return at.MoveToEntry() ? at.Entry : null;
    }

    public static Entry<TSymbol, TValue>? Higher<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key) =>
        (tree.Seek(key, out Position<TSymbol, TValue> at) ? at.MoveNext() : at.MoveToEntry()) ? at.Entry : null;

    public static int IndexOf<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key) =>
        tree.Seek(key, out Position<TSymbol, TValue> at) ? at.Rank() : ~at.Rank();

    public static int CountBelow<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key)
    {
        tree.Seek(key, out Position<TSymbol, TValue> at);
        return at.Rank();
    }

    public static Entry<TSymbol, TValue> EntryAt<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, tree.Count);
        Node<TSymbol, TValue> node = tree.Root;
        while (!node.IsBucket)
        {
            node = node.ChildAt(node.AsBranch().SlotOfRank(index, out int before));
            index -= before;
        }

        return new(node.AsBucket().Keys[index], node.AsBucket().Values[index]);
    }
}
