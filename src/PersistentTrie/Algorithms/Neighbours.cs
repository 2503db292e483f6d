using PersistentTrie.Nodes;

namespace PersistentTrie.Algorithms;

/// <summary>Queries by order: at most one step from where a descent ended, or a descent by counts.</summary>
internal static class Neighbours
{
    extension<TKey, TValue>(Tree<TKey, TValue> tree)
    {
        public KeyValuePair<TKey, TValue>? Min()
        {
            var at = new PathStack<TKey>(tree.Root);
            return at.MoveToEntry() ? at.Entry<TValue>() : null;
        }

        public KeyValuePair<TKey, TValue>? Max()
        {
            var at = PathStack<TKey>.AtEnd(tree.Root);
            return at.MovePrevious() ? at.Entry<TValue>() : null;
        }

        public KeyValuePair<TKey, TValue>? Floor(Place<TKey> place)
        {
            var at = new PathStack<TKey>(tree.Root, place);
            return place.IsHeld || at.MovePrevious() ? at.Entry<TValue>() : null;
        }

        public KeyValuePair<TKey, TValue>? Lower(Place<TKey> place) => tree.Floor(place.GapBefore);

        public KeyValuePair<TKey, TValue>? Ceiling(Place<TKey> place)
        {
            var at = new PathStack<TKey>(tree.Root, place);
            return at.MoveToEntry() ? at.Entry<TValue>() : null;
        }

        public KeyValuePair<TKey, TValue>? Higher(Place<TKey> place) =>
            tree.Ceiling(place.GapAfter);

        /// <summary>The rank of an entry, or the complement of that of a gap.</summary>
        public int IndexOf(Place<TKey> place) => place.IsHeld ? place.Rank(tree.Root) : ~place.Rank(tree.Root);

        public KeyValuePair<TKey, TValue> EntryAt(int index) => BucketOf(tree.Root, ref index).EntryAt<TValue>(index);

        public ref readonly TKey KeyAt(int index) => ref BucketOf(tree.Root, ref index).Keys[index];

        /// <summary>The walk in key order as a sequence, for callers that can afford an allocation.</summary>
        public IEnumerable<KeyValuePair<TKey, TValue>> Entries()
        {
            for (var walk = new Preorder<TKey, TValue>(tree); walk.MoveNext();)
                yield return walk.Current;
        }

        public IEnumerable<KeyValuePair<TKey, TValue>> Reversed() => new ReversedEntries<TKey, TValue>(tree.Root);

        public IEnumerable<TKey> ReversedKeys() => new ReversedKeys<TKey>(tree.Root);
    }

    /// <summary>The bucket that holds the entry at an index, which becomes the index in that bucket.</summary>
    private static Node<TKey> BucketOf<TKey>(Node<TKey> node, ref int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, node.Count);
        while (!node.IsBucket)
        {
            (int slot, int before) = node.ChildOfRank(index);
            (node, index) = (node.ChildAt(slot), index - before);
        }

        return node;
    }
}
