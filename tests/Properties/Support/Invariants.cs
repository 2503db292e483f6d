using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie.Tests;

/// <summary>Checks the invariants that are numbered on <c>Node</c>, and names each that is broken.</summary>
internal static class Invariants
{
    public static void AssertHold<TSymbol, TValue>(Tree<TSymbol, TValue> tree, HashSet<object> known = null) =>
        Assert.Empty(Broken(tree, known));

    /// <summary>What is under the nodes in <paramref name="known"/> is taken as checked.</summary>
    public static SortedSet<string> Broken<TSymbol, TValue>(Tree<TSymbol, TValue> tree, HashSet<object> known = null)
    {
        SortedSet<string> broken = [];
        KeyOrder<TSymbol> order = tree.Order;
        void Require(bool holds, string name) => _ = holds || broken.Add(name);

        void Visit(Node<TSymbol, TValue> node, int narrowest)
        {
            Require(node.Width >= narrowest && node.Width <= 32, "2: width");
            if (known?.Add(node) == false)
                return;

            if (node is Bucket<TSymbol, TValue> bucket)
            {
                Require(bucket.Height == 0, "3: height");
                Require(bucket.Count == bucket.Keys.Length, "4: count");
                Require(bucket.Values.Length == (typeof(TValue) == typeof(NoValue) ? 32 : bucket.Count), "5: values");
                for (int i = 0; i < bucket.Keys.Length; i++)
                {
                    Require(i == 0 || order.Compare(bucket.Keys[i - 1].Span, bucket.Keys[i].Span) < 0, "1: order");
                    Require(bucket.Tags[i] == order.Hash(bucket.Keys[i].Span) >> 24, "5: tags");
                }

                return;
            }

            var branch = (Branch<TSymbol, TValue>)node;
            Require(branch.Count == branch.Children.Sum(child => child.Node.Count), "4: count");
            Require(branch.Depth == order.CommonPrefix(branch.ChildAt(0).FirstKey().Span, branch.LastKey().Span), "6: depth");
            Require(
                branch.Columns.Ranks.Length % 32 == 0 && (order.IsRanked ? branch.Columns.Count is > 0 and <= Columns.Most : branch.Columns.Count == 0),
                "8: columns");
            for (int slot = 0; slot < branch.Width; slot++)
            {
                Node<TSymbol, TValue> child = branch.ChildAt(slot);
                ReadOnlySpan<TSymbol> first = child.FirstKey().Span;
                Require(slot == 0 || order.Compare(branch.ChildAt(slot - 1).LastKey().Span, first) < 0, "1: order");
                Require(child.Height == branch.Height - 1, "3: height");
                Require(branch.Bounds[slot].IsSameObject(child.FirstKey()), "7: bounds");
                for (int column = 0, at = branch.Depth; slot > 0 && column < branch.Columns.Count; column++, at++)
                {
                    Require(
                        branch.Columns.Ranks[(32 * column) + slot] == (at < first.Length ? order.Rank(first, at) : 0), "8: columns");
                }

                Visit(child, 12);
            }
        }

        Visit(tree.Root, tree.Root.IsBucket ? 0 : 2);
        return broken;
    }

    public static IEnumerable<Node<TSymbol, TValue>> NodesOf<TSymbol, TValue>(Node<TSymbol, TValue> node) =>
        node.IsBucket ? [node] : node.AsBranch().Children.SelectMany(child => NodesOf(child.Node)).Prepend(node);

    /// <summary>The number of nodes in a result that none of its sources has.</summary>
    public static int NewNodes<TValue>(Trie<TValue> result, params Trie<TValue>[] sources) =>
        NodesOf(result.Tree.Root).Except<object>(sources.SelectMany(source => NodesOf(source.Tree.Root)), ReferenceEqualityComparer.Instance).Count();
}
