namespace PersistentTrie.Nodes;

/// <summary>
/// Makes a node with the keys of another, and new values or children. If none differs, it is that node.
/// </summary>
/// <param name="node">The original.</param>
/// <param name="isRetyped">Whether the original's values have another type. Then every item must be set.</param>
internal struct NodeCopy<TKey, TItem>(Node<TKey> node, bool isRetyped)
{
    private TItem[]? _changed = isRetyped ? new TItem[node.Width] : null;

    public void Set(int index, TItem item)
    {
        if (_changed is not null)
            _changed[index] = item;
        else if (!Identity.Same(node.ValueAt<TItem>(index), item))
            _changed = Arrays.Replace(Cast.To<TItem[]>(node.Items), index, item);
    }

    public readonly Node<TKey> Finish() => _changed is null ? node : node.WithItems(_changed);
}
