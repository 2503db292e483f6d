using PersistentTrie.Search;

namespace PersistentTrie;

public sealed partial class Trie<TValue>
{
    /// <summary>Builds an index that finds the entries with the highest scores under any prefix. O(n), once.</summary>
    /// <param name="score">Gets a key and its value, and returns their score. Higher scores come first.</param>
    /// <example><code>
    /// Trie&lt;int&gt; counts = [new("tea", 40), new("team", 90), new("ten", 70)];
    /// var ranking = counts.RankBy((word, count) => count);
    /// Console.WriteLine(string.Join(" ", ranking.Top("te", 2))); // => [team, 90] [ten, 70]
    /// </code></example>
    public TrieRanking<TValue, TScore> RankBy<TScore>(Func<string, TValue, TScore> score) =>
        new(this, new(Tree, score));

    /// <summary>
    /// Builds an index that gives an aggregate, such as a sum, of the entries under any prefix. O(n), once.
    /// </summary>
    /// <param name="identity">The result for no entries. Combining it with another must give that other.</param>
    /// <param name="select">Gets a key and its value, and returns the result for that entry alone.</param>
    /// <param name="combine">
    /// Joins the result for earlier keys with that for later ones. It must be associative, but need not be commutative.
    /// </param>
    /// <example><code>
    /// Trie&lt;int&gt; sizes = [new("lib/fs.js", 15), new("lib/os.js", 3), new("main.js", 1)];
    /// var totals = sizes.Summarize(0, (path, size) => size, (a, b) => a + b);
    /// Console.WriteLine(totals.Of("lib/")); // => 18
    /// </code></example>
    public TrieSummary<TValue, TSummary> Summarize<TSummary>(
        TSummary identity, Func<string, TValue, TSummary> select, Func<TSummary, TSummary, TSummary> combine) =>
        new(this, Summary<string, TValue, TSummary>.Create(Tree, identity, select, combine));

    /// <summary>
    /// The entries within a few edits of a text, in key order, by Levenshtein's distance over Unicode scalar values
    /// under the key comparer. Lazy; it visits only the prefixes that are at most <paramref name="maxEdits"/> edits
    /// from a prefix of the text.
    /// </summary>
    /// <param name="text">The text to match.</param>
    /// <param name="maxEdits">The most insertions, deletions and replacements allowed in all.</param>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public IEnumerable<TrieMatch<TValue>> FindSimilar(string text, int maxEdits) =>
        FindSimilar(text, maxEdits, transpositions: false);

    /// <summary>
    /// The entries within a few edits of a text, in key order. Lazy; it visits only the prefixes that are at most
    /// <paramref name="maxEdits"/> edits from a prefix of the text.
    /// </summary>
    /// <param name="text">The text to match.</param>
    /// <param name="maxEdits">The most insertions, deletions and replacements allowed in all.</param>
    /// <param name="transpositions">
    /// Whether swapping two neighbouring characters counts as one edit, not two. A swapped pair is not edited again.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public IEnumerable<TrieMatch<TValue>> FindSimilar(string text, int maxEdits, bool transpositions) =>
        Similar.Find(Sequences, text, maxEdits, transpositions).Select(TrieMatch<TValue>.Of);

    /// <summary>
    /// The entries whose whole keys fit a pattern, in key order: <c>?</c> is one Unicode scalar value, <c>*</c> is any
    /// run and <c>\</c> escapes. Lazy; O(k × pattern) for each key that fits up to the first star.
    /// </summary>
    /// <exception cref="ArgumentException">The pattern ends in a backslash that escapes nothing.</exception>
    public IEnumerable<KeyValuePair<string, TValue>> FindMatches(string pattern) =>
        Matches.Find(Sequences, pattern, separator: null);
}
