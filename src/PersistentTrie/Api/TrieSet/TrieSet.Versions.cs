using PersistentTrie.Collections;

namespace PersistentTrie;

public sealed partial class TrieSet
{
    /// <summary>
    /// Joins what two sides added and removed since their ancestor, which can never conflict. O(d·k), plus an edit for
    /// each of their changes.
    /// </summary>
    /// <exception cref="ArgumentException">The comparers differ.</exception>
    public static TrieSet Merge(TrieSet ancestor, TrieSet ours, TrieSet theirs) =>
        Sets.Merge<TrieSet, string>(ancestor, ours, theirs);
}
