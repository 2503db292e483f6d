using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Journal;

/// <summary>Chooses the tree that a new one is stored as changes to.</summary>
internal static class DeltaBases
{
    /// <summary>
    /// The index of the start with the fewest changes, in time that follows the fewest entries that one does not share.
    /// </summary>
    public static int Nearest<TKey, TValue>(Tree<TKey, TValue>[] starts, Tree<TKey, TValue> tree)
    {
        if (starts.Length == 1)
            return 0;

        // Finding even one change in an equal tree that shares no nodes takes a walk over all of it, so those that are
        // far are left out first. Any with fewer changes than an empty start is within twice that one's distance.
        long reach = 2L * Shortest([.. starts.Select(start => start.Unshared(tree))]).Length;
        int[] near = [.. Enumerable.Range(0, starts.Length).Where(i => IsWithin(starts[i], tree, reach))];
        return near.Length == 1 ? near[0] : near[Shortest([.. near.Select(i => starts[i].ExactChanges(tree))]).Index];
    }

    /// <summary>Whether fewer entries lie outside the nodes that the two share than a tree has.</summary>
    public static bool IsKin<TKey, TValue>(Tree<TKey, TValue> start, Tree<TKey, TValue> tree) =>
        IsWithin(start, tree, tree.Count - 1);

    private static bool IsWithin<TKey, TValue>(Tree<TKey, TValue> start, Tree<TKey, TValue> tree, long reach) =>
        !start.Unshared(tree).Where((_, i) => i >= reach).Any();

    /// <summary>All are counted in step, so none is counted beyond the shortest.</summary>
    private static (int Index, int Length) Shortest<T>(IEnumerable<T>[] sequences)
    {
        IEnumerator<T>[] walks = Array.ConvertAll(sequences, sequence => sequence.GetEnumerator());
        for (int length = 0; ; length++)
        {
            int finished = Array.FindIndex(walks, walk => !walk.MoveNext());
            if (finished >= 0)
                return (finished, length);
        }
    }
}
