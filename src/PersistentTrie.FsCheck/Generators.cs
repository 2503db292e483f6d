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

    private static Gen<string> AnyString { get; } = ArbMap.Default.GeneratorFor<string>().Select(text => text ?? "");

    /// <summary>One key among those of a collection.</summary>
    public static Gen<string> KeyFor(Sizes.Share share) => share.Path(Key, AnyString);

    /// <summary>Few distinct symbols, so that sequences share prefixes whatever their type.</summary>
    /// <remarks>
    /// They stand in many keys, so they are small. Size 0 has no entries, and draws no symbols for them, so that a
    /// recursive type ends.
    /// </remarks>
    public static Gen<Gen<TSymbol>> FewOf<TSymbol>(Gen<TSymbol> symbols) =>
        Gen.Sized(size => size == 0
            ? Gen.Constant(symbols)
            : symbols.Resize(Nesting<TSymbol>.IsScalar || Nesting<TSymbol>.IsBounded ? size : Sizes.Root(size))
                .ArrayOf(4)
                .Select(few => Gen.Elements(few)));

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

    /// <summary>Maps that shrink by entries, then keys, then values.</summary>
    /// <param name="keys">Shrinks the keys.</param>
    /// <param name="values">Makes and shrinks the values.</param>
    /// <param name="create">Lets the last of a repeated key win.</param>
    /// <param name="keyFor">Gives the generator of one key.</param>
    public static Arbitrary<TMap> Map<TMap, TKey, TValue>(
        Arbitrary<TKey> keys,
        Arbitrary<TValue> values,
        Func<IEnumerable<KeyValuePair<TKey, TValue>>, TMap> create,
        Func<Sizes.Share, Gen<TKey>> keyFor)
        where TMap : IEnumerable<KeyValuePair<TKey, TValue>>
    {
        Gen<(int Pile, KeyValuePair<TKey, TValue> Entry)> Entry(Sizes.Share share) =>
            keyFor(share).Zip(share.Value(values.Generator), KeyValuePair.Create).Select(entry => (share.Pile, entry));

        IEnumerable<KeyValuePair<TKey, TValue>> ShrinkEntry(KeyValuePair<TKey, TValue> entry) =>
            keys.Shrinker(entry.Key).Select(key => KeyValuePair.Create(key, entry.Value))
                .Concat(values.Shrinker(entry.Value).Select(value => KeyValuePair.Create(entry.Key, value)));

        // The few large values go last, so that no repeated key replaces them.
        Gen<KeyValuePair<TKey, TValue>[]> entries =
            Sizes.Many(Entry).Select(all => all.OrderBy(each => each.Pile).Select(each => each.Entry).ToArray());
        return Collection(entries, ShrinkEntry, create);
    }

    public static Arbitrary<TCollection> Collection<TCollection, TItem>(
        Gen<TItem[]> items, Func<TItem, IEnumerable<TItem>> shrinkItem, Func<IEnumerable<TItem>, TCollection> create)
        where TCollection : IEnumerable<TItem> =>
        Arb.From(
            items.Select(many => create(many)),
            collection => Shrink([.. collection], shrinkItem).Select(fewer => create(fewer)));
}
