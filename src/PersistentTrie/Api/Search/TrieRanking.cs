using PersistentTrie.Collections;
using PersistentTrie.Keys;
using PersistentTrie.Search;

namespace PersistentTrie;

/// <summary>An immutable index that finds the best entries under any prefix without scanning them.</summary>
/// <typeparam name="TValue">The type of the trie's values.</typeparam>
/// <typeparam name="TScore">
/// Compared in the default order, in which strings are ordinal wherever they stand.
/// </typeparam>
[KeyForms(nameof(TrieExtensions), "ranking")]
public sealed partial class TrieRanking<TValue, TScore>
{
    private static readonly Ordering<TScore> Scores = new(null);
    private readonly MirrorIndex<TValue, TScore> _index;

    internal TrieRanking(Trie<TValue> trie, MirrorIndex<TValue, TScore> index) => (Trie, _index) = (trie, index);

    /// <summary>The version that this describes. O(1).</summary>
    public Trie<TValue> Trie { get; }

    /// <summary>
    /// Up to so many entries under a prefix, highest score first and ties in key order. O(k + m·log n).
    /// </summary>
    /// <exception cref="ArgumentNullException">The prefix is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    [AlsoForSpans]
    public ImmutableArray<KeyValuePair<string, TValue>> Top(string prefix, int count) =>
        BestFirst(Chars(prefix), count);

    /// <summary>The same index for another version, recomputed only where that differs. O(d·k).</summary>
    /// <exception cref="ArgumentNullException">The version is null.</exception>
    public TrieRanking<TValue, TScore> For(Trie<TValue> version) =>
        ReferenceEquals(version, Trie) ? this : new(version, _index.For(NotNull(version).Tree));

    /// <summary>Sorts a node's slots by score. Insertion is stable, which keeps ties in key order.</summary>
    internal static (TScore Best, byte[] Ranked) RankSlots(TScore[] scores)
    {
        byte[] ranked = new byte[scores.Length];
        for (int slot = 0; slot < scores.Length; slot++)
        {
            int place = slot;
            for (; place > 0 && Compare(scores[ranked[place - 1]], scores[slot]) < 0; place--)
                ranked[place] = ranked[place - 1];
            ranked[place] = (byte)slot;
        }

        return (scores[ranked[0]], ranked);
    }

    /// <summary>
    /// Best first: the queue holds the best slot not yet taken of each run, and a subtree that is taken becomes a run.
    /// </summary>
    private ImmutableArray<KeyValuePair<string, TValue>> BestFirst(ReadOnlySpan<char> prefix, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        List<Mirror<TScore>.Run> runs = _index.Cover(prefix);
        PriorityQueue<(int Run, int Place), Standing> queue = new();
        for (int run = 0; run < runs.Count; run++)
            Offer(run, 0);

        ImmutableArray<KeyValuePair<string, TValue>>.Builder best =
            ImmutableArray.CreateBuilder<KeyValuePair<string, TValue>>();
        while (best.Count < count && queue.TryDequeue(out (int Run, int Place) taken, out Standing standing))
        {
            Offer(taken.Run, taken.Place + 1);
            Mirror<TScore> mirror = runs[taken.Run].Mirror;
            int slot = mirror.Ranked[taken.Place];
            if (mirror.Node.IsBucket)
            {
                best.Add(mirror.Node.EntryAt<TValue>(slot));
            }
            else
            {
                runs.Add(new(mirror.Children[slot], standing.Rank, 0, mirror.Children[slot].Node.Width));
                Offer(runs.Count - 1, 0);
            }
        }

        return best.DrainToImmutable();

        void Offer(int run, int place)
        {
            (Mirror<TScore> mirror, int offset, int from, int to) = runs[run];
            for (; place < mirror.Ranked.Length; place++)
            {
                int slot = mirror.Ranked[place];
                if (slot >= from && slot < to)
                {
                    queue.Enqueue((run, place), new(mirror.Items[slot], offset + mirror.Node.CountBefore(slot)));
                    return;
                }
            }
        }
    }

    private static int Compare(TScore a, TScore b) => Scores.Compare(a, b);

    /// <summary>
    /// A slot's best score and the rank of its first entry. Queued slots never overlap, so that rank settles ties.
    /// </summary>
    private readonly record struct Standing(TScore Score, int Rank) : IComparable<Standing>
    {
        public int CompareTo(Standing other)
        {
            int sign = Compare(other.Score, Score);
            return sign != 0 ? sign : Rank - other.Rank;
        }
    }
}
