using static PersistentTrie.Nodes.Lists.ListBranch;

namespace PersistentTrie.Nodes.Lists;

/// <summary>Finds the ranges of two lists that lie between the nodes which they share. It reads no item.</summary>
/// <remarks>
/// It goes down a level at a time. At each, the nodes that both sides have in the same order are anchors, as the unique
/// lines are in a patience diff, and only the nodes between the anchors are opened.
/// </remarks>
internal static class UnsharedRanges
{
    /// <summary>From front to back.</summary>
    public static IEnumerable<Hunk> Of<T>(ListTree<T> older, ListTree<T> newer) => Unshared(
        TopOf(older),
        TopOf(newer),
        new(0, older.Count, 0, newer.Count),
        Math.Max(HeightOf(older.Root), HeightOf(newer.Root)));

    private static Placed[] TopOf<T>(ListTree<T> list) =>
        Array.FindAll<Placed>([new(list.Root, 0), new(list.Tail, list.TailStart)], top => CountOf(top.Node) > 0);

    /// <summary>The nodes cover the two ranges, and none is above the height.</summary>
    private static IEnumerable<Hunk> Unshared(Placed[] older, Placed[] newer, Hunk ranges, int height)
    {
        (int oldNext, int newNext, int oldStart, int newStart) = (0, 0, ranges.OldStart, ranges.NewStart);
        foreach ((int i, int j) in Anchors(older, newer, height).Append((older.Length, newer.Length)))
        {
            bool isLast = i == older.Length;
            Hunk gap = new(
                oldStart, isLast ? ranges.OldEnd : older[i].Start, newStart, isLast ? ranges.NewEnd : newer[j].Start);
            if (height > 0 && gap.Removed > 0 && gap.Inserted > 0)
            {
                Placed[] ours = Open(older.AsSpan(oldNext..i), height), theirs = Open(newer.AsSpan(newNext..j), height);
                foreach (Hunk inner in Unshared(ours, theirs, gap, height - 1))
                    yield return inner;
            }
            else if (gap.Removed > 0 || gap.Inserted > 0)
            {
                yield return gap;
            }

            int shared = isLast ? 0 : CountOf(older[i].Node);
            (oldNext, newNext, oldStart, newStart) = (i + 1, j + 1, gap.OldEnd + shared, gap.NewEnd + shared);
        }
    }

    /// <summary>Replaces each branch of a height by its children.</summary>
    private static Placed[] Open(ReadOnlySpan<Placed> nodes, int height)
    {
        List<Placed> opened = new(Capacity);
        foreach (Placed placed in nodes)
        {
            if (placed.Node is ListBranch branch && branch.Height == height)
            {
                for (int slot = 0; slot < branch.Width; slot++)
                    opened.Add(new(branch[slot], placed.Start + branch.StartOf(slot)));
            }
            else
            {
                opened.Add(placed);
            }
        }

        return [.. opened];
    }

    /// <summary>The places of nodes of a height that both sides have, as many as ascend on both.</summary>
    private static List<(int Old, int New)> Anchors(Placed[] older, Placed[] newer, int height)
    {
        // Matching the two ends first settles most edits, and most repeats of a node in a list joined with itself.
        int most = Math.Min(older.Length, newer.Length), front = 0, back = 0;
        while (front < most && older[front].Node == newer[front].Node)
            front++;
        while (front + back < most && older[^(back + 1)].Node == newer[^(back + 1)].Node)
            back++;

        // A lower node, such as a tail, is no anchor yet: it could lie across the higher ones' best order.
        Dictionary<object, int> places = new(ReferenceEqualityComparer.Instance);
        for (int i = front; i < older.Length - back; i++)
        {
            if (HeightOf(older[i].Node) == height)
                places.TryAdd(older[i].Node, i);
        }

        List<(int Old, int New)> matches = [];
        for (int j = front; j < newer.Length - back; j++)
        {
            if (places.TryGetValue(newer[j].Node, out int i))
                matches.Add((i, j));
        }

        return
        [
            .. Enumerable.Range(0, front).Select(i => (i, i)),
            .. LongestAscending(matches),
            .. Enumerable.Range(0, back).Select(i => (older.Length - back + i, newer.Length - back + i)),
        ];
    }

    /// <summary>The longest subsequence whose old places ascend, by patience sorting.</summary>
    private static Stack<(int Old, int New)> LongestAscending(List<(int Old, int New)> matches)
    {
        // For each length, the lowest old place that ends such a run, and the match that it belongs to.
        List<int> lowest = [], last = [];
        var previous = new int[matches.Count];
        for (int m = 0; m < matches.Count; m++)
        {
            int length = ~lowest.BinarySearch(matches[m].Old);
            if (length < 0)
                continue;
            if (length == lowest.Count)
            {
                lowest.Add(0);
                last.Add(0);
            }

            (lowest[length], last[length], previous[m]) = (matches[m].Old, m, length == 0 ? -1 : last[length - 1]);
        }

        Stack<(int, int)> run = [];
        for (int m = last.Count == 0 ? -1 : last[^1]; m >= 0; m = previous[m])
            run.Push(matches[m]);
        return run;
    }

    /// <summary>A node, and the index in its list of its first item.</summary>
    private readonly record struct Placed(object Node, int Start);
}
