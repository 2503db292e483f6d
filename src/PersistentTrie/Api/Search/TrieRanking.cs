using PersistentTrie.Collections;
using PersistentTrie.Search;

namespace PersistentTrie;

/// <summary>An immutable index that finds the best entries under any prefix without scanning them.</summary>
/// <typeparam name="TValue">The type of the trie's values.</typeparam>
/// <typeparam name="TScore">
/// Compared in the default order, in which strings are ordinal wherever they stand.
/// </typeparam>
[KeyForms(nameof(TrieExtensions), "ranking")]
public sealed partial class TrieRanking<TValue, TScore>
{
    private readonly Ranking<string, TValue, TScore> _core;

    internal TrieRanking(Trie<TValue> trie, Ranking<string, TValue, TScore> core) => (Trie, _core) = (trie, core);

    /// <summary>The version that this describes. O(1).</summary>
    public Trie<TValue> Trie { get; }

    /// <summary>
    /// Up to <c>count</c> entries under a prefix, highest score first and ties in key order. O(k + m·log n).
    /// </summary>
    /// <param name="prefix">What the keys must start with; empty for all keys.</param>
    /// <param name="count">The most results to return.</param>
    /// <exception cref="ArgumentNullException">The prefix is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    [AlsoForSpans]
    public ImmutableArray<KeyValuePair<string, TValue>> Top(string prefix, int count) =>
        _core.Top(Trie.Sequences.RangeOf(Chars(prefix)), count);

    /// <summary>
    /// All the entries under a prefix, highest score first and ties in key order. Lazy; O(k + log n), and O(log n) for
    /// each.
    /// </summary>
    /// <exception cref="ArgumentNullException">The prefix is null.</exception>
    [AlsoForSpans]
    public IEnumerable<KeyValuePair<string, TValue>> Ranked(string prefix) =>
        _core.Ranked(Trie.Sequences.RangeOf(Chars(prefix)));

    /// <summary>
    /// Up to <c>count</c> completions of a text that may have typos: nearest first, then by score, then in key order. A
    /// key's distance is the least from the text to any prefix of it, and swapping two neighbours is one edit. It costs
    /// a few descents for each prefix that is at most <paramref name="maxEdits"/> edits from a prefix of the text, and
    /// O(log n) for each result.
    /// </summary>
    /// <param name="text">What has been typed so far.</param>
    /// <param name="count">The most results to return.</param>
    /// <param name="maxEdits">The most insertions, deletions, replacements and swaps allowed in all.</param>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The count or the limit is negative.</exception>
    /// <example><code>
    /// Trie&lt;int&gt; counts = [new("receipt", 20), new("receive", 90), new("remove", 70)];
    /// var matches = counts.RankBy((word, count) => count).Suggest("recie", count: 5, maxEdits: 1);
    /// Console.WriteLine(string.Join(" ", matches.Select(match => match.Key))); // => receive receipt
    /// </code></example>
    public ImmutableArray<TrieMatch<TValue>> Suggest(string text, int count, int maxEdits) =>
        [.. Suggestions.Find(_core, text, count, maxEdits).Select(TrieMatch<TValue>.Of)];

    /// <summary>The same index for another version, recomputed only where that differs. O(d·k).</summary>
    /// <exception cref="ArgumentNullException">The version is null.</exception>
    public TrieRanking<TValue, TScore> For(Trie<TValue> version) =>
        ReferenceEquals(version, Trie) ? this : new(version, _core.For(NotNull(version).Tree));
}
