namespace PersistentTrie.Algorithms;

/// <summary>Passes every entry through a callback, in key order. Nothing is allocated for what stays as it is.</summary>
internal static class Transform
{
    public static Tree<TSymbol, TValue> Filter<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, Func<Key<TSymbol>, TValue, bool> predicate)
    {
        // The entries from one rank to the other have all passed. They go in as a slice, which keeps whole subtrees.
        int start = 0, end = 0;
        Assembler<TSymbol, TValue>? result = null;
        for (var at = new Position<TSymbol, TValue>(tree.Root); at.MoveToEntry(); at.Slot = at.Bucket.Count)
        {
            Bucket<TSymbol, TValue> bucket = at.Bucket;
            bool isWhole = true;
            for (int i = 0; i < bucket.Count; i++)
            {
                bool passes = predicate(bucket.Keys[i], bucket.Values[i]);
                if (isWhole && !passes)
                {
                    isWhole = false;
                    result ??= new(tree.Order);
                    result.AddSlice(tree.Root, start, end + i);
                    start = end + bucket.Count;
                }
                else if (passes && !isWhole)
                {
                    result!.Add(bucket, i);
                }
            }

            end += bucket.Count;
        }

        result?.AddSlice(tree.Root, start, end);
        return result is null ? tree : tree with { Root = result.Finish() };
    }

    /// <summary>The result shares the keys and all that routes to them, and any node whose values all stay identical.</summary>
    public static Tree<TSymbol, TResult> Map<TSymbol, TValue, TResult>(
        this Tree<TSymbol, TValue> tree, Func<Key<TSymbol>, TValue, TResult> selector) =>
        new(Map(tree.Root, selector), tree.Order);

    /// <remarks>It recurses, but never deeper than <see cref="Node.MaxHeight"/>, whatever the keys.</remarks>
    private static Node<TSymbol, TResult> Map<TSymbol, TValue, TResult>(
        Node<TSymbol, TValue> node, Func<Key<TSymbol>, TValue, TResult> selector)
    {
        // Null unless the type of the values stays.
        var same = node as Node<TSymbol, TResult>;
        if (node.IsBucket)
        {
            Bucket<TSymbol, TValue> bucket = node.AsBucket();
            var values = new Draft<TResult>(same?.AsBucket().Values, bucket.Count);
            for (int i = 0; i < bucket.Count; i++)
                values.Set(i, selector(bucket.Keys[i], bucket.Values[i]));
            return values.Changed is { } changed ? new Bucket<TSymbol, TResult>(bucket.Keys, changed, bucket.Tags) : same!;
        }

        Branch<TSymbol, TValue> branch = node.AsBranch();
        var children = new Draft<Child<TSymbol, TResult>>(same?.AsBranch().Children, branch.Width);
        for (int i = 0; i < branch.Width; i++)
            children.Set(i, new(Map(branch.ChildAt(i), selector)));
        return children.Changed is { } mapped
            ? new Branch<TSymbol, TResult>(mapped, branch.Bounds, branch.Columns, branch.Depth, branch.Count, branch.Height)
            : same!;
    }

    /// <summary>An array that is copied from its original, if it has one, only when an item first differs.</summary>
    private struct Draft<T>(T[]? original, int length)
    {
        public T[]? Changed { get; private set; } = original is null ? new T[length] : null;

        public void Set(int index, T item)
        {
            if (Changed is null && Identity.Same(original![index], item))
                return;
            Changed ??= [.. original!];
            Changed[index] = item;
        }
    }
}
