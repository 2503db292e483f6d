using PersistentTrie.Collections;

namespace PersistentTrie;

/// <summary>
/// Makes instances of <see cref="TrieSortedSet{T}"/>. A null collection is an <see cref="ArgumentNullException"/>, and
/// a null comparer is the default. Of items that are equal, the first stays.
/// </summary>
/// <remarks>
/// A bulk build takes O(m) for numbers, dates and strings in their default order, and else O(m·log m).
/// </remarks>
public static class TrieSortedSet
{
    /// <summary>The empty set. O(1).</summary>
    public static TrieSortedSet<T> Create<T>() => TrieSortedSet<T>.Empty;

    /// <summary>An empty set with a comparer. O(1).</summary>
    /// <param name="comparer">What orders the items; null is the default, with strings ordinal.</param>
    public static TrieSortedSet<T> Create<T>(IComparer<T>? comparer) => TrieSortedSet<T>.Empty.WithComparer(comparer);

    /// <summary>A set of one item. O(1).</summary>
    public static TrieSortedSet<T> Create<T>(T item) => TrieSortedSet<T>.Empty.Add(item);

    /// <summary>A set of one item, with a comparer. O(1).</summary>
    /// <param name="comparer">What orders the items; null is the default, with strings ordinal.</param>
    /// <param name="item">The only item.</param>
    public static TrieSortedSet<T> Create<T>(IComparer<T>? comparer, T item) => Create(comparer).Add(item);

    /// <summary>A set of the items, built in bulk.</summary>
    public static TrieSortedSet<T> Create<T>(params T[] items) => CreateRange(items);

    /// <summary>A set of the items, built in bulk.</summary>
    public static TrieSortedSet<T> Create<T>(params ReadOnlySpan<T> items) => CreateRange(items.ToArray());

    /// <summary>A set of the items under a comparer, built in bulk.</summary>
    /// <param name="comparer">What orders the items; null is the default, with strings ordinal.</param>
    /// <param name="items">The items, which may repeat.</param>
    public static TrieSortedSet<T> Create<T>(IComparer<T>? comparer, params T[] items) => CreateRange(comparer, items);

    /// <summary>A set of the items under a comparer, built in bulk.</summary>
    /// <param name="comparer">What orders the items; null is the default, with strings ordinal.</param>
    /// <param name="items">The items, which may repeat.</param>
    public static TrieSortedSet<T> Create<T>(IComparer<T>? comparer, params ReadOnlySpan<T> items) =>
        CreateRange(comparer, items.ToArray());

    /// <summary>A set of a sequence, built in bulk.</summary>
    public static TrieSortedSet<T> CreateRange<T>(IEnumerable<T> items) => CreateRange(comparer: null, items);

    /// <summary>A set of a sequence under a comparer, built in bulk. O(1) for a set that has that comparer.</summary>
    /// <param name="comparer">What orders the items; null is the default, with strings ordinal.</param>
    /// <param name="items">The items, which may repeat.</param>
    /// <example><code>
    /// var descending = Comparer&lt;int&gt;.Create((a, b) => b.CompareTo(a));
    /// Console.WriteLine(TrieSortedSet.CreateRange(descending, [1, 3, 2, 3])); // => TrieSortedSet(3) [3, 2, 1]
    /// </code></example>
    public static TrieSortedSet<T> CreateRange<T>(IComparer<T>? comparer, IEnumerable<T> items) =>
        NotNull(items) is TrieSortedSet<T> set ? set.WithComparer(comparer) : Create(comparer).Union(items);

    /// <summary>A mutable set that starts empty. O(1).</summary>
    public static TrieSortedSet<T>.Builder CreateBuilder<T>() => TrieSortedSet<T>.Empty.ToBuilder();

    /// <summary>A mutable set that starts empty, under a comparer. O(1).</summary>
    /// <param name="comparer">What orders the items; null is the default, with strings ordinal.</param>
    public static TrieSortedSet<T>.Builder CreateBuilder<T>(IComparer<T>? comparer) => Create(comparer).ToBuilder();

    /// <summary>The distinct items of a sequence, in the default order, built in bulk.</summary>
    public static TrieSortedSet<TSource> ToTrieSortedSet<TSource>(this IEnumerable<TSource> source) =>
        CreateRange(NotNull(source));

    /// <summary>The items of a sequence that a comparer tells apart, built in bulk.</summary>
    /// <param name="source">The items, which may repeat.</param>
    /// <param name="comparer">What orders the items; null is the default, with strings ordinal.</param>
    public static TrieSortedSet<TSource> ToTrieSortedSet<TSource>(
        this IEnumerable<TSource> source, IComparer<TSource>? comparer) => CreateRange(comparer, NotNull(source));

    /// <summary>The same as the builder's <c>ToImmutable</c>, at the same cost. It keeps the comparer.</summary>
    public static TrieSortedSet<TSource> ToTrieSortedSet<TSource>(this TrieSortedSet<TSource>.Builder builder) =>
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
    /// TrieSortedSet&lt;int&gt; ancestor = [10, 20];
    /// var merged = TrieSortedSet.Merge(ancestor, ours: ancestor.Add(30), theirs: ancestor.Remove(10));
    /// Console.WriteLine(merged); // => TrieSortedSet(2) [20, 30]
    /// </code></example>
    public static TrieSortedSet<T> Merge<T>(
        TrieSortedSet<T> ancestor, TrieSortedSet<T> ours, TrieSortedSet<T> theirs) =>
        Sets.Merge<TrieSortedSet<T>, T>(ancestor, ours, theirs);
}
