namespace PersistentTrie;

/// <summary>A node of a tree that is shaped like a trie's, and holds something computed from each entry or child.</summary>
/// <param name="Node">What it was computed from. Wherever a later version has this same object, the mirror is reused.</param>
/// <param name="Children">One for each child of a branch.</param>
/// <param name="Items">One for each entry, or the total of each child.</param>
/// <param name="Total">What stands for all the items in the parent.</param>
/// <param name="Ranked">For a ranking, the slots from the best item down.</param>
internal sealed record Mirror<TValue, TItem>(
    Node<char, TValue> Node, Mirror<TValue, TItem>[] Children, TItem[] Items, TItem Total, byte[] Ranked)
{
    /// <summary>Adds the runs of slots that together hold just the entries with ranks in a range, in key order.</summary>
    /// <remarks>The ranks are those of the whole trie, in which this node's first entry has rank <c>offset</c>.</remarks>
    public void Cover(int start, int end, int offset, List<Run> runs)
    {
        if (Node.IsBucket)
        {
            runs.Add(new(this, offset, Math.Max(start - offset, 0), Math.Min(end - offset, Node.Count)));
            return;
        }

        Branch<char, TValue> branch = Node.AsBranch();
        int first = branch.SlotOfRank(Math.Max(start - offset, 0), out int beforeFirst);
        int last = branch.SlotOfRank(Math.Min(end - offset, Node.Count) - 1, out int beforeLast);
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
    public readonly record struct Run(Mirror<TValue, TItem> Mirror, int Offset, int From, int To);
}

/// <summary>A version and its mirror: the one mechanism under rankings and summaries.</summary>
internal sealed class MirrorIndex<TValue, TItem>
{
    private readonly Func<Key<char>, TValue, TItem> _select;
    private readonly Func<TItem[], (TItem Total, byte[] Ranked)> _digest;
    private readonly Mirror<TValue, TItem>? _root;

    public MirrorIndex(
        Trie<TValue> trie,
        Func<Key<char>, TValue, TItem> select,
        Func<TItem[], (TItem Total, byte[] Ranked)> digest,
        MirrorIndex<TValue, TItem>? earlier = null)
    {
        (Trie, _select, _digest) = (trie, select, digest);
        _root = trie.IsEmpty ? null : Reflect(trie.Tree.Root, earlier);
    }

    public Trie<TValue> Trie { get; }

    public MirrorIndex<TValue, TItem> For(Trie<TValue> version)
    {
        ArgumentNullException.ThrowIfNull(version);
        return new(version, _select, _digest, this);
    }

    public List<Mirror<TValue, TItem>.Run> Cover(ReadOnlySpan<char> prefix)
    {
        List<Mirror<TValue, TItem>.Run> runs = [];
        (int start, int end) = Trie.Tree.RanksOf(prefix);
        if (start < end)
            _root!.Cover(start, end, 0, runs);
        return runs;
    }

    private Mirror<TValue, TItem> Reflect(Node<char, TValue> node, MirrorIndex<TValue, TItem>? earlier)
    {
        if (earlier?.Find(node) is { } known)
            return known;

        Mirror<TValue, TItem>[] children = node.IsBucket
            ? []
            : Array.ConvertAll(node.AsBranch().Children, child => Reflect(child.Node, earlier));
        TItem[] items = node.IsBucket ? node.AsBucket().Select(_select) : Array.ConvertAll(children, child => child.Total);
        (TItem total, byte[] ranked) = _digest(items);
        return new(node, children, items, total, ranked);
    }

    /// <summary>If this version has the node at all, it is on the path to the node's first key.</summary>
    private Mirror<TValue, TItem>? Find(Node<char, TValue> node)
    {
        Mirror<TValue, TItem>? mirror = _root;
        while (mirror?.Node.Height > node.Height)
            mirror = mirror.Children[mirror.Node.AsBranch().Route(node.FirstKey().Span, Trie.Tree.Order)];
        return ReferenceEquals(mirror?.Node, node) ? mirror : null;
    }
}
