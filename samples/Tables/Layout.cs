namespace Samples;

/// <summary>One way to read a file as a table: where its lines are cut, and which column has the numbers.</summary>
internal sealed class Layout
{
    private const int MostColumns = 64;

    private readonly List<Cut> _lines;
    private readonly int _column, _start;

    private Layout(List<Cut> lines, char separator, int column)
    {
        (_lines, Separator, _column) = (lines, separator, column);

        // Above the numbers may stand a heading. Where marks show it to be one, it may have any words or a title.
        int above = lines.TakeWhile(line => !HasNumber(line)).Count();
        int named = lines.FindIndex(0, IsMarked ? above : Math.Min(above, 1), NamesNumbers);
        IsNamed = named >= 0;
        _start = IsNamed ? named + 1 : IsMarked && above > 0 && lines[0][column] != "" ? 1 : 0;
        Numbered = [.. Rows.Where(HasNumber).Select(row => row.Line)];

        int width = Heading?.Cells.Length ?? Rows.FirstOrDefault(HasNumber)?.Cells.Length ?? 0;
        Misfits = [.. Rows.Where(row => !Fits(row, width)).Select(row => row.Line)];
    }

    /// <summary>A space stands for any white space.</summary>
    public char Separator { get; }

    /// <summary>Whether the separator is seldom part of a name.</summary>
    public bool IsMarked => Separator is '\t' or ';' or '|' or ',';

    /// <summary>Whether a heading says that this column has the numbers.</summary>
    public bool IsNamed { get; }

    public Line[] Numbered { get; }

    /// <summary>The lines that have other columns, or something else in place of the number.</summary>
    public Line[] Misfits { get; }

    private Cut? Heading => _start == 0 ? null : _lines[_start - 1];

    private IEnumerable<Cut> Rows => _lines.Skip(_start);

    /// <summary>A layout for each column that has a number in any line, or a heading that promises some.</summary>
    public static IEnumerable<Layout> All(List<Line> lines, char separator, Func<string, string[]> split)
    {
        // A spreadsheet saves an empty row as its separators.
        List<Cut> cuts = [.. lines.Select(line => new Cut(line, split(line.Text))).Where(cut => cut.Width > 0)];
        int width = Math.Min(cuts.Select(cut => cut.Cells.Length).DefaultIfEmpty().Max(), MostColumns);
        return (separator == ' ' ? [1] : Enumerable.Range(0, width))
            .Select(column => new Layout(cuts, separator, column))
            .Where(layout => layout.Numbered.Length > 0 || (layout.IsNamed && (layout.IsMarked || cuts.Count == 1)));
    }

    /// <summary>Whether both fit a file, and nothing in it says which is meant. "tree 4,100" fits two.</summary>
    public bool Rivals(Layout other) => other != this && other.IsNamed == IsNamed
        && (other.Separator == Separator || other.Rows.All(row => row[other._column].Contains(Separator)));

    public List<Row> Read()
    {
        if (!Rows.Any())
            throw Heading!.Line.Fault("it is a heading, with no rows under it.");
        if (Heading is not null && (!IsNamed || _start > 1))
            Heading.Line.Note("it was taken as a heading, and the rows start below it.");
        Rows.FirstOrDefault(row => row.Cells.Length > 1 && !HasNumber(row))?.Line.Note("an empty number counts as 0.");

        int name = NameColumn();
        return [.. Rows.Select(row => new Row(
            row.Line,
            row[name] != "" ? row[name] : row.Cells is [var folder] ? folder : throw row.Line.Fault("it has no name."),
            !HasNumber(row) ? 0 : Cells.Parse(row[_column]) ?? throw row.Line.Fault(
                $"'{row[_column]}' must be a whole number in plain digits, set apart by a tab.")))];
    }

    private int NameColumn()
    {
        Cut first = Heading ?? Rows.First(HasNumber);
        int[] filled = [.. Enumerable.Range(0, first.Cells.Length)
            .Where(i => i != _column && Rows.Any(row => row.Cells.Length > 1 && row[i] != ""))];
        int[] named = [.. filled.Where(i => Heading is not null && Cells.NameHeading().IsMatch(Heading[i]))];
        int[] likely = named.Length > 0 ? named : filled;
        if (likely.Length > 1)
            first.Line.Note($"the names were taken from column {likely[0] + 1}. A heading \"name\" picks another.");
        return likely.Length > 0 ? likely[0] : throw first.Line.Fault("it has no name.");
    }

    private bool HasNumber(Cut line) => line.Cells.Length > 1 && Cells.Number().IsMatch(line[_column]);

    private bool NamesNumbers(Cut line) => line.Width > 1 && Cells.NumberHeading().IsMatch(line[_column]);

    /// <summary>A number may be left empty, and a folder needs no cell for one.</summary>
    private bool Fits(Cut row, int width) => row.Cells is [var only]
        ? IsMarked && only.EndsWith('/')
        : row.Width <= width && (HasNumber(row) || (_column < row.Cells.Length && row[_column] == ""));

    private sealed record Cut(Line Line, string[] Cells)
    {
        /// <summary>Without the empty cells at its end.</summary>
        public int Width => Array.FindLastIndex(Cells, cell => cell != "") + 1;

        public string this[int column] => column < Cells.Length ? Cells[column] : "";
    }
}
