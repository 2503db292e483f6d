using PersistentTrie.Collections;

namespace PersistentTrie;

public sealed partial class SequenceTrie<TSymbol, TValue>
{
    /// <summary>
    /// What turns this version into another, in key order, by this one's value comparer. Any two tries may be compared.
    /// Lazy; O(d·k).
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public IEnumerable<TrieChange<ImmutableArray<TSymbol>, TValue>> Diff(SequenceTrie<TSymbol, TValue> newer) =>
        Changes.Diff(this, newer);

    /// <summary>Makes the changes, one after another. O(m·(k + log n)).</summary>
    /// <exception cref="InvalidOperationException">The trie does not hold what a change starts from.</exception>
    public SequenceTrie<TSymbol, TValue> Apply(IEnumerable<TrieChange<ImmutableArray<TSymbol>, TValue>> changes) =>
        Changes.Apply(this, changes);

    /// <summary>
    /// Makes the changes whatever the keys hold now, which suits values that have no equality. O(m·(k + log n)).
    /// </summary>
    /// <exception cref="ArgumentException">A key may not be stored.</exception>
    /// <exception cref="InvalidOperationException">A change is <c>default</c>.</exception>
    public SequenceTrie<TSymbol, TValue> ForceApply(IEnumerable<TrieChange<ImmutableArray<TSymbol>, TValue>> changes) =>
        Changes.ForceApply(this, changes);
}

public static partial class SequenceTrie
{
    /// <summary>
    /// Joins what two sides changed since their ancestor, comparing values as the ancestor does. The same change on
    /// both sides is no conflict; a removal against an update is one. O(d·k), plus an edit for each of their changes.
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public static TrieMergeResult<SequenceTrie<TSymbol, TValue>, ImmutableArray<TSymbol>, TValue>
        Merge<TSymbol, TValue>(
        SequenceTrie<TSymbol, TValue> ancestor,
        SequenceTrie<TSymbol, TValue> ours,
        SequenceTrie<TSymbol, TValue> theirs) =>
        Changes.Merge<SequenceTrie<TSymbol, TValue>, ImmutableArray<TSymbol>, TValue>(ancestor, ours, theirs);

    /// <summary>
    /// Joins what two sides changed, and has each conflict settled, in key order. The callback returns either side's
    /// change or a new one, of which only the kind and the new value count. O(d·k), plus an edit for each change.
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <exception cref="InvalidOperationException">The callback returns <c>default</c>.</exception>
    public static SequenceTrie<TSymbol, TValue> Merge<TSymbol, TValue>(
        SequenceTrie<TSymbol, TValue> ancestor,
        SequenceTrie<TSymbol, TValue> ours,
        SequenceTrie<TSymbol, TValue> theirs,
        Func<TrieConflict<ImmutableArray<TSymbol>, TValue>, TrieChange<ImmutableArray<TSymbol>, TValue>> resolve) =>
        Changes.Merge(ancestor, ours, theirs, resolve);
}
