using PersistentTrie.Collections;

namespace PersistentTrie;

public sealed partial class SequenceTrie<TSymbol, TValue>
{
    /// <summary>
    /// The changes that turn this version into another, in key order. Values are compared by this version's comparer.
    /// The two versions need not be related. Lazy; O(d·k).
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <example><code>
    /// var older = SequenceTrie&lt;string, int&gt;.Empty.Add(["to", "be"], 6);
    /// Console.WriteLine(older.Diff(older.SetItem(["to", "be"], 7)).Single()); // => Updated [to, be]: 6 -> 7
    /// </code></example>
    public IEnumerable<TrieChange<ImmutableArray<TSymbol>, TValue>> Diff(SequenceTrie<TSymbol, TValue> newer) =>
        Changes.Diff(this, newer);

    /// <summary>Makes the changes, one after another. O(m·(k + log n)).</summary>
    /// <param name="changes">The changes, as from <c>Diff</c>. Each must fit the result of those before it.</param>
    /// <exception cref="InvalidOperationException">The trie does not hold what a change starts from.</exception>
    public SequenceTrie<TSymbol, TValue> Apply(IEnumerable<TrieChange<ImmutableArray<TSymbol>, TValue>> changes) =>
        Changes.Apply(this, changes);

    /// <summary>
    /// Makes the changes whatever the keys hold now, which suits values that have no equality. O(m·(k + log n)).
    /// </summary>
    /// <exception cref="ArgumentException">A symbol cannot be ordered.</exception>
    /// <exception cref="InvalidOperationException">A change is <c>default</c>.</exception>
    public SequenceTrie<TSymbol, TValue> ForceApply(IEnumerable<TrieChange<ImmutableArray<TSymbol>, TValue>> changes) =>
        Changes.ForceApply(this, changes);
}

public static partial class SequenceTrie
{
    /// <summary>
    /// Combines the changes that two versions made to a common ancestor, and lists the conflicts. The same change on
    /// both sides is not a conflict, but a removal on one side and an update on the other is. O(d·k), plus an edit for
    /// each change in <paramref name="theirs"/>.
    /// </summary>
    /// <param name="ancestor">The version that both sides started from. Its value comparer is the one used.</param>
    /// <param name="ours">One edited version. The result has its comparers, and its side of each conflict.</param>
    /// <param name="theirs">The other edited version.</param>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <example><code>
    /// var ancestor = SequenceTrie&lt;int, string&gt;.Empty.Add([1], "Basics");
    /// var result = SequenceTrie.Merge(ancestor, ours: ancestor.Add([2, 1], "Usage"), theirs: ancestor.Remove([1]));
    /// Console.WriteLine(result.Merged); // => SequenceTrie(1) [[2, 1]: Usage]
    /// </code></example>
    public static TrieMergeResult<SequenceTrie<TSymbol, TValue>, ImmutableArray<TSymbol>, TValue>
        Merge<TSymbol, TValue>(
        SequenceTrie<TSymbol, TValue> ancestor,
        SequenceTrie<TSymbol, TValue> ours,
        SequenceTrie<TSymbol, TValue> theirs) =>
        Changes.Merge<SequenceTrie<TSymbol, TValue>, ImmutableArray<TSymbol>, TValue>(ancestor, ours, theirs);

    /// <summary>
    /// Combines the changes that two versions made to a common ancestor, and asks a callback to settle each conflict,
    /// in key order. O(d·k), plus an edit for each change.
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
    public static SequenceTrie<TSymbol, TValue> Merge<TSymbol, TValue>(
        SequenceTrie<TSymbol, TValue> ancestor,
        SequenceTrie<TSymbol, TValue> ours,
        SequenceTrie<TSymbol, TValue> theirs,
        Func<TrieConflict<ImmutableArray<TSymbol>, TValue>, TrieChange<ImmutableArray<TSymbol>, TValue>> resolve) =>
        Changes.Merge(ancestor, ours, theirs, resolve);
}
