using System.Diagnostics.CodeAnalysis;
using static PersistentTrie.Argument;

namespace PersistentTrie;

/// <summary>The reading members of <see cref="Trie{TValue}"/> for keys that are spans. None of them allocates a string.</summary>
/// <remarks>As instance overloads they would break type inference in F#.</remarks>
public static partial class TrieExtensions
{
    /// <summary>Whether the key is stored. O(k + log n).</summary>
    public static bool ContainsKey<TValue>(this Trie<TValue> trie, ReadOnlySpan<char> key) =>
        NotNull(trie).Tree.Contains(key);

    /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
    public static bool TryGetValue<TValue>(
        this Trie<TValue> trie, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out TValue value) =>
        NotNull(trie).Tree.TryGetValue(key, out value);

    /// <summary>Finds a key as it was first spelled; false if it is absent. O(k + log n).</summary>
    public static bool TryGetKey<TValue>(
        this Trie<TValue> trie, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out string storedKey)
    {
        storedKey = NotNull(trie).Tree.Find(key)?.Key.Text;
        return storedKey is not null;
    }

    /// <summary>Whether any key starts with the prefix. O(k + log n).</summary>
    public static bool ContainsPrefix<TValue>(this Trie<TValue> trie, ReadOnlySpan<char> prefix) =>
        NotNull(trie).Tree.ContainsPrefix(prefix);

    /// <summary>The part whose keys have the prefix; they stay whole. O(k + log n), however many match.</summary>
    public static Trie<TValue> StartingWith<TValue>(this Trie<TValue> trie, ReadOnlySpan<char> prefix) =>
        NotNull(trie).With(trie.Tree.StartingWith(prefix));

    /// <summary>
    /// Finds the longest key that the text starts with; false if there is none. O(k + log n) for each fork that it
    /// backs over.
    /// </summary>
    public static bool TryGetLongestPrefix<TValue>(
        this Trie<TValue> trie, ReadOnlySpan<char> text, out KeyValuePair<string, TValue> entry) =>
        Trie<TValue>.Found(NotNull(trie).Tree.LongestPrefix(text), out entry);

    /// <summary>
    /// Finds the longest key that is whole segments of the text: it is empty, is all of the text, ends with the
    /// separator or is followed by it. O(k + log n) for each fork or key that it backs over.
    /// </summary>
    public static bool TryGetLongestPrefix<TValue>(
        this Trie<TValue> trie, ReadOnlySpan<char> text, char separator, out KeyValuePair<string, TValue> entry) =>
        Trie<TValue>.Found(NotNull(trie).Tree.LongestPrefix(text, separator), out entry);

    /// <summary>Finds the greatest key at or before the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetFloor<TValue>(
        this Trie<TValue> trie, ReadOnlySpan<char> key, out KeyValuePair<string, TValue> entry) =>
        Trie<TValue>.Found(NotNull(trie).Tree.Floor(key), out entry);

    /// <summary>Finds the least key at or after the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetCeiling<TValue>(
        this Trie<TValue> trie, ReadOnlySpan<char> key, out KeyValuePair<string, TValue> entry) =>
        Trie<TValue>.Found(NotNull(trie).Tree.Ceiling(key), out entry);

    /// <summary>Finds the greatest key strictly before the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetLower<TValue>(
        this Trie<TValue> trie, ReadOnlySpan<char> key, out KeyValuePair<string, TValue> entry) =>
        Trie<TValue>.Found(NotNull(trie).Tree.Lower(key), out entry);

    /// <summary>Finds the least key strictly after the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetHigher<TValue>(
        this Trie<TValue> trie, ReadOnlySpan<char> key, out KeyValuePair<string, TValue> entry) =>
        Trie<TValue>.Found(NotNull(trie).Tree.Higher(key), out entry);

    /// <summary>The number of keys before this one, or the bitwise complement of that if it is absent. O(k + log n).</summary>
    public static int IndexOf<TValue>(this Trie<TValue> trie, ReadOnlySpan<char> key) =>
        NotNull(trie).Tree.IndexOf(key);

    /// <summary>The part whose keys are at or after the given one. It shares this version's nodes. O(k + log n).</summary>
    public static Trie<TValue> From<TValue>(this Trie<TValue> trie, ReadOnlySpan<char> key) =>
        NotNull(trie).With(trie.Tree.From(key));

    /// <summary>The part whose keys are less than the given one. It shares this version's nodes. O(k + log n).</summary>
    public static Trie<TValue> Before<TValue>(this Trie<TValue> trie, ReadOnlySpan<char> key) =>
        NotNull(trie).With(trie.Tree.Before(key));

    /// <summary>The part from one key up to, but not including, another; empty if they are crossed. O(k + log n).</summary>
    public static Trie<TValue> Range<TValue>(this Trie<TValue> trie, ReadOnlySpan<char> fromKey, ReadOnlySpan<char> toKey) =>
        NotNull(trie).With(trie.Tree.Range(fromKey, toKey));

    /// <summary>Follows a key as far as any stored key goes with it, and tells whether it is stored. O(k + log n).</summary>
    public static Trie<TValue>.ScoutResult Scout<TValue>(this Trie<TValue> trie, ReadOnlySpan<char> key) =>
        NotNull(trie).Root.ScoutSpan(key);

    /// <summary>Follows the prefix and a suffix as far as any stored key goes with them. O(k + log n).</summary>
    public static Trie<TValue>.ScoutResult Scout<TValue>(this Trie<TValue>.Cursor cursor, ReadOnlySpan<char> suffix) =>
        NotNull(cursor).ScoutSpan(suffix);

    /// <summary>Whether the prefix and a suffix make a stored key. O(k + log n).</summary>
    public static bool ContainsKey<TValue>(this Trie<TValue>.Cursor cursor, ReadOnlySpan<char> suffix) =>
        NotNull(cursor).TryGetSpan(suffix, out _);

    /// <summary>Finds what is stored under the prefix and a suffix; false if nothing is. O(k + log n).</summary>
    public static bool TryGetValue<TValue>(
        this Trie<TValue>.Cursor cursor, ReadOnlySpan<char> suffix, [MaybeNullWhen(false)] out TValue value) =>
        NotNull(cursor).TryGetSpan(suffix, out value);

    /// <summary>Whether the key is stored. O(k + log n).</summary>
    public static bool ContainsKey<TValue>(this Trie<TValue>.Builder builder, ReadOnlySpan<char> key) =>
        NotNull(builder).ToImmutable().Tree.Contains(key);

    /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
    public static bool TryGetValue<TValue>(
        this Trie<TValue>.Builder builder, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out TValue value) =>
        NotNull(builder).ToImmutable().Tree.TryGetValue(key, out value);
}
