namespace Samples;

/// <summary>
/// Reads a list of names, each perhaps with a number. A file is plain lines, unless every line has the same columns.
/// Anything between gets a message that names the line.
/// </summary>
internal static class Table
{
    /// <param name="source">The file.</param>
    /// <param name="marks">What may part columns besides white space, the surest first.</param>
    public static List<Row> Read(IEnumerable<Line> source, string marks)
    {
        // A spreadsheet may name its separator in the first line, and may end every row with one.
        List<Line> lines = [.. source.SkipWhile(line => line.Text is ['s', 'e', 'p', '=', _])];
        if (lines.All(line => line.Text[^1] is ',' or ';'))
            lines = [.. lines.Select(line => line with { Text = line.Text[..^1] })];

        Layout[] layouts =
        [
            .. marks.Where(mark => lines.Any(line => line.Text.Contains(mark)))
                .SelectMany(mark => Layout.All(lines, mark, text => Cells.Split(text, mark))),
            .. Layout.All(lines, ' ', Cells.CutFirstWord),
            .. Layout.All(lines, ' ', Cells.CutLastWord),
        ];
        Layout[] fitting = [.. layouts.Where(layout => layout.Misfits is []).OrderBy(layout => !layout.IsNamed)];
        if (fitting is not [var table, ..])
            return ReadPlain(lines, layouts.MaxBy(one => (one.IsNamed, one.Numbered.Length, one.Misfits[0].Number)));

        return table.Numbered is [var first, ..] && fitting.Any(table.Rivals)
            ? throw first.Fault("it is unclear which number is meant. Add a heading such as name,count or path,size.")
            : WithoutTotal(table.Read());
    }

    /// <summary>Names hold spaces and numbers all the time. A file that is mostly marked columns is no list.</summary>
    private static List<Row> ReadPlain(List<Line> lines, Layout? nearest)
    {
        if (nearest is { IsMarked: true }
            && (nearest.IsNamed || nearest.Separator == '\t' || nearest.Numbered.Length >= nearest.Misfits.Length))
        {
            throw nearest.Misfits[0].Fault("it lacks the number, or the columns, that the other lines have.");
        }

        if (lines.Find(line => line.Text.Trim().Contains('\t')) is { } tabbed)
            throw tabbed.Fault("it has columns, but not every line has a number in the same one.");

        if (nearest is { Numbered: [var numbered, ..], Misfits: [var plain, ..] })
            numbered.Note($"it may have a number, but line {plain.Number} has none, so each line was read whole.");
        else if (lines is [var first, _, ..] && ",;|".Any(mark => lines.All(line => line.Text.Contains(mark))))
            first.Note("it may have columns, but none has numbers, so each line was read whole.");
        return [.. lines.Select(line => new Row(line, Cells.Unquote(line.Text), 0)).Where(row => row.Name != "")];
    }

    /// <summary>What wc or a spreadsheet adds at the end is no row.</summary>
    private static List<Row> WithoutTotal(List<Row> rows)
    {
        if (rows is not [_, .., var last] || last.Name.ToUpperInvariant() is not ("TOTAL" or "TOTAL:" or "GRAND TOTAL"))
            return rows;
        if (last.Number == rows.SkipLast(1).Sum(row => (decimal)row.Number))
            return rows[..^1];

        last.Line.Note("it is not the sum of the rows above, so it was read as one more.");
        return rows;
    }
}

/// <summary>What a line says. The number is 0 if it has none.</summary>
internal sealed record Row(Line Line, string Name, long Number);
