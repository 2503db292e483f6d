namespace PersistentTrie;

/// <summary>
/// Makes instances of <see cref="TrieList{T}"/>. A null collection is an <see cref="ArgumentNullException"/>.
/// </summary>
public static class TrieList
{
    /// <summary>The empty list. O(1).</summary>
    public static TrieList<T> Create<T>() => TrieList<T>.Empty;

    /// <summary>A list of one item. O(1).</summary>
    public static TrieList<T> Create<T>(T item) => TrieList<T>.Of(item);

    /// <summary>A list of the items, which are copied. O(m).</summary>
    public static TrieList<T> Create<T>(params T[] items) => TrieList<T>.Of(NotNull(items));

    /// <summary>A list of the items, which are copied. O(m).</summary>
    public static TrieList<T> Create<T>(params ReadOnlySpan<T> items) => TrieList<T>.Of(items);

    /// <summary>A list of a sequence. O(m), or O(1) if that is such a list already.</summary>
    public static TrieList<T> CreateRange<T>(IEnumerable<T> items) => TrieList<T>.Empty.AddRange(items);

    /// <summary>A mutable list that starts empty. O(1).</summary>
    public static TrieList<T>.Builder CreateBuilder<T>() => TrieList<T>.Empty.ToBuilder();

    /// <summary>The items of a sequence. O(m), or O(1) if that is such a list already.</summary>
    /// <example><code>
    /// Console.WriteLine(Enumerable.Range(1, 3).ToTrieList()); // => TrieList(3) [1, 2, 3]
    /// </code></example>
    public static TrieList<TSource> ToTrieList<TSource>(this IEnumerable<TSource> source) =>
        CreateRange(NotNull(source));

    /// <summary>The same as the builder's <c>ToImmutable</c>, at the same cost.</summary>
    public static TrieList<TSource> ToTrieList<TSource>(this TrieList<TSource>.Builder builder) =>
        NotNull(builder).ToImmutable();
}
