namespace PersistentTrie.Tests;

/// <summary>Every public type of the packages, and instances of each.</summary>
internal static class PublicTypes
{
    private static readonly TrieJournal<int> Journal = ClosedJournal();

    public static SortedDictionary<string, Type> All { get; } = new(
        new[] { typeof(Trie).Assembly, typeof(TrieKey).Assembly }
            .SelectMany(assembly => assembly.GetExportedTypes())
            .Where(type => type != typeof(TrieJson.Guard<>)) // It has no instances and no members.
            .ToDictionary(type => type.FullName),
        StringComparer.Ordinal);

    /// <summary>Usual instances first, then awkward ones, then the default of each struct among them.</summary>
    /// <exception cref="KeyNotFoundException">The type can have instances, and none is listed.</exception>
    public static object[] SamplesOf(Type type)
    {
        object[] samples = [.. Usual().Concat(Awkward()).Where(sample => Definition(sample.GetType()) == type)];
        if (samples.Length == 0 && !IsStatic(type))
            throw new KeyNotFoundException($"{type} is public, so {nameof(PublicTypes)} needs a sample of it.");

        IEnumerable<Type> structs = samples.Select(sample => sample.GetType()).Where(closed => closed.IsValueType);
        return [.. samples, .. structs.Distinct().Select(Activator.CreateInstance)];
    }

    /// <summary>Instances whose type arguments are all <see cref="int"/>, where they may be.</summary>
    public static IEnumerable<object> Usual() =>
    [
        .. Specimens.Released().Values,
        .. Keyed(1),
        .. Listed(1),
        new TrieMapJsonConverter<int, int>(),
        new TrieSortedSetJsonConverter<int>(),
        new TrieHashSetJsonConverter<int>(),
        new TrieDictionaryJsonConverter<int, int>(),
        new TrieJournalOptions { MaxDecodedBytes = 1000, SchemaVersion = 2 },
        TrieJournalUpgrade.For<int>(1, number => number),
        Journal,
        Specimens.Sequences.RankBy((_, value) => value),
        Specimens.Sequences.Summarize(0, (_, value) => value, Math.Max),
        new Pasteable<int>(1),
        TrieArbitraries.Family(Gen.Choose(0, 9).ToArbitrary()).Generator.Sample(1, new Rnd(LongRun.Seed, 3), 5)[0],
        new TrieFamily<int>([], TrieOf("a"), TrieOf("b")),
        new TrieFamily<int>(TrieOf("a"), [], TrieOf("b")),
        new TrieFamilyOf<TrieList<int>>([1], [], [1, 2]),
    ];

    public static bool IsStatic(Type type) => type.IsAbstract && type.IsSealed;

    /// <summary>By the type's own equality, or by what it shows where it has none.</summary>
    public static bool AreEqual(object left, object right) => (left, right) switch
    {
        (TrieArchiveOptions<int> a, TrieArchiveOptions<int> b) =>
            (a.MaxDecodedBytes, a.KeyComparer, a.ValueComparer) == (b.MaxDecodedBytes, b.KeyComparer, b.ValueComparer),
        (Pasteable<int> a, Pasteable<int> b) => a.Value == b.Value,
        (TrieFamily<int> a, TrieFamily<int> b) => a.Versions.SequenceEqual(b.Versions),
        (TrieFamilyOf<TrieList<int>> a, TrieFamilyOf<TrieList<int>> b) => a.Versions.SequenceEqual(b.Versions),
        (TrieJsonConverterFactory, TrieJsonConverterFactory) => true,
        (TrieJournalOptions a, TrieJournalOptions b) =>
            (a.Json, a.MaxDecodedBytes, a.FlushToDisk, a.SchemaVersion)
            == (b.Json, b.MaxDecodedBytes, b.FlushToDisk, b.SchemaVersion),
        _ => left.Equals(right),
    };

    private static TrieJournal<int> ClosedJournal()
    {
        using var scratch = new Scratch();
        using TrieJournal<int> journal = TrieJournal.Open(scratch.PathOf("journal"), UndoHistory.Start(1));
        return journal;
    }

