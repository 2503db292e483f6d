namespace PersistentTrie.Testing;

internal sealed class MapEditor<T, TKey, TValue> : Editor<T, KeyValuePair<TKey, TValue>>
    where T : IImmutableDictionary<TKey, TValue>
{
    protected override IEnumerable<KeyValuePair<TKey, TValue>> ItemsOf(T version) =>
        InStableOrder(version.Keys).Select(key => KeyValuePair.Create(key, version[key]));

    protected override T Clear(T version) => (T)version.Clear();

    protected override T Add(T version, int position, KeyValuePair<TKey, TValue> item) =>
        (T)version.SetItem(item.Key, item.Value);

    protected override T Remove(T version, int position, KeyValuePair<TKey, TValue> held) =>
        (T)version.Remove(held.Key);

    protected override T Replace(
        T version, int position, KeyValuePair<TKey, TValue> held, KeyValuePair<TKey, TValue> item) =>
        (T)version.SetItem(held.Key, item.Value);
}

internal sealed class SetEditor<T, TItem> : Editor<T, TItem>
    where T : IImmutableSet<TItem>
{
    protected override IEnumerable<TItem> ItemsOf(T version) => InStableOrder(version);

    protected override T Clear(T version) => (T)version.Clear();

    protected override T Add(T version, int position, TItem item) => (T)version.Add(item);

    protected override T Remove(T version, int position, TItem held) => (T)version.Remove(held);

    protected override T Replace(T version, int position, TItem held, TItem item) => (T)version.Remove(held).Add(item);
}

internal sealed class ListEditor<TItem> : Editor<TrieList<TItem>, TItem>
{
    protected override IEnumerable<TItem> ItemsOf(TrieList<TItem> version) => version;

    protected override TrieList<TItem> Clear(TrieList<TItem> version) => version.Clear();

    protected override TrieList<TItem> Add(TrieList<TItem> version, int position, TItem item) =>
        version.Insert(position % (version.Count + 1), item);

    protected override TrieList<TItem> Remove(TrieList<TItem> version, int position, TItem held) =>
        version.IsEmpty ? version : version.RemoveAt(position % version.Count);

    protected override TrieList<TItem> Replace(TrieList<TItem> version, int position, TItem held, TItem item) =>
        version.IsEmpty ? version : version.SetItem(position % version.Count, item);
}

internal sealed class WeightedEditor<TLabel> : Editor<WeightedTrie<TLabel>, WeightedLeaf<TLabel>>
{
    // A leaf with no path would replace the whole tree, and leave nothing to share.
    protected override IEnumerable<WeightedLeaf<TLabel>> ItemsOf(WeightedTrie<TLabel> version) =>
        version.IsLeaf ? [] : version.Leaves;

    protected override WeightedTrie<TLabel> Clear(WeightedTrie<TLabel> version) => WeightedTrie.Leaf<TLabel>(0);

    protected override WeightedTrie<TLabel> Add(
        WeightedTrie<TLabel> version, int position, WeightedLeaf<TLabel> item) =>
        Replace(version, position, item, item);

    /// <summary>A tree loses leaves only by a branch's becoming one.</summary>
    protected override WeightedTrie<TLabel> Remove(
        WeightedTrie<TLabel> version, int position, WeightedLeaf<TLabel> held) =>
        held.Path.Length > 1
            ? version.SetAt(held.Path.AsSpan()[..^1], WeightedTrie.Leaf<TLabel>(held.Weight))
            : version;

    protected override WeightedTrie<TLabel> Replace(
        WeightedTrie<TLabel> version, int position, WeightedLeaf<TLabel> held, WeightedLeaf<TLabel> item) =>
        version.SetAt(held.Path.AsSpan(), WeightedTrie.Leaf<TLabel>(item.Weight));
}
