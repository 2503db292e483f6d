namespace PersistentTrie.Formats.WeightedText;

/// <summary>A line and a column, from 1, in a text whose lines may end in LF, CRLF or CR.</summary>
/// <param name="Line">One more than the line ends before it.</param>
/// <param name="Column">In UTF-16 units.</param>
/// <param name="FollowsReturn">Whether a line feed here would only finish a CRLF.</param>
internal readonly record struct TextPosition(int Line, int Column, bool FollowsReturn)
{
    public static TextPosition Start => new(Line: 1, Column: 1, FollowsReturn: false);

    public TextPosition After(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            return this;

        int lastEnd = text.LastIndexOfAny('\n', '\r');
        if (lastEnd < 0)
            return new(Line, Column + text.Length, FollowsReturn: false);

        int pairs = text.Count("\r\n") + (FollowsReturn && text[0] == '\n' ? 1 : 0);
        return new(Line + text.Count('\n') + text.Count('\r') - pairs, text.Length - lastEnd, text[^1] == '\r');
    }
}
