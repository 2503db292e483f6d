namespace PersistentTrie.Testing;

/// <summary>The parts that the arbitraries are made of.</summary>
internal static class Generators
{
    // A size below this is usually a share of another collection's, and must not be multiplied again.
    private const int NestedSize = 16;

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
    /// Mostly as many as FsCheck's size. Some have twenty times that or more, since a small trie is a single node and a
    /// thousand entries make only two levels. Items that hold collections of ours are few.
    /// </summary>
    /// <param name="items">Gives the generator of the items, for a size and their count.</param>
    public static Gen<T[]> Many<T>(Func<int, int, Gen<T>> items) =>
        Gen.Sized(size => Count<T>(size).SelectMany(count => items(size, count).ArrayOf(count)));

    /// <summary>
    /// The generator of one key or value among several. What may hold collections gets a share of the size, always less
    /// than the whole, so that a recursive type ends.
    /// </summary>
    public static Gen<T> Share<T>(Gen<T> parts, int size, int count)
    {
        int share = Math.Min(Root(size), Math.Max(5 * size / Math.Max(count, 1), 1));
        return Nesting<T>.IsScalar ? parts : parts.Resize(Math.Clamp(size - 1, 0, share));
    }

    /// <summary>Gives the generator of keys for a size and their count.</summary>
    /// <remarks>FsCheck's numbers lie within its size, which would leave too few for a large collection.</remarks>
    public static Func<int, int, Gen<TKey>> KeysOf<TKey>(Arbitrary<TKey> keys) => (size, count) =>
        Nesting<TKey>.IsScalar
            ? keys.Generator.Resize(typeof(TKey) == typeof(string) ? size : Math.Max(size, count))
            : Share(keys.Generator, size, count: 1);

    /// <summary>Few distinct symbols, so that sequences share prefixes whatever their type.</summary>
    /// <remarks>Size 0 has no entries, and draws no symbols for them, so that a recursive type ends.</remarks>
    public static Gen<Gen<TSymbol>> FewOf<TSymbol>(Gen<TSymbol> symbols) =>
        Gen.Sized(size => size == 0
            ? Gen.Constant(symbols)
            : Share(symbols, size, count: 4).ArrayOf(4).Select(few => Gen.Elements(few)));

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
    /// <param name="keysFor">Gives the generator of keys for a size and a count, if that is not simply theirs.</param>
    public static Arbitrary<TMap> Map<TMap, TKey, TValue>(
        Arbitrary<TKey> keys,
        Arbitrary<TValue> values,
        Func<IEnumerable<KeyValuePair<TKey, TValue>>, TMap> create,
        Func<int, int, Gen<TKey>>? keysFor = null)
        where TMap : IEnumerable<KeyValuePair<TKey, TValue>>
    {
        Gen<KeyValuePair<TKey, TValue>> Entries(int size, int count) =>
            (keysFor?.Invoke(size, count) ?? keys.Generator)
                .Zip(Share(values.Generator, size, count), KeyValuePair.Create);

        IEnumerable<KeyValuePair<TKey, TValue>> ShrinkEntry(KeyValuePair<TKey, TValue> entry) =>
            keys.Shrinker(entry.Key).Select(key => KeyValuePair.Create(key, entry.Value))
                .Concat(values.Shrinker(entry.Value).Select(value => KeyValuePair.Create(entry.Key, value)));

        return Collection(Many(Entries), ShrinkEntry, create);
    }

    public static Arbitrary<TCollection> Collection<TCollection, TItem>(
        Gen<TItem[]> items, Func<TItem, IEnumerable<TItem>> shrinkItem, Func<IEnumerable<TItem>, TCollection> create)
        where TCollection : IEnumerable<TItem> =>
        Arb.From(
            items.Select(many => create(many)),
            collection => Shrink([.. collection], shrinkItem).Select(fewer => create(fewer)));

    private static Gen<int> Count<T>(int size)
    {
        // Counts multiply where collections nest, so there they follow the size's root, as that of a Map does.
        if (Nesting<T>.HoldsOurs)
            return Gen.Frequency((9, Gen.Choose(0, Math.Min(2 * Root(size), size))), (1, Gen.Choose(0, size)));

        return size < NestedSize
            ? Gen.Choose(0, size)
            : Gen.Frequency(
                (16, Gen.Choose(0, size)), (3, Gen.Choose(0, 20 * size)), (1, Gen.Choose(20 * size, 40 * size)));
    }

    private static int Root(int size) => (int)Math.Sqrt(size);
}
