namespace Samples;

/// <summary>Reads words and their counts. Where a line could be read in two ways, the other lines decide.</summary>
internal static class WordList
{
    private static readonly string[] CountHeadings = ["count", "counts", "freq", "frequency", "occurrences"];

    public static List<KeyValuePair<string, long>> Read(IEnumerable<Line> source)
    {
        List<Line> lines = [.. source];

        // A spreadsheet saves an empty row as its separators.
        if (lines.Any(line => WordLine.Cut(line) is { Separator: ',' or ';' }))
            lines.RemoveAll(line => line.Text.All(c => c is ',' or ';'));
        List<WordLine?> cuts = [.. lines.Select(WordLine.Cut)];

        // A list is one of plain words if most of its lines have no count, even allowing for a heading.
        if (cuts.Count(cut => cut is null) > cuts.Count(cut => cut is not null) + 1)
            cuts = [.. cuts.Select(cut => cut is { MayBePhrase: true } ? null : cut)];

        WordLine[] counted = [.. cuts.OfType<WordLine>()];
        bool preferFirst = counted.Count(cut => cut.StartsWithNumber) > counted.Count(cut => cut.EndsWithNumber);
        WordLine? firstRow = counted.GroupBy(cut => cut.Separator).MaxBy(rows => rows.Count())?.First();
        if (firstRow is not null && 2 * counted.Length >= lines.Count)
            return ReadTable(lines.Zip(cuts), firstRow, preferFirst);

        return [.. lines.Zip(cuts, (line, cut) => cut?.Read(preferFirst) ?? new(line.Text, 0))];
    }

    /// <summary>Where counts are the rule, a line without one is worth a note.</summary>
    private static List<KeyValuePair<string, long>> ReadTable(
        IEnumerable<(Line, WordLine?)> rows, WordLine firstRow, bool preferFirst)
    {
        char separator = firstRow.Separator;
        List<KeyValuePair<string, long>> words = [];
        List<Line> uncounted = [];
        bool hasHeading = false;
        foreach ((Line line, WordLine? cut) in rows)
        {
            string[] fields = WordLine.Split(line.Text, separator);
            bool hasColumns = separator != ' ' && fields.Length > 1;
            bool mayBeHeading = !hasHeading && line.Number < firstRow.Line.Number;

            // A spreadsheet may name its separator in a line above the heading.
            if (mayBeHeading && line.Text is ['s', 'e', 'p', '=', _])
                continue;

            if (mayBeHeading && cut is null && NamesCount(fields))
            {
                hasHeading = true;
                continue;
            }

            // "tree,about 4100" ends with a number, but its column holds more.
            if (cut is not null && !(hasColumns && cut.Separator == ' '))
            {
                words.Add(cut.Read(preferFirst));
            }
            else if (!hasColumns)
            {
                words.Add(new(separator != ' ' && fields is [var word] ? word : line.Text, 0));
                uncounted.Add(line);
            }
            else if (mayBeHeading)
            {
                hasHeading = true;
                Console.Error.WriteLine($"note: line {line.Number} has no count, and was taken as a heading.");
            }
            else
            {
                throw line.Fault($"expected a word and a count, but '{fields[^1]}' is not a number.");
            }
        }

        if (uncounted is [var first, ..])
        {
            Console.Error.WriteLine(
                $"note: lines with no count were taken as words: {uncounted.Count:N0}, from line {first.Number} on.");
        }

        return words;
    }

    private static bool NamesCount(string[] fields) =>
        fields.Length == 2 && fields.Intersect(CountHeadings, StringComparer.OrdinalIgnoreCase).Any();
}
