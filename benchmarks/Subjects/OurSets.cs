namespace PersistentTrie.Benchmarks;

/// <summary>The library's sets, as subjects.</summary>
internal static class OurSets
{
    public static Subject<TrieSet, string> OfStrings() =>
        new("TrieSet", Role.Ours, TrieSet.Empty)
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
            CreateRange = items => () => TrieSet.CreateRange(items),
            Union = (left, right) => left.Union(right),
            Intersect = (left, right) => left.Intersect(right),
            Except = (left, right) => left.Except(right),
            Scan = set => { long sum = 0; foreach (var key in set) sum += Key.Read(key); return sum; },
        };

    public static Subject<TrieSortedSet<TKey>, TKey> OfAnyKey<TKey>() =>
        new("TrieSortedSet", Role.Ours, TrieSortedSet<TKey>.Empty)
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
            CreateRange = items => () => TrieSortedSet.CreateRange(items),
            Union = (left, right) => left.Union(right),
            Intersect = (left, right) => left.Intersect(right),
            Except = (left, right) => left.Except(right),
            Scan = set => { long sum = 0; foreach (var key in set) sum += Key.Read(key); return sum; },
        };

    public static Subject<TrieHashSet<TKey>, TKey> Hashed<TKey>() =>
        new("TrieHashSet", Role.Ours, TrieHashSet<TKey>.Empty)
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
            CreateRange = items => () => TrieHashSet.CreateRange(items),
            Union = (left, right) => left.Union(right),
            Intersect = (left, right) => left.Intersect(right),
            Except = (left, right) => left.Except(right),
            Scan = set => { long sum = 0; foreach (var key in set) sum += Key.Read(key); return sum; },
        };
}
