using PersistentTrie.Formats.WeightedText;

namespace PersistentTrie;

/// <summary>A fault in the text of a weighted trie. The message says what was expected and what was found.</summary>
public sealed class TrieFormatException : FormatException
{
    internal TrieFormatException(TextPosition position, string fault)
        : base($"Line {position.Line}, column {position.Column}: {fault}.") =>
        (Line, Column) = (position.Line, position.Column);

    /// <summary>Which line has the fault, from 1. O(1).</summary>
    public int Line { get; }

    /// <summary>Where in its line the fault starts, from 1, in UTF-16 units. O(1).</summary>
    public int Column { get; }
}
