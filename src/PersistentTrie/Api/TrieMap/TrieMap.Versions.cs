using PersistentTrie.Collections;

namespace PersistentTrie;

public sealed partial class TrieMap<TKey, TValue>
{
    /// <summary>
    /// What turns this version into another, in key order, by this one's value comparer. Any two maps may be compared.
    /// Lazy; O(d).
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public IEnumerable<TrieChange<TKey, TValue>> Diff(TrieMap<TKey, TValue> newer) => Changes.Diff(this, newer);

    /// <summary>Makes the changes, one after another. O(m·log n).</summary>
    /// <exception cref="InvalidOperationException">The map does not hold what a change starts from.</exception>
    public TrieMap<TKey, TValue> Apply(IEnumerable<TrieChange<TKey, TValue>> changes) => Changes.Apply(this, changes);

    /// <summary>
    /// Makes the changes whatever the keys hold now, which suits values that have no equality. O(m·log n).
    /// </summary>
    /// <exception cref="ArgumentException">A key may not be stored.</exception>
    /// <exception cref="InvalidOperationException">A change is <c>default</c>.</exception>
    public TrieMap<TKey, TValue> ForceApply(IEnumerable<TrieChange<TKey, TValue>> changes) =>
        Changes.ForceApply(this, changes);
}

public static partial class TrieMap
{
    /// <summary>
    /// Joins what two sides changed since their ancestor, comparing values as the ancestor does. The same change on
    /// both sides is no conflict; a removal against an update is one. O(d), plus an edit for each of their changes.
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public static TrieMergeResult<TrieMap<TKey, TValue>, TKey, TValue> Merge<TKey, TValue>(
        TrieMap<TKey, TValue> ancestor, TrieMap<TKey, TValue> ours, TrieMap<TKey, TValue> theirs) =>
        Changes.Merge<TrieMap<TKey, TValue>, TKey, TValue>(ancestor, ours, theirs);

    /// <summary>
    /// Joins what two sides changed, and has each conflict settled, in key order. The callback returns either side's
    /// change or a new one, of which only the kind and the new value count. O(d), plus an edit for each change.
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <exception cref="InvalidOperationException">The callback returns <c>default</c>.</exception>
    public static TrieMap<TKey, TValue> Merge<TKey, TValue>(
        TrieMap<TKey, TValue> ancestor,
        TrieMap<TKey, TValue> ours,
        TrieMap<TKey, TValue> theirs,
        Func<TrieConflict<TKey, TValue>, TrieChange<TKey, TValue>> resolve) =>
        Changes.Merge(ancestor, ours, theirs, resolve);
}
