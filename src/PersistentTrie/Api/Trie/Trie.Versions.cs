using PersistentTrie.Collections;

namespace PersistentTrie;

public sealed partial class Trie<TValue>
{
    /// <summary>
    /// What turns this version into another, in key order, by this one's value comparer. Any two tries may be compared.
    /// Lazy; O(d·k).
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public IEnumerable<TrieChange<string, TValue>> Diff(Trie<TValue> newer) => Changes.Diff(this, newer);

    /// <summary>Makes the changes, one after another. O(m·(k + log n)).</summary>
    /// <exception cref="InvalidOperationException">The trie does not hold what a change starts from.</exception>
    /// <exception cref="ArgumentException">A key is outside the alphabet.</exception>
    public Trie<TValue> Apply(IEnumerable<TrieChange<string, TValue>> changes) => Changes.Apply(this, changes);

    /// <summary>
    /// Makes the changes whatever the keys hold now, which suits values that have no equality. O(m·(k + log n)).
    /// </summary>
    /// <exception cref="ArgumentException">A key may not be stored.</exception>
    /// <exception cref="InvalidOperationException">A change is <c>default</c>.</exception>
    public Trie<TValue> ForceApply(IEnumerable<TrieChange<string, TValue>> changes) =>
        Changes.ForceApply(this, changes);
}

public static partial class Trie
{
    /// <summary>
    /// Joins what two sides changed since their ancestor, comparing values as the ancestor does. The same change on
    /// both sides is no conflict; a removal against an update is one. O(d·k), plus an edit for each of their changes.
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public static TrieMergeResult<Trie<TValue>, string, TValue> Merge<TValue>(
        Trie<TValue> ancestor, Trie<TValue> ours, Trie<TValue> theirs) =>
        Changes.Merge<Trie<TValue>, string, TValue>(ancestor, ours, theirs);

    /// <summary>
    /// Joins what two sides changed, and has each conflict settled, in key order. The callback returns either side's
    /// change or a new one, of which only the kind and the new value count. O(d·k), plus an edit for each change.
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <exception cref="InvalidOperationException">The callback returns <c>default</c>.</exception>
    public static Trie<TValue> Merge<TValue>(
        Trie<TValue> ancestor,
        Trie<TValue> ours,
        Trie<TValue> theirs,
        Func<TrieConflict<string, TValue>, TrieChange<string, TValue>> resolve) =>
        Changes.Merge(ancestor, ours, theirs, resolve);
}
