namespace PersistentTrie.Nodes;

/// <summary>The slots that lead from a root to an entry, in five bits each, with the root's highest.</summary>
/// <remarks>
/// In one tree, paths ascend as keys do. So they serve as ranks, without the cost of adding up counts.
/// </remarks>
internal readonly record struct PackedPath(ulong Bits)
{
    public int SlotAt(int height) => (int)(Bits >> (Node.BitsPerSlot * height)) & (Node.Capacity - 1);

    /// <summary>Goes on through a slot of a node. No slot may have been taken at that height yet.</summary>
    public PackedPath Through(int slot, int height) => new(Bits | ((ulong)slot << (Node.BitsPerSlot * height)));

    public KeyValuePair<TKey, TValue> EntryIn<TKey, TValue>(Tree<TKey, TValue> tree)
    {
        Node<TKey> node = tree.Root;
        while (!node.IsBucket)
            node = node.ChildAt(SlotAt(node.Height));
        return node.EntryAt<TValue>(SlotAt(0));
    }
}

/// <summary>Neighbouring entries, from one to another and with both.</summary>
internal readonly record struct PathRange(PackedPath First, PackedPath Last);
