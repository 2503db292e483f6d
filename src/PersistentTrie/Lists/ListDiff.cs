using PersistentTrie.Algorithms;

namespace PersistentTrie.Nodes.Lists;

/// <summary>Finds a short edit script in each range that two lists do not share.</summary>
/// <remarks>
/// The search is the greedy one of Myers ("An O(ND) difference algorithm and its variations", 1986). A point (x, y) has
/// passed x older items and y newer ones, and lies on the diagonal x − y. Round d finds how far each diagonal can be
/// followed with d removals and insertions. Past the budget, the range is one hunk.
/// </remarks>
internal sealed class ListDiff<T>(ListTree<T> older, ListTree<T> newer, IEqualityComparer<T> items)
{
    /// <summary>The most removals and insertions that are looked for in one range.</summary>
    public const int MostEdits = 1024;

    /// <summary>The most comparisons for each item of a range. It keeps the time linear.</summary>
    public const int StepsPerItem = 64;

    private const int Unreached = -1;

    /// <summary>From front to back. No two touch.</summary>
    public IEnumerable<Hunk> Hunks() => UnsharedRanges.Of(older, newer).Select(Trimmed).SelectMany(Refined);

    /// <summary>The furthest x on a diagonal after one more edit, and whether that edit is an insertion.</summary>
    /// <param name="before">The furthest x of the round before, on its diagonals from the lowest up.</param>
    /// <param name="i">The diagonal's place in this round, between places i − 1 and i of the one before.</param>
    /// <param name="range">No edit may leave it.</param>
    private static (int X, bool IsInsertion) Step(int[] before, int i, Hunk range)
    {
        int diagonal = (2 * i) - before.Length;
        bool canRemove = i > 0 && before[i - 1] != Unreached && before[i - 1] < range.Removed;
        bool canInsert = i < before.Length && before[i] != Unreached && (long)before[i] - diagonal <= range.Inserted;
        int byRemoval = canRemove ? before[i - 1] + 1 : Unreached, byInsertion = canInsert ? before[i] : Unreached;
        return (Math.Max(byRemoval, byInsertion), byInsertion >= byRemoval);
    }

    /// <summary>Follows the edits back from the end, and joins those that touch.</summary>
    private static Stack<Hunk> Script(List<int[]> rounds, int i, Hunk range)
    {
        Stack<Hunk> hunks = [];
        for (int d = rounds.Count - 1; d > 0; d--)
        {
            (int x, bool isInsertion) = Step(rounds[d - 1], i, range);
            int oldEnd = range.OldStart + x, newEnd = range.NewStart + x - ((2 * i) - d);
            Hunk edit = new(oldEnd - (isInsertion ? 0 : 1), oldEnd, newEnd - (isInsertion ? 1 : 0), newEnd);
            if (hunks.TryPeek(out Hunk next) && next.OldStart == oldEnd)
                edit = hunks.Pop() with { OldStart = edit.OldStart, NewStart = edit.NewStart };

            hunks.Push(edit);
            i -= isInsertion ? 0 : 1;
        }

        return hunks;
    }

    /// <summary>Leaves out the equal items at its ends, so that one block of any length is found exactly.</summary>
    private Hunk Trimmed(Hunk range)
    {
        int front = RunFrom(range, 0, 0), back = 0, most = Math.Min(range.Removed, range.Inserted) - front;
        while (back < most && AreEqual(range.OldEnd - back - 1, range.NewEnd - back - 1))
            back++;
        return new(range.OldStart + front, range.OldEnd - back, range.NewStart + front, range.NewEnd - back);
    }

    private IEnumerable<Hunk> Refined(Hunk range)
    {
        if (range.Removed == 0 || range.Inserted == 0)
            return range.Removed == range.Inserted ? [] : [range];

        long budget = StepsPerItem * ((long)range.Removed + range.Inserted);
        List<int[]> rounds = [[0]];
        for (int d = 1; d <= MostEdits && budget > 0; d++)
        {
            var furthest = new int[d + 1];
            rounds.Add(furthest);
            for (int i = 0; i <= d && budget > 0; i++)
            {
                int x = furthest[i] = Step(rounds[d - 1], i, range).X, y = x - ((2 * i) - d);
                int run = x == Unreached ? 0 : RunFrom(range, x, y);
                furthest[i] += run;
                budget -= run + 1L;
                if (x + run == range.Removed && y + run == range.Inserted)
                    return Script(rounds, i, range);
            }
        }

        return [range];
    }

    private bool AreEqual(int oldIndex, int newIndex) =>
        items.AreEqual(older.ItemRef(oldIndex), newer.ItemRef(newIndex));

    private int RunFrom(Hunk range, int x, int y) => older.CommonRun(
        range.OldStart + x, newer, range.NewStart + y, Math.Min(range.Removed - x, range.Inserted - y), items);
}
