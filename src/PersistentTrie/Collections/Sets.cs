using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>The logic of every set.</summary>
/// <remarks>A peer is a set of the same kind and comparer. Any other sequence is taken in bulk.</remarks>
internal static class Sets
{
    public static TSet Union<TSet, T>(TSet set, IEnumerable<T> other)
        where TSet : IPersistentSet<T> =>
        (TSet)(Peer(set, other) is { } peer ? set.Keep(peer, HeldBy.Either) : set.PutAll(Bulk.AsEntries(other)));

    public static TSet Intersect<TSet, T>(TSet set, IEnumerable<T> other)
        where TSet : IPersistentSet<T> => (TSet)set.Keep(Query(set, other), HeldBy.Both);

    /// <summary>Of two equal items the other's stays, as in the framework's sets.</summary>
    public static TSet IntersectKeepingOthers<TSet, T>(TSet set, IEnumerable<T> other)
        where TSet : IPersistentSet<T>
    {
        IPersistent<T, NoValue> common = ((IPersistentSet<T>)Query(set, other)).Keep(set, HeldBy.Both);
        return common.Count == CountOf(set) && !set.Unshared(common).ExactChanges().Any() ? set : (TSet)common;
    }

    public static TSet Except<TSet, T>(TSet set, IEnumerable<T> other)
        where TSet : IPersistentSet<T> =>
        (TSet)(Peer(set, other) is { } peer ? set.Keep(peer, HeldBy.Left) : set.EraseAll(other));

    public static TSet SymmetricExcept<TSet, T>(TSet set, IEnumerable<T> other)
        where TSet : IPersistentSet<T> =>
        (TSet)set.Keep(Peer(set, other) ?? set.Cleared().PutAll(Bulk.AsEntries(other)), HeldBy.Left | HeldBy.Right);

    public static bool IsSubset<T>(IPersistentSet<T> set, IEnumerable<T> other) => !Any(set, other, HeldBy.Left);

    public static bool IsSuperset<T>(IPersistentSet<T> set, IEnumerable<T> other) =>
        Peer(set, other) is { } peer ? !set.AnyHeldBy(peer, HeldBy.Right) : other.All(((ICollection<T>)set).Contains);

    public static bool IsProperSubset<T>(IPersistentSet<T> set, IEnumerable<T> other) =>
        Query(set, other) is var query && CountOf(set) < query.Count && !set.AnyHeldBy(query, HeldBy.Left);

    public static bool IsProperSuperset<T>(IPersistentSet<T> set, IEnumerable<T> other) =>
        Query(set, other) is var query && CountOf(set) > query.Count && !set.AnyHeldBy(query, HeldBy.Right);

    public static bool Overlap<T>(IPersistentSet<T> set, IEnumerable<T> other) =>
        Peer(set, other) is { } peer ? set.AnyHeldBy(peer, HeldBy.Both) : other.Any(((ICollection<T>)set).Contains);

    public static bool AreEqual<T>(IPersistentSet<T> set, IEnumerable<T> other) =>
        !Any(set, other, HeldBy.Left | HeldBy.Right);

    public static IEnumerable<TrieSetChange<T>> Diff<T>(IPersistentSet<T> older, IPersistentSet<T> newer) =>
        Changes.Diff(older, newer).Select(change => new TrieSetChange<T>(change));

    public static TSet Apply<TSet, T>(TSet set, IEnumerable<TrieSetChange<T>> changes)
        where TSet : IPersistentSet<T>
    {
        foreach (TrieSetChange<T> change in NotNull(changes))
        {
            if (change.OfKey.IsDefault)
                throw new InvalidOperationException("The change is a default one. Make it with TrieSetChange.");

            bool isAddition = change.Kind == TrieChangeKind.Added;
            var changed = (TSet)(isAddition ? set.Put(change.Item, default) : set.Erase(change.Item));
            set = CountOf(changed) != CountOf(set)
                ? changed
                : throw new InvalidOperationException(
                    $"The change \"{change}\" does not apply: the item is {(isAddition ? "there" : "absent")}.");
        }

        return set;
    }

    /// <summary>Both sides can only do the same to an item, so there is never a conflict.</summary>
    public static TSet Merge<TSet, T>(TSet ancestor, TSet ours, TSet theirs)
        where TSet : class, IPersistentSet<T> => Changes.Merge<TSet, T, NoValue>(ancestor, ours, theirs).Merged;

    private static int CountOf<T>(IPersistent<T, NoValue> set) => set.Count;

    private static bool Any<T>(IPersistentSet<T> set, IEnumerable<T> other, HeldBy sides) =>
        set.AnyHeldBy(Query(set, other), sides);

    private static IPersistentSet<T>? Peer<T>(IPersistentSet<T> set, IEnumerable<T> other) =>
        NotNull(other) is IPersistentSet<T> peer && set.HasKeyComparerOf(peer) ? peer : null;

    private static IPersistent<T, NoValue> Query<T>(IPersistentSet<T> set, IEnumerable<T> other) =>
        Peer(set, other) ?? set.BuildQuery(other);
}
