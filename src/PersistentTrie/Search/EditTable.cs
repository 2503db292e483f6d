namespace PersistentTrie.Search;

/// <summary>Levenshtein's table between a text and a key that grows, with a row for each depth of the key.</summary>
/// <remarks>
/// Cell (d, j) is the distance from d characters of the key to j of the text. It is at least |d − j|, so only a band is
/// kept, and only a cell within the limit is exact. With transpositions it is the optimal string alignment distance.
/// </remarks>
internal sealed class EditTable
{
    /// <summary>Greater than any distance, with room to add one.</summary>
    public const int Far = int.MaxValue - 1;

    // A row needs the two above it.
    private const int RowsThatTakeTurns = 3;

    private readonly Scalar[] _text;
    private readonly int _maxEdits, _width;
    private readonly bool _transpositions;
    private readonly List<Row> _rows;

    public EditTable(Scalar[] text, int maxEdits, bool transpositions, int mostCells)
    {
        // No string is longer than this, so a greater limit allows no more.
        _maxEdits = Math.Min(maxEdits, int.MaxValue / 2);
        (_text, _transpositions) = (text, transpositions);
        _width = Math.Min(2 * _maxEdits, text.Length) + 1;
        DeepestKept = mostCells / _width;

        var top = new Row(_width) { Count = Math.Min(_maxEdits, text.Length) + 1 };
        for (int j = 0; j < top.Count; j++)
            top.Cells[j] = j;
        top.Nearest = top[text.Length];
        _rows = [top];
    }

    /// <summary>Past this depth, only the latest rows are held.</summary>
    public int DeepestKept { get; }

    public Row this[int depth] => _rows[IndexOf(depth)];

    /// <summary>Computes the row after a depth, for one more character of the key.</summary>
    public void Step(int depth, uint code)
    {
        if (_rows.Count == IndexOf(depth + 1))
            _rows.Add(new(_width));

        Row above = this[depth], row = this[depth + 1];
        int first = Math.Max(depth + 1 - _maxEdits, 0), last = Math.Min(depth + 1 + _maxEdits, _text.Length);
        int least = Far, cell = Far, diagonal = above[first - 1];
        for (int j = first; j <= last; j++)
        {
            int up = above[j];
            cell = Math.Min(up, cell) + 1;
            if (j > 0)
                cell = Math.Min(cell, diagonal + (_text[j - 1].Code == code ? 0 : 1));
            if (j > 1 && _text[j - 2].Code == code)
                cell = Math.Min(cell, AfterSwap(depth, j - 2));
            (row.Cells[j - first], diagonal, least) = (cell, up, Math.Min(least, cell));
        }

        (row.First, row.Count, row.Code, row.Least) = (first, Math.Max(last - first + 1, 0), code, least);
        row.Nearest = Math.Min(above.Nearest, row[_text.Length]);
    }

    /// <summary>
    /// The distance if the key's last character is the text's j + 1, and its next one is the text's j. Otherwise far.
    /// </summary>
    public int AfterSwap(int depth, int j) =>
        _transpositions && depth > 0 && j + 1 < _text.Length && this[depth].Code == _text[j + 1].Code
            ? Math.Min(this[depth - 1][j] + 1, Far)
            : Far;

    private int IndexOf(int depth) => depth <= DeepestKept ? depth : DeepestKept + 1 + TurnOf(depth);

    private int TurnOf(int depth) => (depth - DeepestKept - 1) % RowsThatTakeTurns;

    /// <summary>The band of one depth.</summary>
    internal sealed class Row(int width)
    {
        public int[] Cells { get; } = new int[width];

        /// <summary>The column of the first cell.</summary>
        public int First { get; set; }

        public int Count { get; set; }

        /// <summary>The key's last character.</summary>
        public uint Code { get; set; }

        /// <summary>The least cell. No deeper row has a lesser one.</summary>
        public int Least { get; set; }

        /// <summary>The least distance from the whole text to the key so far or to any prefix of it.</summary>
        public int Nearest { get; set; }

        public int this[int column] => (uint)(column - First) < (uint)Count ? Cells[column - First] : Far;
    }
}
