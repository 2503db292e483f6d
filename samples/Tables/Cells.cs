using System.Globalization;
using System.Text.RegularExpressions;

namespace Samples;

/// <summary>Cuts a line into cells, and says what one holds.</summary>
internal static partial class Cells
{
    /// <summary>A cell may stand in quotes, as a spreadsheet saves it.</summary>
    public static string[] Split(string text, char mark)
    {
        List<string> cells = [];
        for (int start = 0, end; start <= text.Length; start = end + 1)
        {
            end = text.IndexOf(mark, start + Quoted().Match(text, start).Length);
            end = end < 0 ? text.Length : end;
            cells.Add(Unquote(text[start..end]));
        }

        return [.. cells];
    }

    /// <summary>The line without its first word, and that word.</summary>
    public static string[] CutFirstWord(string text) => Cut(text.Trim(), FirstWord());

    /// <summary>The line without its last word, and that word.</summary>
    public static string[] CutLastWord(string text) => Cut(text.Trim(), LastWord());

    public static string Unquote(string cell)
    {
        cell = cell.Trim();
        bool isQuoted = cell != "" && Quoted().Match(cell).Length == cell.Length;
        return isQuoted ? cell[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal).Trim() : cell;
    }

    /// <summary>Null unless it is surely a whole number. The point in 4.000 could be marking thousands.</summary>
    public static long? Parse(string cell) =>
        cell is not [.., '.', _, _, _]
        && long.TryParse(
            cell, NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out long n)
            ? n
            : null;

    /// <summary>All that someone might mean as a number, so that none of it passes for a part of a name.</summary>
    [GeneratedRegex(@"^[-+(]?\.?\d(?>[\d\s.,'’_]*)([eE][-+]?\d+|%|[kKMGT]i?B?|B)?\)?$")]
    public static partial Regex Number();

    [GeneratedRegex(@"^(counts?|freq(uency)?|occurrences|(file.?)?(size|bytes|length)(\W*(in )?bytes\W*)?)$",
        RegexOptions.IgnoreCase)]
    public static partial Regex NumberHeading();

    [GeneratedRegex(@"^(word|term|(file.?|full.?)?(name|path))s?$", RegexOptions.IgnoreCase)]
    public static partial Regex NameHeading();

    private static string[] Cut(string text, Regex word) => word.Match(text) is { Success: true } found
        ? [Unquote(text.Remove(found.Index, found.Length)), found.Value.Trim()]
        : [text];

    [GeneratedRegex(@"\G *""(?>[^""]+|"""")*""")]
    private static partial Regex Quoted();

    /// <summary>"4 100" is one word, which is then refused. In "01 Intro.mp3", the zero marks a name.</summary>
    [GeneratedRegex(@"^(?!0\d)(\d{1,3}[^\S\t]\d{3}|\S+)\s")]
    private static partial Regex FirstWord();

    [GeneratedRegex(@"\s(\d{1,3}[^\S\t]\d{3}|\S+)$", RegexOptions.RightToLeft)]
    private static partial Regex LastWord();
}
