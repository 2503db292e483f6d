using PersistentTrie.Nodes;
using PersistentTrie.Support;

namespace PersistentTrie.Tests;

/// <summary>The nodes of a version of any collection, for tests that must not depend on their layout.</summary>
internal abstract class Shape
{
    /// <summary>The levels of branches.</summary>
    public abstract int Height { get; }

    /// <summary>What holds the first keys of the root's children.</summary>
    public abstract object RootKeys { get; }

    /// <summary>What the root routes a key by.</summary>
    public abstract object RootSeparators { get; }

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
    public static Shape ShapeOf<TValue>(Trie<TValue> trie) => new TreeShape<string, TValue>(trie.Tree);

    public static Shape ShapeOf(TrieSet set) => new TreeShape<string, NoValue>(set.Tree);

    public static Shape ShapeOf<TSymbol, TValue>(SequenceTrie<TSymbol, TValue> trie) =>
        new TreeShape<ImmutableArray<TSymbol>, TValue>(trie.Tree);

    public static Shape ShapeOf<TKey, TValue>(TrieMap<TKey, TValue> map) => new TreeShape<TKey, TValue>(map.Tree);

    public static void AssertHold<TKey, TValue>(Tree<TKey, TValue> tree, HashSet<object> known = null) =>
        Assert.Empty(Broken(tree, known));

    /// <summary>What is under the nodes in <paramref name="known"/> is taken as checked.</summary>
    public static SortedSet<string> Broken<TKey, TValue>(Tree<TKey, TValue> tree, HashSet<object> known = null)
    {
        SortedSet<string> broken = [];
        KeyOrder<TKey> order = tree.Order;
        Visit(tree.Root, tree.Root.IsBucket ? 0 : 2);
        return broken;

        void Require(bool holds, string name)
        {
            if (!holds)
                broken.Add(name);
        }

        void Visit(Node<TKey> node, int narrowest)
        {
            Require(node.Width >= narrowest && node.Width <= 32 && node.Width == node.Keys.Length, "2: width");
            if (known?.Add(node) == false)
                return;

            if (node is Bucket<TKey> bucket)
                VisitBucket(bucket);
            else
                VisitBranch((Branch<TKey>)node);
        }

        void VisitBucket(Bucket<TKey> bucket)
        {
            int values = typeof(TValue) == typeof(NoValue) ? 32 : bucket.Count;
            Require(bucket.Height == 0, "3: height");
            Require(bucket.Count == bucket.Width, "4: count");
            Require(bucket.Items.GetType() == typeof(TValue[]) && bucket.Items.Length == values, "5: values");
            Require(bucket.IsTagged == order.HasTags, "5: tags");
            for (int i = 0; i < bucket.Width; i++)
            {
                Require(i == 0 || order.Compare(bucket.Keys[i - 1], bucket.Keys[i]) < 0, "1: order");
                Require(bucket.TagAt(i) == order.TagOf(bucket.Keys[i]), "5: tags");
            }
        }

        void VisitBranch(Branch<TKey> branch)
        {
            Separators separators = branch.Separators;
            Require(branch.Count == branch.Children.Sum(child => child.Count), "4: count");
            Require(separators.Depth <= order.CommonPrefix(branch.FirstKey, branch.LastKey), "6: depth");
            Require(separators.Columns > 0 == order.HasWindows, "8: separators");
            Require(separators.Lanes.Take(branch.Width..32).All(lane => lane == ulong.MaxValue), "8: separators");
            for (int slot = 0; slot < branch.Width; slot++)
            {
                Node<TKey> child = branch.ChildAt(slot);
                Require(child.Height == branch.Height - 1, "3: height");
                Require(Identity.SameBits(branch.Keys[slot], child.FirstKey) || IsPadded(child.FirstKey), "7: keys");
                Require(order.Compare(branch.Keys[slot], child.FirstKey) == 0, "7: keys");
                if (slot > 0)
                    VisitGap(separators, slot, branch.ChildAt(slot - 1).LastKey, child.FirstKey);
                Visit(child, 12);
            }
        }

        void VisitGap(Separators separators, int slot, TKey before, TKey after)
        {
            int CompareWithLane(TKey key) => Enumerable.Range(0, separators.Columns)
                .Select(column => order.WindowAt(key, separators.DepthOf(column), separators.Kind)
                    .CompareTo(separators.Lanes[(32 * column) + slot]))
                .FirstOrDefault(sign => sign != 0);

            Require(order.Compare(before, after) < 0, "1: order");
            Require(CompareWithLane(before) <= 0 && CompareWithLane(after) >= 0, "8: separators");
            for (int lane = slot; lane < separators.Lanes.Length; lane += 32)
                Require(!Window.IsSaturated(separators.Lanes[lane], separators.Kind), "8: separators");
        }

        // Copies of a struct may differ in the bytes between its fields.
        static bool IsPadded(TKey key) => typeof(TKey).IsValueType && key is not System.Collections.IEnumerable;
    }

