using PersistentTrie.Collections;
using PersistentTrie.Search;

namespace PersistentTrie;

/// <summary>An immutable index that finds the best entries under any prefix without scanning them.</summary>
/// <typeparam name="TSymbol">What the trie's keys are made of.</typeparam>
/// <typeparam name="TValue">The type of the trie's values.</typeparam>
/// <typeparam name="TScore">
/// Compared in the default order, in which strings are ordinal wherever they stand.
/// </typeparam>
[KeyForms(nameof(SequenceTrieExtensions), "ranking")]
public sealed partial class SequenceTrieRanking<TSymbol, TValue, TScore>
{
    private readonly Ranking<ImmutableArray<TSymbol>, TValue, TScore> _core;

    internal SequenceTrieRanking(
        SequenceTrie<TSymbol, TValue> trie, Ranking<ImmutableArray<TSymbol>, TValue, TScore> core) =>
        (Trie, _core) = (trie, core);

    /// <summary>The version that this describes. O(1).</summary>
    public SequenceTrie<TSymbol, TValue> Trie { get; }

    /// <summary>
    /// Up to <c>count</c> entries under a prefix, highest score first and ties in key order. O(k + m·log n).
    /// </summary>
    /// <param name="prefix">What the keys must start with; empty for all keys.</param>
    /// <param name="count">The most results to return.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    public ImmutableArray<KeyValuePair<ImmutableArray<TSymbol>, TValue>> Top(ReadOnlySpan<TSymbol> prefix, int count) =>
        _core.Top(Trie.Sequences.RangeOf(prefix), count);

    /// <summary>
    /// All the entries under a prefix, highest score first and ties in key order. Lazy; O(k + log n), and O(log n) for
    /// each.
    /// </summary>
    public IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> Ranked(ReadOnlySpan<TSymbol> prefix) =>
        _core.Ranked(Trie.Sequences.RangeOf(prefix));

    /// <summary>The same index for another version, recomputed only where that differs. O(d·k).</summary>
    /// <exception cref="ArgumentNullException">The version is null.</exception>
    public SequenceTrieRanking<TSymbol, TValue, TScore> For(SequenceTrie<TSymbol, TValue> version) =>
        ReferenceEquals(version, Trie) ? this : new(version, _core.For(NotNull(version).Tree));
}
