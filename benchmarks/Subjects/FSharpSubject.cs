using Microsoft.FSharp.Collections;

namespace PersistentTrie.Benchmarks;

internal sealed class FSharpSubject<TKey, TValue>() : Subject<TKey, TValue>(FsMap)
{
    public override object Empty { get; } = MapModule.Empty<TKey, TValue>();

    public override object Set(object start, ReadOnlySpan<KeyValuePair<TKey, TValue>> entries)
    {
        var map = (FSharpMap<TKey, TValue>)start;
        foreach ((TKey key, TValue value) in entries)
            map = map.Add(key, value);
        return map;
    }

    public override object Remove(object start, TKey[] keys)
    {
        var map = (FSharpMap<TKey, TValue>)start;
        foreach (TKey key in keys)
            map = map.Remove(key);
        return map;
    }

    public override int Find(object map, TKey[] keys)
    {
        var typed = (FSharpMap<TKey, TValue>)map;
        int found = 0;
        foreach (TKey key in keys)
            found += typed.TryGetValue(key, out _) ? 1 : 0;
        return found;
    }

    public override long Scan(object map) =>
        ReadKeys(((FSharpMap<TKey, TValue>)map).AsEnumerable().GetEnumerator());

    public override object CreateRange(Workload<TKey, TValue> load) =>
        MapModule.OfArray(load.Tuples);
}
