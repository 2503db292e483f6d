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
    /// <exception cref="ArgumentException">
    /// A key comes with two different values, or the comparer is not supported or refuses a key.
    /// </exception>
    public static Trie<TValue> CreateRange<TValue>(
        StringComparer keyComparer, IEnumerable<KeyValuePair<string, TValue>> entries) =>
        Trie<TValue>.Empty.WithComparers(keyComparer).AddRange(entries);

    /// <summary>Indexes the items of a sequence, in bulk. O(m·k).</summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public static Trie<TValue> ToTrie<TSource, TValue>(
        this IEnumerable<TSource> source, Func<TSource, string> keySelector, Func<TSource, TValue> valueSelector) =>
        CreateRange(Pairs(source, keySelector, valueSelector));
}
