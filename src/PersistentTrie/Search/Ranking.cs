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

    public BestFirst<TScore> Among(params ReadOnlySpan<Stretch?> stretches) => new(index.Cover(stretches));

    public ImmutableArray<KeyValuePair<TKey, TValue>> Top(Stretch? stretch, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ImmutableArray<KeyValuePair<TKey, TValue>>.Builder top =
            ImmutableArray.CreateBuilder<KeyValuePair<TKey, TValue>>(Math.Min(count, Node.Capacity));
        BestFirst<TScore> best = Among(stretch);
        while (top.Count < count && best.Take() is { } address)
            top.Add(address.EntryIn(Tree));
        return top.DrainToImmutable();
    }

    public IEnumerable<KeyValuePair<TKey, TValue>> Ranked(Stretch? stretch)
    {
        BestFirst<TScore> best = Among(stretch);
        while (best.Take() is { } address)
            yield return address.EntryIn(Tree);
    }
}
