using System.Diagnostics.CodeAnalysis;
using static PersistentTrie.Argument;

namespace PersistentTrie;

// Keys given as any sequence, which must not be null.
public static partial class SequenceTrieExtensions
{
    /// <summary>The indexer as a method, so that it can have the other forms of key too. O(k + log n).</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    public static TValue GetValue<TSymbol, TValue>(this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key) =>
        NotNull(trie).GetValue(Key.Freeze(key).AsSpan());

    /// <summary>Whether the key is stored. O(k + log n).</summary>
    public static bool ContainsKey<TSymbol, TValue>(this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key) =>
        NotNull(trie).ContainsKey(Key.Freeze(key).AsSpan());

    /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
    public static bool TryGetValue<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key, [MaybeNullWhen(false)] out TValue value) =>
        NotNull(trie).TryGetValue(Key.Freeze(key).AsSpan(), out value);

    /// <summary>Finds a key as it was first spelled; false, with the key as given, if it is absent. O(k + log n).</summary>
    public static bool TryGetKey<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key, out ImmutableArray<TSymbol> storedKey) =>
        NotNull(trie).TryGetKey(Key.Freeze(key).AsSpan(), out storedKey);

    /// <summary>Stores a value under a key that is absent or holds an equal one. O(k + log n).</summary>
    /// <exception cref="ArgumentException">The key holds another value.</exception>
    public static SequenceTrie<TSymbol, TValue> Add<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key, TValue value) =>
        NotNull(trie).Add(Key.Freeze(key).AsSpan(), value);

    /// <summary>Stores a value, over any that the key holds. O(k + log n).</summary>
    public static SequenceTrie<TSymbol, TValue> SetItem<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key, TValue value) =>
        NotNull(trie).SetItem(Key.Freeze(key).AsSpan(), value);

    /// <summary>
    /// Stores <paramref name="addValue"/> if the key is absent, and otherwise what the callback makes of its value.
    /// O(k + log n).
    /// </summary>
    public static SequenceTrie<TSymbol, TValue> AddOrUpdate<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key, TValue addValue, Func<TValue, TValue> update) =>
        NotNull(trie).AddOrUpdate(Key.Freeze(key).AsSpan(), addValue, update);

    /// <summary>
    /// Stores a value only if the key is absent; otherwise false, and the result is this version. O(k + log n).
    /// </summary>
    public static bool TryInsert<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie,
        IEnumerable<TSymbol> key,
        TValue value,
        out SequenceTrie<TSymbol, TValue> result) =>
        NotNull(trie).TryInsert(Key.Freeze(key).AsSpan(), value, out result);

    /// <summary>A version without the key. O(k + log n).</summary>
    public static SequenceTrie<TSymbol, TValue> Remove<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key) =>
        NotNull(trie).Remove(Key.Freeze(key).AsSpan());

    /// <summary>
    /// Takes a key out and gives its value; false, and the result is this version, if it is absent. O(k + log n).
    /// </summary>
    public static bool TryRemove<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie,
        IEnumerable<TSymbol> key,
        [MaybeNullWhen(false)] out TValue value,
        out SequenceTrie<TSymbol, TValue> result) =>
        NotNull(trie).TryRemove(Key.Freeze(key).AsSpan(), out value, out result);

    /// <summary>Whether any key starts with the prefix. O(k + log n).</summary>
    public static bool ContainsPrefix<TSymbol, TValue>(this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> prefix) =>
        NotNull(trie).ContainsPrefix(Key.Freeze(prefix).AsSpan());

    /// <summary>The part whose keys have the prefix; they stay whole. O(k + log n), however many match.</summary>
    public static SequenceTrie<TSymbol, TValue> StartingWith<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> prefix) =>
        NotNull(trie).StartingWith(Key.Freeze(prefix).AsSpan());

    /// <summary>A version with no key that has the prefix. O(k + log n), however many match.</summary>
    public static SequenceTrie<TSymbol, TValue> RemoveStartingWith<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> prefix) =>
        NotNull(trie).RemoveStartingWith(Key.Freeze(prefix).AsSpan());

    /// <summary>Moves all that is under one prefix to another, over any keys already there. O(m·k + log n).</summary>
    public static SequenceTrie<TSymbol, TValue> ReplacePrefix<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> oldPrefix, IEnumerable<TSymbol> newPrefix) =>
        NotNull(trie).ReplacePrefix(Key.Freeze(oldPrefix).AsSpan(), Key.Freeze(newPrefix).AsSpan());

    /// <summary>
    /// Finds the longest key that the text starts with; false if there is none. O(k + log n) for each fork that it
    /// backs over.
    /// </summary>
    public static bool TryGetLongestPrefix<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie,
        IEnumerable<TSymbol> text,
        out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        NotNull(trie).TryGetLongestPrefix(Key.Freeze(text).AsSpan(), out entry);

    /// <summary>
    /// Every key that the text starts with, shortest first. Lazy; O(k + log n) for each of them and each fork between.
    /// </summary>
    public static IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> PrefixesOf<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> text) =>
        NotNull(trie).PrefixesOf(Key.Freeze(text).AsSpan());

    /// <summary>Finds the greatest key at or before the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetFloor<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie,
        IEnumerable<TSymbol> key,
        out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        NotNull(trie).TryGetFloor(Key.Freeze(key).AsSpan(), out entry);

    /// <summary>Finds the least key at or after the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetCeiling<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie,
        IEnumerable<TSymbol> key,
        out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        NotNull(trie).TryGetCeiling(Key.Freeze(key).AsSpan(), out entry);

    /// <summary>Finds the greatest key strictly before the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetLower<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie,
        IEnumerable<TSymbol> key,
        out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        NotNull(trie).TryGetLower(Key.Freeze(key).AsSpan(), out entry);

    /// <summary>Finds the least key strictly after the given one; false if there is none. O(k + log n).</summary>
    public static bool TryGetHigher<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie,
        IEnumerable<TSymbol> key,
        out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        NotNull(trie).TryGetHigher(Key.Freeze(key).AsSpan(), out entry);

    /// <summary>The number of keys before this one, or the bitwise complement of that if it is absent. O(k + log n).</summary>
    public static int IndexOf<TSymbol, TValue>(this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key) =>
        NotNull(trie).IndexOf(Key.Freeze(key).AsSpan());

    /// <summary>The part whose keys are at or after the given one. It shares this version's nodes. O(k + log n).</summary>
    public static SequenceTrie<TSymbol, TValue> From<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key) =>
        NotNull(trie).From(Key.Freeze(key).AsSpan());

    /// <summary>The part whose keys are less than the given one. It shares this version's nodes. O(k + log n).</summary>
    public static SequenceTrie<TSymbol, TValue> Before<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key) =>
        NotNull(trie).Before(Key.Freeze(key).AsSpan());

    /// <summary>The part from one key up to, but not including, another; empty if they are crossed. O(k + log n).</summary>
    public static SequenceTrie<TSymbol, TValue> Range<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> fromKey, IEnumerable<TSymbol> toKey) =>
        NotNull(trie).Range(Key.Freeze(fromKey).AsSpan(), Key.Freeze(toKey).AsSpan());

    /// <summary>Follows a key as far as any stored key goes with it, and tells whether it is stored. O(k + log n).</summary>
    public static SequenceTrie<TSymbol, TValue>.ScoutResult Scout<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue> trie, IEnumerable<TSymbol> key) =>
        NotNull(trie).Scout(Key.Freeze(key).AsSpan());

    /// <summary>Follows the prefix and a suffix as far as any stored key goes with them. O(k + log n).</summary>
    public static SequenceTrie<TSymbol, TValue>.ScoutResult Scout<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue>.Cursor cursor, IEnumerable<TSymbol> suffix) =>
        NotNull(cursor).Scout(Key.Freeze(suffix).AsSpan());

    /// <summary>Whether the prefix and a suffix make a stored key. O(k + log n).</summary>
    public static bool ContainsKey<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue>.Cursor cursor, IEnumerable<TSymbol> suffix) =>
        NotNull(cursor).ContainsKey(Key.Freeze(suffix).AsSpan());

    /// <summary>Finds what is stored under the prefix and a suffix; false if nothing is. O(k + log n).</summary>
    public static bool TryGetValue<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue>.Cursor cursor, IEnumerable<TSymbol> suffix, [MaybeNullWhen(false)] out TValue value) =>
        NotNull(cursor).TryGetValue(Key.Freeze(suffix).AsSpan(), out value);

    /// <summary>
    /// Stores a value under the prefix and a suffix, and returns this position in the new version. O(k + log n).
    /// </summary>
    public static SequenceTrie<TSymbol, TValue>.Cursor SetItem<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue>.Cursor cursor, IEnumerable<TSymbol> suffix, TValue value) =>
        NotNull(cursor).SetItem(Key.Freeze(suffix).AsSpan(), value);

    /// <summary>
    /// Takes out the key that the prefix and a suffix make, and returns this position in the new version. O(k + log n).
    /// </summary>
    public static SequenceTrie<TSymbol, TValue>.Cursor Remove<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue>.Cursor cursor, IEnumerable<TSymbol> suffix) =>
        NotNull(cursor).Remove(Key.Freeze(suffix).AsSpan());

    /// <summary>Whether the key is stored. O(k + log n).</summary>
    public static bool ContainsKey<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue>.Builder builder, IEnumerable<TSymbol> key) =>
        NotNull(builder).ContainsKey(Key.Freeze(key).AsSpan());

    /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
    public static bool TryGetValue<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue>.Builder builder, IEnumerable<TSymbol> key, [MaybeNullWhen(false)] out TValue value) =>
        NotNull(builder).TryGetValue(Key.Freeze(key).AsSpan(), out value);

    /// <summary>Stores a value under a key that is absent or holds an equal one. O(k + log n).</summary>
    /// <exception cref="ArgumentException">The key holds another value.</exception>
    public static void Add<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue>.Builder builder, IEnumerable<TSymbol> key, TValue value) =>
        NotNull(builder).Add(Key.Freeze(key).AsSpan(), value);

    /// <summary>Takes a key out; false if it was absent. O(k + log n).</summary>
    public static bool Remove<TSymbol, TValue>(this SequenceTrie<TSymbol, TValue>.Builder builder, IEnumerable<TSymbol> key) =>
        NotNull(builder).Remove(Key.Freeze(key).AsSpan());
}
