namespace PersistentTrie.Benchmarks;

/// <summary>The hash trie's work on related versions, and on keys whose hashes follow a pattern.</summary>
internal static class HashSuite
{
    private const int Side = 316, Count = Side * Side;

    public static IEnumerable<Result?> Run(KeySet keys) => Versions(keys).Concat(Patterns());

    private static IEnumerable<Result?> Versions(KeySet keys)
    {
        TrieDictionary<string, int> older = TrieDictionary.CreateRange(keys.Entries);
        TrieDictionary<string, int> newer = keys.Probes.Take(5).Concat(keys.Absent.Skip(5).Take(5))
            .Aggregate(older, (last, key) => last.SetItem(key, -1));
        ImmutableDictionary<string, int> theirs = ImmutableDictionary.CreateRange(older);
        Contender scan = new("A scan of ours, with a lookup in the other version", () =>
            newer.Count(entry => !older.TryGetValue(entry.Key, out int value) || value != entry.Value));
        yield return Measure.Time("Hashed diff after 10 edits", new(Ours, () => older.Diff(newer).Count()), scan);
        yield return Measure.Time(
            "Hashed SetItems of those versions", new(Ours, () => older.SetItems(newer).Count), scan);
        yield return Measure.Time(
            "Hashed union of those versions, with a call for each common key",
            new(Ours, () => older.Union(newer, (_, _, incoming) => incoming).Count),
            scan);

        TrieHashSet<string> set = [.. keys.Keys];
        TrieHashSet<string> edited = set.Except(keys.Probes.Take(5)).Union(keys.Absent.Skip(5).Take(5));
        yield return Measure.Time(
            "Hashed union of sets after 10 edits",
            new(Ours, () => set.Union(edited).Count),
            scan with { Run = () => edited.Count(key => !set.Contains(key)) });

        string[] doomed = [.. keys.Keys.Where((_, i) => i % 10 != 0)];
        yield return Measure.Memory(
            "Hashed memory after removing nine in ten",
            older.Count - doomed.Length,
            (Ours, () => doomed.Aggregate(older, (last, key) => last.Remove(key)), true),
            ("ImmutableDictionary", () => theirs.RemoveRange(doomed), true));
    }

    private static IEnumerable<Result?> Patterns()
    {
        int[] numbers = [.. KeySet.Numbers().Take(Count)];
        (int X, int Y)[] grid = [.. Enumerable.Range(0, Count).Select(i => (i / Side, i % Side))];
        long[] longs = [.. numbers.Select(number => number * 0x1_2345_6789L)];
        return
        [
            .. Against(numbers, "consecutive numbers", [.. Enumerable.Range(0, Count)]),
            .. Against(numbers, "multiples of 4,096", [.. Enumerable.Range(0, Count).Select(i => i * 4096)]),
            .. Against(numbers, "coordinates packed in an int", [.. grid.Select(at => (at.X << 16) | at.Y)]),
            .. Against(longs, "coordinates packed in a long", [.. grid.Select(at => ((long)at.X << 32) + at.Y)]),
        ];
    }

    private static Result?[] Against<TKey>(TKey[] random, string pattern, TKey[] keys)
        where TKey : notnull
    {
        new Random(5).Shuffle(keys);
        return
        [
            Measure.Time($"Insert of {pattern}", Inserting(Ours, keys), Inserting("Random keys", random)),
            Measure.Time($"Lookup of {pattern}", Finding(Ours, keys), Finding("Random keys", random)),
        ];

        static TrieDictionary<TKey, int> Grow(TKey[] keys) =>
            keys.Aggregate(TrieDictionary<TKey, int>.Empty, (last, key) => last.Add(key, 1));

        static Contender Inserting(string name, TKey[] keys) => new(name, () => Grow(keys).Count, keys.Length);

        static Contender Finding(string name, TKey[] keys)
        {
            TrieDictionary<TKey, int> map = Grow(keys);
            return Each(name, keys, key => map[key]);
        }
    }
}
