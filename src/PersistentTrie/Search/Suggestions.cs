using System.Runtime.InteropServices;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;
using PersistentTrie.Prefixes;

namespace PersistentTrie.Search;

/// <summary>The best keys that have a prefix within some edits of a text.</summary>
/// <remarks>
/// Each edit makes a walk many times longer, so the limit rises only while results are lacking. It doubles, so that a
/// huge limit takes few walks.
/// </remarks>
internal static class Suggestions
{
    /// <summary>By distance, then highest score, then key.</summary>
    public static List<(KeyValuePair<string, TValue> Entry, int Distance)> Find<TValue, TScore>(
        Ranking<string, TValue, TScore> ranking, string text, int count, int maxEdits)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentOutOfRangeException.ThrowIfNegative(maxEdits);

        // Every key has the empty prefix, so none is further than this.
        maxEdits = Math.Min(maxEdits, text.Length);
        count = Math.Min(count, ranking.Tree.Count);
        List<(KeyValuePair<string, TValue> Entry, int Distance)> found = [];
        HashSet<ulong> taken = [];
        for (int distance = 0; distance <= maxEdits && found.Count < count;)
        {
            int limit = Math.Clamp(2 * (distance - 1), distance, maxEdits);
            List<PathRange?>?[] byDistance = Walk<TValue>(new(ranking.Tree), text, limit);
            for (; distance <= limit && found.Count < count; distance++)
            {
                // A range may hold nearer keys too. Those were all taken already, so they are fewer than the count.
                BestFirst<TScore> best = ranking.Among(CollectionsMarshal.AsSpan(byDistance[distance]));
                while (found.Count < count && best.Take() is { } path)
                {
                    if (taken.Add(path.Bits))
                        found.Add((path.EntryIn(ranking.Tree), distance));
                }
            }
        }

        return found;
    }

    /// <summary>For each distance, ranges that hold all the keys at that distance, and no further one.</summary>
    private static List<PathRange?>?[] Walk<TValue>(SequenceTree<string, char, TValue> tree, string text, int limit)
    {
        var matcher = new EditMatcher(text, limit, tree.Order, transpositions: true, completes: true);
        var byDistance = new List<PathRange?>?[limit + 1];
        var at = new PathStack<string>(tree.Tree.Root);
        for (bool more = at.MoveToEntry(); more; more = at.MoveNext())
        {
            PackedPath first = at.Pack();
            if (!matcher.Read(at.Key))
            {
                // Few endings are there. The run's next letters, or the node that holds it, rule most out.
                int slot = at.Slot;
                Node<string> holder = tree.MoveToLastWith(matcher.Prefix, ref at);
                SequenceTree<string, char, TValue> near = new(tree.Tree with { Root = holder });
                ulong nexts = holder.IsBucket
                    ? RanksAt(matcher.Prefix.Length, holder.Keys[slot..(at.Slot + 1)], tree.Order)
                    : ulong.MaxValue;
                foreach (EditMatcher.Ending ending in matcher.Endings())
                {
                    if ((nexts & (1UL << ending.Next.FirstRank)) != 0 && near.ContainsPrefix(matcher.Spell(ending)))
                        Add(matcher.Budget, tree.RangeOf(matcher.Spell(ending)));
                }
            }

            if (matcher.Distance <= limit)
                Add(matcher.Distance, new(first, at.Pack()));
        }

        return byDistance;

        void Add(int distance, PathRange? range)
        {
            if (range is not null)
                (byDistance[distance] ??= []).Add(range);
        }
    }

    /// <summary>A bit for the rank, modulo 64, of each unit that the keys have at an index.</summary>
    private static ulong RanksAt(int index, ReadOnlySpan<string> keys, SequenceOrder<string, char> order)
    {
        ulong ranks = 0;
        foreach (string key in keys)
            ranks |= index < key.Length ? 1UL << order.Rank(key, index) : 0;
        return ranks;
    }
}
