namespace PersistentTrie;

/// <summary>Takes the tokens of the weighted format. It always rests at the start of one, or at the end of the text.</summary>
internal sealed class Scanner
{
    private const string Keyword = "children";
    private const int LongestShown = 40;
    private readonly string _text;

    public Scanner(string text)
    {
        _text = text;
        Advance(text.StartsWith('\uFEFF') ? 1 : 0);
    }

    public int Index { get; set; }

    public ReadOnlySpan<char> Rest => _text.AsSpan(Index);

    public bool TryTake(char mark) => Rest.StartsWith(mark) && Advance(1).Length > 0;

    public bool TryTakeKeyword() =>
        Rest[..WordLength(Rest)].Equals(Keyword, StringComparison.OrdinalIgnoreCase) && Advance(Keyword.Length).Length > 0;

    /// <summary>A sign, digits with at most one point, and an exponent; empty if there are no digits.</summary>
    public ReadOnlySpan<char> TakeNumber()
    {
        ReadOnlySpan<char> rest = Rest;
        int start = Sign(rest), end = start + Digits(rest[start..]), point = rest[end..] is ['.', ..] ? 1 : 0;
        end += point + Digits(rest[(end + point)..]);
        if (end - start == point)
            return [];

        if (rest[end..] is ['e' or 'E', .. var exponent] && Digits(exponent[Sign(exponent)..]) is var digits and > 0)
            end += 1 + Sign(exponent) + digits;
        return Advance(end);
    }

    /// <summary>Up to the next white space, and no more than so many units.</summary>
    public string TakeLabel(int most)
    {
        int length = 0;
        while (length < most && length < Rest.Length && !char.IsWhiteSpace(Rest[length]))
            length++;
        return Advance(length).ToString();
    }

    /// <summary>The fault of a token that is not what it should be: the next one, or the one at an earlier index.</summary>
    public TrieFormatException Expected(string what, string? hint = null, int? index = null, string? found = null)
    {
        ReadOnlySpan<char> rest = _text.AsSpan(index ?? Index);
        found ??= rest.IsEmpty ? null : rest[..Math.Max(WordLength(rest), 1)].ToString();
        string shown = found is null ? "the end of the text"
            : found.Any(char.IsControl) ? Describe.Character(found.First(char.IsControl))
            : found.Length > LongestShown ? $"'{found[..LongestShown]}...'"
            : $"'{found}'";
        return TrieFormatException.After(_text.AsSpan(0, index ?? Index), $"expected {what}, found {shown}{(hint is null ? "" : $" ({hint})")}");
    }

    private static int Sign(ReadOnlySpan<char> text) => text is ['+' or '-', ..] ? 1 : 0;

    private static bool EndsWord(char c) => char.IsWhiteSpace(c) || c is '=' or '{' or '}' or ',';

    private static int Digits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? end : text.Length;

    /// <summary>It stops just past what a message shows, so that looking at a token never costs more than a constant.</summary>
    private static int WordLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length <= LongestShown && length < text.Length && !EndsWord(text[length]))
            length++;
        return length;
    }

    private ReadOnlySpan<char> Advance(int length)
    {
        ReadOnlySpan<char> token = Rest[..length];
        Index = _text.Length - Rest[length..].TrimStart().Length;
        return token;
    }
}
