namespace PersistentTrie.Benchmarks;

/// <summary>The core suite on <see cref="TrieMap{TKey, TValue}"/>, for each kind of key, with int values.</summary>
internal static class KeySuite
{
    private const int Count = 100_000;

    public static IEnumerable<Result?> Run(KeySet keys)
    {
        var random = new Random(3);
        int[] numbers = [.. Enumerable.Range(0, 2 * Count).Select(_ => random.Next()).Distinct().Take(Count)];
        Guid[] guids = [.. numbers.Select(_ => KeySet.NextGuid(random))];
        Id[] ids = [.. numbers.Select(number => new Id(number))];
        string[] texts = [.. keys.Entries.Select(entry => entry.Key)];
        Subject<string, int>[] twins = [new TrieMapSubject<string, int>(), new TrieSubject<int>()];

        return AgainstPeers("int keys", numbers, number => number)
            .Concat(AgainstPeers("Guid keys", guids, guid => guid))
            .Concat(AgainstPeers("class keys", ids, id => id with { }))
            .Concat(CoreSuite.AtEachSize("string keys", twins, texts, KeySet.Copy, i => i));
    }

    private static IEnumerable<Result?> AgainstPeers<TKey>(string kind, TKey[] keys, Func<TKey, TKey> copy)
        where TKey : notnull =>
        CoreSuite.AtEachSize(kind, CoreSuite.WithPeers(new TrieMapSubject<TKey, int>()), keys, copy, i => i);

    /// <summary>A key that has only its own comparison. F# asks for the interface that is not generic.</summary>
    private sealed record Id(int Number) : IComparable<Id>, IComparable
    {
        public int CompareTo(Id? other) => Number.CompareTo(other!.Number);

        public int CompareTo(object? obj) => CompareTo((Id?)obj);
    }
}
