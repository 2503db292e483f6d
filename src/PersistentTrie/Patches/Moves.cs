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
    private static readonly IEqualityComparer<object> ByReference = ReferenceEqualityComparer.Instance;

    /// <summary>For the number of each value that came, that of the same object among those that went.</summary>
    public static Dictionary<int, int> Match(
        IEnumerable<(int Number, Element Value)> gone, IEnumerable<(int Number, Element Value)> come)
    {
        var sources = new Dictionary<object, (int Number, Type Type)>(ByReference);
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

    /// <summary>The edits that change some ranges. Items of a range that match no other are paired in turn.</summary>
    public static IEnumerable<ItemEdit> Edits(ItemSource was, ItemSource now, Hunk[] hunks)
    {
        var gone = hunks.SelectMany(hunk => ItemsOf(was, hunk.OldStart, hunk.Removed)).ToArray();
        var come = hunks.SelectMany(hunk => ItemsOf(now, hunk.NewStart, hunk.Inserted)).ToArray();
        Dictionary<int, int> moves = Match(gone, come);
        HashSet<int> sources = [.. moves.Values];
        if (Math.Min(gone.Length, come.Length) > moves.Count && !was.HasKeys)
        {
            Dictionary<object, int> owners = SoleOwners(gone.Where(each => !sources.Contains(each.Index)));
            foreach ((object member, int index) in SoleOwners(come.Where(each => !moves.ContainsKey(each.Index))))
            {
                if (owners.TryGetValue(member, out int source) && !moves.ContainsKey(index) && sources.Add(source))
                    moves[index] = source;
            }
        }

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
                yield return new(IndexOf(slot), was.ItemAt(source), now.ItemAt(made.Value));
            }
            else if (old is null || !sources.Contains(old.Value))
            {
                filled = filled.Add(slot);
                yield return new(IndexOf(slot), ItemOf(was, old), ItemOf(now, made));
                filled = made is null ? filled.Remove(slot) : filled;
            }
        }
    }

    private static IEnumerable<(int Index, Element Item)> ItemsOf(ItemSource items, int start, int count) =>
        Enumerable.Range(start, count).Select(index => (index, items.ItemAt(index)));

    /// <summary>An edited record is known by a member that it alone holds, before the edit and after.</summary>
    private static Dictionary<object, int> SoleOwners(IEnumerable<(int Index, Element Item)> items) => items
        .SelectMany(each => MembersOf(each.Item), (each, member) => (each.Index, Member: member))
        .GroupBy(each => each.Member, each => each.Index, ByReference)
        .Where(owners => owners.Distinct().Count() == 1)
        .ToDictionary(owners => owners.Key, owners => owners.First(), ByReference);

    private static IEnumerable<object> MembersOf(Element item) =>
        item.Opened is ObjectElement { Source: PlainMembers record }
            ? record.Members.Select(member => (member.Value as Typed)?.Value).OfType<object>()
            : [];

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
                bool leaves = old < hunk.OldEnd && sources.Contains(old), arrives = moves.ContainsKey(made);
                if (made == hunk.NewEnd || (leaves && arrives && moves[made] != old))
                    slots.Add(new(kept, old++, New: null));
                else if (old == hunk.OldEnd || leaves != arrives)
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
