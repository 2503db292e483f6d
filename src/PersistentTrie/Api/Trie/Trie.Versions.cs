using PersistentTrie.Collections;

namespace PersistentTrie;

public sealed partial class Trie<TValue>
{
    /// <summary>
    /// The changes that turn this version into another, in key order. Values are compared by this version's comparer.
    /// The two versions need not be related. Lazy; O(d·k).
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <example><code>
    /// Trie&lt;int&gt; older = [new("cart", 2), new("cat", 3)];
    /// var newer = older.Remove("cart").SetItem("cat", 9);
    /// Console.WriteLine(string.Join("; ", older.Diff(newer))); // => Removed "cart": 2; Updated "cat": 3 -> 9
    /// </code></example>
    public IEnumerable<TrieChange<string, TValue>> Diff(Trie<TValue> newer) => Changes.Diff(this, newer);

    /// <summary>Makes the changes, one after another. O(m·(k + log n)).</summary>
    /// <param name="changes">The changes, as from <c>Diff</c>. Each must fit the result of those before it.</param>
    /// <exception cref="InvalidOperationException">The trie does not hold what a change starts from.</exception>
    /// <exception cref="ArgumentException">A key is outside the alphabet.</exception>
    /// <example><code>
    /// Trie&lt;int&gt; older = [new("cat", 3)], newer = [new("cat", 9)];
    /// var undo = older.Diff(newer).Select(change => change.Invert());
    /// Console.WriteLine(newer.Apply(undo)); // => Trie(1) ["cat": 3]
    /// </code></example>
    public Trie<TValue> Apply(IEnumerable<TrieChange<string, TValue>> changes) => Changes.Apply(this, changes);

    /// <summary>
    /// Makes the changes whatever the keys hold now, which suits values that have no equality. O(m·(k + log n)).
    /// </summary>
    /// <exception cref="ArgumentException">A key is outside the alphabet.</exception>
    /// <exception cref="InvalidOperationException">A change is <c>default</c>.</exception>
    public Trie<TValue> ForceApply(IEnumerable<TrieChange<string, TValue>> changes) =>
        Changes.ForceApply(this, changes);
}

public static partial class Trie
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
    /// Trie&lt;int&gt; ancestor = [new("tea", 1)];
    /// var result = Trie.Merge(ancestor, ancestor.SetItem("tea", 2), ancestor.SetItem("tea", 3).Add("milk", 5));
    /// Console.WriteLine(result.Merged); // => Trie(2) ["milk": 5, "tea": 2]
    /// Console.WriteLine(result.Conflicts[0].Theirs); // => Updated "tea": 1 -> 3
    /// </code></example>
    public static TrieMergeResult<Trie<TValue>, string, TValue> Merge<TValue>(
        Trie<TValue> ancestor, Trie<TValue> ours, Trie<TValue> theirs) =>
        Changes.Merge<Trie<TValue>, string, TValue>(ancestor, ours, theirs);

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
    public static Trie<TValue> Merge<TValue>(
        Trie<TValue> ancestor,
        Trie<TValue> ours,
        Trie<TValue> theirs,
        Func<TrieConflict<string, TValue>, TrieChange<string, TValue>> resolve) =>
        Changes.Merge(ancestor, ours, theirs, resolve);
}
