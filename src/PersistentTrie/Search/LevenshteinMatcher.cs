namespace PersistentTrie;

/// <summary>Accepts keys within some edits of a text. The state is a row of Levenshtein's table.</summary>
/// <remarks>
/// Cell (d, j) is the distance from d characters of the key to j of the text. It is at least |d − j|, so only a band is
/// kept.
/// </remarks>
internal sealed class LevenshteinMatcher : Matcher
{
    // Greater than any distance, with room to add one.
    private const int Far = int.MaxValue - 1;

    private readonly Scalar[] _text;
    private readonly int _maxEdits, _width;
    private readonly List<int[]> _rows;

    private LevenshteinMatcher(string text, int maxEdits, KeyOrder<char> order)
        : base(text)
    {
        _text = [.. Scalar.All(text, order)];

        // No string is longer than this, so a greater limit allows no more.
        _maxEdits = Math.Min(maxEdits, int.MaxValue / 2);
        _width = Math.Min(2 * _maxEdits, _text.Length) + 1;
        _rows = [[.. Enumerable.Range(0, _width)]];
    }

    public static IEnumerable<(Entry<char, TValue> Entry, int Distance)> Find<TValue>(
        Tree<char, TValue> tree, string text, int maxEdits)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentOutOfRangeException.ThrowIfNegative(maxEdits);
        return Find(tree, () => new LevenshteinMatcher(text, maxEdits, tree.Order));
    }

    protected override bool Step(int depth, uint code)
    {
        if (_rows.Count == depth + 1)
            _rows.Add(new int[_width]);

        int[] row = _rows[depth + 1];
        int least = Far, cell = Far;
        for (int first = First(depth + 1), j = first; j <= Last(depth + 1); j++)
        {
            int replaced = j == 0 ? Far : Cell(depth, j - 1) + (_text[j - 1].Code == code ? 0 : 1);
            row[j - first] = cell = Math.Min(replaced, Math.Min(Cell(depth, j), cell) + 1);
            least = Math.Min(least, cell);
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

    private int Cell(int depth, int j) => j >= First(depth) && j <= Last(depth) ? _rows[depth][j - First(depth)] : Far;
}
