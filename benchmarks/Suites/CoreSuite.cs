using Microsoft.FSharp.Collections;

namespace PersistentTrie.Benchmarks;

/// <summary>What every map does, for a trie built in bulk and for one grown a key at a time.</summary>
internal static class CoreSuite
{
    private const string Hashed = "LanguageExt HashMap", Mutable = "Dictionary";

    public static IEnumerable<Result> Run(KeySet keys)
    {
        KeyValuePair<string, int>[] entries = keys.Entries;
        Tuple<string, int>[] tuples = [.. entries.Select(entry => Tuple.Create(entry.Key, entry.Value))];
        Trie<int> Built() => Trie.CreateRange(entries);
        Trie<int> Grown() => entries.Aggregate(Trie<int>.Empty, (trie, entry) => trie.SetItem(entry.Key, entry.Value));
        FSharpMap<string, int> Map() => MapModule.OfArray(tuples);
        LanguageExt.HashMap<string, int> Hash() => LanguageExt.HashMap.createRange(entries);
        Dictionary<string, int> Table() => new(entries);

        (Trie<int> trie, Trie<int> grown, var sorted, var map, var hash, var table) =
            (Built(), Grown(), keys.ToSorted(), Map(), Hash(), Table());
        Contender[] lookups =
        [
            Each(Sorted, keys.Probes, key => sorted.TryGetValue(key, out int value) ? value : 0),
            Each(FsMap, keys.Probes, key => map.TryGetValue(key, out int value) ? value : 0),
        ];
        Contender[] edits =
        [
            Each(Sorted, keys.Absent, key => sorted.SetItem(key, -1).Count),
            Each(FsMap, keys.Absent, key => map.Add(key, -1).IsEmpty ? 0 : 1),
        ];
        Contender Lookup(Trie<int> version) => Each(
            Ours, keys.Probes, key => version.TryGetValue(key, out int value) ? value : 0);
        Contender Edit(Trie<int> version) => Each(Ours, keys.Absent, key => version.SetItem(key, -1).Count);

        yield return Race.Time("Lookup", [
            Lookup(trie), .. lookups,
            Each(Hashed, keys.Probes, key => hash[key]).ForScale(),
            Each(Mutable, keys.Probes, key => table.TryGetValue(key, out int value) ? value : 0).ForScale()]);
        yield return Race.Time(
            "SetItem of a new key", [Edit(trie), .. edits, Each(Hashed, keys.Absent, key => hash.AddOrUpdate(key, -1).Count).ForScale()]);
        yield return Race.Time(
            "Scan, per entry",
            new(Ours, () => Sum(trie.GetEnumerator()), entries.Length),
            new(Sorted, () => Sum(sorted.GetEnumerator()), entries.Length),
            new(FsMap, () => Sum(map.AsEnumerable().GetEnumerator()), entries.Length),
            new(Hashed, () => hash.Fold(0L, (sum, value) => sum + value), entries.Length, IsRival: false),
            new(Mutable, () => Sum(table.GetEnumerator()), entries.Length, IsRival: false));
        yield return Race.Time(
            "CreateRange, per entry",
            new(Ours, () => Built().Count, entries.Length),
            new(Sorted, () => keys.ToSorted().Count, entries.Length),
            new(FsMap, () => Map().IsEmpty ? 0 : 1, entries.Length),
            new(Hashed, () => Hash().Count, entries.Length, IsRival: false),
            new(Mutable, () => Table().Count, entries.Length, IsRival: false));
        yield return Race.Weigh(
            "Memory per entry", entries.Length, (Ours, Built, true), (Sorted, keys.ToSorted, true), (FsMap, Map, true),
            (Hashed, () => Hash(), false), (Mutable, Table, false));
        yield return Race.Time("Grown: lookup", [Lookup(grown), .. lookups]);
        yield return Race.Time("Grown: SetItem of a new key", [Edit(grown), .. edits]);
        yield return Race.Weigh(
            "Grown: memory per entry", entries.Length, (Ours, Grown, true), (Sorted, keys.ToSorted, true), (FsMap, Map, true));
    }

    /// <summary>Generic in the enumerator, so that a struct runs as it does in <c>foreach</c>.</summary>
    internal static long Sum<TEnumerator>(TEnumerator entries)
        where TEnumerator : IEnumerator<KeyValuePair<string, int>>
    {
        long sum = 0;
        while (entries.MoveNext())
            sum += entries.Current.Value;
        entries.Dispose();
        return sum;
    }
}
