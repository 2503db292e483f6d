using System.Globalization;
using System.Text.RegularExpressions;

namespace Samples;

/// <summary>A line of a word list, cut at the separator that sets a number apart, if any does.</summary>
/// <param name="Line">Where it came from.</param>
/// <param name="Separator">A space stands for any white space.</param>
/// <param name="Fields">None is empty.</param>
internal sealed partial record WordLine(Line Line, char Separator, string[] Fields)
{
    /// <summary>The surest come first: a word seldom holds a tab, and often a comma.</summary>
    private const string Separators = "\t;|,=: ";

    public bool StartsWithNumber => Fields is [var first, _, ..] && Number().IsMatch(first);

    public bool EndsWithNumber => Fields is [_, .., var last] && Number().IsMatch(last);

    /// <summary>Whether this could as well be a plain phrase, such as "7 up" or "host:80".</summary>
    public bool MayBePhrase => Separator is ':' or '=' || (Separator == ' ' && !EndsWithNumber && !Line.IsIndented);

    /// <summary>Null if the line has no count.</summary>
    public static WordLine? Cut(Line line) => Separators
        .Where(separator => separator == ' ' || line.Text.Contains(separator))
        .Select(separator => new WordLine(line, separator, Split(line.Text, separator)))
        .FirstOrDefault(cut => cut.StartsWithNumber || cut.EndsWithNumber || cut.HasNumberInAnInnerColumn);

    /// <summary>A field may stand in quotes, as a spreadsheet saves it.</summary>
    public static string[] Split(string text, char separator)
    {
        if (separator == ' ')
            return text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

        List<string> fields = [];
        for (int start = 0; start < text.Length;)
        {
            int end = text.IndexOf(separator, start + Quoted().Match(text, start).Length);
            end = end < 0 ? text.Length : end;
            fields.Add(Unquote(text[start..end].Trim()));
            start = end + 1;
        }

        return [.. fields.Where(field => field.Length > 0)];
    }

    /// <summary>
    /// The word and its count. With a number at both ends, the count is at the one that is preferred.
    /// </summary>
    public KeyValuePair<string, long> Read(bool preferFirst)
    {
        if (Separator != ' ' && Fields.Length > 2)
            throw Line.Fault($"expected a word and a count, found {Fields.Length} columns. Keep only those two.");

        bool first = StartsWithNumber && (preferFirst || !EndsWithNumber);
        string count = first ? Fields[0] : Fields[^1];
        string word = Separator != ' ' ? Fields[first ? 1 : 0]
            : first ? Line.Text[count.Length..].TrimStart()
            : Line.Text[..^count.Length].TrimEnd();
        if (Separator is ' ' or ',' or ':' && (first ? SplitAtStart() : SplitAtEnd()).IsMatch(Line.Text))
        {
            throw Line.Fault(
                $"it is unclear whether the count in '{Line.Text}' is {count} or a longer number. "
                    + "Write it in plain digits, with a tab between it and the word.");
        }

        // Some programs write every number with a fraction. With three zeros, the point could be marking thousands.
        string digits = count is [.., '.', '0'] or [.., '.', '0', '0'] ? count[..count.LastIndexOf('.')] : count;
        return long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long number)
            ? new(word, number)
            : throw Line.Fault($"the count '{count}' must be plain digits that fit in 64 bits.");
    }

    private bool HasNumberInAnInnerColumn =>
        Separator is '\t' or ';' or '|' or ',' && Fields.Length > 2 && Fields.Any(Number().IsMatch);

    private static string Unquote(string field) =>
        field.Length > 0 && Quoted().Match(field).Length == field.Length
            ? field[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal).Trim()
            : field;

    /// <summary>All that someone might mean as a count, so that none of it passes for a part of the word.</summary>
    [GeneratedRegex(@"^[-+(""]*\.?\d(?>[-+\d\s.,'’_]*)([eE][-+]?\d+|%|(?<=\.\d+)[kKMB])?[)""]?$")]
    private static partial Regex Number();

    [GeneratedRegex(@"\G *""(?>[^""]+|"""")*""")]
    private static partial Regex Quoted();

    /// <summary>"tree 4 100" or "tree 4,5".</summary>
    [GeneratedRegex(@"\s\d{1,3}\s\d{3}$|\s\d+[,:]\d+$", RegexOptions.RightToLeft)]
    private static partial Regex SplitAtEnd();

    /// <summary>"4 100 tree" or "4,5 tree".</summary>
    [GeneratedRegex(@"^(\d{1,3}\s\d{3}|\d+[,:]\d+)\s")]
    private static partial Regex SplitAtStart();
}
