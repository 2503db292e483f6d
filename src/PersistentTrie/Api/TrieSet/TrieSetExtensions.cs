using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Collections;

namespace PersistentTrie;

/// <summary>
/// Makes a <see cref="TrieSet"/> of a sequence, and reads one with keys that are spans, allocating no string.
/// </summary>
/// <remarks>As instance overloads the span forms would break type inference in F#.</remarks>
public static partial class TrieSetExtensions
{
    /// <summary>The distinct strings of a sequence, in ordinal order. O(m·k).</summary>
    /// <exception cref="ArgumentNullException">The sequence or one of its strings is null.</exception>
    public static TrieSet ToTrieSet(this IEnumerable<string> source) => TrieSet.CreateRange(NotNull(source));

    /// <summary>The strings of a sequence that a comparer tells apart, each as first spelled. O(m·k).</summary>
    /// <param name="source">The strings, which may repeat.</param>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <exception cref="ArgumentNullException">The sequence or one of its strings is null.</exception>
    /// <exception cref="ArgumentException">The comparer is not supported, or refuses a key.</exception>
    public static TrieSet ToTrieSet(this IEnumerable<string> source, StringComparer? keyComparer) =>
        TrieSet.Empty.WithComparer(keyComparer).Union(NotNull(source));

    /// <summary>Finds a key as it was first spelled; false if it is absent. O(k + log n).</summary>
    public static bool TryGetValue(
        this TrieSet set, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out string storedKey) =>
        Found.Spelling(NotNull(set).Sequences.Find(key), null!, out storedKey);
}
