using PersistentTrie.Nodes;

namespace PersistentTrie.Search;

/// <summary>What each public summary holds: a mirror with the fold of the entries under every slot.</summary>
internal readonly struct Summary<TKey, TValue, TSummary>(
    MirrorIndex<TKey, TValue, TSummary> index, TSummary identity, Func<TSummary, TSummary, TSummary> combine)
{
    public static Summary<TKey, TValue, TSummary> Create(
        Tree<TKey, TValue> tree,
        TSummary identity,
        Func<TKey, TValue, TSummary> select,
        Func<TSummary, TSummary, TSummary> combine)
    {
        ArgumentNullException.ThrowIfNull(select);
        ArgumentNullException.ThrowIfNull(combine);
        return new(new(tree, select, items => (items.Aggregate(combine), [])), identity, combine);
    }

    public Summary<TKey, TValue, TSummary> For(Tree<TKey, TValue> version) =>
        new(index.For(version), identity, combine);

    public TSummary Of(PathRange? range) =>
        index.Cover(range).SelectMany(run => run.Mirror.Items.Take(run.From..run.To)).Aggregate(identity, combine);
}
