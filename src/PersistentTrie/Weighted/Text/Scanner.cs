using System.Buffers;
using System.Text;

namespace PersistentTrie.Formats.WeightedText;

/// <summary>Takes the tokens of the weighted format. It rests at the start of one, or at the end of the text.</summary>
internal sealed class Scanner
{
    private const string Keyword = "children";
    private const int LongestShown = 40;
    private const int LongLabel = 1 << 20;

    private static readonly SearchValues<char> WhiteSpace = SearchValues.Create(
        [.. Enumerable.Range(0, char.MaxValue).Select(code => (char)code).Where(char.IsWhiteSpace)]);

    private readonly TextWindow _text;
    private readonly NumberReader _numbers;
    private readonly Func<TextReader>? _readAgain;
    private readonly StringBuilder _label = new();
    private Scanner? _scout;

    /// <param name="source">The text.</param>
    /// <param name="readAgain">Gives the same text from its start, if that can be done.</param>
    public Scanner(TextReader source, Func<TextReader>? readAgain = null)
    {
        _text = new(source);
        _numbers = new(_text);
        _readAgain = readAgain;
        SkipWhiteSpace();
    }

    public TextPosition Position => _text.Position;

    public bool IsAtEnd => _text.Peek().IsEmpty;

    /// <summary>The fault of a token that is not what it should be. An empty one is the end of the text.</summary>
    public static TrieFormatException Expected(string what, TextPosition position, string found, string? hint = null)
    {
        string shown = found.Length == 0 ? "the end of the text"
            : found.Any(char.IsControl) ? Describe.Character(found.First(char.IsControl))
            : found.Length > LongestShown ? $"'{found[..LongestShown]}...'"
            : $"'{found}'";
        return new(position, $"expected {what}, found {shown}{(hint is null ? "" : $" ({hint})")}");
    }

    /// <summary>The fault of the next token.</summary>
    public TrieFormatException Expected(string what, string? hint = null) =>
        Expected(what, Position, NextWord().ToString(), hint);

    public bool TryTake(char mark)
    {
        if (!_text.Peek().StartsWith(mark))
            return false;

        _text.Skip(1);
        SkipWhiteSpace();
        return true;
    }

    /// <summary>Takes the start of a trie, up to its equals sign, and gives its weight if it has one.</summary>
    /// <param name="ifAbsent">What to throw, if not the fault of the first token that is out of place.</param>
    public double? TakeHead(TrieFormatException? ifAbsent = null)
    {
        double? weight = TakeWeight();
        if (!NextWord().Equals(Keyword, StringComparison.OrdinalIgnoreCase))
        {
            bool decimalComma = _text.Peek(2) is [',', >= '0' and <= '9', ..];
            throw ifAbsent ?? Expected(
                weight is null ? "a weight or 'children'" : "'children'",
                decimalComma ? "a weight takes a decimal point, not a comma" : null);
        }

        _text.Skip(Keyword.Length);
        SkipWhiteSpace();
        return TryTake('=') ? weight : throw ifAbsent ?? Expected("'='");
    }

    /// <summary>Up to the next white space, and no longer than a limit.</summary>
    public string TakeLabel(int most)
    {
        _label.Clear();
        for (ReadOnlySpan<char> part = LabelPart(most); !part.IsEmpty; part = LabelPart(most - _label.Length))
        {
            if (_label.Length <= LongLabel && _label.Length + part.Length > LongLabel)
                ScoutPastLabel();
            _label.Append(part);
            _text.Skip(part.Length);
        }

        SkipWhiteSpace();
        return _label.ToString();
    }

    private static bool EndsWord(char c) => char.IsWhiteSpace(c) || c is '=' or '{' or '}' or ',';

    private double? TakeWeight()
    {
        TextPosition position = Position;
        string word = NextWord().ToString();
        double? weight = _numbers.Take();
        if (weight is double.PositiveInfinity or double.NegativeInfinity)
            throw Expected("a finite weight", position, word);

        SkipWhiteSpace();
        return weight;
    }

    /// <summary>
    /// A label may be of any length, but one this long is more likely garbage. So before it is held in memory, a second
    /// reading checks that a trie follows it. That one only ever moves forward.
    /// </summary>
    private void ScoutPastLabel()
    {
        if (_readAgain is null)
            return;

        _scout ??= new(_readAgain());
        TextWindow ahead = _scout._text;
        while (ahead.Offset < _text.Offset && !_scout.IsAtEnd)
            ahead.Skip(Math.Min(ahead.Peek().Length, _text.Offset - ahead.Offset));

        for (int length = _scout.LabelPart().Length; length > 0; length = _scout.LabelPart().Length)
            ahead.Skip(length);
        _scout.SkipWhiteSpace();
        _scout.TakeHead();
    }

    /// <summary>As much of a label as the window holds.</summary>
    private ReadOnlySpan<char> LabelPart(int most = int.MaxValue)
    {
        ReadOnlySpan<char> part = _text.Peek();
        part = part[..Math.Min(part.Length, most)];
        int end = part.IndexOfAny(WhiteSpace);
        return end < 0 ? part : part[..end];
    }

    /// <summary>
    /// A word or a mark. It stops just past what a message shows, so it never costs more than a constant.
    /// </summary>
    private ReadOnlySpan<char> NextWord()
    {
        ReadOnlySpan<char> rest = _text.Peek(LongestShown + 1);
        int length = 0;
        while (length <= LongestShown && length < rest.Length && !EndsWord(rest[length]))
            length++;
        return rest.IsEmpty ? rest : rest[..Math.Max(length, 1)];
    }

    private void SkipWhiteSpace()
    {
        while (_text.Peek() is [var first, ..] held && char.IsWhiteSpace(first))
        {
            int end = held.IndexOfAnyExcept(WhiteSpace);
            _text.Skip(end < 0 ? held.Length : end);
        }
    }
}
