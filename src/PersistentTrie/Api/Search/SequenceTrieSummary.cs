using PersistentTrie.Collections;
using PersistentTrie.Search;

namespace PersistentTrie;

/// <summary>An immutable index that aggregates the entries under any prefix without visiting them.</summary>
/// <typeparam name="TSymbol">What the trie's keys are made of.</typeparam>
/// <typeparam name="TValue">The type of the trie's values.</typeparam>
/// <typeparam name="TSummary">What the entries fold to.</typeparam>
[KeyForms(nameof(SequenceTrieExtensions), "summary")]
public sealed partial class SequenceTrieSummary<TSymbol, TValue, TSummary>
{
    private readonly Summary<ImmutableArray<TSymbol>, TValue, TSummary> _core;

    internal SequenceTrieSummary(
        SequenceTrie<TSymbol, TValue> trie, Summary<ImmutableArray<TSymbol>, TValue, TSummary> core) =>
        (Trie, _core) = (trie, core);

    /// <summary>The version that this describes. O(1).</summary>
    public SequenceTrie<TSymbol, TValue> Trie { get; }

    /// <summary>
    /// The entries under a prefix, combined in key order; the identity if there are none. O(k + log n).
    /// </summary>
    public TSummary Of(ReadOnlySpan<TSymbol> prefix) => _core.Of(Trie.Sequences.RangeOf(prefix));

    /// <summary>The same index for another version, recomputed only where that differs. O(d·k).</summary>
    /// <exception cref="ArgumentNullException">The version is null.</exception>
    public SequenceTrieSummary<TSymbol, TValue, TSummary> For(SequenceTrie<TSymbol, TValue> version) =>
        ReferenceEquals(version, Trie) ? this : new(version, _core.For(NotNull(version).Tree));
}
