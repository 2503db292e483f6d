namespace PersistentTrie;

/// <summary>A fault in the text of a weighted trie. The message says what was expected and what was found.</summary>
public sealed class TrieFormatException : FormatException
{
    private TrieFormatException(int line, int column, string fault)
        : base($"Line {line}, column {column}: {fault}.") => (Line, Column) = (line, column);

    /// <summary>Which line has the fault, from 1. O(1).</summary>
    public int Line { get; }

    /// <summary>Where in its line the fault starts, from 1, in UTF-16 units. O(1).</summary>
    public int Column { get; }

    /// <summary>For a fault just after some text, whose lines may end in LF, CRLF or CR.</summary>
    internal static TrieFormatException After(ReadOnlySpan<char> before, string fault)
    {
        before = before.TrimStart('\uFEFF');
        return new(
            1 + before.Count('\n') + before.Count('\r') - before.Count("\r\n"), before.Length - before.LastIndexOfAny('\n', '\r'), fault);
    }
}
