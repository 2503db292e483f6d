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
        bool isTable = counted.Length > 0 && 2 * counted.Length >= lines.Count;
        List<KeyValuePair<string, long>> words = [];
        List<Line> uncounted = [];
        foreach ((Line line, WordLine? cut) in lines.Zip(cuts))
        {
            if (cut is not null)
            {
                words.Add(cut.Read(preferFirst));
            }
            else if (!isTable || !IsHeading(line, counted[0]))
            {
                words.Add(new(isTable ? LoneWord(line, counted[0].Separator) : line.Text, 0));
                uncounted.Add(line);
            }
        }

        if (isTable && uncounted is [var first, ..])
        {
            Console.Error.WriteLine(
                $"note: lines with no count were taken as words: {uncounted.Count:N0}, from line {first.Number} on.");
        }

        return words;
    }

    private static bool IsHeading(Line line, WordLine firstRow)
    {
        if (line.Number > firstRow.Line.Number)
            return false;

        string[] fields = WordLine.Split(line.Text, firstRow.Separator);
        bool namesCount = fields.Intersect(CountHeadings, StringComparer.OrdinalIgnoreCase).Any();
        return line.Text is ['s', 'e', 'p', '=', _]
            || (fields.Length == 2 && (firstRow.Separator != ' ' || namesCount));
    }

    /// <summary>A row whose count was left empty.</summary>
    private static string LoneWord(Line line, char separator) => WordLine.Split(line.Text, separator) switch
    {
        _ when separator == ' ' => line.Text,
        [] => line.Text,
        [var word] => word,
        [.., var last] => throw line.Fault($"expected a word and a count, but '{last}' is not a number."),
    };
}
