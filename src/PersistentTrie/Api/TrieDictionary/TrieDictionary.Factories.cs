using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Collections;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie;

/// <summary>
/// Makes instances of <see cref="TrieDictionary{TKey, TValue}"/>. A null collection or callback is an
/// <see cref="ArgumentNullException"/>, and a null comparer is the default.
/// </summary>
[SuppressMessage("Naming", "CA1711", Justification = "It is named for its twin, ImmutableDictionary.")]
public static class TrieDictionary
{
    /// <summary>The empty dictionary. O(1).</summary>
    public static TrieDictionary<TKey, TValue> Create<TKey, TValue>() => TrieDictionary<TKey, TValue>.Empty;

    /// <summary>An empty dictionary with a key comparer. O(1).</summary>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    public static TrieDictionary<TKey, TValue> Create<TKey, TValue>(IEqualityComparer<TKey>? keyComparer) =>
        Create<TKey, TValue>(keyComparer, valueComparer: null);

    /// <summary>An empty dictionary with these comparers. O(1).</summary>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    public static TrieDictionary<TKey, TValue> Create<TKey, TValue>(
        IEqualityComparer<TKey>? keyComparer, IEqualityComparer<TValue>? valueComparer) =>
        TrieDictionary<TKey, TValue>.Empty.WithComparers(keyComparer, valueComparer);

    /// <summary>A dictionary of the entries, built in bulk. O(m).</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieDictionary<TKey, TValue> CreateRange<TKey, TValue>(
        IEnumerable<KeyValuePair<TKey, TValue>> items) => CreateRange(keyComparer: null, items);

    /// <summary>A dictionary of the entries under a key comparer, built in bulk. O(m).</summary>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <param name="items">The keys and their values.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieDictionary<TKey, TValue> CreateRange<TKey, TValue>(
        IEqualityComparer<TKey>? keyComparer, IEnumerable<KeyValuePair<TKey, TValue>> items) =>
        CreateRange(keyComparer, valueComparer: null, items);

    /// <summary>
    /// A dictionary of the entries under these comparers, built in bulk. O(m), or O(1) for a dictionary that has that
    /// key comparer.
    /// </summary>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <param name="items">The keys and their values.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieDictionary<TKey, TValue> CreateRange<TKey, TValue>(
        IEqualityComparer<TKey>? keyComparer,
        IEqualityComparer<TValue>? valueComparer,
        IEnumerable<KeyValuePair<TKey, TValue>> items) => NotNull(items) is TrieDictionary<TKey, TValue> dictionary
        ? dictionary.WithComparers(keyComparer, valueComparer)
        : Create(keyComparer, valueComparer).AddRange(items);

    /// <summary>A dictionary of the entries, built in bulk, in which the last for each key wins. O(m).</summary>
    public static TrieDictionary<TKey, TValue> CreateRangeWithOverwrite<TKey, TValue>(
        params ReadOnlySpan<KeyValuePair<TKey, TValue>> items) => CreateRangeWithOverwrite(keyComparer: null, items);

    /// <summary>A dictionary of the entries under a key comparer, in which the last for each key wins. O(m).</summary>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <param name="items">The keys and their values.</param>
    public static TrieDictionary<TKey, TValue> CreateRangeWithOverwrite<TKey, TValue>(
        IEqualityComparer<TKey>? keyComparer, params ReadOnlySpan<KeyValuePair<TKey, TValue>> items)
    {
        TrieDictionary<TKey, TValue> empty = Create<TKey, TValue>(keyComparer);
        return empty.With(HashBatch<TKey, TValue>.Put(empty.Trie, items, empty.Trie.Comparers.Overwrite));
    }

    /// <summary>A mutable dictionary that starts empty. O(1).</summary>
    public static TrieDictionary<TKey, TValue>.Builder CreateBuilder<TKey, TValue>() =>
        TrieDictionary<TKey, TValue>.Empty.ToBuilder();

    /// <summary>A mutable dictionary that starts empty, under a key comparer. O(1).</summary>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    public static TrieDictionary<TKey, TValue>.Builder CreateBuilder<TKey, TValue>(
        IEqualityComparer<TKey>? keyComparer) => Create<TKey, TValue>(keyComparer).ToBuilder();

    /// <summary>A mutable dictionary that starts empty, under these comparers. O(1).</summary>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    public static TrieDictionary<TKey, TValue>.Builder CreateBuilder<TKey, TValue>(
        IEqualityComparer<TKey>? keyComparer, IEqualityComparer<TValue>? valueComparer) =>
        Create(keyComparer, valueComparer).ToBuilder();

    /// <summary>The same as the builder's <c>ToImmutable</c>, at the same cost. It keeps the comparers.</summary>
    public static TrieDictionary<TKey, TValue> ToTrieDictionary<TKey, TValue>(
        this TrieDictionary<TKey, TValue>.Builder builder) => NotNull(builder).ToImmutable();

    /// <summary>A dictionary of the pairs, built in bulk. O(m).</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieDictionary<TKey, TValue> ToTrieDictionary<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source) => CreateRange(NotNull(source));

    /// <summary>A dictionary of the pairs under a key comparer, built in bulk. O(m).</summary>
    /// <param name="source">The keys and their values.</param>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieDictionary<TKey, TValue> ToTrieDictionary<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey>? keyComparer) =>
        CreateRange(keyComparer, NotNull(source));

    /// <summary>A dictionary of the pairs under these comparers, built in bulk. O(m).</summary>
    /// <param name="source">The keys and their values.</param>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieDictionary<TKey, TValue> ToTrieDictionary<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source,
        IEqualityComparer<TKey>? keyComparer,
        IEqualityComparer<TValue>? valueComparer) => CreateRange(keyComparer, valueComparer, NotNull(source));

    /// <summary>A dictionary whose values are the items of a sequence, built in bulk. O(m).</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieDictionary<TKey, TSource> ToTrieDictionary<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector) =>
        source.ToTrieDictionary(keySelector, keyComparer: null);

    /// <summary>A dictionary whose values are the items, under a key comparer, built in bulk. O(m).</summary>
    /// <param name="source">The items to make entries of.</param>
    /// <param name="keySelector">Gives an item's key.</param>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieDictionary<TKey, TSource> ToTrieDictionary<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey>? keyComparer) =>
        source.ToTrieDictionary(keySelector, item => item, keyComparer);

    /// <summary>A dictionary with an entry for each item, built in bulk. O(m).</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    /// <example><code>
    /// string[] words = ["tea", "coffee"];
    /// var lengths = words.ToTrieDictionary(word => word, word => word.Length);
    /// Console.WriteLine(lengths["coffee"]); // => 6
    /// </code></example>
    public static TrieDictionary<TKey, TValue> ToTrieDictionary<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector) =>
        source.ToTrieDictionary(keySelector, elementSelector, keyComparer: null);

    /// <summary>A dictionary with an entry for each item, under a key comparer, built in bulk. O(m).</summary>
    /// <param name="source">The items to make entries of.</param>
    /// <param name="keySelector">Gives an item's key.</param>
    /// <param name="elementSelector">Gives an item's value.</param>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieDictionary<TKey, TValue> ToTrieDictionary<TSource, TKey, TValue>(
        this IEnumerable<TSource> source,
        Func<TSource, TKey> keySelector,
        Func<TSource, TValue> elementSelector,
        IEqualityComparer<TKey>? keyComparer) =>
        source.ToTrieDictionary(keySelector, elementSelector, keyComparer, valueComparer: null);

    /// <summary>A dictionary with an entry for each item, under these comparers, built in bulk. O(m).</summary>
    /// <param name="source">The items to make entries of.</param>
    /// <param name="keySelector">Gives an item's key.</param>
    /// <param name="elementSelector">Gives an item's value.</param>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static TrieDictionary<TKey, TValue> ToTrieDictionary<TSource, TKey, TValue>(
        this IEnumerable<TSource> source,
        Func<TSource, TKey> keySelector,
        Func<TSource, TValue> elementSelector,
        IEqualityComparer<TKey>? keyComparer,
        IEqualityComparer<TValue>? valueComparer) =>
        CreateRange(keyComparer, valueComparer, Pairs(source, keySelector, NotNull(elementSelector)));

    /// <summary>
    /// Combines the changes that two versions made to a common ancestor, and lists the conflicts. The same change on
    /// both sides is not a conflict, but a removal on one side and an update on the other is. O(d), plus an edit for
    /// each change in <paramref name="theirs"/>.
    /// </summary>
    /// <param name="ancestor">The version that both sides started from. Its value comparer is the one used.</param>
    /// <param name="ours">One edited version. The result has its comparers, and its side of each conflict.</param>
    /// <param name="theirs">The other edited version.</param>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <example><code>
    /// TrieDictionary&lt;string, int&gt; ancestor = [new("tea", 1)];
    /// var result = TrieDictionary.Merge(ancestor, ours: ancestor.SetItem("tea", 2), theirs: ancestor.Remove("tea"));
    /// Console.WriteLine(result.Merged); // => TrieDictionary(1) ["tea": 2]
    /// Console.WriteLine(result.Conflicts[0].Theirs); // => Removed "tea": 1
    /// </code></example>
    public static TrieMergeResult<TrieDictionary<TKey, TValue>, TKey, TValue> Merge<TKey, TValue>(
        TrieDictionary<TKey, TValue> ancestor,
        TrieDictionary<TKey, TValue> ours,
        TrieDictionary<TKey, TValue> theirs) =>
        Changes.Merge<TrieDictionary<TKey, TValue>, TKey, TValue>(ancestor, ours, theirs);

    /// <summary>
    /// Combines the changes that two versions made to a common ancestor, and asks a callback to settle each conflict.
    /// O(d), plus an edit for each change.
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
    public static TrieDictionary<TKey, TValue> Merge<TKey, TValue>(
        TrieDictionary<TKey, TValue> ancestor,
        TrieDictionary<TKey, TValue> ours,
        TrieDictionary<TKey, TValue> theirs,
        Func<TrieConflict<TKey, TValue>, TrieChange<TKey, TValue>> resolve) =>
        Changes.Merge(ancestor, ours, theirs, resolve);
}