    public static Type Definition(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    /// <summary>Keys and values that are null, default, half a character, or made of fields alone.</summary>
    private static IEnumerable<object> Awkward() =>
    [
        .. Holding<string>("k", null),
        .. Holding("k", default(ImmutableArray<int>)),
        .. Holding("k", default(Unprintable)),
        .. Holding("k", (1, 2)),
        .. Holding("k", "\uD83D"),
        .. Holding("\uD83D", 0),
        .. Spelled((1, 2)),
        .. Spelled("\uD83D"),
        .. Spelled('\uD83D'),
        .. Spelled<object>(1),
        .. Spelled(Tuple.Create("\uD83D", 1)),
        .. Keyed((1, 2)),
        .. Keyed("\uD83D"),
        .. Keyed('\uD83D'),
        .. Keyed<object>(1),
        .. Listed("\uD83D"),
        .. Listed((1, 2)),
        .. Keyed<int?>(null)
            .Where(sample => sample is not (TrieMap<int?, int>.Builder or TrieDictionary<int?, int>.Builder)),
        TrieMap<string, int>.Empty.Add(null, 1),
        TrieChange.Added(default(ImmutableArray<int>), 0),
        SequenceTrie<string, int>.Empty.Add([null], 0),
        TrieSet.Create("\uD83D"),
        TrieSet.Create("\uD83D").FindSimilar("", 1).Single(),
        new TrieKey("\uD83D"),
        new TrieArchiveOptions<int> { KeyComparer = StringComparer.OrdinalIgnoreCase },
    ];

    private static object[] Holding<TValue>(string key, TValue value)
    {
        Trie<TValue> trie = Trie<TValue>.Empty.Add(key, value);
        var merge = Trie.Merge(trie.Clear(), trie, trie.Clear().Add(key, default));
        return
        [
            trie, trie.ToBuilder(), trie.Keys, trie.Values, trie.GetEnumerator(), trie.Scout(key), trie.Scout(key).At,
            trie.FindSimilar(key, 0).Single(), trie.RankBy((_, _) => 0), trie.Summarize(0, (_, _) => 0, Math.Max),
            TrieChange.Updated(key, value, value), merge, .. merge.Conflicts, UndoHistory.Start(value),
            SequenceTrie<int, TValue>.Empty.Add([1], value),
        ];
    }

    private static object[] Listed<T>(T item)
    {
        TrieList<T> list = [item];
        return [list, list.ToBuilder(), list.GetEnumerator(), TrieListChange.Create(0, list, [])];
    }

    private static object[] Keyed<TKey>(TKey key)
    {
        TrieMap<TKey, int> map = TrieMap<TKey, int>.Empty.Add(key, 1);
        var merge = TrieMap.Merge(map.Clear(), map, map.SetItem(key, 2));
        TrieSortedSet<TKey> set = TrieSortedSet.Create(key);
        TrieHashSet<TKey> hashSet = TrieHashSet.Create(key);
        TrieDictionary<TKey, int> dictionary = map.ToTrieDictionary();
        return
        [
            hashSet, hashSet.ToBuilder(), hashSet.GetEnumerator(),
            dictionary, dictionary.ToBuilder(), dictionary.GetEnumerator(),
            set, set.ToBuilder(), set.GetEnumerator(), TrieSetChange.Removed(key),
            map, map.ToBuilder(), map.Keys, map.Values, map.GetEnumerator(), map.Keys.GetEnumerator(),
            map.Values.GetEnumerator(), map.Clear().Diff(map).Single(), merge, merge.Conflicts[0],
        ];
    }

    private static object[] Spelled<TSymbol>(TSymbol symbol)
    {
        SequenceTrie<TSymbol, int> trie = SequenceTrie<TSymbol, int>.Empty.Add([symbol], 1);
        var merge = SequenceTrie.Merge(trie.Clear(), trie, trie.SetItem([symbol], 2));
        WeightedTrie<TSymbol> weighted = WeightedTrie.Leaf<TSymbol>(0).AddChild(symbol, WeightedTrie.Leaf<TSymbol>(1));
        return
        [
            trie, trie.ToBuilder(), trie.Keys, trie.Scout([symbol]), trie.Scout([symbol]).At,
            trie.Clear().Diff(trie).Single(), merge, merge.Conflicts[0], weighted, weighted.Max,
        ];
    }

    /// <summary>A struct whose default cannot be shown, as is so of many.</summary>
    public readonly record struct Unprintable(string Text)
    {
        public override string ToString() => Text.Trim();
    }
}
