using PersistentTrie.Collections;

namespace PersistentTrie;

public sealed partial class TrieMap<TKey, TValue>
{
    /// <summary>
    /// What turns this version into another, in key order, by this one's value comparer. Any two maps may be compared.
    /// Lazy; O(d).
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public IEnumerable<TrieChange<TKey, TValue>> Diff(TrieMap<TKey, TValue> newer) => _core.Diff(NotNull(newer).Tree);

    /// <summary>Makes the changes, one after another. O(m·log n).</summary>
    /// <exception cref="InvalidOperationException">The map does not hold what a change starts from.</exception>
    public TrieMap<TKey, TValue> Apply(IEnumerable<TrieChange<TKey, TValue>> changes) => With(_core.Apply(changes));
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
        NotNull(ancestor).Core.Merge(NotNull(ours).Tree, NotNull(theirs).Tree, ours.With);
}
