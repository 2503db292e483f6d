using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie.Tests;

/// <summary>The nodes of a version of any collection, for tests that must not depend on their layout.</summary>
internal abstract class Shape
{
    /// <summary>The levels of branches.</summary>
    public abstract int Height { get; }

    /// <summary>What holds the first keys of the root's children.</summary>
    public abstract object RootBounds { get; }

    /// <summary>What the root routes a key by.</summary>
    public abstract object RootColumns { get; }

    /// <summary>What holds the values, for each bucket.</summary>
    public abstract IEnumerable<object> ValueArrays { get; }

    /// <summary>From the buckets up to the root.</summary>
    public abstract int[] NodesByHeight();

    /// <summary>Takes the nodes in <paramref name="known"/> as checked, and adds the others to it.</summary>
    public abstract void AssertValid(HashSet<object> known = null);
}

/// <summary>
/// Checks the invariants that are numbered on <c>Node</c>, and names each that is broken. The model, sharing and
/// hardening tests see the library's internals only through this file.
/// </summary>
internal static class Invariants
{
    public static Shape ShapeOf<TValue>(Trie<TValue> trie) => new TreeShape<char, TValue>(trie.Tree);

    public static Shape ShapeOf(TrieSet set) => new TreeShape<char, NoValue>(set.Tree);

    public static Shape ShapeOf<TSymbol, TValue>(SequenceTrie<TSymbol, TValue> trie) =>
        new TreeShape<TSymbol, TValue>(trie.Tree);

    public static void AssertHold<TSymbol, TValue>(Tree<TSymbol, TValue> tree, HashSet<object> known = null) =>
        Assert.Empty(Broken(tree, known));

    /// <summary>What is under the nodes in <paramref name="known"/> is taken as checked.</summary>
    public static SortedSet<string> Broken<TSymbol, TValue>(Tree<TSymbol, TValue> tree, HashSet<object> known = null)
    {
        SortedSet<string> broken = [];
        KeyOrder<TSymbol> order = tree.Order;
        Visit(tree.Root, tree.Root.IsBucket ? 0 : 2);
        return broken;

        void Require(bool holds, string name)
        {
            if (!holds)
                broken.Add(name);
        }

        void Visit(Node<TSymbol, TValue> node, int narrowest)
        {
            Require(node.Width >= narrowest && node.Width <= 32, "2: width");
            if (known?.Add(node) == false)
                return;

            if (node is Bucket<TSymbol, TValue> bucket)
                VisitBucket(bucket);
            else
                VisitBranch((Branch<TSymbol, TValue>)node);
        }

        void VisitBucket(Bucket<TSymbol, TValue> bucket)
        {
            Require(bucket.Height == 0, "3: height");
            Require(bucket.Count == bucket.Keys.Length, "4: count");
            Require(bucket.Values.Length == (typeof(TValue) == typeof(NoValue) ? 32 : bucket.Count), "5: values");
            for (int i = 0; i < bucket.Keys.Length; i++)
            {
                Require(i == 0 || order.Compare(bucket.Keys[i - 1].Span, bucket.Keys[i].Span) < 0, "1: order");
                Require(bucket.Tags[i] == order.Hash(bucket.Keys[i].Span) >> 24, "5: tags");
            }
        }

        void VisitBranch(Branch<TSymbol, TValue> branch)
        {
            Columns columns = branch.Columns;
            int depth = order.CommonPrefix(branch.ChildAt(0).FirstKey().Span, branch.LastKey().Span);
            Require(branch.Count == branch.Children.Sum(child => child.Node.Count), "4: count");
            Require(branch.Depth == depth, "6: depth");
            Require(columns.Ranks.Length % 32 == 0, "8: columns");
            Require(order.IsRanked ? columns.Count is > 0 and <= Columns.Most : columns.Count == 0, "8: columns");
            for (int slot = 0; slot < branch.Width; slot++)
            {
                Node<TSymbol, TValue> child = branch.ChildAt(slot);
                ReadOnlySpan<TSymbol> first = child.FirstKey().Span;
                Require(slot == 0 || order.Compare(branch.ChildAt(slot - 1).LastKey().Span, first) < 0, "1: order");
                Require(child.Height == branch.Height - 1, "3: height");
                Require(branch.Bounds[slot].IsSameObject(child.FirstKey()), "7: bounds");
                for (int column = 0, at = branch.Depth; slot > 0 && column < columns.Count; column++, at++)
                {
                    int rank = at < first.Length ? order.Rank(first, at) : 0;
                    Require(columns.Ranks[(32 * column) + slot] == rank, "8: columns");
                }

                Visit(child, 12);
            }
        }
    }

    /// <summary>Breaks each invariant in turn, and gives its name with what the checker then finds.</summary>
    public static IEnumerable<(string Planted, SortedSet<string> Found)> PlantFaults()
    {
        Tree<char, int> tree = Counting(100).Tree;
        Branch<char, int> root = tree.Root.AsBranch();
        Bucket<char, int> bucket = root.ChildAt(1).AsBucket();
        (string Name, Node<char, int> Root)[] faults =
        [
            ("1: order", bucket with { Keys = [.. Enumerable.Reverse(bucket.Keys)] }),
            ("2: width", root.WithChild(1, bucket.Slice(0, 5), 5 - bucket.Count)),
            ("3: height", root with { Height = 2 }),
            ("4: count", root with { Count = 99 }),
            ("5: tags", bucket with { Tags = default }),
            ("5: values", bucket with { Values = [] }),
            ("6: depth", root with { Depth = 1 }),
            ("7: bounds", root with { Bounds = [.. root.Bounds.Select(bound => Key.Of(new string(bound.Span)))] }),
            ("8: columns", root with { Columns = new(new ushort[32]) }),
        ];
        return faults.Select(fault => (fault.Name, Broken(tree with { Root = fault.Root })));
    }

    public static IEnumerable<Node<TSymbol, TValue>> NodesOf<TSymbol, TValue>(Node<TSymbol, TValue> node) =>
        node.IsBucket ? [node] : node.AsBranch().Children.SelectMany(child => NodesOf(child.Node)).Prepend(node);

    /// <summary>The number of nodes in a result that none of its sources has.</summary>
    public static int NewNodes<TValue>(Trie<TValue> result, params Trie<TValue>[] sources) => NodesOf(result.Tree.Root)
        .Except<object>(sources.SelectMany(source => NodesOf(source.Tree.Root)), ReferenceEqualityComparer.Instance)
        .Count();

    private sealed class TreeShape<TSymbol, TValue>(Tree<TSymbol, TValue> tree) : Shape
    {
        public override int Height => tree.Root.Height;

        public override object RootBounds => ((Branch<TSymbol, TValue>)tree.Root).Bounds;

        public override object RootColumns => ((Branch<TSymbol, TValue>)tree.Root).Columns.Ranks;

        public override IEnumerable<object> ValueArrays =>
            NodesOf(tree.Root).Where(node => node.IsBucket).Select(node => node.AsBucket().Values);

        public override int[] NodesByHeight()
        {
            // This runs at every edit of a tall tree, so it counts the buckets without visiting them.
            int[] nodes = [.. new int[Height], 1];
            CountUnder(tree.Root);
            return nodes;

            void CountUnder(Node<TSymbol, TValue> node)
            {
                if (node.Height > 0)
                    nodes[node.Height - 1] += node.Width;
                for (int slot = 0; node.Height > 1 && slot < node.Width; slot++)
                    CountUnder(node.ChildAt(slot));
            }
        }

        public override void AssertValid(HashSet<object> known = null) => AssertHold(tree, known);
    }
}
