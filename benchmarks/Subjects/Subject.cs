namespace PersistentTrie.Benchmarks;

/// <summary>A kind of map, with the loops that a program would write over it. Maps are passed as objects.</summary>
internal abstract class Subject<TKey, TValue>(string name, bool isRival = true)
{
    public string Name => name;

    /// <summary>Whether ratios may be taken over it. Unordered maps are shown for scale.</summary>
    public bool IsRival => isRival;

    /// <summary>Whether it has a builder, and an operation that joins two maps.</summary>
    public virtual bool HasBulkEdits => false;

    public abstract object Empty { get; }

    /// <summary>Makes each edit on the result of the last.</summary>
    public abstract object Set(object start, ReadOnlySpan<KeyValuePair<TKey, TValue>> entries);

    public abstract object Remove(object start, TKey[] keys);

    public abstract int Find(object map, TKey[] keys);

    public abstract long Scan(object map);

    public abstract object CreateRange(Workload<TKey, TValue> load);

    public virtual object Build(KeyValuePair<TKey, TValue>[] entries) => throw new NotSupportedException();

    public virtual object Union(object left, object right) => throw new NotSupportedException();

    /// <summary>
    /// Reads every key, as a program would. Generic, so that a struct runs as it does in <c>foreach</c>.
    /// </summary>
    protected static long ReadKeys<TEnumerator>(TEnumerator entries)
        where TEnumerator : IEnumerator<KeyValuePair<TKey, TValue>>
    {
        long sum = 0;
        while (entries.MoveNext())
        {
            TKey key = entries.Current.Key;
            sum += key is string text ? text.Length : key!.GetHashCode();
        }

        entries.Dispose();
        return sum;
    }
}
