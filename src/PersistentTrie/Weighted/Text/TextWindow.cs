namespace PersistentTrie.Formats.WeightedText;

/// <summary>Moves over a text of any length in constant memory, and knows where it is.</summary>
internal sealed class TextWindow
{
    /// <summary>The longest string, and so the most that a writer can make. It ends an endless text.</summary>
    private const int LongestText = 0x3FFFFFDF;

    private readonly TextReader _source;
    private readonly char[] _buffer = new char[1024];
    private int _start;
    private int _end;
    private bool _ended;

    public TextWindow(TextReader source)
    {
        _source = source;
        if (Peek().StartsWith('\uFEFF'))
            Skip(1);

        // A byte order mark takes no column.
        Position = TextPosition.Start;
    }

    public TextPosition Position { get; private set; } = TextPosition.Start;

    /// <summary>The units passed so far.</summary>
    public int Offset { get; private set; }

    private ReadOnlySpan<char> Held => _buffer.AsSpan(_start.._end);

    /// <summary>
    /// What comes next: at least the units asked for, unless the text ends first. The next peek may overwrite it.
    /// </summary>
    public ReadOnlySpan<char> Peek(int least = 1)
    {
        while (_end - _start < least && !_ended)
            Fill();
        return Held;
    }

    /// <summary>The count must be within the last peek.</summary>
    public void Skip(int count)
    {
        Position = Position.After(Held[..count]);
        _start += count;
        Offset += count;
    }

    private void Fill()
    {
        Held.CopyTo(_buffer);
        (_start, _end) = (0, _end - _start);
        int read = _source.Read(_buffer.AsSpan(_end));
        if (read == 0 && _source is TextFile { Fault: { } fault })
            throw new TrieFormatException(Position.After(Held), fault);

        _end += read;
        _ended = read == 0;
        if (Offset + _end > LongestText)
        {
            throw new TrieFormatException(
                Position.After(Held[..(LongestText - Offset)]),
                "expected at most 1,073,741,791 characters, found more; keep the tree in several texts");
        }
    }
}
