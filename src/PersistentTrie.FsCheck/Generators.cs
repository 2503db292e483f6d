namespace PersistentTrie.Testing;

/// <summary>The parts that the arbitraries are made of.</summary>
internal static class Generators
{
    // NUL, the last unit, halves of pairs, both cases of a pair, and letters whose casing surprises.
    private static readonly string[] Awkward =
    [
        "\0", "\uFFFF", "\uD83D", "\uDE00", "\U0001F600", "\U0001F601", "\U00010400", "\U00010428",
        "A", "B", "é", "É", "ſ", "s", "東", "\u200C", "/", " ", "\"",
    ];

    private static readonly string[] Stems = ["ab/", "ab/cab/", "b" + new string('a', 100)];

    /// <summary>
    /// FsCheck's own strings share no prefixes. A tiny alphabet and a few long stems make these collide.
    /// </summary>
    public static Gen<string> Key { get; } =
        from stem in Gen.Frequency((6, Gen.Constant("")), (2, Gen.Elements(Stems)))
        from length in Gen.Choose(0, 8)
        from pieces in Gen.Frequency((9, Gen.Elements("a", "b", "c")), (1, Gen.Elements(Awkward))).ArrayOf(length)
        select stem + string.Concat(pieces);

    /// <summary>
    /// Mostly as many as FsCheck's size. Some have twenty times that, since a small trie is a single node.
    /// </summary>
    public static Gen<T[]> Many<T>(Gen<T> items) =>
        Gen.Sized(size => Gen.Frequency((4, Gen.Choose(0, size)), (1, Gen.Choose(0, 20 * size))))
            .SelectMany(items.ArrayOf);

    /// <summary>Few distinct symbols, so that sequences share prefixes whatever their type.</summary>
    public static Gen<Gen<TSymbol>> FewOf<TSymbol>(Gen<TSymbol> symbols) =>
        symbols.ArrayOf(4).Select(few => Gen.Elements(few));

    /// <summary>
    /// Drops ever smaller runs, so that a long list shrinks in few steps, and then simplifies single items.
    /// </summary>
    public static IEnumerable<ImmutableArray<T>> Shrink<T>(ImmutableArray<T> items, Func<T, IEnumerable<T>> shrinkItem)
    {
        for (int run = items.Length; run > 0; run /= 2)
        {
            for (int start = 0; start < items.Length; start += run)
                yield return items.RemoveRange(start, Math.Min(run, items.Length - start));
        }

        for (int i = 0; i < items.Length; i++)
        {
            foreach (T simpler in shrinkItem(items[i]))
                yield return items.SetItem(i, simpler);
        }
    }

    public static IEnumerable<string> ShrinkKey(string key) =>
        Shrink<char>([.. key], c => c == 'a' ? [] : ['a']).Select(letters => new string(letters.AsSpan()));

    public static Arbitrary<KeyValuePair<TKey, TValue>> Pairs<TKey, TValue>(
        Arbitrary<TKey> keys, Arbitrary<TValue> values) =>
        Arb.From(
        keys.Generator.Zip(values.Generator, KeyValuePair.Create),
        pair => keys.Shrinker(pair.Key).Select(key => KeyValuePair.Create(key, pair.Value))
            .Concat(values.Shrinker(pair.Value).Select(value => KeyValuePair.Create(pair.Key, value))));

    public static Arbitrary<TCollection> Collection<TCollection, TItem>(
        Arbitrary<TItem> items, Func<IEnumerable<TItem>, TCollection> create)
        where TCollection : IEnumerable<TItem> =>
        Arb.From(
            Many(items.Generator).Select(many => create(many)),
            collection => Shrink([.. collection], items.Shrinker).Select(fewer => create(fewer)));
}
