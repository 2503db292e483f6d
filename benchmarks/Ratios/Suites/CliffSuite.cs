using Microsoft.FSharp.Collections;

namespace PersistentTrie.Benchmarks;

/// <summary>Work that the layout was not tuned on, where a sudden loss would hide.</summary>
internal static class CliffSuite
{
    public static IEnumerable<Result?> Run(KeySet keys)
    {
        Trie<int> trie = Trie.CreateRange(keys.Entries);
        ImmutableSortedDictionary<string, int> sorted = keys.ToSorted();
        FSharpMap<string, int> map =
            MapModule.OfSeq(keys.Entries.Select(entry => Tuple.Create(entry.Key, entry.Value)));
        yield return Measure.Time(
            "Miss",
            Each(Ours, keys.Absent, key => trie.ContainsKey(key) ? 1 : 0),
            Each(Sorted, keys.Absent, key => sorted.ContainsKey(key) ? 1 : 0),
            Each(FsMap, keys.Absent, key => map.ContainsKey(key) ? 1 : 0));

        int count = trie.Count;
        KeyValuePair<string, int>[] ascending = [.. trie];
        Trie<int> Grow(KeyValuePair<string, int>[] entries) =>
            entries.Aggregate(Trie<int>.Empty, (last, entry) => last.SetItem(entry.Key, entry.Value));
        yield return Measure.Time(
            "A builder with a snapshot after each edit",
            new(Ours, () => Fill(Trie<int>.Empty.ToBuilder(), builder => builder.ToImmutable().Count), count),
            new(Sorted, () => Fill(sorted.Clear().ToBuilder(), builder => builder.ToImmutable().Count), count));
        yield return Measure.Time(
            "Emptying a builder",
            new(Ours, () => Empty(trie.ToBuilder()), count),
            new(Sorted, () => Empty(sorted.ToBuilder()), count));
        yield return Measure.Time(
            "SetItem in key order, per entry",
            new(Ours, () => Grow(ascending).Count, count),
            new(
                Sorted,
                () => ascending.Aggregate(sorted.Clear(), (last, entry) => last.SetItem(entry.Key, entry.Value)).Count,
                count));
        yield return Measure.Time(
            "CreateRange in key order, per entry",
            new(Ours, () => Trie.CreateRange(ascending).Count, count),
            new(Sorted, () => ImmutableSortedDictionary.CreateRange(StringComparer.Ordinal, ascending).Count, count));
        yield return Measure.Memory(
            "Memory when grown in key order",
            count,
            (Ours, () => Grow(ascending), true),
            (Sorted, keys.ToSorted, true));

        string[] doomed = [.. keys.Entries.Where((_, i) => i % 10 != 0).Select(entry => entry.Key)];
        yield return Measure.Memory(
            "Memory after removing nine in ten",
            count - doomed.Length,
            (Ours, () => doomed.Aggregate(Trie.CreateRange(keys.Entries), (last, key) => last.Remove(key)), true),
            (Sorted, () => keys.ToSorted().RemoveRange(doomed), true));

        long Fill<TBuilder>(TBuilder builder, Func<TBuilder, int> snapshot)
            where TBuilder : IDictionary<string, int>
        {
            long sum = 0;
            foreach ((string key, int value) in keys.Entries)
            {
                builder[key] = value;
                sum += snapshot(builder);
            }

            return sum;
        }

        long Empty(IDictionary<string, int> builder) => keys.Entries.Count(entry => builder.Remove(entry.Key));
    }
}
