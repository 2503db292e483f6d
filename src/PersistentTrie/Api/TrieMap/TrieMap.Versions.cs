using PersistentTrie.Collections;

namespace PersistentTrie;

public sealed partial class TrieMap<TKey, TValue>
{
    /// <summary>
    /// The changes that turn this version into another, in key order. Values are compared by this version's comparer.
    /// The two versions need not be related. Lazy; O(d).
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <example><code>
    /// TrieMap&lt;int, string&gt; older = [new(10, "Ada")];
    /// var newer = older.SetItem(10, "Lin").Add(20, "Max");
    /// Console.WriteLine(string.Join("; ", older.Diff(newer))); // => Updated 10: Ada -> Lin; Added 20: Max
    /// </code></example>
    public IEnumerable<TrieChange<TKey, TValue>> Diff(TrieMap<TKey, TValue> newer) => Changes.Diff(this, newer);

    /// <summary>Makes the changes, one after another. O(m·log n).</summary>
    /// <param name="changes">The changes, as from <c>Diff</c>. Each must fit the result of those before it.</param>
    /// <exception cref="InvalidOperationException">The map does not hold what a change starts from.</exception>
    /// <example><code>
    /// TrieMap&lt;int, string&gt; rooms = [new(10, "Ada")];
    /// var changed = rooms.Apply([TrieChange.Updated(10, "Ada", "Lin"), TrieChange.Added(20, "Max")]);
    /// Console.WriteLine(changed); // => TrieMap(2) [10: Lin, 20: Max]
    /// </code></example>
    public TrieMap<TKey, TValue> Apply(IEnumerable<TrieChange<TKey, TValue>> changes) => Changes.Apply(this, changes);

    /// <summary>
    /// Makes the changes whatever the keys hold now, which suits values that have no equality. O(m·log n).
    /// </summary>
    /// <exception cref="ArgumentException">A key cannot be ordered.</exception>
    /// <exception cref="InvalidOperationException">A change is <c>default</c>.</exception>
    public TrieMap<TKey, TValue> ForceApply(IEnumerable<TrieChange<TKey, TValue>> changes) =>
        Changes.ForceApply(this, changes);
}

public static partial class TrieMap
{
    /// <summary>
    /// Combines the changes that two versions made to a common ancestor, and lists the conflicts. The same change on
    /// both sides is not a conflict, but a removal on one side and an update on the other is. O(d), plus an edit for
    /// each change in <paramref name="theirs"/>.
    /// </summary>
    /// <param name="ancestor">The version that both sides started from. Its value comparer is the one used.</param>
    /// <param name="ours">One edited version. The result has its comparers, and its side of each conflict.</param>
    /// <param name="theirs">The other edited version.</param>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public static TrieMergeResult<TrieMap<TKey, TValue>, TKey, TValue> Merge<TKey, TValue>(
        TrieMap<TKey, TValue> ancestor, TrieMap<TKey, TValue> ours, TrieMap<TKey, TValue> theirs) =>
        Changes.Merge<TrieMap<TKey, TValue>, TKey, TValue>(ancestor, ours, theirs);

    /// <summary>
    /// Combines the changes that two versions made to a common ancestor, and asks a callback to settle each conflict,
    /// in key order. O(d), plus an edit for each change.
    /// </summary>
    /// <param name="ancestor">The version that both sides started from. Its value comparer is the one used.</param>
    /// <param name="ours">One edited version. The result has its comparers.</param>
    /// <param name="theirs">The other edited version.</param>
    /// <param name="resolve">
    /// Returns the change to make: the conflict's <c>Ours</c>, its <c>Theirs</c>, or a new one. Only the kind and the
    /// new value of that change are used.
    /// </param>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <exception cref="InvalidOperationException">The callback returns <c>default</c>.</exception>
    /// <example><code>
    /// TrieMap&lt;int, string&gt; ancestor = [new(10, "Ada")];
    /// var ours = ancestor.SetItem(10, "Lin").Add(20, "Max");
    /// var merged = TrieMap.Merge(ancestor, ours, theirs: ancestor.Remove(10), conflict => conflict.Theirs);
    /// Console.WriteLine(merged); // => TrieMap(1) [20: Max]
    /// </code></example>
    public static TrieMap<TKey, TValue> Merge<TKey, TValue>(
        TrieMap<TKey, TValue> ancestor,
        TrieMap<TKey, TValue> ours,
        TrieMap<TKey, TValue> theirs,
        Func<TrieConflict<TKey, TValue>, TrieChange<TKey, TValue>> resolve) =>
        Changes.Merge(ancestor, ours, theirs, resolve);
}
