using PersistentTrie.Keys;
using PersistentTrie.Prefixes;

namespace PersistentTrie.Search;

/// <summary>Accepts keys within some edits of a text. The state is a row of Levenshtein's table.</summary>
/// <remarks>
/// Cell (d, j) is the distance from d characters of the key to j of the text. It is at least |d − j|, so only a band is
/// kept.
/// </remarks>
internal sealed class LevenshteinMatcher : Matcher
{
    // Greater than any distance, with room to add one.
    private const int Far = int.MaxValue - 1;

    // A row for every depth would take memory in the key's length times the text's.
    private const int MostCellsKept = 2 << 20;

    private readonly Scalar[] _text;
    private readonly int _maxEdits, _width, _deepestKept;
    private readonly List<int[]> _rows;

    private LevenshteinMatcher(string text, int maxEdits, SequenceOrder<string, char> order)
        : base(text)
    {
        _text = [.. Scalar.All(text, order)];

        // No string is longer than this, so a greater limit allows no more.
        _maxEdits = Math.Min(maxEdits, int.MaxValue / 2);
        _width = Math.Min(2 * _maxEdits, _text.Length) + 1;
        _deepestKept = MostCellsKept / _width;
        _rows = [[.. Enumerable.Range(0, _width)]];
    }

    protected override int DeepestKept => _deepestKept;

    public static IEnumerable<(KeyValuePair<string, TValue> Entry, int Distance)> Find<TValue>(
        SequenceTree<string, char, TValue> tree, string text, int maxEdits)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentOutOfRangeException.ThrowIfNegative(maxEdits);
        return Find(tree, () => new LevenshteinMatcher(text, maxEdits, tree.Order));
    }

    protected override bool Step(int depth, uint code)
    {
        if (_rows.Count == RowOf(depth + 1))
            _rows.Add(new int[_width]);

        int first = First(depth + 1), last = Last(depth + 1);
        int[] row = _rows[RowOf(depth + 1)];
        ReadOnlySpan<int> above = Band(depth)[(first - First(depth))..];
        int least = Far, cell = Far, diagonal = Cell(depth, first - 1);
        for (int i = 0; i <= last - first; i++)
        {
            int up = i < above.Length ? above[i] : Far;
            int replaced = first + i == 0 ? Far : diagonal + (_text[first + i - 1].Code == code ? 0 : 1);
            cell = Math.Min(replaced, Math.Min(up, cell) + 1);
            (row[i], diagonal, least) = (cell, up, Math.Min(least, cell));
        }

        return least <= _maxEdits;
    }

    /// <summary>With no edit to spare, the key must go on as the text does from a cell that is at the limit.</summary>
    protected override void AddSurvivors(int depth, List<Scalar> survivors)
    {
        for (int j = First(depth); j <= Last(depth) && j < _text.Length; j++)
        {
            if (Cell(depth, j) == _maxEdits)
                survivors.Add(_text[j]);
        }
    }

    protected override int? Distance(ReadOnlySpan<Scalar> key) =>
        Cell(key.Length, _text.Length) is var distance && distance <= _maxEdits ? distance : null;

    private int First(int depth) => Math.Max(depth - _maxEdits, 0);

    private int Last(int depth) => Math.Min(depth + _maxEdits, _text.Length);

    /// <summary>Past the rows that are kept, two take turns.</summary>
    private int RowOf(int depth) => depth <= _deepestKept ? depth : _deepestKept + 1 + ((depth - _deepestKept - 1) & 1);

    private ReadOnlySpan<int> Band(int depth) => _rows[RowOf(depth)].AsSpan(0, Last(depth) - First(depth) + 1);

    private int Cell(int depth, int j) => j >= First(depth) && j <= Last(depth) ? Band(depth)[j - First(depth)] : Far;
}
