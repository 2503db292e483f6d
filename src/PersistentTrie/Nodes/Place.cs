namespace PersistentTrie.Nodes;

/// <summary>Where a descent ended: at a key's entry, or in the gap where the key belongs.</summary>
/// <param name="Bucket">The node that it reached.</param>
/// <param name="Index">In that node. A gap may be past the last entry.</param>
/// <param name="Slots">The child that it took from each branch, a byte each, with the lowest branch's lowest.</param>
/// <param name="IsHeld">Whether the key is stored.</param>
internal readonly record struct Place<TKey>(Node<TKey> Bucket, int Index, ulong Slots, bool IsHeld)
{
    /// <summary>The key's tag, if the descent computed it.</summary>
    public byte Tag { get; init; }

    /// <summary>Whether the key lacks the prefix that the keys of some branch on the path share.</summary>
    public bool IsOutside { get; init; }

    public TKey Key => Bucket.Keys[Index];

    /// <summary>The item taken from the node of a height.</summary>
    public int SlotAt(int height) => height == 0 ? Index : (byte)(Slots >> (8 * (height - 1)));

    /// <summary>The number of entries before this place.</summary>
    public int Rank(Node<TKey> root)
    {
        int rank = Index;
        for (Node<TKey> node = root; !node.IsBucket; node = node.ChildAt(SlotAt(node.Height)))
            rank += node.CountBefore(SlotAt(node.Height));
        return rank;
    }
}
