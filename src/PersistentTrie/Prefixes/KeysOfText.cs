using PersistentTrie.Nodes;

namespace PersistentTrie.Prefixes;

/// <summary>The keys that a text starts with.</summary>
internal static class KeysOfText
{
    extension<TKey, TSymbol, TValue>(SequenceTree<TKey, TSymbol, TValue> tree)
    {
        /// <remarks>
        /// The answer is the nearest such key at or before the text, and usually in the same bucket. If not, every key
        /// between the answer and the text starts with the answer, so the text can be cut back to what it shares with
        /// that bucket.
        /// </remarks>
        public KeyValuePair<TKey, TValue>? LongestPrefix(ReadOnlySpan<TSymbol> text)
        {
            while (true)
            {
                Place<TKey> place = tree.Locate(text);
                var at = new PathStack<TKey>(tree.Tree.Root, place);
                if (!place.IsHeld && !at.MovePrevious())
                    return null;

                for (int i = at.Slot; i >= 0; i--)
                {
                    // A longer key is no answer, and is read only if it is the last chance to cut the text back.
                    ReadOnlySpan<TSymbol> key = SequenceTree<TKey, TSymbol, TValue>.SymbolsOf(at.Node.Keys[i]);
                    if (key.Length > text.Length && i > 0)
                        continue;

                    text = text[..tree.Order.CommonPrefix(key, text)];
                    if (text.Length == key.Length)
                        return at.Node.EntryAt<TValue>(i);
                }
            }
        }

        /// <summary>The longest prefix that ends between two segments of the text.</summary>
        public KeyValuePair<TKey, TValue>? LongestPrefix(ReadOnlySpan<TSymbol> text, TSymbol separator)
        {
            ReadOnlySpan<TSymbol> mark = new(in separator);
            for (int length = text.Length; tree.LongestPrefix(text[..length]) is { } entry; length--)
            {
                length = tree.Order.Length(entry.Key);
                if (length == 0 || length == text.Length)
                    return entry;
                if (tree.Order.Equal(text.Slice(length - 1, 1), mark) || tree.Order.Equal(text.Slice(length, 1), mark))
                    return entry;
            }

            return null;
        }

        /// <summary>The keys that the text has at an index, shortest first.</summary>
        public IEnumerable<KeyValuePair<TKey, TValue>> PrefixesOf(
            TKey text, int startIndex = 0, int maxLength = int.MaxValue)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(startIndex);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(startIndex, tree.Order.Length(text));
            ArgumentOutOfRangeException.ThrowIfNegative(maxLength);
            return ShortestFirst(tree, text, startIndex, maxLength);
        }
    }

    /// <summary>They are found longest first.</summary>
    private static IEnumerable<KeyValuePair<TKey, TValue>> ShortestFirst<TKey, TSymbol, TValue>(
        SequenceTree<TKey, TSymbol, TValue> tree, TKey text, int start, int most)
    {
        Stack<KeyValuePair<TKey, TValue>> found = [];
        ReadOnlySpan<TSymbol> rest = SequenceTree<TKey, TSymbol, TValue>.SymbolsOf(text)[start..];
        rest = rest[..Math.Min(rest.Length, most)];
        for (int length = rest.Length; length >= 0 && tree.LongestPrefix(rest[..length]) is { } entry; length--)
        {
            found.Push(entry);
            length = tree.Order.Length(entry.Key);
        }

        foreach (KeyValuePair<TKey, TValue> entry in found)
            yield return entry;
    }
}
