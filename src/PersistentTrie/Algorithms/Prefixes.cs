namespace PersistentTrie.Algorithms;

/// <summary>The keys that start with a text, which are one run of neighbours, and the keys that a text starts with.</summary>
internal static class Prefixes
{
    /// <summary>Goes to the first key that has the prefix. False if none does.</summary>
    public static bool SeekPrefix<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> prefix, out Position<TSymbol, TValue> at) =>
        tree.Seek(prefix, out at) || (at.MoveToEntry() && tree.Order.StartsWith(at.Key.Span, prefix));

    /// <summary>Goes from a key that has the prefix to the last one that does, climbing no higher than it must.</summary>
    public static void MoveToLastWith<TSymbol, TValue>(
        this ref Position<TSymbol, TValue> at, ReadOnlySpan<TSymbol> prefix, KeyOrder<TSymbol> order)
    {
        while (at.Level < at.Top && !IsPast(at.Node.Firsts[^1].Span, prefix, order))
            at.Climb(at.Level + 1);

        for (; ; at.Open())
        {
            Key<TSymbol>[] firsts = at.Node.Firsts;
            for (int high = firsts.Length - 1; at.Slot < high;)
            {
                int middle = (at.Slot + high + 1) >>> 1;
                if (IsPast(firsts[middle].Span, prefix, order))
                    high = middle - 1;
                else
                    at.Slot = middle;
            }

            if (at.Level == 0)
                return;
        }
    }

    /// <summary>The rank of the first key that has the prefix, and the rank after the last. Equal if there is none.</summary>
    public static (int Start, int End) RanksOf<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> prefix)
    {
        if (!tree.SeekPrefix(prefix, out Position<TSymbol, TValue> at))
            return (0, 0);

        int start = at.Rank();
        at.MoveToLastWith(prefix, tree.Order);
        return (start, at.Rank() + 1);
    }

    public static bool ContainsPrefix<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> prefix) =>
        tree.SeekPrefix(prefix, out _);

    public static Tree<TSymbol, TValue> StartingWith<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> prefix)
    {
        (int start, int end) = tree.RanksOf(prefix);
        return tree.Slice(start, end);
    }

    public static Tree<TSymbol, TValue> RemoveStartingWith<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> prefix)
    {
        (int start, int end) = tree.RanksOf(prefix);
        return tree.Without(start, end);
    }

    /// <remarks>
    /// The answer is the nearest such key at or before the text, and usually in the same bucket. If not, every key between
    /// the answer and the text starts with the answer, so the text can be cut back to what it shares with that bucket.
    /// </remarks>
    public static Entry<TSymbol, TValue>? LongestPrefix<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> text)
    {
        while (tree.Seek(text, out Position<TSymbol, TValue> at) || at.MovePrevious())
        {
            Bucket<TSymbol, TValue> bucket = at.Bucket;
            for (int i = at.Slot; i >= 0; i--)
            {
                ReadOnlySpan<TSymbol> key = bucket.Keys[i].Span;
                if (key.Length <= text.Length && (text = text[..tree.Order.CommonPrefix(key, text)]).Length == key.Length)
                    return new(bucket.Keys[i], bucket.Values[i]);
            }

            text = text[..tree.Order.CommonPrefix(bucket.Keys[0].Span, text)];
        }

        return null;
    }

    /// <summary>The longest prefix that ends between two segments of the text.</summary>
    public static Entry<char, TValue>? LongestPrefix<TValue>(
        this Tree<char, TValue> tree, ReadOnlySpan<char> text, char separator)
    {
        ReadOnlySpan<char> mark = new(in separator);
        for (int length = text.Length; tree.LongestPrefix(text[..length]) is { } entry; length--)
        {
            length = entry.Key.Length;
            if (length == 0 || length == text.Length
                || tree.Order.Equal(text.Slice(length - 1, 1), mark) || tree.Order.Equal(text.Slice(length, 1), mark))
            {
                return entry;
            }
        }

        return null;
    }

    /// <summary>Shortest first, though they are found longest first.</summary>
    public static IEnumerable<Entry<TSymbol, TValue>> PrefixesOf<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, Key<TSymbol> text)
    {
        Stack<Entry<TSymbol, TValue>> found = [];
        for (int length = text.Length; length >= 0 && tree.LongestPrefix(text.Span[..length]) is { } entry; length = entry.Key.Length - 1)
            found.Push(entry);

        foreach (Entry<TSymbol, TValue> entry in found)
            yield return entry;
    }

    /// <summary>Whether a key comes after all the keys that have the prefix.</summary>
    private static bool IsPast<TSymbol>(ReadOnlySpan<TSymbol> key, ReadOnlySpan<TSymbol> prefix, KeyOrder<TSymbol> order) =>
        order.Compare(key[..Math.Min(key.Length, prefix.Length)], prefix) > 0;
}
