namespace PersistentTrie.Benchmarks;

/// <summary>A list's work on whole ranges and on related versions, and long runs of work on one list.</summary>
internal static class ListSuite
{
    private const string Peer = "ImmutableList";

    public static IEnumerable<Result?> Run(KeySet keys) =>
        Ranges(keys).Concat(new[] { 8, 2000, keys.Entries.Length }.SelectMany(size => OneList(keys, size)));

    /// <summary>As in an editor, which has one list and goes to ever other places in it.</summary>
    private static IEnumerable<Result?> OneList(KeySet keys, int size)
    {
        ListItem[] edits = [.. keys.Probes.Select(ListItem.Of)];
        ListItem[] items = [.. keys.Keys.Take(size).Select(ListItem.Of)];
        yield return Measure.Time($"SetItem, one list of {size:N0}", Setting(Lists.Ours()), Setting(Lists.Peer()));

        (TrieList<string> ours, ImmutableList<string> theirs) = (Grown(Lists.Ours()), Grown(Lists.Peer()));
        int[] places = [.. edits.Select(edit => edit.IndexIn(size))];
        Func<long> readOurs = () => { long n = 0; foreach (int i in places) n += ours[i] is null ? 0 : 1; return n; };
        Func<long> read = () => { long n = 0; foreach (int i in places) n += theirs[i] is null ? 0 : 1; return n; };
        yield return Measure.Time(
            $"Index, one list of {size:N0}", new(Ours, readOurs, places.Length), new(Peer, read, places.Length));

        TList Grown<TList>(Subject<TList, ListItem> subject) => subject.Insert(subject.Empty, items);

        Contender Setting<TList>(Subject<TList, ListItem> subject)
        {
            TList list = Grown(subject);
            return new(subject.Name, () => subject.Update!(list, edits) is null ? 0 : 1, edits.Length);
        }
    }

    private static IEnumerable<Result?> Ranges(KeySet keys)
    {
        var random = new Random(6);
        string[] words = [.. keys.Keys];
        TrieList<string> older = [.. Enumerable.Range(0, 1_000_000).Select(i => words[i % words.Length])];
        TrieList<string> newer = Enumerable.Range(0, 10).Aggregate(older, (list, _) => Edit(list, random));
        yield return Measure.Time(
            "List diff after 10 edits of a million items",
            new(Ours, () => older.Diff(newer).Count()),
            new("A scan of one version", () => Scan(newer)));

        TrieList<string> ours = [.. words];
        ImmutableList<string> theirs = [.. words];
        int[] places = [.. Enumerable.Range(0, 100).Select(_ => random.Next(words.Length / 2))];
        yield return Measure.Time(
            "List slice of half the items",
            Each(Ours, places, start => ours.GetRange(start, words.Length / 2).Count, batch: 10),
            Each(Peer, places, start => theirs.GetRange(start, words.Length / 2).Count, batch: 10));
        yield return Measure.Memory(
            "List memory after as many random edits as items",
            words.Length,
            (Ours, () => words.Aggregate(TrieList.Create(words), (list, _) => Edit(list, random)), true),
            (Peer, () => words.ToImmutableList(), true));
    }

    private static TrieList<string> Edit(TrieList<string> list, Random random) => random.Next(3) switch
    {
        0 => list.Insert(random.Next(list.Count), "new"),
        1 => list.RemoveAt(random.Next(list.Count)),
        _ => list.SetItem(random.Next(list.Count), "changed"),
    };

    /// <summary>It reads each reference, but not the string.</summary>
    private static long Scan(TrieList<string> list)
    {
        long count = 0;
        foreach (string item in list)
            count += item is null ? 0 : 1;
        return count;
    }
}
