using PersistentTrie.Nodes;
using PersistentTrie.Prefixes;

namespace PersistentTrie.Search;

/// <summary>The keys that are within some edits of a text.</summary>
internal static class Similar
{
    /// <summary>In key order.</summary>
    public static IEnumerable<(KeyValuePair<string, TValue> Entry, int Distance)> Find<TValue>(
        SequenceTree<string, char, TValue> tree, string text, int maxEdits, bool transpositions)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentOutOfRangeException.ThrowIfNegative(maxEdits);
        return Walk(tree, text, maxEdits, transpositions);
    }

    private static IEnumerable<(KeyValuePair<string, TValue> Entry, int Distance)> Walk<TValue>(
        SequenceTree<string, char, TValue> tree, string text, int maxEdits, bool transpositions)
    {
        var matcher = new EditMatcher(text, maxEdits, tree.Order, transpositions, completes: false);
        List<KeyValuePair<string, TValue>> found = [];
        var at = new PathStack<string>(tree.Tree.Root);
        for (bool more = at.MoveToEntry(); more; more = at.MoveNext())
        {
            if (at.Slot == 0)
                Prefetch.Keys(at.Node.Keys);
            if (matcher.Read(at.Key))
            {
                if (matcher.Distance <= maxEdits)
                    yield return (at.Entry<TValue>(), matcher.Distance);
                continue;
            }

            // Any node is a valid root, and most runs lie in one bucket.
            int first = at.Slot;
            Node<string> holder = tree.MoveToLastWith(matcher.Prefix, ref at);
            ulong lengths = holder.IsBucket ? LengthsOf(holder.Keys[first..(at.Slot + 1)]) : ulong.MaxValue;
            LookUpEndings(new(tree.Tree with { Root = holder }), matcher, lengths, found);
            for (int i = 0; i < found.Count; i++)
                yield return (found[i], maxEdits);
        }
    }

    /// <summary>A bit for each length, modulo 64.</summary>
    private static ulong LengthsOf(ReadOnlySpan<string> keys)
    {
        ulong lengths = 0;
        foreach (string key in keys)
            lengths |= 1UL << key.Length;
        return lengths;
    }

    /// <summary>Fills the list in key order. It tries only the lengths that have their bit.</summary>
    private static void LookUpEndings<TValue>(
        SequenceTree<string, char, TValue> tree,
        EditMatcher matcher,
        ulong lengths,
        List<KeyValuePair<string, TValue>> found)
    {
        found.Clear();
        foreach (EditMatcher.Ending ending in matcher.Endings())
        {
            if ((lengths & (1UL << matcher.LengthWith(ending))) == 0)
                continue;

            Place<string> place = tree.Find(matcher.Spell(ending));
            if (!place.IsHeld)
                continue;

            int index = found.Count;
            while (index > 0 && tree.Order.Compare(found[index - 1].Key, place.Key) > 0)
                index--;
            found.Insert(index, new(place.Key, tree.Tree.ValueAt(place)));
        }
    }
}
