namespace PersistentTrie.Benchmarks;

internal sealed class HamtSubject<TKey, TValue>() : Subject<TKey, TValue>("LanguageExt HashMap", isRival: false)
{
    public override object Empty { get; } = LanguageExt.HashMap<TKey, TValue>.Empty;

    public override object Set(object start, ReadOnlySpan<KeyValuePair<TKey, TValue>> entries)
    {
        var map = (LanguageExt.HashMap<TKey, TValue>)start;
        foreach ((TKey key, TValue value) in entries)
            map = map.AddOrUpdate(key, value);
        return map;
    }

    public override object Remove(object start, TKey[] keys)
    {
        var map = (LanguageExt.HashMap<TKey, TValue>)start;
        foreach (TKey key in keys)
            map = map.Remove(key);
        return map;
    }

    public override int Find(object map, TKey[] keys)
    {
        var typed = (LanguageExt.HashMap<TKey, TValue>)map;
        int found = 0;
        foreach (TKey key in keys)
            found += typed.Find(key).IsSome ? 1 : 0;
        return found;
    }

    public override long Scan(object map) =>
        ReadKeys(((LanguageExt.HashMap<TKey, TValue>)map).AsEnumerable()
            .Select(entry => KeyValuePair.Create(entry.Key, entry.Value)).GetEnumerator());

    public override object CreateRange(Workload<TKey, TValue> load) =>
        LanguageExt.HashMap.createRange(load.Entries);
}
