using Microsoft.FSharp.Collections;

namespace PersistentTrie.Benchmarks;

/// <summary>Work that the layout was not tuned on, where a sudden loss would hide.</summary>
internal static class CliffSuite
{
    public static IEnumerable<Result> Run(KeySet keys)
    {
        Trie<int> trie = Trie.CreateRange(keys.Entries);
        ImmutableSortedDictionary<string, int> sorted = keys.ToSorted();
        FSharpMap<string, int> map = MapModule.OfSeq(keys.Entries.Select(entry => Tuple.Create(entry.Key, entry.Value)));
        yield return Race.Time(
            "Miss",
            Each(Ours, keys.Absent, key => trie.ContainsKey(key) ? 1 : 0),
            Each(Sorted, keys.Absent, key => sorted.ContainsKey(key) ? 1 : 0),
            Each(FsMap, keys.Absent, key => map.ContainsKey(key) ? 1 : 0));
        yield return Race.Time(
            "Update",
            Each(Ours, keys.Probes, key => trie.SetItem(key, -1).Count),
            Each(Sorted, keys.Probes, key => sorted.SetItem(key, -1).Count),
            Each(FsMap, keys.Probes, key => map.Add(key, -1).IsEmpty ? 0 : 1));
        yield return Race.Time(
            "Remove",
            Each(Ours, keys.Probes, key => trie.Remove(key).Count),
            Each(Sorted, keys.Probes, key => sorted.Remove(key).Count),
            Each(FsMap, keys.Probes, key => map.Remove(key).IsEmpty ? 0 : 1));

        int count = trie.Count;
        KeyValuePair<string, int>[] ascending = [.. trie];
        Trie<int> Grow(KeyValuePair<string, int>[] entries) =>
            entries.Aggregate(Trie<int>.Empty, (last, entry) => last.SetItem(entry.Key, entry.Value));
        yield return Race.Time(
            "Fill a builder, per entry",
            new(Ours, () => Fill(Trie<int>.Empty.ToBuilder(), keys).ToImmutable().Count, count),
            new(Sorted, () => Fill(sorted.Clear().ToBuilder(), keys).ToImmutable().Count, count));
        yield return Race.Time(
            "SetItem in key order, per entry",
            new(Ours, () => Grow(ascending).Count, count),
            new(Sorted, () => ascending.Aggregate(sorted.Clear(), (last, entry) => last.SetItem(entry.Key, entry.Value)).Count, count));
        yield return Race.Time(
            "CreateRange in key order, per entry",
            new(Ours, () => Trie.CreateRange(ascending).Count, count),
            new(Sorted, () => ImmutableSortedDictionary.CreateRange(StringComparer.Ordinal, ascending).Count, count));
        yield return Race.Weigh(
            "Memory when grown in key order", count, (Ours, () => Grow(ascending), true), (Sorted, keys.ToSorted, true));

        string[] doomed = [.. keys.Entries.Where((_, i) => i % 10 != 0).Select(entry => entry.Key)];
        yield return Race.Weigh(
            "Memory after removing nine in ten",
            count - doomed.Length,
            (Ours, () => doomed.Aggregate(Trie.CreateRange(keys.Entries), (last, key) => last.Remove(key)), true),
            (Sorted, () => keys.ToSorted().RemoveRange(doomed), true));

        Trie<string> texts = trie.MapValues((key, _) => key);
        var sortedTexts = ImmutableSortedDictionary.CreateRange(
            StringComparer.Ordinal, keys.Entries.Select(entry => KeyValuePair.Create(entry.Key, entry.Key)));
        yield return Race.Time(
            "Reference values: lookup",
            Each(Ours, keys.Probes, key => texts.TryGetValue(key, out string? value) ? value.Length : 0),
            Each(Sorted, keys.Probes, key => sortedTexts.TryGetValue(key, out string? value) ? value.Length : 0));
        yield return Race.Time(
            "Reference values: SetItem",
            Each(Ours, keys.Absent, key => texts.SetItem(key, key).Count),
            Each(Sorted, keys.Absent, key => sortedTexts.SetItem(key, key).Count));
    }

    private static TBuilder Fill<TBuilder>(TBuilder builder, KeySet keys)
        where TBuilder : IDictionary<string, int>
    {
        foreach ((string key, int value) in keys.Entries)
            builder[key] = value;
        return builder;
    }
}
