namespace PersistentTrie.Algorithms;

/// <summary>Passes every entry through a callback, in key order.</summary>
/// <remarks>These recurse, but never deeper than <see cref="Node.MaxHeight"/>, whatever the keys.</remarks>
internal static class Transform
{
    public static Tree<TSymbol, TValue> Filter<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, Func<Key<TSymbol>, TValue, bool> predicate) =>
        tree with { Root = Filter(tree.Root, predicate, tree.Order) };

    /// <summary>The result shares the keys and all that routes to them, and any node whose values all stay identical.</summary>
    public static Tree<TSymbol, TResult> Map<TSymbol, TValue, TResult>(
        this Tree<TSymbol, TValue> tree, Func<Key<TSymbol>, TValue, TResult> selector) =>
        new(Map(tree.Root, selector), tree.Order);

    private static Node<TSymbol, TValue> Filter<TSymbol, TValue>(
        Node<TSymbol, TValue> node, Func<Key<TSymbol>, TValue, bool> predicate, KeyOrder<TSymbol> order)
    {
        var result = new Assembler<TSymbol, TValue>(order);
        int kept = 0;
        for (int i = 0; i < node.Width; i++)
        {
            if (!node.IsBucket)
            {
                Node<TSymbol, TValue> child = Filter(node.ChildAt(i), predicate, order);
                result.Add(child);
                kept += child.Count;
            }
            else if (predicate(node.AsBucket().Keys[i], node.AsBucket().Values[i]))
            {
                result.Add(node.AsBucket(), i);
                kept++;
            }
        }

        return kept == node.Count ? node : result.Finish();
    }

    private static Node<TSymbol, TResult> Map<TSymbol, TValue, TResult>(
        Node<TSymbol, TValue> node, Func<Key<TSymbol>, TValue, TResult> selector)
    {
        var same = node as Node<TSymbol, TResult>;
        if (node.IsBucket)
        {
            Bucket<TSymbol, TValue> bucket = node.AsBucket();
            TResult[] values = bucket.Select(selector);
            return same is not null && Identity.AllSame<TResult>(values, same.AsBucket().Values)
                ? same
                : new Bucket<TSymbol, TResult>(bucket.Keys, values, bucket.Tags);
        }

        Branch<TSymbol, TValue> branch = node.AsBranch();
        Child<TSymbol, TResult>[] children =
            Array.ConvertAll(branch.Children, child => new Child<TSymbol, TResult>(Map(child.Node, selector)));
        return same is not null && Identity.AllSame<Child<TSymbol, TResult>>(children, same.AsBranch().Children)
            ? same
            : new Branch<TSymbol, TResult>(children, branch.Bounds, branch.Columns, branch.Depth, branch.Count, branch.Height);
    }
}
