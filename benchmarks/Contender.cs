namespace PersistentTrie.Benchmarks;

/// <summary>One way to do some work.</summary>
/// <param name="Name">What the table calls it.</param>
/// <param name="Run">Its result depends on all the work, so that none is optimised away.</param>
/// <param name="Operations">What one run's time is divided by.</param>
/// <param name="IsPeer">Whether the ratio may be taken over it. The others are shown for scale.</param>
internal sealed record Contender(string Name, Func<long> Run, int Operations = 1, bool IsPeer = true)
{
    public const string Ours = "Trie", Sorted = "ImmutableSortedDictionary", FsMap = "F# Map";

    /// <summary>Each run takes the next inputs in turn, so that the caches see all of them.</summary>
    public static Contender Each<T>(string name, T[] inputs, Func<T, long> operation, int batch = 1000)
    {
        int next = 0;
        return new(name, Batch, batch);

        long Batch()
        {
            long sum = 0;
            for (int i = 0; i < batch; i++, next = next + 1 == inputs.Length ? 0 : next + 1)
                sum += operation(inputs[next]);
            return sum;
        }
    }
}
