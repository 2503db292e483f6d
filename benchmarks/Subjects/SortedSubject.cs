namespace PersistentTrie.Benchmarks;

internal sealed class SortedSubject<TKey, TValue>() : Subject<TKey, TValue>(Sorted)
    where TKey : notnull
{
    // Strings are ordinal, which is its fastest order for them.
    private static readonly IComparer<TKey>? Order = StringComparer.Ordinal as IComparer<TKey>;

    public override bool HasBulkEdits => true;

    public override object Empty { get; } = ImmutableSortedDictionary.Create<TKey, TValue>(Order);

    public override object Set(object start, ReadOnlySpan<KeyValuePair<TKey, TValue>> entries)
    {
        var map = (ImmutableSortedDictionary<TKey, TValue>)start;
        foreach ((TKey key, TValue value) in entries)
            map = map.SetItem(key, value);
        return map;
    }

    public override object Remove(object start, TKey[] keys)
    {
        var map = (ImmutableSortedDictionary<TKey, TValue>)start;
        foreach (TKey key in keys)
            map = map.Remove(key);
        return map;
    }

    public override int Find(object map, TKey[] keys)
    {
        var typed = (ImmutableSortedDictionary<TKey, TValue>)map;
        int found = 0;
        foreach (TKey key in keys)
            found += typed.TryGetValue(key, out _) ? 1 : 0;
        return found;
    }

    public override long Scan(object map) =>
        ReadKeys(((ImmutableSortedDictionary<TKey, TValue>)map).GetEnumerator());

    public override object CreateRange(Workload<TKey, TValue> load) =>
        ImmutableSortedDictionary.CreateRange(Order, load.Entries);

    public override object Build(KeyValuePair<TKey, TValue>[] entries)
    {
        var builder = ((ImmutableSortedDictionary<TKey, TValue>)Empty).ToBuilder();
        foreach ((TKey key, TValue value) in entries)
            builder[key] = value;
        return builder.ToImmutable();
    }

    public override object Union(object left, object right) =>
        ((ImmutableSortedDictionary<TKey, TValue>)left).SetItems((ImmutableSortedDictionary<TKey, TValue>)right);
}
