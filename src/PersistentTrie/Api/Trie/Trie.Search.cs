using PersistentTrie.Search;

namespace PersistentTrie;

public sealed partial class Trie<TValue>
{
    /// <summary>An index of the highest scores under every prefix. O(n), once.</summary>
    public TrieRanking<TValue, TScore> RankBy<TScore>(Func<string, TValue, TScore> score) =>
        new(this, new(Tree, NotNull(score), TrieRanking<TValue, TScore>.RankSlots));

    /// <summary>
    /// An index of a fold under every prefix. Combining need only be associative, and the identity must change nothing.
    /// O(n), once.
    /// </summary>
    public TrieSummary<TValue, TSummary> Summarize<TSummary>(
        TSummary identity, Func<string, TValue, TSummary> select, Func<TSummary, TSummary, TSummary> combine)
    {
        ArgumentNullException.ThrowIfNull(select);
        ArgumentNullException.ThrowIfNull(combine);
        return new(this, new(Tree, select, items => (items.Aggregate(combine), [])), identity, combine);
    }

    /// <summary>
    /// The entries within so many edits of a text, in key order, by Levenshtein's distance over Unicode scalar values
    /// under the key comparer. Lazy; it visits only the prefixes that are within the limit of a prefix of the text.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public IEnumerable<TrieMatch<TValue>> FindSimilar(string text, int maxEdits) =>
        LevenshteinMatcher.Find(Sequences, text, maxEdits)
            .Select(match => new TrieMatch<TValue>(match.Entry.Key, match.Entry.Value, match.Distance));

    /// <summary>
    /// The entries whose whole keys fit a pattern, in key order: <c>?</c> is one Unicode scalar value, <c>*</c> is any
    /// run and <c>\</c> escapes. Lazy; O(k × pattern) for each key that fits up to the first star.
    /// </summary>
    /// <exception cref="ArgumentException">The pattern ends in a backslash that escapes nothing.</exception>
    public IEnumerable<KeyValuePair<string, TValue>> FindMatches(string pattern) =>
        WildcardMatcher.Find(Sequences, pattern);
}
