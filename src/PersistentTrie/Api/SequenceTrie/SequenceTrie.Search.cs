using PersistentTrie.Search;

namespace PersistentTrie;

public sealed partial class SequenceTrie<TSymbol, TValue>
{
    /// <summary>Builds an index that finds the entries with the highest scores under any prefix. O(n), once.</summary>
    public SequenceTrieRanking<TSymbol, TValue, TScore> RankBy<TScore>(
        Func<ImmutableArray<TSymbol>, TValue, TScore> score) =>
        new(this, new(Tree, score));

    /// <summary>
    /// Builds an index that gives an aggregate, such as a sum, of the entries under any prefix. O(n), once.
    /// </summary>
    public SequenceTrieSummary<TSymbol, TValue, TSummary> Summarize<TSummary>(
        TSummary identity,
        Func<ImmutableArray<TSymbol>, TValue, TSummary> select,
        Func<TSummary, TSummary, TSummary> combine) =>
        new(this, Summary<ImmutableArray<TSymbol>, TValue, TSummary>.Create(Tree, identity, select, combine));
}
