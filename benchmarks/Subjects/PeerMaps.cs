using Microsoft.FSharp.Collections;

namespace PersistentTrie.Benchmarks;

/// <summary>The sorted maps that ours are compared with.</summary>
internal static class PeerMaps
{
    /// <summary>A sorted map of ours, followed by all the others.</summary>
    public static Subject<KeyValuePair<TKey, TValue>>[] Beside<TKey, TValue>(Subject<KeyValuePair<TKey, TValue>> ours)
        where TKey : notnull =>
    [
        ours,
        Sorted<TKey, TValue>(),
        FSharp<TKey, TValue>(),
        HashedPeers.Framework<TKey, TValue>() with { Role = Role.ForScale },
        HashedPeers.OfLanguageExt<TKey, TValue>(),
    ];

    /// <summary>For keys that the hashed maps would compare by reference.</summary>
    public static Subject<KeyValuePair<TKey, TValue>>[] SortedBeside<TKey, TValue>(
        Subject<KeyValuePair<TKey, TValue>> ours)
        where TKey : notnull => [ours, Sorted<TKey, TValue>(), FSharp<TKey, TValue>()];

    public static Subject<ImmutableSortedDictionary<TKey, TValue>, KeyValuePair<TKey, TValue>> Sorted<TKey, TValue>()
        where TKey : notnull =>
        new(Contender.Sorted, Role.Peer, ImmutableSortedDictionary.Create<TKey, TValue>(Key.Order<TKey>()))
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
            CreateRange = items =>
            {
                IComparer<TKey>? order = Key.Order<TKey>();
                return () => ImmutableSortedDictionary.CreateRange(order, items);
            },
            Union = (left, right) => left.SetItems(right),
            Scan = map => { long sum = 0; foreach (var e in map) sum += Key.Read(e.Key); return sum; },
        };

    public static Subject<FSharpMap<TKey, TValue>, KeyValuePair<TKey, TValue>> FSharp<TKey, TValue>() =>
        new(FsMap, Role.FSharpPeer, MapModule.Empty<TKey, TValue>())
        {
            Insert = (map, items) => { foreach (var e in items) map = map.Add(e.Key, e.Value); return map; },
            InsertAlsoUpdates = true,
            Remove = (map, items) => { foreach (var e in items) map = map.Remove(e.Key); return map; },
            Lookup = (map, items) =>
            {
                int found = 0;
                foreach (var e in items)
                    found += map.TryGetValue(e.Key, out _) ? 1 : 0;
                return found;
            },
            CreateRange = items =>
            {
                Tuple<TKey, TValue>[] tuples = [.. items.Select(e => Tuple.Create(e.Key, e.Value))];
                return () => MapModule.OfArray(tuples);
            },
            Scan = map => { long sum = 0; foreach (var e in map) sum += Key.Read(e.Key); return sum; },
        };
}
