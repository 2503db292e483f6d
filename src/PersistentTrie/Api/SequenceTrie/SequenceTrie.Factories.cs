using System.Runtime.CompilerServices;

namespace PersistentTrie;

/// <summary>
/// Makes instances of <see cref="SequenceTrie{TSymbol, TValue}"/>. A null collection or callback is an
/// <see cref="ArgumentNullException"/>.
/// </summary>
public static partial class SequenceTrie
{
    /// <summary>
    /// A trie of the entries, in which the last for each key wins. O(m·k) for bytes or characters in their default
    /// order, and otherwise O(m·k·log m).
    /// </summary>
    public static SequenceTrie<TSymbol, TValue> Create<TSymbol, TValue>(
        params ReadOnlySpan<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        Create(entries.ToArray());

    /// <summary>
    /// A trie of the entries, in which the last for each key wins. O(m·k) for bytes or characters in their default
    /// order, and otherwise O(m·k·log m).
    /// </summary>
    public static SequenceTrie<TSymbol, TValue> Create<TSymbol, TValue>(
        params KeyValuePair<ImmutableArray<TSymbol>, TValue>[] entries) =>
        SequenceTrie<TSymbol, TValue>.Empty.SetItems(entries);

    /// <summary>
    /// A trie of the entries, built in bulk. O(m·k) for bytes or characters in their default order, and otherwise
    /// O(m·k·log m).
    /// </summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static SequenceTrie<TSymbol, TValue> CreateRange<TSymbol, TValue>(
        IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        SequenceTrie<TSymbol, TValue>.Empty.AddRange(entries);

    /// <summary>
    /// A trie of the entries under a key comparer, or the default for null, built in bulk. O(m·k) for bytes or
    /// characters in their default order, and otherwise O(m·k·log m).
    /// </summary>
    /// <param name="keyComparer">What orders the symbols; null is the default, with strings ordinal.</param>
    /// <param name="entries">The keys and their values.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static SequenceTrie<TSymbol, TValue> CreateRange<TSymbol, TValue>(
        IComparer<TSymbol> keyComparer, IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        SequenceTrie<TSymbol, TValue>.Empty.WithComparers(keyComparer).AddRange(entries);

    /// <summary>
    /// A trie with an entry for each item, built in bulk. O(m·k) for bytes or characters in their default order, and
    /// otherwise O(m·k·log m).
    /// </summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    /// <example><code>
    /// string[] paths = ["usr/lib", "etc"];
    /// var lengths = paths.ToSequenceTrie(path => path.Split('/'), path => path.Length);
    /// Console.WriteLine(lengths); // => SequenceTrie(2) [[etc]: 3, [usr, lib]: 7]
    /// </code></example>
    public static SequenceTrie<TSymbol, TValue> ToSequenceTrie<TSource, TSymbol, TValue>(
        this IEnumerable<TSource> source,
        Func<TSource, IEnumerable<TSymbol>> keySelector,
        Func<TSource, TValue> valueSelector) =>
        CreateRange(Pairs(source, AsArrays(keySelector), valueSelector));

    /// <summary>An empty trie with this key comparer; null is the default. O(1).</summary>
    /// <param name="keyComparer">What orders the symbols; null is the default, with strings ordinal.</param>
    [OverloadResolutionPriority(-1)]
    public static SequenceTrie<TSymbol, TValue> Create<TSymbol, TValue>(IComparer<TSymbol>? keyComparer) =>
        SequenceTrie<TSymbol, TValue>.Empty.WithComparers(keyComparer);

    /// <summary>The entries under these comparers, built in bulk; null is the default. O(m·k·log m).</summary>
    /// <param name="keyComparer">What orders the symbols; null is the default, with strings ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <param name="entries">The keys and their values.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static SequenceTrie<TSymbol, TValue> CreateRange<TSymbol, TValue>(
        IComparer<TSymbol>? keyComparer,
        IEqualityComparer<TValue>? valueComparer,
        IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        SequenceTrie<TSymbol, TValue>.Empty.WithComparers(keyComparer, valueComparer).AddRange(entries);

    /// <summary>A mutable dictionary that starts empty. O(1).</summary>
    public static SequenceTrie<TSymbol, TValue>.Builder CreateBuilder<TSymbol, TValue>() =>
        SequenceTrie<TSymbol, TValue>.Empty.ToBuilder();

    /// <summary>A mutable dictionary that starts empty, under these comparers. O(1).</summary>
    /// <param name="keyComparer">What orders the symbols; null is the default, with strings ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    public static SequenceTrie<TSymbol, TValue>.Builder CreateBuilder<TSymbol, TValue>(
        IComparer<TSymbol>? keyComparer, IEqualityComparer<TValue>? valueComparer = null) =>
        SequenceTrie<TSymbol, TValue>.Empty.WithComparers(keyComparer, valueComparer).ToBuilder();

