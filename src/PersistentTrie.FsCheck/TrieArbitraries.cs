namespace PersistentTrie.Testing;

/// <summary>
/// Generators and shrinkers, to be named in <c>[Properties(Arbitrary = [typeof(TrieArbitraries)])]</c>.
/// </summary>
/// <remarks>
/// FsCheck supplies the arguments of the one-argument forms. Most collections have up to FsCheck's size in entries, and
/// one in five up to forty times that, unless it holds others of this library. Keys and values get at least the share
/// of the size that they would in an F# list, set or map, so they grow as large, and recursive types end. What a seed
/// generates may change between releases.
/// </remarks>
public static class TrieArbitraries
{
    private static readonly Arbitrary<string> Keys = Arb.From(Generators.Key, Generators.ShrinkKey);

    /// <summary>
    /// Strings that share prefixes and hold awkward characters. They shrink toward short runs of <c>a</c>.
    /// </summary>
    public static Arbitrary<TrieKey> Key() => Keys.Convert(text => new TrieKey(text), key => key.Value);

    /// <summary>
    /// Maps whose keys are as <see cref="Key"/> makes them, but for a few of FsCheck's own strings. They shrink by
    /// entries, then keys, then values.
    /// </summary>
    public static Arbitrary<Trie<TValue>> Trie<TValue>(Arbitrary<TValue> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return Generators.Map<Trie<TValue>, string, TValue>(
            Keys, values, PersistentTrie.Trie<TValue>.Empty.SetItems, Generators.KeyFor);
    }

    /// <summary>Maps of your own keys and values, less null keys. They shrink by dropping entries.</summary>
    public static Arbitrary<Trie<TValue>> Trie<TValue>(Gen<string> keys, Gen<TValue> values)
    {
        ArgumentNullException.ThrowIfNull(keys);
        ArgumentNullException.ThrowIfNull(values);
        return Trie(keys.ToArbitrary(), values.ToArbitrary());
    }

    /// <summary>
    /// Maps of your own keys and values, less null keys, under a comparer. They shrink by your shrinkers too.
    /// </summary>
    /// <exception cref="ArgumentException">The comparer is not one that a trie supports.</exception>
    public static Arbitrary<Trie<TValue>> Trie<TValue>(
        Arbitrary<string> keys, Arbitrary<TValue> values, StringComparer? keyComparer = null)
    {
        ArgumentNullException.ThrowIfNull(keys);
        ArgumentNullException.ThrowIfNull(values);
        Arbitrary<string> present = keys.Filter(key => key is not null);
        Trie<TValue> empty = PersistentTrie.Trie<TValue>.Empty.WithComparers(keyComparer);
        return Generators.Map<Trie<TValue>, string, TValue>(present, values, empty.SetItems, _ => present.Generator);
    }

    /// <summary>
    /// Sets whose keys are as <see cref="Key"/> makes them, but for a few of FsCheck's own strings. They shrink by
    /// dropping keys, then by simplifying them.
    /// </summary>
    public static Arbitrary<TrieSet> TrieSet() =>
        Generators.Collection<TrieSet, string>(
            Sizes.Many(Generators.KeyFor), Generators.ShrinkKey, PersistentTrie.TrieSet.CreateRange);

    /// <summary>Maps of any keys, in the default order. They shrink by entries, then keys, then values.</summary>
    public static Arbitrary<TrieMap<TKey, TValue>> TrieMap<TKey, TValue>(Arbitrary<TKey> keys, Arbitrary<TValue> values)
    {
        ArgumentNullException.ThrowIfNull(keys);
        ArgumentNullException.ThrowIfNull(values);
        return Generators.Map<TrieMap<TKey, TValue>, TKey, TValue>(
            keys, values, PersistentTrie.TrieMap<TKey, TValue>.Empty.SetItems, share => share.Key(keys.Generator));
    }

    /// <summary>
    /// Sets of any items, in the default order. They shrink by dropping items, then by your shrinker.
    /// </summary>
    public static Arbitrary<TrieSortedSet<T>> TrieSortedSet<T>(Arbitrary<T> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        return Generators.Collection<TrieSortedSet<T>, T>(
            Sizes.Many(share => share.Key(items.Generator)),
            items.Shrinker,
            PersistentTrie.TrieSortedSet.CreateRange);
    }

    /// <summary>Dictionaries of any keys. They shrink by entries, then keys, then values.</summary>
    public static Arbitrary<TrieDictionary<TKey, TValue>> TrieDictionary<TKey, TValue>(
        Arbitrary<TKey> keys, Arbitrary<TValue> values)
    {
        ArgumentNullException.ThrowIfNull(keys);
        ArgumentNullException.ThrowIfNull(values);
        return Generators.Map<TrieDictionary<TKey, TValue>, TKey, TValue>(
            keys,
            values,
            PersistentTrie.TrieDictionary<TKey, TValue>.Empty.SetItems,
            share => share.Key(keys.Generator));
    }

    /// <summary>Hashed sets of any items. They shrink by dropping items, then by your shrinker.</summary>
    public static Arbitrary<TrieHashSet<T>> TrieHashSet<T>(Arbitrary<T> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        return Generators.Collection<TrieHashSet<T>, T>(
            Sizes.Many(share => share.Key(items.Generator)),
            items.Shrinker,
            PersistentTrie.TrieHashSet.CreateRange);
    }

