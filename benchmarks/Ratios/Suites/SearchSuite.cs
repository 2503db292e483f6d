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
        yield return Measure.Time(
            "Top 10 for prefixes of 1 to 3",
            Each(Ours, prefixes, prefix => ranking.Top(prefix, 10)[0].Value, 300),
            Each(
                "OrderByDescending.Take over the matches",
                prefixes,
                prefix => matches[prefix].OrderByDescending(entry => entry.Value).Take(10).ToArray()[0].Value,
                300));
        yield return new("Ranking's memory per entry", "B", [new(Ours, Measure.Retained(Rank) / trie.Count)]);

        string[] all = [.. keys.Keys];
        foreach (int edits in (int[])[1, 2])
        {
            yield return Measure.Time(
                $"Keys within {edits} of a key",
                Each(Ours, keys.Probes, text => trie.FindSimilar(text, edits).Count(), 20),
                Each("Scan with Fastenshtein, by length first", keys.Probes, text => Scan(all, text, edits), 1));
        }

        // A text that starts ten keys needs no edit, so texts with a typo are the harder case.
        var random = new Random(3);
        string[] starts = [.. keys.Probes.Select((key, i) => (key, Length: 3 + (i % 5)))
            .Where(start => start.Length <= start.key.Length).Select(start => start.key[..start.Length])];
        (string Kind, string[] Texts)[] typed =
            [("with a typo", [.. starts.Select(text => Mistype(text, random))]), ("typed right", starts)];
        foreach ((string kind, string[] texts) in typed.Where(each => each.Texts.Length > 0))
        {
            yield return Measure.Time(
                $"Suggest 10 within 1 for 3 to 7 letters {kind}",
                Each(Ours, texts, text => ranking.Suggest(text, 10, 1).Length, 200),
                Each("Scan of each key's distance", texts, text => SuggestByScan(keys.Counts, text, 10, 1), 1));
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

    private static int Scan(string[] all, string text, int edits)
    {
        var distances = new Fastenshtein.Levenshtein(text);
        int count = 0;
        foreach (string key in all)
            count += Math.Abs(key.Length - text.Length) <= edits && distances.DistanceFrom(key) <= edits ? 1 : 0;
        return count;
    }

    /// <summary>Swaps two neighbours, or replaces a letter by a random one.</summary>
    private static string Mistype(string text, Random random)
    {
        char[] letters = [.. text];
        int i = random.Next(letters.Length);
        if (i > 0 && random.Next(2) == 0)
            (letters[i - 1], letters[i]) = (letters[i], letters[i - 1]);
        else
            letters[i] = (char)random.Next('a', 'z' + 1);
        return new(letters);
    }

    private static int SuggestByScan(KeyValuePair<string, long>[] all, string text, int count, int edits)
    {
        int[][] rows = [.. Enumerable.Range(0, text.Length + edits + 1).Select(_ => new int[text.Length + 1])];
        rows[0] = [.. Enumerable.Range(0, text.Length + 1)];
        List<(int Distance, long Score, string Key)> near = [];
        foreach ((string key, long score) in all)
        {
            int distance = DistanceToPrefix(key, text, rows);
            if (distance <= edits)
                near.Add((distance, score, key));
        }

        return near.OrderBy(match => match.Distance).ThenByDescending(match => match.Score)
            .ThenBy(match => match.Key, StringComparer.Ordinal).Take(count).ToArray().Length;
    }

    /// <summary>The least to any prefix of the key that is not too long to be near. The first row is filled.</summary>
    private static int DistanceToPrefix(string key, string text, int[][] rows)
    {
        int least = text.Length;
        for (int i = 1; i <= key.Length && i < rows.Length; i++)
        {
            int[] above = rows[i - 1], row = rows[i];
            int cell = row[0] = i;
            for (int j = 1; j <= text.Length; j++)
            {
                cell = Math.Min(above[j - 1] + (key[i - 1] == text[j - 1] ? 0 : 1), Math.Min(above[j], cell) + 1);
                if (i > 1 && j > 1 && key[i - 1] == text[j - 2] && key[i - 2] == text[j - 1])
                    cell = Math.Min(cell, rows[i - 2][j - 2] + 1);
                row[j] = cell;
            }

            least = Math.Min(least, cell);
        }

        return least;
    }
}
