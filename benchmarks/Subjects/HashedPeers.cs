using ImTools;

namespace PersistentTrie.Benchmarks;

/// <summary>The maps with no order that ours are compared with.</summary>
internal static class HashedPeers
{
    /// <summary>Our hashed map, followed by all the others.</summary>
    public static Subject<KeyValuePair<TKey, TValue>>[] BesideOurs<TKey, TValue>()
        where TKey : notnull =>
    [
        OurMaps.Hashed<TKey, TValue>(),
        Framework<TKey, TValue>(),
        OfLanguageExt<TKey, TValue>(),
        OfImTools<TKey, TValue>(),
        Mutable<TKey, TValue>(),
    ];

    public static Subject<ImmutableDictionary<TKey, TValue>, KeyValuePair<TKey, TValue>> Framework<TKey, TValue>()
        where TKey : notnull =>
        new("ImmutableDictionary", Role.Peer, ImmutableDictionary<TKey, TValue>.Empty)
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
            CreateRange = items => () => ImmutableDictionary.CreateRange(items),
            Union = (left, right) => left.SetItems(right),
            Scan = map => { long sum = 0; foreach (var e in map) sum += Key.Read(e.Key); return sum; },
        };

    public static Subject<LanguageExt.HashMap<TKey, TValue>, KeyValuePair<TKey, TValue>>
        OfLanguageExt<TKey, TValue>() =>
        new("LanguageExt HashMap", Role.ForScale, LanguageExt.HashMap<TKey, TValue>.Empty)
        {
            Insert = (map, items) => { foreach (var e in items) map = map.AddOrUpdate(e.Key, e.Value); return map; },
            InsertAlsoUpdates = true,
            Remove = (map, items) => { foreach (var e in items) map = map.Remove(e.Key); return map; },
            Lookup = (map, items) =>
            {
                int found = 0;
                foreach (var e in items)
                    found += map.Find(e.Key).IsSome ? 1 : 0;
                return found;
            },
            CreateRange = items => () => LanguageExt.HashMap.createRange(items),
            Scan = map => { long sum = 0; foreach (var e in map) sum += Key.Read(e.Key); return sum; },
        };

    private static Subject<ImHashMap<TKey, TValue>, KeyValuePair<TKey, TValue>> OfImTools<TKey, TValue>() =>
        new("ImTools ImHashMap", Role.ForScale, ImHashMap<TKey, TValue>.Empty)
        {
            Insert = (map, items) => { foreach (var e in items) map = map.AddOrUpdate(e.Key, e.Value); return map; },
            InsertAlsoUpdates = true,
            Remove = (map, items) => { foreach (var e in items) map = map.Remove(e.Key); return map; },
            Lookup = (map, items) =>
            {
                int found = 0;
                foreach (var e in items)
                    found += map.TryFind(e.Key, out _) ? 1 : 0;
                return found;
            },
            CreateRange = items => () =>
                items.Aggregate(ImHashMap<TKey, TValue>.Empty, (map, e) => map.AddOrUpdate(e.Key, e.Value)),
            Scan = map => { long sum = 0; foreach (var e in map.Enumerate()) sum += Key.Read(e.Key); return sum; },
        };

    /// <summary>It keeps no versions, so it shows the limit. It is copied once, and then filled in place.</summary>
    private static Subject<Dictionary<TKey, TValue>, KeyValuePair<TKey, TValue>> Mutable<TKey, TValue>()
        where TKey : notnull =>
        new("Dictionary", Role.ForScale, [])
        {
            Insert = (map, items) => { map = new(map); foreach (var e in items) map[e.Key] = e.Value; return map; },
            Lookup = (map, items) =>
            {
                int found = 0;
                foreach (var e in items)
                    found += map.TryGetValue(e.Key, out _) ? 1 : 0;
                return found;
            },
            CreateRange = items => () => new(items),
            Scan = map => { long sum = 0; foreach (var e in map) sum += Key.Read(e.Key); return sum; },
        };
}
