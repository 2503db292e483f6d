namespace PersistentTrie.Benchmarks;

/// <summary>The inputs for one map.</summary>
/// <param name="Entries">In no order.</param>
/// <param name="Updates">Copies of the same keys in another order, with other values.</param>
internal sealed record Workload<TKey, TValue>(
    KeyValuePair<TKey, TValue>[] Entries, KeyValuePair<TKey, TValue>[] Updates)
{
    // Small maps come by the many, so that the processor cannot learn one's branches by heart.
    private const int FewestKeys = 8192;

    /// <summary>The entries as F# takes them.</summary>
    public Tuple<TKey, TValue>[] Tuples { get; } = [.. Entries.Select(entry => Tuple.Create(entry.Key, entry.Value))];

    public TKey[] Probes { get; } = [.. Updates.Select(entry => entry.Key)];

    /// <summary>
    /// Deals shuffled keys out to maps of a size. Probes are copies, so that none is found by reference.
    /// </summary>
    public static Workload<TKey, TValue>[] Deal(TKey[] keys, int size, Func<TKey, TKey> copy, Func<int, TValue> value)
    {
        var random = new Random(2);
        int maps = Math.Clamp(FewestKeys / size, 1, keys.Length / size);
        return [.. keys.Chunk(size).Take(maps).Select(For)];

        Workload<TKey, TValue> For(TKey[] own)
        {
            TKey[] shuffled = [.. own];
            random.Shuffle(shuffled);
            return new(
                [.. own.Select((key, i) => KeyValuePair.Create(key, value(i)))],
                [.. shuffled.Select((key, i) => KeyValuePair.Create(copy(key), value(~i)))]);
        }
    }
}
