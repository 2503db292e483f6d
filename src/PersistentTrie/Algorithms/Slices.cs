using PersistentTrie.Nodes;

namespace PersistentTrie.Algorithms;

/// <summary>Cuts a tree by rank. Only the nodes along the cuts are made anew.</summary>
internal static class Slices
{
    extension<TKey, TValue>(Tree<TKey, TValue> tree)
    {
        /// <summary>The entries from one rank up to, but not including, another.</summary>
        public Tree<TKey, TValue> Slice(int start, int end)
        {
            if (start >= end)
                return tree.Cleared();

            // The lowest node that holds the whole slice is often a bucket, which needs no assembling.
            Node<TKey> node = tree.Root;
            while (!node.IsBucket)
            {
                (int slot, int before) = node.ChildOfRank(start);
                if (end - before > node.ChildAt(slot).Count)
                    break;
                (node, start, end) = (node.ChildAt(slot), start - before, end - before);
            }

            if (end - start == node.Count)
                return tree with { Root = node };
            if (node.IsBucket)
                return tree with { Root = node.SliceOfBucket<TValue>(start, end) };

            var result = new Assembler<TKey, TValue>(tree.Order, end - start);
            result.AddSlice(node, start, end);
            return result.Finish();
        }

        /// <summary>All that the same slice leaves out.</summary>
        public Tree<TKey, TValue> Without(int start, int end)
        {
            if (start == end)
                return tree;

            var result = new Assembler<TKey, TValue>(tree.Order, tree.Count - (end - start));
            result.AddSlice(tree.Root, 0, start);
            result.AddSlice(tree.Root, end, tree.Count);
            return result.Finish();
        }

        public Tree<TKey, TValue> From(Place<TKey> low) => tree.Slice(low.Rank(tree.Root), tree.Count);

        public Tree<TKey, TValue> Before(Place<TKey> high) => tree.Slice(0, high.Rank(tree.Root));

        public Tree<TKey, TValue> Range(Place<TKey> low, Place<TKey> high) =>
            tree.Slice(low.Rank(tree.Root), high.Rank(tree.Root));
    }
}
