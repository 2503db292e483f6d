using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie.Search;

/// <summary>Takes the entries of some runs, highest score first and ties in key order.</summary>
/// <remarks>
/// The queue holds the best slot not yet taken of each run, and a subtree that is taken becomes a run. An entry that is
/// in two runs comes twice.
/// </remarks>
internal sealed class BestFirst<TScore>
{
    private static readonly Ordering<TScore> Scores = new(null);

    private readonly List<Mirror<TScore>.Run> _runs;
    private readonly PriorityQueue<(int Run, int Place), Standing> _queue = new();

    /// <summary>Takes ownership of the list.</summary>
    public BestFirst(List<Mirror<TScore>.Run> runs)
    {
        _runs = runs;
        for (int run = 0; run < runs.Count; run++)
            Offer(run, 0);
    }

    /// <summary>Sorts a node's slots by score. Insertion is stable, which keeps ties in key order.</summary>
    public static (TScore Best, byte[] Ranked) RankSlots(TScore[] scores)
    {
        byte[] ranked = new byte[scores.Length];
        for (int slot = 0; slot < scores.Length; slot++)
        {
            int place = slot;
            for (; place > 0 && Scores.Compare(scores[ranked[place - 1]], scores[slot]) < 0; place--)
                ranked[place] = ranked[place - 1];
            ranked[place] = (byte)slot;
        }

        return (scores[ranked[0]], ranked);
    }

    /// <summary>Null after the last entry.</summary>
    public PackedPath? Take()
    {
        while (_queue.TryDequeue(out (int Run, int Place) taken, out Standing standing))
        {
            Offer(taken.Run, taken.Place + 1);
            Mirror<TScore> mirror = _runs[taken.Run].Mirror;
            if (mirror.Height == 0)
                return standing.Path;

            Mirror<TScore> child = mirror.Children[mirror.Ranked[taken.Place]];
            _runs.Add(new(child, standing.Path, 0, child.Items.Length));
            Offer(_runs.Count - 1, 0);
        }

        return null;
    }

    /// <summary>Queues a run's best slot from a place in its node's ranking on.</summary>
    private void Offer(int run, int place)
    {
        (Mirror<TScore> mirror, PackedPath path, int from, int to) = _runs[run];
        for (; place < mirror.Ranked.Length; place++)
        {
            int slot = mirror.Ranked[place];
            if (slot >= from && slot < to)
            {
                _queue.Enqueue((run, place), new(mirror.Items[slot], path.Through(slot, mirror.Height)));
                return;
            }
        }
    }

    /// <summary>A slot's best score and its first entry. No entry under the slot stands higher.</summary>
    private readonly record struct Standing(TScore Score, PackedPath Path) : IComparable<Standing>
    {
        public int CompareTo(Standing other)
        {
            int sign = Scores.Compare(other.Score, Score);
            return sign != 0 ? sign : Path.Bits.CompareTo(other.Path.Bits);
        }
    }
}
