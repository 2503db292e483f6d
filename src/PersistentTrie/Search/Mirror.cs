using PersistentTrie.Nodes;

namespace PersistentTrie.Search;

/// <summary>
/// A node of a tree that is shaped like a trie's, and holds something computed from each entry or child.
/// </summary>
/// <param name="Source">
/// The node that it was computed from. Wherever a later version has this same object, the mirror is reused.
/// </param>
/// <param name="Height">That node's.</param>
/// <param name="Children">One for each child of a branch.</param>
/// <param name="Items">One for each entry, or the total of each child.</param>
/// <param name="Total">What stands for all the items in the parent.</param>
/// <param name="Ranked">For a ranking, the slots from the best item down.</param>
internal sealed record Mirror<TItem>(
    object Source, int Height, Mirror<TItem>[] Children, TItem[] Items, TItem Total, byte[] Ranked)
{
    /// <summary>Adds the runs of slots that together hold just the entries from one to another, in key order.</summary>
    /// <param name="first">Null if it is before this node.</param>
    /// <param name="last">Null if it is after this node.</param>
    /// <param name="own">The way to this node.</param>
    /// <param name="runs">Where they go.</param>
    public void Cover(PackedPath? first, PackedPath? last, PackedPath own, List<Run> runs)
    {
        int low = first?.SlotAt(Height) ?? -1, high = last?.SlotAt(Height) ?? Items.Length;
        if (Height == 0)
        {
            runs.Add(new(this, own, Math.Max(low, 0), Math.Min(high + 1, Items.Length)));
        }
        else if (low == high)
        {
            Children[low].Cover(first, last, own.Through(low, Height), runs);
        }
        else
        {
            if (first is not null)
                Children[low].Cover(first, last: null, own.Through(low, Height), runs);
            if (low + 1 < high)
                runs.Add(new(this, own, low + 1, high));
            if (last is not null)
                Children[high].Cover(first: null, last, own.Through(high, Height), runs);
        }
    }

    /// <summary>The slots from one up to, but not including, another, of the node at a path.</summary>
    public readonly record struct Run(Mirror<TItem> Mirror, PackedPath Path, int From, int To);
}
