namespace PersistentTrie;

public sealed partial class Trie<TValue>
{
    /// <summary>An index of the highest scores under every prefix. O(n), once.</summary>
    public TrieRanking<TValue, TScore> RankBy<TScore>(Func<string, TValue, TScore> score)
    {
        ArgumentNullException.ThrowIfNull(score);
        return new(new(this, (key, value) => score(key.Text, value), TrieRanking<TValue, TScore>.Digest));
    }

    /// <summary>
    /// An index of a fold under every prefix. Combining need only be associative, and the identity must change nothing.
    /// O(n), once.
    /// </summary>
    public TrieSummary<TValue, TSummary> Summarize<TSummary>(
        TSummary identity, Func<string, TValue, TSummary> select, Func<TSummary, TSummary, TSummary> combine)
    {
        ArgumentNullException.ThrowIfNull(select);
        ArgumentNullException.ThrowIfNull(combine);
        return new(
            new(this, (key, value) => select(key.Text, value), items => (items.Aggregate(combine), [])), identity, combine);
    }

    /// <summary>
    /// The entries within so many edits of a text, in key order, by Levenshtein's distance over Unicode scalar values
    /// under the key comparer. Lazy; it visits only the prefixes that are within the limit of a prefix of the text.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public IEnumerable<TrieMatch<TValue>> FindSimilar(string text, int maxEdits) =>
        LevenshteinMatcher.Find(Tree, text, maxEdits)
            .Select(match => new TrieMatch<TValue>(match.Entry.Key.Text, match.Entry.Value, match.Distance));

    /// <summary>
    /// The entries whose whole keys fit a pattern, in key order: <c>?</c> is one Unicode scalar value, <c>*</c> is any run
    /// and <c>\</c> escapes. Lazy; O(k × pattern) for each key that fits up to the first star.
    /// </summary>
    /// <exception cref="ArgumentException">The pattern ends in a backslash that escapes nothing.</exception>
    public IEnumerable<KeyValuePair<string, TValue>> FindMatches(string pattern) =>
        WildcardMatcher.Find(Tree, pattern).Select(Pair);
}

public sealed partial class TrieSet
{
    /// <summary>
    /// The keys within so many edits of a text, in order, by Levenshtein's distance over Unicode scalar values under the
    /// key comparer. Lazy; it visits only the prefixes that are within the limit of a prefix of the text.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public IEnumerable<TrieMatch> FindSimilar(string text, int maxEdits) =>
        LevenshteinMatcher.Find(Tree, text, maxEdits).Select(match => new TrieMatch(match.Entry.Key.Text, match.Distance));

    /// <summary>
    /// The keys that fit a pattern whole, in order: <c>?</c> is one Unicode scalar value, <c>*</c> is any run and
    /// <c>\</c> escapes. Lazy; O(k × pattern) for each key that fits up to the first star.
    /// </summary>
    /// <exception cref="ArgumentException">The pattern ends in a backslash that escapes nothing.</exception>
    public IEnumerable<string> FindMatches(string pattern) => WildcardMatcher.Find(Tree, pattern).Select(entry => entry.Key.Text);
}

public static partial class TrieExtensions
{
    /// <summary>Up to so many entries under a prefix, highest score first and ties in key order. O(k + m·log n).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    public static ImmutableArray<KeyValuePair<string, TValue>> Top<TValue, TScore>(
        this TrieRanking<TValue, TScore> ranking, ReadOnlySpan<char> prefix, int count) =>
        Argument.NotNull(ranking).TopOfSpan(prefix, count);

    /// <summary>The entries under a prefix, combined in key order; the identity if there are none. O(k + log n).</summary>
    public static TSummary Of<TValue, TSummary>(this TrieSummary<TValue, TSummary> summary, ReadOnlySpan<char> prefix) =>
        Argument.NotNull(summary).OfSpan(prefix);
}
