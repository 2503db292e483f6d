using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Keys;
using PersistentTrie.Prefixes;

namespace PersistentTrie.Search;

/// <summary>Reads a pattern in one pass, with the open braces on a stack of its own.</summary>
internal sealed class PatternParser
{
    private readonly string _text;
    private readonly SequenceOrder<string, char> _order;
    private readonly List<Instruction> _code = [];
    private readonly Stack<Braces> _open = [];
    private int _index;

    // The next closing bracket, or the text's length. It is kept so that no range of the text is searched twice.
    private int _close;

    private PatternParser(string text, SequenceOrder<string, char> order) => (_text, _order) = (text, order);

    /// <summary>With a separator it is a glob. Without one, brackets and braces are plain characters.</summary>
    /// <exception cref="ArgumentException">It is malformed.</exception>
    public static Pattern Parse(string pattern, char? separator, SequenceOrder<string, char> order)
    {
        var parser = new PatternParser(NotNull(pattern), order);
        uint? code = separator is char mark ? Scalar.At(Folders.Checked(mark).ToString(), 0, order).Code : null;
        while (parser._index < pattern.Length)
            parser.ReadItem(isGlob: separator is not null);
        if (parser._open.TryPeek(out Braces? braces))
            throw Fault("brace", braces.Index, "is never closed. Close it, or escape it with a backslash");
        return new(pattern, [.. parser._code, new(Operation.End)], code);
    }

    [SuppressMessage("Usage", "CA2208", Justification = "It names the parameter of the public method.")]
    private static ArgumentException Fault(string what, int index, string wrong) =>
        new($"The {what} at index {index} {wrong}.", "pattern");

    private void ReadItem(bool isGlob)
    {
        int start = _index;
        if (Take('?'))
            _code.Add(new(Operation.OneOf, Set: CharacterSet.All));
        else if (Take('*'))
            _code.Add(new(Operation.Star));
        else if (isGlob && Take('['))
            _code.Add(new(Operation.OneOf, Set: ReadSet(start)));
        else if (isGlob && Take('{'))
            _open.Push(new(start) { Fork = Reserve() });
        else if (_open.Count > 0 && Take(','))
            StartAlternative(_open.Peek());
        else if (isGlob && Take('}'))
            CloseBraces(start);
        else
            _code.Add(new(Operation.Literal, ReadCharacter()));
    }

    private void StartAlternative(Braces braces)
    {
        braces.Exits.Add(Reserve());
        _code[braces.Fork] = new(Operation.Fork, Target: _code.Count);
        braces.Fork = Reserve();
    }

    private void CloseBraces(int index)
    {
        if (!_open.TryPop(out Braces? braces))
            throw Fault("brace", index, "closes nothing. Escape it with a backslash");
        foreach (int exit in braces.Exits)
            _code[exit] = new(Operation.Jump, Target: _code.Count);
    }

    /// <summary>Adds an instruction that does nothing, to be replaced once its target is known.</summary>
    private int Reserve()
    {
        _code.Add(new(Operation.Jump, Target: _code.Count + 1));
        return _code.Count - 1;
    }

    /// <summary>As in a shell, a closing bracket that comes first and a dash at either end are members.</summary>
    private CharacterSet ReadSet(int start)
    {
        bool isNegated = Take('!') || Take('^');
        List<(Scalar Low, Scalar High)> ranges = [];
        while (ranges.Count == 0 || !Take(']'))
        {
            if (_index == _text.Length)
                throw Fault("bracket", start, "is never closed. Close it, or escape it with a backslash");
            ranges.Add(ReadRange());
        }

        return new([.. ranges], isNegated);
    }

    private (Scalar Low, Scalar High) ReadRange()
    {
        int start = _index;
        if (IsAtNamedClass())
            throw Fault("named class", start, "is not supported. Write its ranges, or escape the bracket");

        Scalar low = ReadCharacter();
        if (_text.AsSpan(_index) is not ['-', not ']', ..])
            return (low, low);

        _index++;
        Scalar high = ReadCharacter();
        return CharacterSet.AreInOrder(low, high)
            ? (low, high)
            : throw Fault("range", start, "runs backwards in the order of the keys. Swap its ends");
    }

    /// <summary>As in git, <c>[:</c> starts a class only if the next closing bracket is that of a <c>:]</c>.</summary>
    private bool IsAtNamedClass()
    {
        while (_close < _index || (_close < _text.Length && _text[_close] != ']'))
            _close++;
        return _close < _text.Length && _text.AsSpan(_index.._close) is ['[', ':', .., ':'];
    }

    private Scalar ReadCharacter()
    {
        if (Take('\\') && _index == _text.Length)
            throw Fault("backslash", _index - 1, "has nothing to escape");

        var character = Scalar.At(_text, _index, _order);
        _index = character.End;
        return character;
    }

    private bool Take(char mark)
    {
        bool isNext = _index < _text.Length && _text[_index] == mark;
        if (isNext)
            _index++;
        return isNext;
    }

    /// <summary>A pair of braces that is still open.</summary>
    /// <param name="Index">Where it starts in the text.</param>
    private sealed record Braces(int Index)
    {
        /// <summary>The instruction before the latest alternative, which forks to the next one if one comes.</summary>
        public int Fork { get; set; }

        /// <summary>The instruction after each earlier alternative, which jumps past the closing brace.</summary>
        public List<int> Exits { get; } = [];
    }
}
