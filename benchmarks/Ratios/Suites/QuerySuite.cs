namespace PersistentTrie.Benchmarks;

/// <summary>Prefixes, case and wide branches, each beside what a user would otherwise write.</summary>
internal static class QuerySuite
{
    public static IEnumerable<Result?> Run(KeySet keys)
    {
        Trie<int> trie = Trie.CreateRange(keys.Entries);
        var set = new SortedSet<string>(trie.Keys, StringComparer.Ordinal);
        foreach (int length in (int[])[3, 6])
        {
            IEnumerable<string> starts = keys.Probes.Select(key => key[..Math.Min(key.Length, length)]);
            (string Low, string High)[] prefixes = [.. starts.Select(low => (low, low + char.MaxValue))];
            yield return Measure.Time(
                $"List a prefix of {length}",
                Each(Ours, prefixes, prefix => Lengths(trie.StartingWith(prefix.Low).Keys.GetEnumerator()), 100),
                Each(
                    "SortedSet view",
                    prefixes,
                    prefix => Lengths(set.GetViewBetween(prefix.Low, prefix.High).GetEnumerator()),
                    100));
            yield return Measure.Time(
                $"Count a prefix of {length}",
                Each(Ours, prefixes, prefix => trie.StartingWith(prefix.Low).Count, 100),
                Each("SortedSet view", prefixes, prefix => set.GetViewBetween(prefix.Low, prefix.High).Count, 100));
        }

#if NET9_0_OR_GREATER
        string[] texts = [.. keys.Probes.Zip(Enumerable.Reverse(keys.Probes), string.Concat)];
        var table = new Dictionary<string, int>(keys.Entries).GetAlternateLookup<ReadOnlySpan<char>>();
        yield return Measure.Time(
            "Longest prefix of two keys joined",
            Each(
                Ours,
                texts,
                text => trie.TryGetLongestPrefix(text, out KeyValuePair<string, int> entry) ? entry.Value : 0),
            Each("Dictionary, by span, longest first", texts, text =>
            {
                int value = 0;
                for (int length = text.Length; length >= 0 && !table.TryGetValue(text.AsSpan(0, length), out value);)
                    length--;
                return value;
            }));
#endif

        string[] shouted = [.. keys.Probes.Select(key => key.ToUpperInvariant())];
        Trie<int> folded = Trie<int>.Empty.WithComparers(StringComparer.OrdinalIgnoreCase).SetItems(keys.Entries);
        var sorted = ImmutableSortedDictionary.CreateRange(StringComparer.OrdinalIgnoreCase, folded);
        yield return Measure.Time(
            "Lookup ignoring case",
            Each(Ours, shouted, key => folded.TryGetValue(key, out int value) ? value : 0),
            Each(Sorted, shouted, key => sorted.TryGetValue(key, out int value) ? value : 0));

        int[] evens = [.. Enumerable.Range(0, 1_000_000).Select(i => 2 * i)], odds =
            [.. new Random(1).GetItems(evens, 100_000).Select(i => i + 1)];
        SequenceTrie<int, int> siblings = evens.ToSequenceTrie(i => new[] { i }, i => i);
        ImmutableSortedDictionary<int, int> numbers = evens.ToImmutableSortedDictionary(i => i, i => i);
        yield return Measure.Time(
            "SetItem among a million one-symbol keys",
            Each(Ours, odds, i => siblings.SetItem([i], -1).Count),
            Each("ImmutableSortedDictionary<int, int>", odds, i => numbers.SetItem(i, -1).Count));
    }

    private static long Lengths<TEnumerator>(TEnumerator keys)
        where TEnumerator : IEnumerator<string>
    {
        long sum = 0;
        while (keys.MoveNext())
            sum += keys.Current.Length;
        return sum;
    }
}
