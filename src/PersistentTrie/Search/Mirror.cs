using PersistentTrie.Nodes;
using PersistentTrie.Prefixes;

namespace PersistentTrie.Search;

/// <summary>
/// A node of a tree that is shaped like a trie's, and holds something computed from each entry or child.
/// </summary>
/// <param name="Node">
/// What it was computed from. Wherever a later version has this same object, the mirror is reused.
/// </param>
/// <param name="Children">One for each child of a branch.</param>
/// <param name="Items">One for each entry, or the total of each child.</param>
/// <param name="Total">What stands for all the items in the parent.</param>
/// <param name="Ranked">For a ranking, the slots from the best item down.</param>
internal sealed record Mirror<TItem>(
    Node<string> Node, Mirror<TItem>[] Children, TItem[] Items, TItem Total, byte[] Ranked)
{
    /// <summary>
    /// Adds the runs of slots that together hold just the entries with ranks in a range, in key order.
    /// </summary>
    /// <remarks>
    /// The ranks are those of the whole trie, in which this node's first entry has rank <c>offset</c>.
    /// </remarks>
    public void Cover(int start, int end, int offset, List<Run> runs)
    {
        if (Node.IsBucket)
        {
            runs.Add(new(this, offset, Math.Max(start - offset, 0), Math.Min(end - offset, Node.Count)));
            return;
        }

        (int first, int beforeFirst) = Node.ChildOfRank(Math.Max(start - offset, 0));
        (int last, int beforeLast) = Node.ChildOfRank(Math.Min(end - offset, Node.Count) - 1);
        Children[first].Cover(start, end, offset + beforeFirst, runs);
        if (first < last)
        {
            runs.Add(new(this, offset, first + 1, last));
            Children[last].Cover(start, end, offset + beforeLast, runs);
        }
    }

    /// <summary>
    /// The slots from <paramref name="From"/> up to <paramref name="To"/> of a node whose first entry has rank
    /// <paramref name="Offset"/>.
    /// </summary>
    public readonly record struct Run(Mirror<TItem> Mirror, int Offset, int From, int To);
}

/// <summary>A version and its mirror: the one mechanism under rankings and summaries.</summary>
internal sealed class MirrorIndex<TValue, TItem>
{
    private readonly Tree<string, TValue> _tree;
    private readonly Func<string, TValue, TItem> _select;
    private readonly Func<TItem[], (TItem Total, byte[] Ranked)> _total;
    private readonly Mirror<TItem>? _root;

    public MirrorIndex(
        Tree<string, TValue> tree,
        Func<string, TValue, TItem> select,
        Func<TItem[], (TItem Total, byte[] Ranked)> total,
        MirrorIndex<TValue, TItem>? earlier = null)
    {
        (_tree, _select, _total) = (tree, select, total);
        _root = tree.Count == 0 ? null : Reflect(tree.Root, earlier);
    }

    public MirrorIndex<TValue, TItem> For(Tree<string, TValue> version) => new(version, _select, _total, this);

    public List<Mirror<TItem>.Run> Cover(ReadOnlySpan<char> prefix)
    {
        List<Mirror<TItem>.Run> runs = [];
        (int start, int end) = new SequenceTree<string, char, TValue>(_tree).RanksOf(prefix);
        if (start < end)
            _root!.Cover(start, end, offset: 0, runs);
        return runs;
    }

    private Mirror<TItem> Reflect(Node<string> node, MirrorIndex<TValue, TItem>? earlier)
    {
        if (earlier?.Find(node) is { } known)
            return known;

        Mirror<TItem>[] children = node.IsBucket ? [] : new Mirror<TItem>[node.Width];
        for (int i = 0; i < children.Length; i++)
            children[i] = Reflect(node.ChildAt(i), earlier);

        var items = new TItem[node.Width];
        for (int i = 0; i < items.Length; i++)
            items[i] = node.IsBucket ? _select(node.Keys[i], node.ValueAt<TValue>(i)) : children[i].Total;

        (TItem total, byte[] ranked) = _total(items);
        return new(node, children, items, total, ranked);
    }

    /// <summary>If this version has the node at all, it is on the path to the node's first key.</summary>
    private Mirror<TItem>? Find(Node<string> node)
    {
        Place<string> place = _tree.Find(node.FirstKey);
        Mirror<TItem>? mirror = _root;
        while (mirror?.Node.Height > node.Height)
            mirror = mirror.Children[place.SlotAt(mirror.Node.Height)];
        return ReferenceEquals(mirror?.Node, node) ? mirror : null;
    }
}
