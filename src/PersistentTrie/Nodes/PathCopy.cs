using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>
/// Changes one entry, where no branch changes its shape, by copying its bucket and the branches above it. Each edit
/// takes the bucket's new values, and returns the new root.
/// </summary>
internal static class PathCopy<TKey>
{
    /// <summary>Whether the bucket has room, and the branches' first keys and prefixes would stay true.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanInsert(Node<TKey> root, Place<TKey> place) =>
        place.Bucket.Width < Node.Capacity && (root.IsBucket || (place.Index > 0 && !place.IsOutside));

    /// <summary>Whether the bucket would stay wide enough, and keep its first key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanRemove(Node<TKey> root, Place<TKey> place) =>
        root.IsBucket || (place.Index > 0 && place.Bucket.Width > Node.Minimum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<TKey> Update(Node<TKey> root, Place<TKey> place, Array values) =>
        Graft(root, place.Slots, place.Bucket.AsBucket().WithItems(values), added: 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<TKey> Insert(Node<TKey> root, Place<TKey> place, TKey key, Array values) =>
        Graft(root, place.Slots, place.Bucket.AsBucket().Insert(place.Index, key, place.Tag, values), added: 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<TKey> Remove(Node<TKey> root, Place<TKey> place, Array values) =>
        Graft(root, place.Slots, place.Bucket.AsBucket().RemoveAt(place.Index, values), added: -1);

    /// <summary>
    /// Copies the path from the bottom up. Finding each parent from the root is cheaper than a stack.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Node<TKey> Graft(Node<TKey> root, Slots slots, Node<TKey> copy, int added)
    {
        for (int height = 1; height <= root.Height; height++)
        {
            Node<TKey> parent = root;
            for (int above = root.Height; above > height; above--)
                parent = parent.ChildAt(slots.At(above));
            copy = parent.AsBranch().WithChild(slots.At(height), copy, added);
        }

        return copy;
    }
}
