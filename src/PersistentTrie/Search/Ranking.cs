using PersistentTrie.Nodes;

namespace PersistentTrie.Search;

/// <summary>What each public ranking holds: a mirror with the best score under every slot.</summary>
internal readonly struct Ranking<TKey, TValue, TScore>(MirrorIndex<TKey, TValue, TScore> index)
{
    public Ranking(Tree<TKey, TValue> tree, Func<TKey, TValue, TScore> score)
        : this(new(tree, NotNull(score), BestFirst<TScore>.RankSlots))
    {
    }

    public Tree<TKey, TValue> Tree => index.Tree;

    public Ranking<TKey, TValue, TScore> For(Tree<TKey, TValue> version) => new(index.For(version));

    public BestFirst<TScore> Among(params ReadOnlySpan<PathRange?> ranges) => new(index.Cover(ranges));

    public ImmutableArray<KeyValuePair<TKey, TValue>> Top(PathRange? range, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ImmutableArray<KeyValuePair<TKey, TValue>>.Builder top =
            ImmutableArray.CreateBuilder<KeyValuePair<TKey, TValue>>(Math.Min(count, Node.Capacity));
        BestFirst<TScore> best = Among(range);
        while (top.Count < count && best.Take() is { } path)
            top.Add(path.EntryIn(Tree));
        return top.DrainToImmutable();
    }

    public IEnumerable<KeyValuePair<TKey, TValue>> Ranked(PathRange? range)
    {
        BestFirst<TScore> best = Among(range);
        while (best.Take() is { } path)
            yield return path.EntryIn(Tree);
    }
}
