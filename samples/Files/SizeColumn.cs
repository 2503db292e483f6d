using System.Globalization;
using System.Text.RegularExpressions;

namespace Samples;

/// <summary>Where a list has its sizes. A path may hold any mark or number, so the whole list decides.</summary>
/// <param name="Separator">A space stands for any white space.</param>
/// <param name="IsFirst">Whether the size stands before the path.</param>
internal sealed partial record SizeColumn(char Separator, bool IsFirst)
{
    /// <summary>The surest come first: a path seldom holds a tab, and often a space.</summary>
    private static readonly SizeColumn[] All =
        [.. from separator in "\t;|, " from isFirst in (bool[])[true, false] select new SizeColumn(separator, isFirst)];

    public static List<Row> Read(List<Line> lines)
    {
        // A spreadsheet may name its separator in a line above the heading.
        if (lines is [{ Text: ['s', 'e', 'p', '=', _] }, ..])
            lines = lines[1..];

        // It may also end every row with one.
        if (lines.All(line => line.Text[^1] is ',' or ';'))
            lines = [.. lines.Select(line => line with { Text = line.Text.TrimEnd(',', ';') })];

        return All.FirstOrDefault(column => column.Fits(lines))?.ReadTable(lines) ?? ReadPlain(lines);
    }

    /// <summary>A mark that every line has outside quotes parts columns, and so does any tab.</summary>
    private static List<Row> ReadPlain(List<Line> lines)
    {
        bool IsInEveryLine(char mark) => lines.All(line => line.Text.Contains(mark) && !Quoted().IsMatch(line.Text));
        Line? row =
            lines.Count > 1 && ";|,".Any(IsInEveryLine) ? lines[0] : lines.Find(line => line.Text.Contains('\t'));
        return row is null
            ? [.. lines.Select(line => new Row(line, Unquote(line.Text), 0))]
            : throw row.Fault("it has columns, but no size at either end. Keep only a path and a size, or quote it.");
    }

    private static string Unquote(string field) =>
        Quoted().IsMatch(field) ? field[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal).Trim() : field;

    /// <summary>All that someone might mean as a size, so that none of it passes for a part of the path.</summary>
    [GeneratedRegex(@"^[-+(]?(?!0\d)\d(?>[\d\s.,'’_]*)([eE][-+]?\d+|[kKMGT]i?B?|B)?\)?$")]
    private static partial Regex Number();

    [GeneratedRegex(@"^(file.?)?(size|bytes|length)(\W*(in )?bytes\W*)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Heading();

    /// <summary>"a.txt 4 100".</summary>
    [GeneratedRegex(@"\s\d{1,3}\s\d{3}$", RegexOptions.RightToLeft)]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^""(?>[^""]+|"""")*""$")]
    private static partial Regex Quoted();

    /// <summary>A folder may have no size, so a tab or a heading is believed however few lines have one.</summary>
    private bool Fits(List<Line> lines) => lines.Any(HasNumber)
        && (Separator == '\t' || HeadingIn(lines) >= 0 || HasEnoughNumbers(lines));

    /// <summary>What find prints has a size on every line or on none, and its names may well end in numbers.</summary>
    private bool HasEnoughNumbers(List<Line> lines) => lines.All(line => line.Text is "." or ['.', '/', ..])
        ? lines.All(HasNumber)
        : 2 * lines.Count(HasNumber) > lines.Count;

    /// <summary>Above the first size may stand a heading, and above that a title.</summary>
    private int HeadingIn(List<Line> lines) =>
        lines.FindLastIndex(lines.FindIndex(HasNumber), line => Heading().IsMatch(Cut(line).Size));

    private List<Row> ReadTable(List<Line> lines) => [.. lines.Skip(HeadingIn(lines) + 1).Select(ReadRow)];

    private Row ReadRow(Line line)
    {
        (string path, string size) = Cut(line);
        if (Separator != ' ' && path.Contains(Separator) && !Quoted().IsMatch(path))
            throw line.Fault("it has more than two columns. Keep only a path and a size, and quote the path.");
        if (Separator == ' ' && !IsFirst && Thousands().IsMatch(line.Text))
            throw line.Fault("it is unclear where the size starts. Write it in plain digits, set apart by a tab.");

        // Some programs write every number with a fraction. With three zeros, the point could be marking thousands.
        string digits = size is [.., '.', '0'] or [.., '.', '0', '0'] ? size[..size.LastIndexOf('.')] : size;
        if (!long.TryParse(size == "" ? "0" : digits, NumberStyles.None, CultureInfo.InvariantCulture, out long bytes))
            throw line.Fault($"the size '{size}' must be a number of bytes in plain digits, as du -ab prints it.");
        return Unquote(path) is { Length: > 0 } name ? new(line, name, bytes) : throw line.Fault("it has no path.");
    }

    private bool HasNumber(Line line) => Number().IsMatch(Cut(line).Size);

    /// <summary>Cuts at the separator nearest to the size's end of the line that is not inside quotes.</summary>
    private (string Path, string Size) Cut(Line line)
    {
        string text = line.Text;
        bool isQuoted = false;
        for (int step = 0; step < text.Length; step++)
        {
            int i = IsFirst ? step : text.Length - 1 - step;
            isQuoted ^= text[i] == '"';
            if (isQuoted || !(Separator == ' ' ? char.IsWhiteSpace(text[i]) : text[i] == Separator))
                continue;

            (string before, string after) = (text[..i].Trim(), text[(i + 1)..].Trim());
            return IsFirst ? (after, Unquote(before)) : (before, Unquote(after));
        }

        return (text, "");
    }
}
