namespace PersistentTrie.Benchmarks;

/// <summary>What every map does, as programs do it: each edit on the result of the last, and mostly on small maps.</summary>
/// <remarks>All figures are for one entry. Maps are grown by their own inserts, so that like races with like.</remarks>
internal static class CoreSuite
{
    private static readonly int[] SmallSizes = [8, 200, 2000];

    public static IEnumerable<Result?> Run(KeySet keys)
    {
        string[] all = [.. keys.Entries.Select(entry => entry.Key)];
        return AtEachSize("int values", new TrieSubject<int>(), all, KeySet.Copy, i => i)
            .Concat(AtEachSize("reference values", new TrieSubject<Payload>(), all, KeySet.Copy, i => new(i)));
    }

    public static IEnumerable<Result?> AtEachSize<TKey, TValue>(
        string kind, Subject<TKey, TValue> ours, TKey[] keys, Func<TKey, TKey> copy, Func<int, TValue> value)
        where TKey : notnull
    {
        Subject<TKey, TValue>[] subjects =
        [
            ours, new SortedSubject<TKey, TValue>(), new FSharpSubject<TKey, TValue>(),
            new HashedSubject<TKey, TValue>(), new HamtSubject<TKey, TValue>(),
        ];
        return SmallSizes.Where(size => size < keys.Length).Append(keys.Length).SelectMany(
            size => Run($"{size:N0} with {kind}", subjects, Workload<TKey, TValue>.Deal(keys, size, copy, value)));
    }

    private static IEnumerable<Result?> Run<TKey, TValue>(
        string title, Subject<TKey, TValue>[] subjects, Workload<TKey, TValue>[] loads)
    {
        int entries = loads.Sum(load => load.Entries.Length);
        Subject<TKey, TValue>[] bulk = [.. subjects.Where(subject => subject.HasBulkEdits)];
        var grown = subjects.ToDictionary(subject => subject, subject => Grow(subject, ..));
        var first = bulk.ToDictionary(subject => subject, subject => Grow(subject, ..(entries / loads.Length / 2)));
        var second = bulk.ToDictionary(subject => subject, subject => Grow(subject, (entries / loads.Length / 2)..));

        yield return Time("Insert", subjects, subject => i => subject.Set(subject.Empty, loads[i].Entries));
        yield return Time("Update", subjects, subject => OnEach(grown[subject], (map, i) => subject.Set(map, loads[i].Updates)));
        yield return Time("Remove", subjects, subject => OnEach(grown[subject], (map, i) => subject.Remove(map, loads[i].Probes)));
        yield return Time("Lookup", subjects, subject => OnEach(grown[subject], (map, i) => Found(subject, map, loads[i])));
        yield return Time("Builder", bulk, subject => i => subject.Build(loads[i].Entries));
        yield return Time("CreateRange", subjects, subject => i => subject.CreateRange(loads[i]));
        yield return Time("Union", bulk, subject => Joining(subject, first[subject], second[subject]));
        yield return Time("Scan", subjects, subject => OnEach(grown[subject], (map, _) => subject.Scan(map) == 0 ? null : map));
        yield return Weigh("Memory, grown", entries, subject => Grow(subject, ..));
        yield return Weigh("Memory, by CreateRange", entries, subject => loads.Select(subject.CreateRange).ToArray());

        int steps = Math.Min(loads[0].Updates.Length, 1000);
        yield return Weigh("Memory of a kept update", steps * loads.Length, subject =>
            loads.SelectMany((load, i) => Versions(subject, grown[subject][i], load.Updates[..steps])).ToArray());
        yield return Weigh("Memory of a kept removal", steps * loads.Length, subject =>
            loads.SelectMany((load, i) => Removals(subject, grown[subject][i], load.Probes[..steps])).ToArray());

        object[] Grow(Subject<TKey, TValue> subject, Range part) =>
            [.. loads.Select(load => subject.Set(subject.Empty, load.Entries.AsSpan(part)))];

        Result? Time(string work, Subject<TKey, TValue>[] among, Func<Subject<TKey, TValue>, Func<int, object?>> prepare) =>
            Race.Time($"{work}, {title}", [.. among.Select(subject => ForAllMaps(subject, prepare(subject)))]);

        Contender ForAllMaps(Subject<TKey, TValue> subject, Func<int, object?> work) =>
            new(subject.Name, () => Enumerable.Range(0, loads.Length).Count(i => work(i) is null), entries, subject.IsRival);

        Result? Weigh(string work, int count, Func<Subject<TKey, TValue>, object> make) => Race.Weigh(
            $"{work}, {title}",
            count,
            [.. subjects.Select(subject => (subject.Name, (Func<object>)(() => make(subject)), subject.IsRival))]);
    }

    private static Func<int, object?> OnEach(object[] maps, Func<object, int, object?> work) => i => work(maps[i], i);

    private static Func<int, object?> Joining<TKey, TValue>(Subject<TKey, TValue> subject, object[] left, object[] right) =>
        i => subject.Union(left[i], right[i]);

    private static object Found<TKey, TValue>(Subject<TKey, TValue> subject, object map, Workload<TKey, TValue> load) =>
        subject.Find(map, load.Probes) == load.Probes.Length ? map : throw new InvalidOperationException("A key was lost.");

    private static IEnumerable<object> Versions<TKey, TValue>(
        Subject<TKey, TValue> subject, object map, KeyValuePair<TKey, TValue>[] updates)
    {
        foreach (KeyValuePair<TKey, TValue> update in updates)
        {
            map = subject.Set(map, [update]);
            yield return map;
        }
    }

    private static IEnumerable<object> Removals<TKey, TValue>(Subject<TKey, TValue> subject, object map, TKey[] keys)
    {
        foreach (TKey key in keys)
        {
            map = subject.Remove(map, [key]);
            yield return map;
        }
    }

    /// <summary>A value that is an object, as most are. It is equal only to itself, which is the peers' cheapest test.</summary>
    private sealed class Payload(int number)
    {
        public int Number => number;
    }
}