    /// <summary>The same as the builder's <c>ToImmutable</c>, at the same cost. It keeps the comparers.</summary>
    public static SequenceTrie<TSymbol, TValue> ToSequenceTrie<TSymbol, TValue>(
        this SequenceTrie<TSymbol, TValue>.Builder builder) =>
        NotNull(builder).ToImmutable();

    /// <summary>A trie of the pairs, built in bulk. O(m·k·log m).</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static SequenceTrie<TSymbol, TValue> ToSequenceTrie<TSymbol, TValue>(
        this IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> source) =>
        CreateRange(NotNull(source));

    /// <summary>A trie of the pairs under these comparers, built in bulk. O(m·k·log m).</summary>
    /// <param name="source">The keys and their values.</param>
    /// <param name="keyComparer">What orders the symbols; null is the default, with strings ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static SequenceTrie<TSymbol, TValue> ToSequenceTrie<TSymbol, TValue>(
        this IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> source,
        IComparer<TSymbol>? keyComparer,
        IEqualityComparer<TValue>? valueComparer = null) =>
        CreateRange(keyComparer, valueComparer, NotNull(source));

    /// <summary>A trie whose values are the items of a sequence, built in bulk. O(m·k·log m).</summary>
    /// <param name="source">The items to make entries of.</param>
    /// <param name="keySelector">Gives an item's key.</param>
    /// <param name="keyComparer">What orders the symbols; null is the default, with strings ordinal.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static SequenceTrie<TSymbol, TValue> ToSequenceTrie<TSymbol, TValue>(
        this IEnumerable<TValue> source,
        Func<TValue, IEnumerable<TSymbol>> keySelector,
        IComparer<TSymbol>? keyComparer = null) =>
        CreateRange(keyComparer, valueComparer: null, Pairs(source, AsArrays(keySelector), item => item));

    /// <summary>A trie with an entry for each item, under these comparers, built in bulk. O(m·k·log m).</summary>
    /// <param name="source">The items to make entries of.</param>
    /// <param name="keySelector">Gives an item's key.</param>
    /// <param name="valueSelector">Gives an item's value.</param>
    /// <param name="keyComparer">What orders the symbols; null is the default, with strings ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static SequenceTrie<TSymbol, TValue> ToSequenceTrie<TSource, TSymbol, TValue>(
        this IEnumerable<TSource> source,
        Func<TSource, IEnumerable<TSymbol>> keySelector,
        Func<TSource, TValue> valueSelector,
        IComparer<TSymbol>? keyComparer,
        IEqualityComparer<TValue>? valueComparer = null) =>
        CreateRange(keyComparer, valueComparer, Pairs(source, AsArrays(keySelector), valueSelector));

    private static Func<TSource, ImmutableArray<TSymbol>> AsArrays<TSource, TSymbol>(
        Func<TSource, IEnumerable<TSymbol>> keySelector)
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        return item => keySelector(item).ToImmutableArray();
    }
}
