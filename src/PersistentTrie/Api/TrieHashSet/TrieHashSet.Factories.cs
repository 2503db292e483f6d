using PersistentTrie.Collections;

namespace PersistentTrie;

/// <summary>
/// Makes instances of <see cref="TrieHashSet{T}"/>. A null collection is an <see cref="ArgumentNullException"/>, and
/// a null comparer is the default. Of items that are equal, the first stays.
/// </summary>
public static class TrieHashSet
{
    /// <summary>The empty set. O(1).</summary>
    public static TrieHashSet<T> Create<T>() => TrieHashSet<T>.Empty;

    /// <summary>An empty set with a comparer. O(1).</summary>
    /// <param name="equalityComparer">What hashes and compares the items; null is their default equality.</param>
    public static TrieHashSet<T> Create<T>(IEqualityComparer<T>? equalityComparer) =>
        TrieHashSet<T>.Empty.WithComparer(equalityComparer);

    /// <summary>A set of one item. O(1).</summary>
    public static TrieHashSet<T> Create<T>(T item) => TrieHashSet<T>.Empty.Add(item);

    /// <summary>A set of one item, with a comparer. O(1).</summary>
    /// <param name="equalityComparer">What hashes and compares the items; null is their default equality.</param>
    /// <param name="item">The only item.</param>
    public static TrieHashSet<T> Create<T>(IEqualityComparer<T>? equalityComparer, T item) =>
        Create(equalityComparer).Add(item);

    /// <summary>A set of the items, built in bulk. O(m).</summary>
    public static TrieHashSet<T> Create<T>(params T[] items) => CreateRange(items);

    /// <summary>A set of the items, built in bulk. O(m).</summary>
    public static TrieHashSet<T> Create<T>(params ReadOnlySpan<T> items) => CreateRange(items.ToArray());

    /// <summary>A set of the items under a comparer, built in bulk. O(m).</summary>
    /// <param name="equalityComparer">What hashes and compares the items; null is their default equality.</param>
    /// <param name="items">The items, which may repeat.</param>
    public static TrieHashSet<T> Create<T>(IEqualityComparer<T>? equalityComparer, params T[] items) =>
        CreateRange(equalityComparer, items);

    /// <summary>A set of the items under a comparer, built in bulk. O(m).</summary>
    /// <param name="equalityComparer">What hashes and compares the items; null is their default equality.</param>
    /// <param name="items">The items, which may repeat.</param>
    public static TrieHashSet<T> Create<T>(IEqualityComparer<T>? equalityComparer, params ReadOnlySpan<T> items) =>
        CreateRange(equalityComparer, items.ToArray());

    /// <summary>A set of a sequence, built in bulk. O(m).</summary>
    public static TrieHashSet<T> CreateRange<T>(IEnumerable<T> items) => CreateRange(equalityComparer: null, items);

    /// <summary>A set of a sequence under a comparer. O(m), or O(1) for a set that has that comparer.</summary>
    /// <param name="equalityComparer">What hashes and compares the items; null is their default equality.</param>
    /// <param name="items">The items, which may repeat.</param>
    /// <example><code>
    /// var tags = TrieHashSet.CreateRange&lt;string&gt;(StringComparer.OrdinalIgnoreCase, ["Red", "RED"]);
    /// Console.WriteLine(tags); // => TrieHashSet(1) ["Red"]
    /// </code></example>
    public static TrieHashSet<T> CreateRange<T>(IEqualityComparer<T>? equalityComparer, IEnumerable<T> items) =>
        NotNull(items) is TrieHashSet<T> set
            ? set.WithComparer(equalityComparer)
            : Create(equalityComparer).Union(items);

    /// <summary>A mutable set that starts empty. O(1).</summary>
    public static TrieHashSet<T>.Builder CreateBuilder<T>() => TrieHashSet<T>.Empty.ToBuilder();

    /// <summary>A mutable set that starts empty, under a comparer. O(1).</summary>
    /// <param name="equalityComparer">What hashes and compares the items; null is their default equality.</param>
    public static TrieHashSet<T>.Builder CreateBuilder<T>(IEqualityComparer<T>? equalityComparer) =>
        Create(equalityComparer).ToBuilder();

    /// <summary>The distinct items of a sequence, built in bulk. O(m).</summary>
    public static TrieHashSet<TSource> ToTrieHashSet<TSource>(this IEnumerable<TSource> source) =>
        CreateRange(NotNull(source));

    /// <summary>The items of a sequence that a comparer tells apart, built in bulk. O(m).</summary>
    /// <param name="source">The items, which may repeat.</param>
    /// <param name="equalityComparer">What hashes and compares the items; null is their default equality.</param>
    public static TrieHashSet<TSource> ToTrieHashSet<TSource>(
        this IEnumerable<TSource> source, IEqualityComparer<TSource>? equalityComparer) =>
        CreateRange(equalityComparer, NotNull(source));

    /// <summary>The same as the builder's <c>ToImmutable</c>, at the same cost. It keeps the comparer.</summary>
    public static TrieHashSet<TSource> ToTrieHashSet<TSource>(this TrieHashSet<TSource>.Builder builder) =>
        NotNull(builder).ToImmutable();

    /// <summary>
    /// Combines what two versions added to and removed from a common ancestor. Sets never conflict. O(d), plus an edit
    /// for each change in <paramref name="theirs"/>.
    /// </summary>
    /// <param name="ancestor">The version that both sides started from.</param>
    /// <param name="ours">One edited version.</param>
    /// <param name="theirs">The other edited version.</param>
    /// <exception cref="ArgumentException">The comparers differ.</exception>
    /// <example><code>
    /// TrieHashSet&lt;int&gt; ancestor = [1, 2];
    /// var merged = TrieHashSet.Merge(ancestor, ours: ancestor.Add(3), theirs: ancestor.Remove(1));
    /// Console.WriteLine(string.Join(" ", merged.Order())); // => 2 3
    /// </code></example>
    public static TrieHashSet<T> Merge<T>(
        TrieHashSet<T> ancestor, TrieHashSet<T> ours, TrieHashSet<T> theirs) =>
        Sets.Merge<TrieHashSet<T>, T>(ancestor, ours, theirs);
}
