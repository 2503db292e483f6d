using PersistentTrie.Nodes;

namespace PersistentTrie.Search;

/// <summary>A version and its mirror: the one mechanism under rankings and summaries, for any kind of key.</summary>
internal sealed class MirrorIndex<TKey, TValue, TItem>
{
    private readonly Func<TKey, TValue, TItem> _select;
    private readonly Func<TItem[], (TItem Total, byte[] Ranked)> _total;
    private readonly Mirror<TItem>? _root;

    public MirrorIndex(
        Tree<TKey, TValue> tree,
        Func<TKey, TValue, TItem> select,
        Func<TItem[], (TItem Total, byte[] Ranked)> total,
        MirrorIndex<TKey, TValue, TItem>? earlier = null)
    {
        (Tree, _select, _total) = (tree, select, total);
        _root = tree.Count == 0 ? null : Reflect(tree.Root, earlier);
    }

    public Tree<TKey, TValue> Tree { get; }

    public MirrorIndex<TKey, TValue, TItem> For(Tree<TKey, TValue> version) => new(version, _select, _total, this);

    /// <summary>The runs that hold the entries of some ranges, each in key order. Null has no entries.</summary>
    public List<Mirror<TItem>.Run> Cover(params ReadOnlySpan<PathRange?> ranges)
    {
        List<Mirror<TItem>.Run> runs = [];
        foreach (PathRange? range in ranges)
        {
            if (range is var (first, last))
                _root!.Cover(first, last, own: default, runs);
        }

        return runs;
    }

    private Mirror<TItem> Reflect(Node<TKey> node, MirrorIndex<TKey, TValue, TItem>? earlier)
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
        return new(node, node.Height, children, items, total, ranked);
    }

    /// <summary>If this version has the node at all, it is on the path to the node's first key.</summary>
    private Mirror<TItem>? Find(Node<TKey> node)
    {
        Place<TKey> place = Tree.Find(node.FirstKey);
        Mirror<TItem>? mirror = _root;
        while (mirror?.Height > node.Height)
            mirror = mirror.Children[place.SlotAt(mirror.Height)];
        return ReferenceEquals(mirror?.Source, node) ? mirror : null;
    }
}
