namespace PersistentTrie.Benchmarks;

internal sealed class TrieSubject<TValue>() : Subject<string, TValue>(Ours)
{
    public override bool HasBulkEdits => true;

    public override object Empty { get; } = Trie<TValue>.Empty;

    public override object Set(object start, ReadOnlySpan<KeyValuePair<string, TValue>> entries)
    {
        var map = (Trie<TValue>)start;
        foreach ((string key, TValue value) in entries)
            map = map.SetItem(key, value);
        return map;
    }

    public override object Remove(object start, string[] keys)
    {
        var map = (Trie<TValue>)start;
        foreach (string key in keys)
            map = map.Remove(key);
        return map;
    }

    public override int Find(object map, string[] keys)
    {
        var typed = (Trie<TValue>)map;
        int found = 0;
        foreach (string key in keys)
            found += typed.TryGetValue(key, out _) ? 1 : 0;
        return found;
    }

    public override long Scan(object map) =>
        ReadKeys(((Trie<TValue>)map).GetEnumerator());

    public override object CreateRange(Workload<string, TValue> load) =>
        Trie.CreateRange(load.Entries);

    public override object Build(KeyValuePair<string, TValue>[] entries)
    {
        var builder = ((Trie<TValue>)Empty).ToBuilder();
        foreach ((string key, TValue value) in entries)
            builder[key] = value;
        return builder.ToImmutable();
    }

    public override object Union(object left, object right) =>
        ((Trie<TValue>)left).Union((Trie<TValue>)right);
}
