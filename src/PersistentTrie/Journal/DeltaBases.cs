using PersistentTrie.Algorithms;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Journal;

/// <summary>Chooses the collection that a new one is stored as changes to.</summary>
internal static class DeltaBases
{
    /// <summary>
    /// The candidate with the fewest changes, or null if an empty collection has fewer. The time follows the fewest
    /// entries that one does not share.
    /// </summary>
    public static IPersistent<TKey, TValue>? Nearest<TKey, TValue>(
        IPersistent<TKey, TValue>[] candidates, IPersistent<TKey, TValue> newer)
    {
        if (candidates.Length == 0)
            return null;

        // Finding even one change in an equal collection that shares no nodes takes a walk over all of it, so those
        // that are far are left out first. Any that beats an empty start is within twice that one's distance.
        IPersistent<TKey, TValue>[] starts = [.. candidates, newer.Cleared()];
        long reach = 2L * Shortest([.. starts.Select(start => start.Unshared(newer))]).Length;
        int[] near = [.. Enumerable.Range(0, starts.Length).Where(i => IsWithin(starts[i], newer, reach))];
        var changes = Array.ConvertAll(near, i => starts[i].Unshared(newer).ExactChanges());
        return candidates.ElementAtOrDefault(near[near.Length == 1 ? 0 : Shortest(changes).Index]);
    }

    /// <summary>Whether fewer entries lie outside the nodes that the two share than the newer one has.</summary>
    public static bool IsNear<TKey, TValue>(this IPersistent<TKey, TValue> newer, IPersistent<TKey, TValue> start) =>
        IsWithin(start, newer, newer.Count - 1);

    private static bool IsWithin<TKey, TValue>(
        IPersistent<TKey, TValue> start, IPersistent<TKey, TValue> newer, long reach) =>
        !start.Unshared(newer).Where((_, i) => i >= reach).Any();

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
