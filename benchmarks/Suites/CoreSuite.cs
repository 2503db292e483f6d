namespace PersistentTrie.Benchmarks;

/// <summary>What every map does, as programs do it: each edit on the result of the last, small maps too.</summary>
internal static class CoreSuite
{
    private static readonly int[] SmallSizes = [8, 200, 2000];

    public static IEnumerable<Result?> Run(KeySet keys)
    {
        string[] all = [.. keys.Entries.Select(entry => entry.Key)];
        return With("int values", i => i).Concat(With("reference values", i => new Payload(i)));

        IEnumerable<Result?> With<TValue>(string kind, Func<int, TValue> value) =>
            AtEachSize(kind, WithPeers(new TrieSubject<TValue>()), all, KeySet.Copy, value);
    }

    public static Subject<TKey, TValue>[] WithPeers<TKey, TValue>(Subject<TKey, TValue> ours)
        where TKey : notnull =>
    [
        ours, new SortedSubject<TKey, TValue>(), new FSharpSubject<TKey, TValue>(),
        new HashedSubject<TKey, TValue>(), new HamtSubject<TKey, TValue>(),
    ];

    public static IEnumerable<Result?> AtEachSize<TKey, TValue>(
        string kind, Subject<TKey, TValue>[] subjects, TKey[] keys, Func<TKey, TKey> copy, Func<int, TValue> value)
    {
        foreach (int size in SmallSizes.Where(size => size < keys.Length).Append(keys.Length))
        {
            Workload<TKey, TValue>[] loads = Workload<TKey, TValue>.Deal(keys, size, copy, value);
            foreach (Result? row in new Heat<TKey, TValue>($"{size:N0} with {kind}", subjects, loads).Run())
                yield return row;
        }
    }

    /// <summary>A value that is an object. It is equal only to itself, which is the peers' cheapest test.</summary>
    private sealed class Payload(int number)
    {
        public int Number => number;
    }
}
