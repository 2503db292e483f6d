using Microsoft.FSharp.Collections;

namespace PersistentTrie.Benchmarks;

/// <summary>The sets that ours are compared with.</summary>
internal static class PeerSets
{
    /// <summary>A sorted set of ours, followed by the others.</summary>
    public static Subject<TKey>[] Beside<TKey>(Subject<TKey> ours) => [ours, Sorted<TKey>(), FSharp<TKey>()];

    public static Subject<ImmutableSortedSet<TKey>, TKey> Sorted<TKey>() =>
        new("ImmutableSortedSet", Role.Peer, ImmutableSortedSet.Create(Key.Order<TKey>()))
        {
            Insert = (set, items) => { foreach (var key in items) set = set.Add(key); return set; },
            Remove = (set, items) => { foreach (var key in items) set = set.Remove(key); return set; },
            Lookup = (set, items) =>
            {
                int found = 0;
                foreach (var key in items)
                    found += set.Contains(key) ? 1 : 0;
                return found;
            },
            Builder = (set, items) =>
            {
                var builder = set.ToBuilder();
                foreach (var key in items)
                    builder.Add(key);
                return builder.ToImmutable();
            },
            CreateRange = items =>
            {
                IComparer<TKey>? order = Key.Order<TKey>();
                return () => ImmutableSortedSet.CreateRange(order, items);
            },
            Union = (left, right) => left.Union(right),
            Intersect = (left, right) => left.Intersect(right),
            Except = (left, right) => left.Except(right),
            Scan = set => { long sum = 0; foreach (var key in set) sum += Key.Read(key); return sum; },
        };

    public static Subject<FSharpSet<TKey>, TKey> FSharp<TKey>() =>
        new("F# Set", Role.FSharpPeer, SetModule.Empty<TKey>())
        {
            Insert = (set, items) => { foreach (var key in items) set = set.Add(key); return set; },
            Remove = (set, items) => { foreach (var key in items) set = set.Remove(key); return set; },
            Lookup = (set, items) =>
            {
                int found = 0;
                foreach (var key in items)
                    found += set.Contains(key) ? 1 : 0;
                return found;
            },
            CreateRange = items => () => SetModule.OfArray(items),
            Union = (left, right) => SetModule.Union(left, right),
            Intersect = (left, right) => SetModule.Intersect(left, right),
            Except = (left, right) => SetModule.Difference(left, right),
            Scan = set => { long sum = 0; foreach (var key in set) sum += Key.Read(key); return sum; },
        };

    public static Subject<ImmutableHashSet<TKey>, TKey> Hashed<TKey>() =>
        new("ImmutableHashSet", Role.Peer, ImmutableHashSet<TKey>.Empty)
        {
            Insert = (set, items) => { foreach (var key in items) set = set.Add(key); return set; },
            Remove = (set, items) => { foreach (var key in items) set = set.Remove(key); return set; },
            Lookup = (set, items) =>
            {
                int found = 0;
                foreach (var key in items)
                    found += set.Contains(key) ? 1 : 0;
                return found;
            },
            Builder = (set, items) =>
            {
                var builder = set.ToBuilder();
                foreach (var key in items)
                    builder.Add(key);
                return builder.ToImmutable();
            },
            CreateRange = items => () => ImmutableHashSet.CreateRange(items),
            Union = (left, right) => left.Union(right),
            Intersect = (left, right) => left.Intersect(right),
            Except = (left, right) => left.Except(right),
            Scan = set => { long sum = 0; foreach (var key in set) sum += Key.Read(key); return sum; },
        };
}
