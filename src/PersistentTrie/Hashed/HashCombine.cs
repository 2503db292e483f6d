using System.Runtime.InteropServices;
using PersistentTrie.Algorithms;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>The operations on two tries. Each skips the nodes that they share, and works from the smaller.</summary>
/// <remarks>
/// Of two equal keys the left one stays, unless a resolver picks the other. Both tries must have one key comparer.
/// </remarks>
internal static class HashCombine
{
    extension<TKey, TValue>(HashTrie<TKey, TValue> left)
    {
        /// <summary>Unless shared nodes are visited too, the resolver must keep an entry that meets itself.</summary>
        public HashTrie<TKey, TValue> Union(
            HashTrie<TKey, TValue> right, EntryResolver<TKey, TValue> resolve, bool visitShared = false)
        {
            left.Comparers.RequireSameAs(right.Comparers);
            (HashNode larger, HashNode smaller) = (left.Root, right.Root);
            if (right.Count > left.Count)
                (larger, smaller, resolve) = (smaller, larger, Flipped(resolve));

            HashNode skipped = visitShared ? left.Cleared().Root : larger;
            List<KeyValuePair<TKey, TValue>> entries = new(Math.Min(smaller.Count, HashBucket.Capacity));
            foreach (KeyValuePair<TKey, TValue> entry in new UnsharedWalk<TKey, TValue>(smaller, skipped))
                entries.Add(entry);
            return HashBatch<TKey, TValue>.Put(left.With(larger), CollectionsMarshal.AsSpan(entries), resolve);
        }

        /// <summary>Without a resolver, the left value stays. With one, shared nodes are visited too.</summary>
        public HashTrie<TKey, TValue> Intersect<TOther>(
            HashTrie<TKey, TOther> right, Resolver<TKey, TValue, TOther>? resolve = null)
        {
            left.Comparers.RequireSameAs(right.Comparers);
            bool skipsShared = resolve is null;
            if (IsFarSmaller(right.Count, left.Count))
            {
                var fromRight = new HashTransform<TKey, TOther, TValue>(
                    theirs => left.Lookup(theirs.Key) is { } ours ? Resolve(ours, theirs.Value) : null,
                    keepsShared: true);
                return left.With(fromRight.Of(right.Root, skipsShared ? left.Root : null));
            }

            var fromLeft = new HashTransform<TKey, TValue, TValue>(
                ours => right.Lookup(ours.Key) is { } theirs ? Resolve(ours, theirs.Value) : null, keepsShared: true);
            return left.With(fromLeft.Of(left.Root, skipsShared ? right.Root : null));

            KeyValuePair<TKey, TValue> Resolve(KeyValuePair<TKey, TValue> ours, TOther theirs) =>
                resolve is null ? ours : new(ours.Key, resolve(ours.Key, ours.Value, theirs));
        }

        public HashTrie<TKey, TValue> Except<TOther>(HashTrie<TKey, TOther> right)
        {
            left.Comparers.RequireSameAs(right.Comparers);
            if (IsFarSmaller(right.Count, left.Count))
                return left.EraseAll(right.Entries().Select(entry => entry.Key));

            var transform = new HashTransform<TKey, TValue, TValue>(ours => right.Find(ours.Key).IsHeld ? null : ours);
            return left.With(transform.Of(left.Root, right.Root));
        }

        /// <summary>The keys that are held in one of these ways.</summary>
        public HashTrie<TKey, TValue> Keep(HashTrie<TKey, TValue> right, HeldBy sides) => sides switch
        {
            HeldBy.Either => left.Union(right, (held, _) => held),
            HeldBy.Both => left.Intersect(right),
            HeldBy.Left => left.Except(right),
            HeldBy.Left | HeldBy.Right => left.Except(right).Keep(right.Except(left), HeldBy.Either),
            _ => throw new ArgumentOutOfRangeException(nameof(sides)),
        };

        /// <summary>Whether any key is held in one of these ways. It stops at the first.</summary>
        public bool AnyHeldBy(HashTrie<TKey, TValue> right, HeldBy sides) => sides switch
        {
            HeldBy.Left => left.Count > right.Count || left.HasOwnKey(right),
            HeldBy.Right => right.AnyHeldBy(left, HeldBy.Left),
            HeldBy.Left | HeldBy.Right => left.Count != right.Count || left.HasOwnKey(right),
            HeldBy.Both => left.Count <= right.Count ? left.HasCommonKey(right) : right.HasCommonKey(left),
            _ => throw new ArgumentOutOfRangeException(nameof(sides)),
        };

        /// <summary>
        /// Each key outside the shared nodes, with its entry in each trie that has one: first the left one's keys, and
        /// then those that only the right one has.
        /// </summary>
        public IEnumerable<(KeyValuePair<TKey, TValue>? Left, KeyValuePair<TKey, TValue>? Right)> Unshared(
            HashTrie<TKey, TValue> right)
        {
            left.Comparers.RequireSameAs(right.Comparers);
            return Walk();

            IEnumerable<(KeyValuePair<TKey, TValue>?, KeyValuePair<TKey, TValue>?)> Walk()
            {
                int added = right.Count - left.Count;
                foreach (KeyValuePair<TKey, TValue> ours in left.OutsideOf(right))
                {
                    KeyValuePair<TKey, TValue>? theirs = right.Lookup(ours.Key);
                    added += theirs is null ? 1 : 0;
                    yield return (ours, theirs);
                }

                for (UnsharedWalk<TKey, TValue> walk = right.OutsideOf(left); added > 0 && walk.MoveNext();)
                {
                    if (left.Find(walk.Current.Key).IsHeld)
                        continue;

                    added--;
                    yield return (null, walk.Current);
                }
            }
        }

        public bool HasSameContent(HashTrie<TKey, TValue> right, IEqualityComparer<TValue> values)
        {
            if (left.Count != right.Count || !left.Comparers.IsSameAs(right.Comparers))
                return false;

            CallStack.EnsureRoomFor<TKey, TValue>();
            foreach ((TKey key, TValue value) in left.OutsideOf(right))
            {
                if (right.Lookup(key) is not { } theirs || !values.AreEqual(value, theirs.Value))
                    return false;
            }

            return true;
        }

        private UnsharedWalk<TKey, TValue> OutsideOf(HashTrie<TKey, TValue> right) => new(left.Root, right.Root);

        private bool HasOwnKey(HashTrie<TKey, TValue> right)
        {
            foreach ((TKey key, _) in left.OutsideOf(right))
            {
                if (!right.Find(key).IsHeld)
                    return true;
            }

            return false;
        }

        private bool HasCommonKey(HashTrie<TKey, TValue> right)
        {
            for (var walk = new HashPreorder<TKey, TValue>(left.Root); walk.MoveNext();)
            {
                if (right.Find(walk.Current.Key).IsHeld)
                    return true;
            }

            return false;
        }
    }

    /// <summary>
    /// Then most of the larger trie's entries are its own, so a walk of all the smaller one is the shorter.
    /// </summary>
    private static bool IsFarSmaller(int count, int otherCount) => count < otherCount / 4;

    private static EntryResolver<TKey, TValue> Flipped<TKey, TValue>(EntryResolver<TKey, TValue> resolve) =>
        (held, incoming) => resolve(incoming, held);
}
