namespace PersistentTrie.Benchmarks;

/// <summary>One of our collections, its peers, and the items that they all hold.</summary>
/// <param name="title">What the rows of the interleaved harness call it.</param>
/// <param name="subjects">Ours first.</param>
public abstract class Scenario(string title, IReadOnlyList<Subject> subjects)
{
    public static IReadOnlyList<int> SmallSizes { get; } = [8, 200, 2000];

    public string Title => title;

    public IReadOnlyList<Subject> Subjects => subjects;

    /// <summary>The small sizes, and that of all the keys.</summary>
    public abstract IEnumerable<int> Sizes(KeySet keys);

    /// <summary>One for each subject, all on the same inputs.</summary>
    public abstract Workload[] Workloads(KeySet keys, int size);
}

/// <summary>A scenario whose items are made from keys.</summary>
/// <param name="title">What the rows of the interleaved harness call it.</param>
/// <param name="keysOf">Distinct keys, in no order.</param>
/// <param name="item">
/// The item for a key and a number, which stands for its value. It holds a copy of the key, so that no collection
/// finds a probe by reference.
/// </param>
/// <param name="subjects">Ours first.</param>
public abstract class Scenario<TKey, TItem>(
    string title, Func<KeySet, IEnumerable<TKey>> keysOf, Func<TKey, int, TItem> item, Subject<TItem>[] subjects)
    : Scenario(title, [.. subjects])
{
    // Small collections come by the many, which makes their branches harder for the processor to learn.
    private const int FewestKeys = 8192;

    public override IEnumerable<int> Sizes(KeySet keys)
    {
        int count = keysOf(keys).Count();
        return SmallSizes.Where(size => size < count).Append(count);
    }

    public override Workload[] Workloads(KeySet keys, int size)
    {
        var random = new Random(2);
        IEnumerable<TKey[]> chunks = keysOf(keys).Chunk(size).Where(chunk => chunk.Length == size);
        Input<TItem>[] inputs = [.. chunks.Take(Math.Max(1, FewestKeys / size)).Select(InputOf)];
        return [.. subjects.Select(subject => subject.WorkloadOn(inputs))];

        Input<TItem> InputOf(TKey[] own)
        {
            TItem[] items = [.. own.Select(item)];
            random.Shuffle(own);
            return new(items, [.. own.Select((key, i) => item(key, ~i))]);
        }
    }
}
