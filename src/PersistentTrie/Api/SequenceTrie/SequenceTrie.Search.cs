using PersistentTrie.Search;

namespace PersistentTrie;

public sealed partial class SequenceTrie<TSymbol, TValue>
{
    /// <summary>An index of the highest scores under every prefix. O(n), once.</summary>
    public SequenceTrieRanking<TSymbol, TValue, TScore> RankBy<TScore>(
        Func<ImmutableArray<TSymbol>, TValue, TScore> score) =>
        new(this, new(Tree, score));

    /// <summary>
    /// An index of a fold under every prefix. Combining need only be associative, and the identity must change nothing.
    /// O(n), once.
    /// </summary>
    public SequenceTrieSummary<TSymbol, TValue, TSummary> Summarize<TSummary>(
        TSummary identity,
        Func<ImmutableArray<TSymbol>, TValue, TSummary> select,
        Func<TSummary, TSummary, TSummary> combine) =>
        new(this, Summary<ImmutableArray<TSymbol>, TValue, TSummary>.Create(Tree, identity, select, combine));
}
