namespace PersistentTrie.Benchmarks;

/// <summary>The library's maps, as subjects.</summary>
internal static class OurMaps
{
    public static Subject<Trie<TValue>, KeyValuePair<string, TValue>> OfStrings<TValue>() =>
        new("Trie", Role.Ours, Trie<TValue>.Empty)
        {
            Insert = (map, items) => { foreach (var e in items) map = map.SetItem(e.Key, e.Value); return map; },
            InsertAlsoUpdates = true,
            Remove = (map, items) => { foreach (var e in items) map = map.Remove(e.Key); return map; },
            Lookup = (map, items) =>
            {
                int found = 0;
                foreach (var e in items)
                    found += map.TryGetValue(e.Key, out _) ? 1 : 0;
                return found;
            },
            Builder = (map, items) =>
            {
                var builder = map.ToBuilder();
                foreach (var e in items)
                    builder[e.Key] = e.Value;
                return builder.ToImmutable();
            },
            CreateRange = items => () => Trie.CreateRange(items),
            Union = (left, right) => left.Union(right),
            Scan = map => { long sum = 0; foreach (var e in map) sum += Key.Read(e.Key); return sum; },
        };

    public static Subject<TrieMap<TKey, TValue>, KeyValuePair<TKey, TValue>> OfAnyKey<TKey, TValue>() =>
        new("TrieMap", Role.Ours, TrieMap<TKey, TValue>.Empty)
        {
            Insert = (map, items) => { foreach (var e in items) map = map.SetItem(e.Key, e.Value); return map; },
            InsertAlsoUpdates = true,
            Remove = (map, items) => { foreach (var e in items) map = map.Remove(e.Key); return map; },
            Lookup = (map, items) =>
            {
                int found = 0;
                foreach (var e in items)
                    found += map.TryGetValue(e.Key, out _) ? 1 : 0;
                return found;
            },
            Builder = (map, items) =>
            {
                var builder = map.ToBuilder();
                foreach (var e in items)
                    builder[e.Key] = e.Value;
                return builder.ToImmutable();
            },
            CreateRange = items => () => TrieMap.CreateRange(items),
            Union = (left, right) => left.Union(right),
            Scan = map => { long sum = 0; foreach (var e in map) sum += Key.Read(e.Key); return sum; },
        };

    public static Subject<TrieDictionary<TKey, TValue>, KeyValuePair<TKey, TValue>> Hashed<TKey, TValue>() =>
        new("TrieDictionary", Role.Ours, TrieDictionary<TKey, TValue>.Empty)
        {
            Insert = (map, items) => { foreach (var e in items) map = map.SetItem(e.Key, e.Value); return map; },
            InsertAlsoUpdates = true,
            Remove = (map, items) => { foreach (var e in items) map = map.Remove(e.Key); return map; },
            Lookup = (map, items) =>
            {
                int found = 0;
                foreach (var e in items)
                    found += map.TryGetValue(e.Key, out _) ? 1 : 0;
                return found;
            },
            Builder = (map, items) =>
            {
                var builder = map.ToBuilder();
                foreach (var e in items)
                    builder[e.Key] = e.Value;
                return builder.ToImmutable();
            },
            CreateRange = items => () => TrieDictionary.CreateRange(items),
            Union = (left, right) => left.SetItems(right),
            Scan = map => { long sum = 0; foreach (var e in map) sum += Key.Read(e.Key); return sum; },
        };

    public static Subject<SequenceTrie<byte, int>, KeyValuePair<ImmutableArray<byte>, int>> OfBytes() =>
        new("SequenceTrie", Role.Ours, SequenceTrie<byte, int>.Empty)
        {
            Insert = (map, items) => { foreach (var e in items) map = map.SetItem(e.Key, e.Value); return map; },
            InsertAlsoUpdates = true,
            Remove = (map, items) => { foreach (var e in items) map = map.Remove(e.Key); return map; },
            Lookup = (map, items) =>
            {
                int found = 0;
                foreach (var e in items)
                    found += map.TryGetValue(e.Key, out _) ? 1 : 0;
                return found;
            },
            Builder = (map, items) =>
            {
                var builder = map.ToBuilder();
                foreach (var e in items)
                    builder[e.Key.AsSpan()] = e.Value;
                return builder.ToImmutable();
            },
            CreateRange = items => () => SequenceTrie.CreateRange(items),
            Union = (left, right) => left.Union(right),
            Scan = map => { long sum = 0; foreach (var e in map) sum += Key.Read(e.Key); return sum; },
        };

    /// <summary>A map from the paths of its leaves to their weights. No path may start another.</summary>
    public static Subject<WeightedTrie<byte>, KeyValuePair<ImmutableArray<byte>, double>> OfWeights() =>
        new("WeightedTrie", Role.Ours, WeightedTrie.Leaf<byte>(0))
        {
            Insert = (trie, items) =>
            {
                foreach (var e in items)
                    trie = trie.SetAt(e.Key.AsSpan(), WeightedTrie.Leaf<byte>(e.Value));
                return trie;
            },
            InsertAlsoUpdates = true,
            Lookup = (trie, items) =>
            {
                int found = 0;
                foreach (var e in items)
                    found += trie.TryGetSubtrie(e.Key.AsSpan(), out _) ? 1 : 0;
                return found;
            },
            CreateRange = items => () => WeightedTrie.FromLeaves(items),
            Union = (left, right) => left.Union(right),
            Scan = trie => { long sum = 0; foreach (var e in trie.Leaves) sum += Key.Read(e.Path); return sum; },
        };
}