    /// <summary>Lists of any items. They shrink by dropping items, then by your shrinker.</summary>
    public static Arbitrary<TrieList<T>> TrieList<T>(Arbitrary<T> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        return Generators.Collection<TrieList<T>, T>(
            Sizes.Many(share => share.Value(items.Generator)),
            items.Shrinker,
            PersistentTrie.TrieList.CreateRange);
    }

    /// <summary>
    /// Histories at any of their states, a third of them at or near a limit. They shrink by states, to no limit, and
    /// toward their oldest state.
    /// </summary>
    public static Arbitrary<UndoHistory<T>> UndoHistory<T>(Arbitrary<T> states)
    {
        ArgumentNullException.ThrowIfNull(states);
        return Arb.From(Histories.Of(states.Generator), history => Histories.Shrink(history, states.Shrinker));
    }

    /// <summary>Any values, wrapped so that a failure prints them as code. They shrink as the values do.</summary>
    public static Arbitrary<Pasteable<T>> Pasteable<T>(Arbitrary<T> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return values.Convert(value => new Pasteable<T>(value), pasteable => pasteable.Value);
    }

    /// <summary>
    /// Maps whose keys are mostly short runs of a few symbols, so that they share prefixes. They shrink by entries,
    /// then keys, then values.
    /// </summary>
    public static Arbitrary<SequenceTrie<TSymbol, TValue>> SequenceTrie<TSymbol, TValue>(
        Arbitrary<TSymbol> symbols, Arbitrary<TValue> values)
    {
        ArgumentNullException.ThrowIfNull(symbols);
        ArgumentNullException.ThrowIfNull(values);

        Arbitrary<SequenceTrie<TSymbol, TValue>> Over(Gen<TSymbol> few)
        {
            Arbitrary<ImmutableArray<TSymbol>> keys = Arb.From(
                Gen.Choose(0, 7).SelectMany(few.ArrayOf).Select(key => key.ToImmutableArray()),
                key => Generators.Shrink(key, symbols.Shrinker));
            Gen<ImmutableArray<TSymbol>> any = symbols.Generator.ArrayOf().Select(key => key.ToImmutableArray());
            return Generators.Map<SequenceTrie<TSymbol, TValue>, ImmutableArray<TSymbol>, TValue>(
                keys,
                values,
                PersistentTrie.SequenceTrie<TSymbol, TValue>.Empty.SetItems,
                share => share.Path(keys.Generator, any));
        }

        return Arb.From(
            Generators.FewOf(symbols.Generator).SelectMany(few => Over(few).Generator),
            Over(symbols.Generator).Shrinker);
    }

    /// <summary>
    /// Trees mostly over a few labels, none null, with weights in quarters so that sums are exact. They shrink by
    /// leaves, then paths, then weights.
    /// </summary>
    public static Arbitrary<WeightedTrie<TLabel>> WeightedTrie<TLabel>(Arbitrary<TLabel> labels)
    {
        ArgumentNullException.ThrowIfNull(labels);
        Arbitrary<double> weights =
            Arb.From(Gen.Choose(-40, 40).Select(quarters => quarters / 4.0), weight => weight == 0 ? [] : [0.0]);
        Arbitrary<SequenceTrie<TLabel, double>> paths =
            SequenceTrie(labels.Filter(label => label is not null), weights);

        // Only a path that no other extends can end in a leaf.
        static WeightedTrie<TLabel> Grow(SequenceTrie<TLabel, double> all) => all.IsEmpty
            ? PersistentTrie.WeightedTrie.Leaf<TLabel>(0)
            : PersistentTrie.WeightedTrie.FromLeaves(all.Filter((path, _) => all.StartingWith(path).Count == 1));

        return Arb.From(
            paths.Generator.Select(Grow),
            trie => paths.Shrinker(trie.ToSequenceTrie()).Select(Grow).Where(simpler => simpler != trie));
    }

    /// <summary>
    /// Related versions, for properties of diff, merge and undo. They shrink by versions, edits and the ancestor's
    /// entries.
    /// </summary>
    public static Arbitrary<TrieFamily<TValue>> Family<TValue>(Arbitrary<TValue> values) =>
        FamilyOf(Trie(values)).Convert(inner => new TrieFamily<TValue>(inner), family => family.Inner);

    /// <summary>
    /// Related versions of any map, set or list of this library, or of a weighted trie. The ancestor is one of your
    /// collections, and the edits take their items from a second, so a family costs about two of them. They shrink by
    /// the ancestor, versions and edits.
    /// </summary>
    /// <exception cref="ArgumentNullException">The arbitrary is null.</exception>
    /// <exception cref="ArgumentException">The type is not one of those collections.</exception>
    public static Arbitrary<TrieFamilyOf<TCollection>> FamilyOf<TCollection>(Arbitrary<TCollection> collections)
    {
        ArgumentNullException.ThrowIfNull(collections);
        return Editor<TCollection>.Instance?.Families(collections) ?? throw new ArgumentException(
            $"{typeof(TCollection)} has no families. Use a map, set, list or weighted trie of PersistentTrie.",
            nameof(collections));
    }
}
