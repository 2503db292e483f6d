using System.Runtime.CompilerServices;

namespace PersistentTrie;

/// <summary>
/// Makes instances of <see cref="Trie{TValue}"/>. A null key, collection or callback is an
/// <see cref="ArgumentNullException"/>.
/// </summary>
public static partial class Trie
{
    /// <summary>A trie of the entries, in which the last for each key wins. O(m·k).</summary>
    public static Trie<TValue> Create<TValue>(params ReadOnlySpan<KeyValuePair<string, TValue>> entries) =>
        Create(entries.ToArray());

    /// <summary>A trie of the entries, in which the last for each key wins. O(m·k).</summary>
    public static Trie<TValue> Create<TValue>(params KeyValuePair<string, TValue>[] entries) =>
        Trie<TValue>.Empty.SetItems(entries);

    /// <summary>A trie of the entries, built in bulk. O(m·k).</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static Trie<TValue> CreateRange<TValue>(IEnumerable<KeyValuePair<string, TValue>> entries) =>
        Trie<TValue>.Empty.AddRange(entries);

    /// <summary>A trie of the entries under a key comparer, or the default for null, built in bulk. O(m·k).</summary>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <param name="entries">The keys and their values.</param>
    /// <exception cref="ArgumentException">
    /// A key comes with two different values, or the comparer is not supported or refuses a key.
    /// </exception>
    public static Trie<TValue> CreateRange<TValue>(
        StringComparer keyComparer, IEnumerable<KeyValuePair<string, TValue>> entries) =>
        Trie<TValue>.Empty.WithComparers(keyComparer).AddRange(entries);

    /// <summary>A trie with an entry for each item, built in bulk. O(m·k).</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    /// <example><code>
    /// string[] words = ["tea", "coffee"];
    /// Console.WriteLine(words.ToTrie(word => word, word => word.Length)); // => Trie(2) ["coffee": 6, "tea": 3]
    /// </code></example>
    public static Trie<TValue> ToTrie<TSource, TValue>(
        this IEnumerable<TSource> source, Func<TSource, string> keySelector, Func<TSource, TValue> valueSelector) =>
        CreateRange(Pairs(source, keySelector, valueSelector));

    /// <summary>An empty trie with this key comparer; null is the default. O(1).</summary>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <exception cref="ArgumentException">The key comparer is not one that a trie supports.</exception>
    [OverloadResolutionPriority(-1)]
    public static Trie<TValue> Create<TValue>(StringComparer? keyComparer) =>
        Trie<TValue>.Empty.WithComparers(keyComparer);

    /// <summary>The entries under these comparers, built in bulk; null is the default. O(m·k).</summary>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <param name="entries">The keys and their values.</param>
    /// <exception cref="ArgumentException">
    /// A key comes with two different values, or the key comparer is not supported or refuses a key.
    /// </exception>
    public static Trie<TValue> CreateRange<TValue>(
        StringComparer? keyComparer,
        IEqualityComparer<TValue>? valueComparer,
        IEnumerable<KeyValuePair<string, TValue>> entries) =>
        Trie<TValue>.Empty.WithComparers(keyComparer, valueComparer).AddRange(entries);

    /// <summary>A mutable dictionary that starts empty. O(1).</summary>
    public static Trie<TValue>.Builder CreateBuilder<TValue>() => Trie<TValue>.Empty.ToBuilder();

    /// <summary>A mutable dictionary that starts empty, under these comparers. O(1).</summary>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <exception cref="ArgumentException">The key comparer is not one that a trie supports.</exception>
    public static Trie<TValue>.Builder CreateBuilder<TValue>(
        StringComparer? keyComparer, IEqualityComparer<TValue>? valueComparer = null) =>
        Trie<TValue>.Empty.WithComparers(keyComparer, valueComparer).ToBuilder();

    /// <summary>The same as the builder's <c>ToImmutable</c>, at the same cost. It keeps the comparers.</summary>
    public static Trie<TValue> ToTrie<TValue>(this Trie<TValue>.Builder builder) => NotNull(builder).ToImmutable();

    /// <summary>A trie of the pairs, built in bulk. O(m·k).</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static Trie<TValue> ToTrie<TValue>(this IEnumerable<KeyValuePair<string, TValue>> source) =>
        CreateRange(NotNull(source));

    /// <summary>A trie of the pairs under these comparers, built in bulk. O(m·k).</summary>
    /// <param name="source">The keys and their values.</param>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <exception cref="ArgumentException">
    /// A key comes with two different values, or the key comparer is not supported or refuses a key.
    /// </exception>
    public static Trie<TValue> ToTrie<TValue>(
        this IEnumerable<KeyValuePair<string, TValue>> source,
        StringComparer? keyComparer,
        IEqualityComparer<TValue>? valueComparer = null) =>
        CreateRange(keyComparer, valueComparer, NotNull(source));

    /// <summary>A trie whose values are the items of a sequence, built in bulk. O(m·k).</summary>
    /// <param name="source">The items to make entries of.</param>
    /// <param name="keySelector">Gives an item's key.</param>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <exception cref="ArgumentException">
    /// A key comes with two different values, or the key comparer is not supported or refuses a key.
    /// </exception>
    public static Trie<TValue> ToTrie<TValue>(
        this IEnumerable<TValue> source, Func<TValue, string> keySelector, StringComparer? keyComparer = null) =>
        CreateRange(keyComparer, valueComparer: null, Pairs(source, keySelector, item => item));

    /// <summary>A trie with an entry for each item, under these comparers, built in bulk. O(m·k).</summary>
    /// <param name="source">The items to make entries of.</param>
    /// <param name="keySelector">Gives an item's key.</param>
    /// <param name="valueSelector">Gives an item's value.</param>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <exception cref="ArgumentException">
    /// A key comes with two different values, or the key comparer is not supported or refuses a key.
    /// </exception>
    public static Trie<TValue> ToTrie<TSource, TValue>(
        this IEnumerable<TSource> source,
        Func<TSource, string> keySelector,
        Func<TSource, TValue> valueSelector,
        StringComparer? keyComparer,
        IEqualityComparer<TValue>? valueComparer = null) =>
        CreateRange(keyComparer, valueComparer, Pairs(source, keySelector, valueSelector));
}
