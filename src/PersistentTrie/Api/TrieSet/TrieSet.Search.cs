using PersistentTrie.Search;

namespace PersistentTrie;

public sealed partial class TrieSet
{
    /// <summary>
    /// The keys within a few edits of a text, in order, by Levenshtein's distance over Unicode scalar values under the
    /// key comparer. Lazy; it visits only the prefixes that are at most <paramref name="maxEdits"/> edits from a prefix
    /// of the text.
    /// </summary>
    /// <param name="text">The text to match.</param>
    /// <param name="maxEdits">The most insertions, deletions and replacements allowed in all.</param>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    /// <example><code>
    /// TrieSet words = ["cart", "cat", "dog"];
    /// Console.WriteLine(words.FindSimilar("cut", maxEdits: 1).Single()); // => "cat", at distance 1
    /// </code></example>
    public IEnumerable<TrieMatch> FindSimilar(string text, int maxEdits) =>
        FindSimilar(text, maxEdits, transpositions: false);

    /// <summary>
    /// The keys within a few edits of a text, in order. Lazy; it visits only the prefixes that are at most
    /// <paramref name="maxEdits"/> edits from a prefix of the text.
    /// </summary>
    /// <param name="text">The text to match.</param>
    /// <param name="maxEdits">The most insertions, deletions and replacements allowed in all.</param>
    /// <param name="transpositions">
    /// Whether swapping two neighbouring characters counts as one edit, not two. A swapped pair is not edited again.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public IEnumerable<TrieMatch> FindSimilar(string text, int maxEdits, bool transpositions) =>
        Similar.Find(Sequences, text, maxEdits, transpositions)
            .Select(match => new TrieMatch(match.Entry.Key, match.Distance));

    /// <summary>
    /// The keys that fit a pattern whole, in order: <c>?</c> is one Unicode scalar value, <c>*</c> is any run and
    /// <c>\</c> escapes. Lazy; O(k × pattern) for each key that fits up to the first star.
    /// </summary>
    /// <exception cref="ArgumentException">The pattern ends in a backslash that escapes nothing.</exception>
    public IEnumerable<string> FindMatches(string pattern) =>
        Matches.Find(Sequences, pattern, separator: null).Select(entry => entry.Key);
}
