namespace PersistentTrie.Benchmarks;

/// <summary>Work on two versions or many.</summary>
internal static class VersionSuite
{
    public static IEnumerable<Result?> Run(KeySet keys)
    {
        KeyValuePair<string, int>[] edits =
            [.. keys.Probes.Take(5).Concat(keys.Absent.Skip(5).Take(5)).Select(key => KeyValuePair.Create(key, -1))];
        Trie<int> Edited(Trie<int> trie) => edits.Aggregate(trie, (last, edit) => last.SetItem(edit.Key, edit.Value));
        Trie<int> older = Trie.CreateRange(keys.Entries), newer = Edited(older);
        ImmutableSortedDictionary<string, int> sorted = keys.ToSorted(), sortedNewer = sorted.SetItems(edits);
        var diff = new Contender(Ours, () => older.Diff(newer).Count());
        yield return Measure.Time(
            "Diff after 10 edits", diff, new($"One pass over two {Sorted}", () => CountChanges(sorted, sortedNewer)));

        Trie<int> large = older.SetItems(
            Enumerable.Range(1, 9)
                .SelectMany(i => keys.Entries.Select(entry => KeyValuePair.Create($"{entry.Key} {i}", i))));
        Trie<int> largeNewer = Edited(large);
        yield return Measure.Time(
            "The same diff with ten times the entries",
            new(Ours, () => large.Diff(largeNewer).Count()),
            diff with { Name = "The smaller diff" });
        yield return Measure.Time(
            "Union of those two versions",
            new(Ours, () => older.Union(newer).Count),
            new("Its SetItems", () => sorted.SetItems(sortedNewer).Count));

        List<Trie<int>> history = [older];
        for (int i = 0; i < 1000; i++)
            history.Add(history[^1].SetItem(i % 2 == 0 ? keys.Probes[i] : keys.Absent[i], -1 - i));
        byte[] one = Archive([older]), all = Archive(history);
        double first = Measure.Retained(() => Load(one)), loaded = Measure.Retained(() => Load(all));
        yield return new("Archive of 1,001 versions", "B", [new(Ours, all.Length), new("The first alone", one.Length)]);
        yield return new("Those versions once loaded", "B", [new(Ours, loaded), new("The first alone", first)]);
    }

    private static byte[] Archive(IEnumerable<Trie<int>> versions)
    {
        using var stream = new MemoryStream();
        TrieArchive.Write(stream, versions, (writer, value) => writer.Write(value));
        return stream.ToArray();
    }

    private static ImmutableArray<Trie<int>> Load(byte[] archive) =>
        TrieArchive.Read(new MemoryStream(archive), reader => reader.ReadInt32());

    private static int CountChanges(
        ImmutableSortedDictionary<string, int> older, ImmutableSortedDictionary<string, int> newer)
    {
        using ImmutableSortedDictionary<string, int>.Enumerator a = older.GetEnumerator(), b = newer.GetEnumerator();
        int changes = 0;
        for (bool hasA = a.MoveNext(), hasB = b.MoveNext(); hasA || hasB;)
        {
            int sign = !hasA ? 1 : !hasB ? -1 : string.CompareOrdinal(a.Current.Key, b.Current.Key);
            changes += sign != 0 || a.Current.Value != b.Current.Value ? 1 : 0;
            hasA = sign <= 0 ? a.MoveNext() : hasA;
            hasB = sign >= 0 ? b.MoveNext() : hasB;
        }

        return changes;
    }
}
