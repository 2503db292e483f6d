using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Collections;

namespace PersistentTrie;

/// <summary>
/// The reading members of <see cref="Trie{TValue}"/> for keys that are spans. None allocates a string.
/// </summary>
/// <remarks>All but this one are generated.</remarks>
public static partial class TrieExtensions
{
    /// <summary>Finds a key as it was first spelled; false if it is absent. O(k + log n).</summary>
    public static bool TryGetKey<TValue>(
        this Trie<TValue> trie, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out string storedKey) =>
        Found.Spelling(NotNull(trie).Sequences.Find(key), null!, out storedKey);
}