    /// <summary>Breaks each invariant in turn, and gives its name with what the checker then finds.</summary>
    public static IEnumerable<(string Planted, SortedSet<string> Found)> PlantFaults()
    {
        Tree<string, int> tree = Counting(100).Tree;
        Branch<string> root = tree.Root.AsBranch();
        Bucket<string> bucket = root.ChildAt(1).AsBucket();
        Branch<string> Root(string[] keys = null, Separators? separators = null, int count = 100, int height = 1) =>
            new(keys ?? root.KeyArray, root.Children, separators ?? root.Separators, count, height);

        (string Name, Node<string> Root)[] faults =
        [
            ("1: order", new TaggedBucket<string>([.. Enumerable.Reverse(bucket.KeyArray)], bucket.Items, bucket.Tags)),
            ("2: width", root.WithChild(1, bucket.Slice<int>(0, 5), 5 - bucket.Count)),
            ("3: height", Root(height: 2)),
            ("4: count", Root(count: 99)),
            ("5: tags", new TaggedBucket<string>(bucket.KeyArray, bucket.Items, default)),
            ("5: values", bucket.WithItems(new uint[bucket.Width])),
            ("6: depth", Root(separators: root.Separators with { Depth = 6 })),
            ("7: keys", Root([.. root.KeyArray.Select(key => new string(key))])),
            ("8: separators", Root(separators: root.Separators.RemoveAt(1))),
        ];
        return faults.Select(fault => (fault.Name, Broken(tree with { Root = fault.Root })));
    }

    public static IEnumerable<Node<TKey>> NodesOf<TKey>(Node<TKey> node) =>
        node.IsBucket ? [node] : node.AsBranch().Children.SelectMany(NodesOf).Prepend(node);

    /// <summary>The number of nodes in a result that none of its sources has.</summary>
    public static int NewNodes<TValue>(Trie<TValue> result, params Trie<TValue>[] sources) => NodesOf(result.Tree.Root)
        .Except<object>(sources.SelectMany(source => NodesOf(source.Tree.Root)), ReferenceEqualityComparer.Instance)
        .Count();

    private sealed class TreeShape<TKey, TValue>(Tree<TKey, TValue> tree) : Shape
    {
        public override int Height => tree.Root.Height;

        public override object RootKeys => ((Branch<TKey>)tree.Root).KeyArray;

        public override object RootSeparators => ((Branch<TKey>)tree.Root).Separators.Lanes;

        public override IEnumerable<object> ValueArrays =>
            NodesOf(tree.Root).Where(node => node.IsBucket).Select(node => node.Items);

        public override int[] NodesByHeight()
        {
            // This runs at every edit of a tall tree, so it counts the buckets without visiting them.
            int[] nodes = [.. new int[Height], 1];
            CountUnder(tree.Root);
            return nodes;

            void CountUnder(Node<TKey> node)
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
