using PersistentTrie.Nodes;

namespace PersistentTrie.Algorithms;

/// <summary>
/// Passes every entry through a callback, in key order. Nothing is allocated for what stays as it is.
/// </summary>
internal static class Transform
{
    extension<TKey, TValue>(Tree<TKey, TValue> tree)
    {
        public Tree<TKey, TValue> Filter(Func<TKey, TValue, bool> predicate)
        {
            ArgumentNullException.ThrowIfNull(predicate);

            // The entries from one rank to the other have all passed. They go in as a slice, which keeps whole
            // subtrees.
            int start = 0, end = 0;
            Assembler<TKey, TValue>? result = null;
            var at = new PathStack<TKey>(tree.Root);
            for (bool more = at.MoveToEntry(); more; more = at.MovePastNode())
            {
                Node<TKey> bucket = at.Node;
                bool isWhole = true;
                for (int i = 0; i < bucket.Count; i++)
                {
                    bool passes = predicate(bucket.Keys[i], bucket.ValueAt<TValue>(i));
                    if (isWhole && !passes)
                    {
                        isWhole = false;
                        result ??= new(tree.Order, tree.Count - 1);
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
            return result is null ? tree : result.Finish();
        }

        /// <summary>
        /// The result shares the keys and all that routes to them, and any node whose values stay identical.
        /// </summary>
        public Tree<TKey, TResult> Map<TResult>(Func<TKey, TValue, TResult> selector)
        {
            ArgumentNullException.ThrowIfNull(selector);
            return new(MapNode(tree.Root, selector), tree.Order);
        }
    }

    /// <remarks>It recurses, but never deeper than <see cref="Node.MaxHeight"/>, whatever the keys.</remarks>
    private static Node<TKey> MapNode<TKey, TValue, TResult>(Node<TKey> node, Func<TKey, TValue, TResult> selector)
    {
        if (node.IsBucket)
        {
            var values = new NodeCopy<TKey, TResult>(node, isRetyped: typeof(TValue) != typeof(TResult));
            for (int i = 0; i < node.Width; i++)
                values.Set(i, selector(node.Keys[i], node.ValueAt<TValue>(i)));
            return values.Finish();
        }

        var children = new NodeCopy<TKey, Node<TKey>>(node, isRetyped: false);
        for (int i = 0; i < node.Width; i++)
            children.Set(i, MapNode(node.ChildAt(i), selector));
        return children.Finish();
    }
}
