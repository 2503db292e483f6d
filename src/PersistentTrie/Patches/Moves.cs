using PersistentTrie.Nodes.Lists;

namespace PersistentTrie.Formats.Patches;

/// <summary>One edit of an array, at an index that counts in the array as the edits before it have left it.</summary>
/// <param name="Index">Where it is made, or where an item moves to.</param>
/// <param name="Old">The item that goes or is changed, or null.</param>
/// <param name="New">The item that comes, or null.</param>
/// <param name="From">For a move, which has neither.</param>
internal readonly record struct ItemEdit(int Index, Element? Old, Element? New, int? From = null);

/// <summary>Finds the values that only changed places in one collection, which a patch then need not hold.</summary>
internal static class Moves
{
    /// <summary>For the number of each value that came, that of the same object among those that went.</summary>
    public static Dictionary<int, int> Match(
        IEnumerable<(int Number, Element Value)> gone, IEnumerable<(int Number, Element Value)> come)
    {
        var sources = new Dictionary<object, (int Number, Type Type)>(ReferenceEqualityComparer.Instance);
        foreach ((int number, Element value) in gone)
        {
            // Equal strings are too often one object for that to mean a move.
            if (value is Typed { Value: { } instance and not (string or ValueType) } typed)
                sources.TryAdd(instance, (number, typed.Type));
        }

        Dictionary<int, int> moves = [];
        foreach ((int number, Element value) in come)
        {
            if (value is Typed { Value: { } instance } typed
                && sources.Remove(instance, out var source)
                && source.Type == typed.Type)
            {
                moves[number] = source.Number;
            }
        }

        return moves;
    }

    /// <summary>The edits that change some ranges. Items of a range that did not move are paired.</summary>
    public static IEnumerable<ItemEdit> Edits(ItemSource was, ItemSource now, Hunk[] hunks)
    {
        Dictionary<int, int> moves = Match(
            hunks.SelectMany(hunk => Enumerable.Range(hunk.OldStart, hunk.Removed)).Select(i => (i, was.ItemAt(i))),
            hunks.SelectMany(hunk => Enumerable.Range(hunk.NewStart, hunk.Inserted)).Select(i => (i, now.ItemAt(i))));
        HashSet<int> sources = [.. moves.Values];
        List<Slot> slots = SlotsOf(hunks, sources, moves);
        var slotOfOld = slots.Index().Where(each => each.Item.Old is not null)
            .ToDictionary(each => each.Item.Old!.Value, each => each.Index);

        // The slots that have an item, as the edits go from front to back.
        TrieSortedSet<int> filled = [.. slotOfOld.Values];
        int IndexOf(int slot) => slots[slot].KeptBefore + filled.IndexOf(slot);

        foreach ((int slot, (_, int? old, int? made)) in slots.Index())
        {
            if (made is not null && moves.TryGetValue(made.Value, out int source))
            {
                int from = IndexOf(slotOfOld[source]);
                filled = filled.Remove(slotOfOld[source]).Add(slot);
                if (from != IndexOf(slot))
                    yield return new(IndexOf(slot), Old: null, New: null, from);
            }
            else if (old is null || !sources.Contains(old.Value))
            {
                filled = filled.Add(slot);
                yield return new(IndexOf(slot), ItemOf(was, old), ItemOf(now, made));
                filled = made is null ? filled.Remove(slot) : filled;
            }
        }
    }

    private static Element? ItemOf(ItemSource items, int? index) => index is null ? null : items.ItemAt(index.Value);

    private static List<Slot> SlotsOf(Hunk[] hunks, HashSet<int> sources, Dictionary<int, int> moves)
    {
        List<Slot> slots = [];
        int removed = 0;
        foreach (Hunk hunk in hunks)
        {
            int kept = hunk.OldStart - removed;
            for ((int old, int made) = (hunk.OldStart, hunk.NewStart); old < hunk.OldEnd || made < hunk.NewEnd;)
            {
                if (made == hunk.NewEnd || (old < hunk.OldEnd && sources.Contains(old)))
                    slots.Add(new(kept, old++, New: null));
                else if (old == hunk.OldEnd || moves.ContainsKey(made))
                    slots.Add(new(kept, Old: null, made++));
                else
                    slots.Add(new(kept, old++, made++));
            }

            removed += hunk.Removed;
        }

        return slots;
    }

    /// <summary>A place that has an item in the older array, the newer or both. Slots keep the order of each.</summary>
    /// <param name="KeptBefore">How many items outside the ranges come before it.</param>
    /// <param name="Old">Its index in the older array.</param>
    /// <param name="New">Its index in the newer.</param>
    private readonly record struct Slot(int KeptBefore, int? Old, int? New);
}
