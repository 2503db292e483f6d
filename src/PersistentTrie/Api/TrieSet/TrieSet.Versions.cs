using PersistentTrie.Collections;

namespace PersistentTrie;

public sealed partial class TrieSet
{
    /// <summary>
    /// The changes that turn this version into another, in order. The two versions need not be related. Lazy; O(d·k).
    /// </summary>
    /// <exception cref="ArgumentException">The comparers differ.</exception>
    /// <example><code>
    /// TrieSet older = ["milk", "tea"];
    /// var newer = older.Remove("milk").Add("jam");
    /// Console.WriteLine(string.Join(", ", older.Diff(newer))); // => Added "jam", Removed "milk"
    /// </code></example>
    public IEnumerable<TrieSetChange<string>> Diff(TrieSet newer) => Sets.Diff(this, newer);

    /// <summary>Makes the changes, one after another. O(m·(k + log n)).</summary>
    /// <param name="changes">The changes, as from <c>Diff</c>. Each must fit the result of those before it.</param>
    /// <exception cref="InvalidOperationException">An added key is there, or a removed one is not.</exception>
    /// <exception cref="ArgumentException">A key is null, or outside the alphabet.</exception>
    public TrieSet Apply(IEnumerable<TrieSetChange<string>> changes) => Sets.Apply(this, changes);

    /// <summary>
    /// Combines what two versions added to and removed from a common ancestor. Sets never conflict. O(d·k), plus an
    /// edit for each change in <paramref name="theirs"/>.
    /// </summary>
    /// <param name="ancestor">The version that both sides started from.</param>
    /// <param name="ours">One edited version.</param>
    /// <param name="theirs">The other edited version.</param>
    /// <exception cref="ArgumentException">The comparers differ.</exception>
    /// <example><code>
    /// TrieSet ancestor = ["milk", "tea"];
    /// var merged = TrieSet.Merge(ancestor, ours: ancestor.Add("jam"), theirs: ancestor.Remove("milk"));
    /// Console.WriteLine(merged); // => TrieSet(2) ["jam", "tea"]
    /// </code></example>
    public static TrieSet Merge(TrieSet ancestor, TrieSet ours, TrieSet theirs) =>
        Sets.Merge<TrieSet, string>(ancestor, ours, theirs);
}
