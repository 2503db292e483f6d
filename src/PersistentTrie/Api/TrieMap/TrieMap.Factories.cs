using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;

namespace PersistentTrie;

/// <summary>
/// Makes instances of <see cref="TrieMap{TKey, TValue}"/>. A null collection or callback is an
/// <see cref="ArgumentNullException"/>, and a null comparer is the default.
/// </summary>
/// <remarks>
/// A bulk build takes O(m) for numbers, dates and strings in their default order, and else O(m·log m).
/// </remarks>
public static partial class TrieMap
{
    /// <summary>A map of the entries, built in bulk, in which the last for each key wins.</summary>
    public static TrieMap<TKey, TValue> Create<TKey, TValue>(params ReadOnlySpan<KeyValuePair<TKey, TValue>> entries) =>
        TrieMap<TKey, TValue>.Empty.With(TrieMap<TKey, TValue>.Empty.Tree.SetAll(entries));

    /// <summary>A map of the entries, built in bulk, in which the last for each key wins.</summary>
    public static TrieMap<TKey, TValue> Create<TKey, TValue>(params KeyValuePair<TKey, TValue>[] entries) =>
        TrieMap<TKey, TValue>.Empty.SetItems(entries);

    /// <summary>A map of the entries, built in bulk.</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieMap<TKey, TValue> CreateRange<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>> entries) =>
        TrieMap<TKey, TValue>.Empty.AddRange(entries);

    /// <summary>A map of the entries under a key comparer, built in bulk.</summary>
    /// <param name="keyComparer">What orders the keys; null is the default, with strings ordinal.</param>
    /// <param name="entries">The keys and their values.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieMap<TKey, TValue> CreateRange<TKey, TValue>(
        IComparer<TKey>? keyComparer, IEnumerable<KeyValuePair<TKey, TValue>> entries) =>
        TrieMap<TKey, TValue>.Empty.WithComparers(keyComparer).AddRange(entries);

    /// <summary>A mutable dictionary that starts empty. O(1).</summary>
    public static TrieMap<TKey, TValue>.Builder CreateBuilder<TKey, TValue>() =>
        TrieMap<TKey, TValue>.Empty.ToBuilder();

    /// <summary>A mutable dictionary that starts empty, under these comparers. O(1).</summary>
    /// <param name="keyComparer">What orders the keys; null is the default, with strings ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    public static TrieMap<TKey, TValue>.Builder CreateBuilder<TKey, TValue>(
        IComparer<TKey>? keyComparer, IEqualityComparer<TValue>? valueComparer = null) =>
        TrieMap<TKey, TValue>.Empty.WithComparers(keyComparer, valueComparer).ToBuilder();

    /// <summary>The same as the builder's <c>ToImmutable</c>, at the same cost. It keeps the comparers.</summary>
    public static TrieMap<TKey, TValue> ToTrieMap<TKey, TValue>(this TrieMap<TKey, TValue>.Builder builder) =>
        NotNull(builder).ToImmutable();

    /// <summary>A map of the pairs, built in bulk.</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieMap<TKey, TValue> ToTrieMap<TKey, TValue>(this IEnumerable<KeyValuePair<TKey, TValue>> source) =>
        CreateRange(NotNull(source));

    /// <summary>A map with an entry for each item, built in bulk.</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieMap<TKey, TValue> ToTrieMap<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> valueSelector) =>
        CreateRange(Pairs(source, keySelector, valueSelector));

    /// <summary>An empty map with these comparers; null is the default. O(1).</summary>
    /// <param name="keyComparer">What orders the keys; null is the default, with strings ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    [OverloadResolutionPriority(-1)]
    public static TrieMap<TKey, TValue> Create<TKey, TValue>(
        IComparer<TKey>? keyComparer, IEqualityComparer<TValue>? valueComparer) =>
        TrieMap<TKey, TValue>.Empty.WithComparers(keyComparer, valueComparer);

    /// <summary>An empty map with this key comparer; null is the default. O(1).</summary>
    /// <param name="keyComparer">What orders the keys; null is the default, with strings ordinal.</param>
    [OverloadResolutionPriority(-1)]
    public static TrieMap<TKey, TValue> Create<TKey, TValue>(IComparer<TKey>? keyComparer) =>
        TrieMap<TKey, TValue>.Empty.WithComparers(keyComparer);

    /// <summary>The entries under these comparers, built in bulk; null is the default. O(m·log m).</summary>
    /// <param name="keyComparer">What orders the keys; null is the default, with strings ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <param name="entries">The keys and their values.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieMap<TKey, TValue> CreateRange<TKey, TValue>(
        IComparer<TKey>? keyComparer,
        IEqualityComparer<TValue>? valueComparer,
        IEnumerable<KeyValuePair<TKey, TValue>> entries) =>
        TrieMap<TKey, TValue>.Empty.WithComparers(keyComparer, valueComparer).AddRange(entries);

    /// <summary>A map of the pairs under these comparers, built in bulk. O(m·log m).</summary>
    /// <param name="source">The keys and their values.</param>
    /// <param name="keyComparer">What orders the keys; null is the default, with strings ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieMap<TKey, TValue> ToTrieMap<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source,
        IComparer<TKey>? keyComparer,
        IEqualityComparer<TValue>? valueComparer = null) =>
        CreateRange(keyComparer, valueComparer, NotNull(source));

    /// <summary>A map whose values are the items of a sequence, built in bulk. O(m·log m).</summary>
    /// <param name="source">The items to make entries of.</param>
    /// <param name="keySelector">Gives an item's key.</param>
    /// <param name="keyComparer">What orders the keys; null is the default, with strings ordinal.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    /// <example><code>
    /// string[] words = ["coffee", "tea"];
    /// Console.WriteLine(words.ToTrieMap(word => word.Length)); // => TrieMap(2) [3: tea, 6: coffee]
    /// </code></example>
    public static TrieMap<TKey, TValue> ToTrieMap<TKey, TValue>(
        this IEnumerable<TValue> source, Func<TValue, TKey> keySelector, IComparer<TKey>? keyComparer = null) =>
        CreateRange(keyComparer, valueComparer: null, Pairs(source, keySelector, item => item));

    /// <summary>A map with an entry for each item, under these comparers, built in bulk. O(m·log m).</summary>
    /// <param name="source">The items to make entries of.</param>
    /// <param name="keySelector">Gives an item's key.</param>
    /// <param name="valueSelector">Gives an item's value.</param>
    /// <param name="keyComparer">What orders the keys; null is the default, with strings ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieMap<TKey, TValue> ToTrieMap<TSource, TKey, TValue>(
        this IEnumerable<TSource> source,
        Func<TSource, TKey> keySelector,
        Func<TSource, TValue> valueSelector,
        IComparer<TKey>? keyComparer,
        IEqualityComparer<TValue>? valueComparer = null) =>
        CreateRange(keyComparer, valueComparer, Pairs(source, keySelector, valueSelector));
}
