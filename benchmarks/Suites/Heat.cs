namespace PersistentTrie.Benchmarks;

/// <summary>The core suite's rows for maps of one size and type.</summary>
/// <remarks>Figures are for one entry. Maps are grown by their own inserts, so that like races with like.</remarks>
internal sealed class Heat<TKey, TValue>(string title, Subject<TKey, TValue>[] subjects, Workload<TKey, TValue>[] loads)
{
    private readonly int _size = loads[0].Entries.Length, _entries = loads.Sum(load => load.Entries.Length);
    private readonly Dictionary<Subject<TKey, TValue>, object[]> _grown = [];

    /// <summary>Gets a subject ready, and gives the work to time on the map of an index.</summary>
    private delegate Func<int, object?> Preparation(Subject<TKey, TValue> subject);

    public IEnumerable<Result?> Run()
    {
        yield return Time("Insert", subject => i => subject.Set(subject.Empty, loads[i].Entries));
        yield return Time("Update", subject => OnGrown(subject, (map, load) => subject.Set(map, load.Updates)));
        yield return Time("Remove", subject => OnGrown(subject, (map, load) => subject.Remove(map, load.Probes)));
        yield return Time("Lookup", subject => OnGrown(subject, (map, load) => FindAll(subject, map, load.Probes)));
        yield return Time("Builder", subject => i => subject.Build(loads[i].Entries), needsBulkEdits: true);
        yield return Time("CreateRange", subject => i => subject.CreateRange(loads[i]));
        yield return Time("Union", JoinHalves, needsBulkEdits: true);
        yield return Time("Scan", subject => OnGrown(subject, (map, _) => subject.Scan(map) == 0 ? null : map));

        yield return Weigh("Memory, grown", _entries, subject => () => Grow(subject, ..));
        yield return Weigh(
            "Memory, by CreateRange", _entries, subject => () => loads.Select(subject.CreateRange).ToArray());
        yield return WeighKept("update", (subject, map, entry) => subject.Set(map, [entry]));
        yield return WeighKept("removal", (subject, map, entry) => subject.Remove(map, [entry.Key]));
    }

    private static object FindAll(Subject<TKey, TValue> subject, object map, TKey[] probes) =>
        subject.Find(map, probes) == probes.Length ? map : throw new InvalidOperationException("A key was lost.");

    private object[] Grow(Subject<TKey, TValue> subject, Range part) =>
        [.. loads.Select(load => subject.Set(subject.Empty, load.Entries.AsSpan(part)))];

    private object[] Grown(Subject<TKey, TValue> subject) =>
        _grown.TryGetValue(subject, out object[]? maps) ? maps : _grown[subject] = Grow(subject, ..);

    private Func<int, object?> OnGrown(
        Subject<TKey, TValue> subject, Func<object, Workload<TKey, TValue>, object?> work)
    {
        object[] maps = Grown(subject);
        return i => work(maps[i], loads[i]);
    }

    private Func<int, object?> JoinHalves(Subject<TKey, TValue> subject)
    {
        object[] left = Grow(subject, ..(_size / 2)), right = Grow(subject, (_size / 2)..);
        return i => subject.Union(left[i], right[i]);
    }

    private Result? Time(string work, Preparation prepare, bool needsBulkEdits = false)
    {
        string row = $"{work}, {title}";
        IEnumerable<Subject<TKey, TValue>> able = subjects.Where(subject => subject.HasBulkEdits || !needsBulkEdits);
        return Race.IsWanted(row) ? Race.Time(row, [.. able.Select(Enter)]) : null;

        Contender Enter(Subject<TKey, TValue> subject)
        {
            Func<int, object?> onMap = prepare(subject);
            long OnAllMaps() => Enumerable.Range(0, loads.Length).Count(i => onMap(i) is null);
            return new(subject.Name, OnAllMaps, _entries, subject.IsRival);
        }
    }

    private Result? Weigh(string work, int count, Func<Subject<TKey, TValue>, Func<object>> prepare)
    {
        string row = $"{work}, {title}";
        return Race.IsWanted(row)
            ? Race.Weigh(row, count, [.. subjects.Select(subject => (subject.Name, prepare(subject), subject.IsRival))])
            : null;
    }

    /// <summary>What each version costs, when all those of a run of edits are kept.</summary>
    private Result? WeighKept(string edit, Func<Subject<TKey, TValue>, object, KeyValuePair<TKey, TValue>, object> make)
    {
        int steps = Math.Min(_size, 1000);
        return Weigh($"Memory of a kept {edit}", steps * loads.Length, subject =>
        {
            object[] maps = Grown(subject);
            return () => loads.SelectMany((load, i) => Versions(subject, maps[i], load)).ToArray();
        });

        IEnumerable<object> Versions(Subject<TKey, TValue> subject, object map, Workload<TKey, TValue> load)
        {
            foreach (KeyValuePair<TKey, TValue> entry in load.Updates.Take(steps))
            {
                map = make(subject, map, entry);
                yield return map;
            }
        }
    }
}
