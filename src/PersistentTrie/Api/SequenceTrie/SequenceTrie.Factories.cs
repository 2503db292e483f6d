namespace PersistentTrie;

/// <summary>
/// Makes instances of <see cref="SequenceTrie{TSymbol, TValue}"/>. A null collection or callback is an
/// <see cref="ArgumentNullException"/>.
/// </summary>
public static partial class SequenceTrie
{
    /// <summary>
    /// A trie of the entries, in which the last for each key wins. O(m·k), or O(m·k·log m) by comparer.
    /// </summary>
    public static SequenceTrie<TSymbol, TValue> Create<TSymbol, TValue>(
        params ReadOnlySpan<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        Create(entries.ToArray());

    /// <summary>
    /// A trie of the entries, in which the last for each key wins. O(m·k), or O(m·k·log m) by comparer.
    /// </summary>
    public static SequenceTrie<TSymbol, TValue> Create<TSymbol, TValue>(
        params KeyValuePair<ImmutableArray<TSymbol>, TValue>[] entries) =>
        SequenceTrie<TSymbol, TValue>.Empty.SetItems(entries);

    /// <summary>A trie of the entries, built in bulk. O(m·k), or O(m·k·log m) by comparer.</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static SequenceTrie<TSymbol, TValue> CreateRange<TSymbol, TValue>(
        IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        SequenceTrie<TSymbol, TValue>.Empty.AddRange(entries);

    /// <summary>
    /// A trie of the entries under a key comparer, or the default for null, built in bulk. O(m·k), or O(m·k·log m) by
    /// comparer.
    /// </summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static SequenceTrie<TSymbol, TValue> CreateRange<TSymbol, TValue>(
        IComparer<TSymbol> keyComparer, IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        SequenceTrie<TSymbol, TValue>.Empty.WithComparers(keyComparer).AddRange(entries);

    /// <summary>Indexes the items of a sequence, in bulk. O(m·k), or O(m·k·log m) by comparer.</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static SequenceTrie<TSymbol, TValue> ToSequenceTrie<TSource, TSymbol, TValue>(
        this IEnumerable<TSource> source,
        Func<TSource, IEnumerable<TSymbol>> keySelector,
        Func<TSource, TValue> valueSelector)
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        return CreateRange(Pairs(source, item => keySelector(item).ToImmutableArray(), valueSelector));
    }
}
