using PersistentTrie.Collections;
using PersistentTrie.Search;

namespace PersistentTrie;

/// <summary>An immutable index that aggregates the entries under any prefix without visiting them.</summary>
/// <typeparam name="TValue">The type of the trie's values.</typeparam>
/// <typeparam name="TSummary">What the entries fold to.</typeparam>
[KeyForms(nameof(TrieExtensions), "summary")]
public sealed partial class TrieSummary<TValue, TSummary>
{
    private readonly Summary<string, TValue, TSummary> _core;

    internal TrieSummary(Trie<TValue> trie, Summary<string, TValue, TSummary> core) => (Trie, _core) = (trie, core);

    /// <summary>The version that this describes. O(1).</summary>
    public Trie<TValue> Trie { get; }

    /// <summary>
    /// The entries under a prefix, combined in key order; the identity if there are none. O(k + log n).
    /// </summary>
    /// <exception cref="ArgumentNullException">The prefix is null.</exception>
    [AlsoForSpans]
    public TSummary Of(string prefix) => _core.Of(Trie.Sequences.RangeOf(Chars(prefix)));

    /// <summary>The same index for another version, recomputed only where that differs. O(d·k).</summary>
    /// <exception cref="ArgumentNullException">The version is null.</exception>
    public TrieSummary<TValue, TSummary> For(Trie<TValue> version) =>
        ReferenceEquals(version, Trie) ? this : new(version, _core.For(NotNull(version).Tree));
}
