namespace PersistentTrie.Support;

/// <summary>Finds surrogate pairs, and the halves that stand alone.</summary>
internal static class Utf16
{
    /// <summary>The units in the character that starts at an index: 2 for a pair, and otherwise 1.</summary>
    public static int WidthAt(ReadOnlySpan<char> text, int index) =>
        index + 1 < text.Length && char.IsSurrogatePair(text[index], text[index + 1]) ? 2 : 1;

    /// <summary>The index of the first surrogate that is not part of a pair, or -1.</summary>
    public static int IndexOfHalf(ReadOnlySpan<char> text)
    {
        for (int i = 0; i < text.Length; i += WidthAt(text, i))
        {
            if (char.IsSurrogate(text[i]) && WidthAt(text, i) == 1)
                return i;
        }

        return -1;
    }
}
