using PersistentTrie.Search;

namespace PersistentTrie;

public sealed partial class SequenceTrie<TSymbol, TValue>
{
    /// <summary>Builds an index that finds the entries with the highest scores under any prefix. O(n), once.</summary>
    /// <param name="score">Gets a key and its value, and returns their score. Higher scores come first.</param>
    /// <example><code>
    /// var pairs = SequenceTrie&lt;string, int&gt;.Empty.Add(["to", "be"], 2).Add(["to", "do"], 6);
    /// var likeliest = pairs.RankBy((words, count) => count).Top(["to"], 1)[0];
    /// Console.WriteLine(likeliest.Key[^1]); // => do
    /// </code></example>
    public SequenceTrieRanking<TSymbol, TValue, TScore> RankBy<TScore>(
        Func<ImmutableArray<TSymbol>, TValue, TScore> score) =>
        new(this, new(Tree, score));

    /// <summary>
    /// Builds an index that gives an aggregate, such as a sum, of the entries under any prefix. O(n), once.
    /// </summary>
    /// <param name="identity">The result for no entries. Combining it with another must give that other.</param>
    /// <param name="select">Gets a key and its value, and returns the result for that entry alone.</param>
    /// <param name="combine">
    /// Joins the result for earlier keys with that for later ones. It must be associative, but need not be commutative.
    /// </param>
    public SequenceTrieSummary<TSymbol, TValue, TSummary> Summarize<TSummary>(
        TSummary identity,
        Func<ImmutableArray<TSymbol>, TValue, TSummary> select,
        Func<TSummary, TSummary, TSummary> combine) =>
        new(this, Summary<ImmutableArray<TSymbol>, TValue, TSummary>.Create(Tree, identity, select, combine));
}
