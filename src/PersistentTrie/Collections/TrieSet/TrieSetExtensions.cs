using System.Diagnostics.CodeAnalysis;
using static PersistentTrie.Argument;

namespace PersistentTrie;

/// <summary>Makes a <see cref="TrieSet"/> of a sequence, and reads one with keys that are spans, allocating no string.</summary>
/// <remarks>As instance overloads the span forms would break type inference in F#.</remarks>
public static class TrieSetExtensions
{
    /// <summary>The distinct strings of a sequence, in ordinal order. O(m·k).</summary>
    /// <exception cref="ArgumentNullException">The sequence or one of its strings is null.</exception>
    public static TrieSet ToTrieSet(this IEnumerable<string> source) => TrieSet.CreateRange(NotNull(source));

    /// <summary>Whether the key is stored. O(k + log n).</summary>
    public static bool Contains(this TrieSet set, ReadOnlySpan<char> key) => NotNull(set).Tree.Contains(key);

    /// <summary>Whether the key is stored. O(k + log n).</summary>
    public static bool Contains(this TrieSet.Builder builder, ReadOnlySpan<char> key) =>
        NotNull(builder).ToImmutable().Tree.Contains(key);

    /// <summary>Finds a key as it was first spelled; false if it is absent. O(k + log n).</summary>
    public static bool TryGetValue(this TrieSet set, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out string storedKey) =>
        TrieSet.Found(NotNull(set).Tree.Find(key), out storedKey);

    /// <summary>Whether any key starts with the prefix. O(k + log n).</summary>
    public static bool ContainsPrefix(this TrieSet set, ReadOnlySpan<char> prefix) =>
        NotNull(set).Tree.ContainsPrefix(prefix);

    /// <summary>The part whose keys have the prefix; they stay whole. O(k + log n), however many match.</summary>
    public static TrieSet StartingWith(this TrieSet set, ReadOnlySpan<char> prefix) =>
        NotNull(set).With(set.Tree.StartingWith(prefix));

    /// <summary>
    /// Finds the longest key that the text starts with; false if there is none. O(k + log n) for each fork that it
    /// backs over.
    /// </summary>
    public static bool TryGetLongestPrefix(
        this TrieSet set, ReadOnlySpan<char> text, [MaybeNullWhen(false)] out string storedKey) =>
        TrieSet.Found(NotNull(set).Tree.LongestPrefix(text), out storedKey);

    /// <summary>
    /// Finds the longest key that is whole segments of the text: it is empty, is all of the text, ends with the
    /// separator or is followed by it. O(k + log n) for each fork or key that it backs over.
    /// </summary>
    public static bool TryGetLongestPrefix(
        this TrieSet set, ReadOnlySpan<char> text, char separator, [MaybeNullWhen(false)] out string storedKey) =>
        TrieSet.Found(NotNull(set).Tree.LongestPrefix(text, separator), out storedKey);

    /// <summary>Finds the greatest key at or before the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetFloor(this TrieSet set, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out string storedKey) =>
        TrieSet.Found(NotNull(set).Tree.Floor(key), out storedKey);

    /// <summary>Finds the least key at or after the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetCeiling(this TrieSet set, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out string storedKey) =>
        TrieSet.Found(NotNull(set).Tree.Ceiling(key), out storedKey);

    /// <summary>Finds the greatest key strictly before the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetLower(this TrieSet set, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out string storedKey) =>
        TrieSet.Found(NotNull(set).Tree.Lower(key), out storedKey);

    /// <summary>Finds the least key strictly after the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetHigher(this TrieSet set, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out string storedKey) =>
        TrieSet.Found(NotNull(set).Tree.Higher(key), out storedKey);

    /// <summary>The number of keys before this one, or the bitwise complement of that if it is absent. O(k + log n).</summary>
    public static int IndexOf(this TrieSet set, ReadOnlySpan<char> key) => NotNull(set).Tree.IndexOf(key);

    /// <summary>The part whose keys are at or after the given one. It shares this version's nodes. O(k + log n).</summary>
    public static TrieSet From(this TrieSet set, ReadOnlySpan<char> key) =>
        NotNull(set).With(set.Tree.From(key));

    /// <summary>The part whose keys are less than the given one. It shares this version's nodes. O(k + log n).</summary>
    public static TrieSet Before(this TrieSet set, ReadOnlySpan<char> key) =>
        NotNull(set).With(set.Tree.Before(key));

    /// <summary>The part from one key up to, but not including, another; empty if they are crossed. O(k + log n).</summary>
    public static TrieSet Range(this TrieSet set, ReadOnlySpan<char> fromKey, ReadOnlySpan<char> toKey) =>
        NotNull(set).With(set.Tree.Range(fromKey, toKey));
}
