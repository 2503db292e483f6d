namespace PersistentTrie.Benchmarks;

internal sealed class TrieMapSubject<TKey, TValue>() : Subject<TKey, TValue>("TrieMap")
{
    public override bool HasBulkEdits => true;

    public override object Empty { get; } = TrieMap<TKey, TValue>.Empty;

    public override object Set(object start, ReadOnlySpan<KeyValuePair<TKey, TValue>> entries)
    {
        var map = (TrieMap<TKey, TValue>)start;
        foreach ((TKey key, TValue value) in entries)
            map = map.SetItem(key, value);
        return map;
    }

    public override object Remove(object start, TKey[] keys)
    {
        var map = (TrieMap<TKey, TValue>)start;
        foreach (TKey key in keys)
            map = map.Remove(key);
        return map;
    }

    public override int Find(object map, TKey[] keys)
    {
        var typed = (TrieMap<TKey, TValue>)map;
        int found = 0;
        foreach (TKey key in keys)
            found += typed.TryGetValue(key, out _) ? 1 : 0;
        return found;
    }

    public override long Scan(object map) =>
        ReadKeys(((TrieMap<TKey, TValue>)map).GetEnumerator());

    public override object CreateRange(Workload<TKey, TValue> load) =>
        TrieMap.CreateRange(load.Entries);

    public override object Build(KeyValuePair<TKey, TValue>[] entries)
    {
        var builder = ((TrieMap<TKey, TValue>)Empty).ToBuilder();
        foreach ((TKey key, TValue value) in entries)
            builder[key] = value;
        return builder.ToImmutable();
    }

    public override object Union(object left, object right) =>
        ((TrieMap<TKey, TValue>)left).Union((TrieMap<TKey, TValue>)right);
}
