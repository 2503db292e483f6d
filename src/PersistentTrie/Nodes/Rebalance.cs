namespace PersistentTrie.Nodes;

/// <summary>
/// The few edits that <see cref="PathCopy{TKey}"/> leaves: those that split a node, merge two, or change a first key.
/// Each public method returns the new root.
/// </summary>
/// <remarks>The recursion is never deeper than <see cref="Node.MaxHeight"/>, whatever the keys.</remarks>
internal static class Rebalance<TKey, TValue>
{
    public static Node<TKey> Insert(Node<TKey> root, Place<TKey> place, TKey key, TValue value, KeyOrder<TKey> order)
    {
        Bucket<TKey> bucket = place.Bucket.AsBucket();
        Pieces<TKey> pieces = bucket.Width == Node.Capacity
            ? Split(bucket, place, key, value)
            : new(Insert(bucket, place.Index, key, value, place.Tag));
        return Reshape(root, place, pieces, added: 1, order);
    }

    public static Node<TKey> Remove(Node<TKey> root, Place<TKey> place, KeyOrder<TKey> order)
    {
        Bucket<TKey> bucket = place.Bucket.AsBucket();
        bucket = bucket.RemoveAt(place.Index, bucket.ValuesWithout<TValue>(place.Index));
        return Reshape(root, place, new(bucket), added: -1, order);
    }

    private static Bucket<TKey> Insert(Bucket<TKey> bucket, int index, TKey key, TValue value, byte tag) =>
        bucket.Insert(index, key, tag, bucket.ValuesWith(index, value));

    private static Pieces<TKey> Split(Bucket<TKey> full, Place<TKey> place, TKey key, TValue value)
    {
        // Keys often come in order. Then the left part gets no more, so it keeps all that the right can spare.
        int index = place.Index, cut = index == Node.Capacity ? Node.Capacity + 1 - Node.Minimum : Node.Capacity / 2;
        Bucket<TKey> left = full.Slice<TValue>(0, cut), right = full.Slice<TValue>(cut, Node.Capacity);
        return index <= cut
            ? new(Insert(left, index, key, value, place.Tag), right)
            : new(left, Insert(right, index - cut, key, value, place.Tag));
    }

    /// <summary>The root grows a level if it splits, and loses one if it is left with one child.</summary>
    private static Node<TKey> Reshape(
        Node<TKey> root, Place<TKey> place, Pieces<TKey> buckets, int added, KeyOrder<TKey> order)
    {
        (Node<TKey> first, Node<TKey>? second) = ReshapeUnder(root, place, buckets, added, order);
        if (second is not null)
            return Branch<TKey>.Of([first, second], order);
        return !first.IsBucket && first.Width == 1 ? first.ChildAt(0) : first;
    }

    private static Pieces<TKey> ReshapeUnder(
        Node<TKey> node, Place<TKey> place, Pieces<TKey> buckets, int added, KeyOrder<TKey> order)
    {
        if (node.IsBucket)
            return buckets;

        Branch<TKey> branch = node.AsBranch();
        int slot = place.SlotAt(branch.Height);
        Pieces<TKey> pieces = ReshapeUnder(branch.ChildAt(slot), place, buckets, added, order);
        if (place.IsOutside && LeavesPrefix(branch, pieces, order))
            return branch.Rebuild(slot, pieces, order);

        if (pieces.Second is null && pieces.First.Width < Node.Minimum)
        {
            return slot == 0
                ? branch.Splice(slot, replaced: 2, Share(pieces.First, branch.ChildAt(1), order), added, order)
                : branch.Splice(
                    slot - 1, replaced: 2, Share(branch.ChildAt(slot - 1), pieces.First, order), added, order);
        }

        bool keepsFirstKey = Identity.Same(pieces.First.FirstKey, branch.Keys[slot]);
        return pieces.Second is null && keepsFirstKey
            ? new(branch.WithChild(slot, pieces.First, added))
            : branch.Splice(slot, replaced: 1, pieces, added, order);
    }

    private static bool LeavesPrefix(Branch<TKey> branch, Pieces<TKey> pieces, KeyOrder<TKey> order)
    {
        // The new key is at one end of the pieces, and the other end has the prefix.
        TKey last = (pieces.Second ?? pieces.First).LastKey;
        return order.CommonPrefix(pieces.First.FirstKey, last) < branch.Separators.Depth;
    }

    /// <summary>
    /// Merges two neighbours, one of them too narrow; or, if they do not fit in one node, evens them out.
    /// </summary>
    private static Pieces<TKey> Share(Node<TKey> left, Node<TKey> right, KeyOrder<TKey> order)
    {
        if (!left.IsBucket)
            return Branch<TKey>.Pack([.. left.AsBranch().Children, .. right.AsBranch().Children], order);

        int total = left.Width + right.Width;
        return total <= Node.Capacity ? new(Part(0, total)) : new(Part(0, total / 2), Part(total / 2, total));

        Bucket<TKey> Part(int start, int end) =>
            Bucket<TKey>.Join<TValue>(left.AsBucket(), right.AsBucket(), start, end);
    }
}
