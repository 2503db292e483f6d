namespace PersistentTrie.Benchmarks;

/// <summary>Ranking, summaries and approximate search.</summary>
internal static class SearchSuite
{
    public static IEnumerable<Result?> Run(KeySet keys)
    {
        Trie<long> trie = Trie.CreateRange(keys.Counts);
        TrieRanking<long, long> Rank() => trie.RankBy((_, count) => count);
        TrieRanking<long, long> ranking = Rank();

        // Prefixes are as frequent as the keys that have them. The peer is handed its matches for nothing.
        string[] prefixes = [.. keys.Probes.Take(3000).Select((key, i) => key[..Math.Min(key.Length, 1 + (i % 3))])];
        Dictionary<string, KeyValuePair<string, long>[]> matches = prefixes.Distinct()
            .ToDictionary(prefix => prefix, prefix => trie.StartingWith(prefix).ToArray());
        yield return Race.Time(
            "Top 10 for prefixes of 1 to 3",
            Each(Ours, prefixes, prefix => ranking.Top(prefix, 10)[0].Value, 300),
            Each(
                "OrderByDescending.Take over the matches",
                prefixes,
                prefix => matches[prefix].OrderByDescending(entry => entry.Value).Take(10).ToArray()[0].Value,
                300));
        yield return new("Ranking's memory per entry", "B", [new(Ours, Race.Retained(Rank) / trie.Count)]);

        string[] all = [.. keys.Entries.Select(entry => entry.Key)];
        foreach (int edits in (int[])[1, 2])
        {
            yield return Race.Time(
                $"Keys within {edits} of a key",
                Each(Ours, keys.Probes, text => trie.FindSimilar(text, edits).Count(), 20),
                Each("Scan with Fastenshtein", keys.Probes, text => Scan(all, new(text), edits), 1));
        }

        int calls = 0;
        TrieSummary<long, int> summary = trie.Summarize(0, (_, _) => ++calls, Math.Max);
        IEnumerable<Trie<long>> grown = keys.Absent.Take(500).Select(key => trie.SetItem(key, 1));
        int most = grown.Concat(keys.Probes.Take(500).Select(trie.Remove)).Max(edited =>
        {
            calls = 0;
            summary.For(edited);
            return calls;
        });
        yield return new("A summary after one edit, at most", "calls of select", [new(Ours, most)]);
    }

    private static int Scan(string[] all, Fastenshtein.Levenshtein text, int edits) =>
        all.Count(key => text.DistanceFrom(key) <= edits);
}
