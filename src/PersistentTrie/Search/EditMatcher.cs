using System.Runtime.InteropServices;
using PersistentTrie.Keys;

namespace PersistentTrie.Search;

/// <summary>Measures keys against a text, and stops at a prefix that has no edit to spare.</summary>
/// <remarks>
/// Under such a prefix a key must go on exactly as the text does, from one of a few places. Looking those endings up
/// costs far less than walking on, since a lookup that misses seldom reads a key.
/// </remarks>
internal sealed class EditMatcher : Matcher
{
    // An ending is copied and hashed whole, however soon the keys part from it.
    private const int LongestLookedUp = 256;

    private readonly string _text;
    private readonly Scalar[] _scalars;
    private readonly int _maxEdits;
    private readonly bool _completes, _looksUp;
    private readonly EditTable _table;
    private readonly List<Ending> _endings = [];

    /// <param name="text">What the user typed.</param>
    /// <param name="maxEdits">Not negative.</param>
    /// <param name="order">That of the keys.</param>
    /// <param name="transpositions">Whether swapping two neighbours is one edit.</param>
    /// <param name="completes">Whether a key is as near as its nearest prefix.</param>
    public EditMatcher(
        string text, int maxEdits, SequenceOrder<string, char> order, bool transpositions, bool completes)
        : base(order)
    {
        (_text, _scalars, _maxEdits, _completes) = (text, Scalar.All(text, order), maxEdits, completes);
        _table = new(_scalars, maxEdits, transpositions, MostKept);

        // A lone half in an ending could pair with its new neighbour.
        _looksUp = text.Length <= LongestLookedUp && Utf16.IndexOfHalf(text) < 0;
    }

    /// <summary>That of the prefix. It is exact only within the limit.</summary>
    public int Distance => _completes ? _table[Depth].Nearest : _table[Depth][_scalars.Length];

    /// <summary>The greatest distance that is still of interest further down.</summary>
    public int Budget => _completes ? Math.Min(_maxEdits, Distance - 1) : _maxEdits;

    protected override bool IsKept => Depth <= _table.DeepestKept;

    /// <summary>
    /// After a stop, all the ways to go on within the budget. Each uses it up, and no two spell the same.
    /// </summary>
    public ReadOnlySpan<Ending> Endings()
    {
        _endings.Clear();
        EditTable.Row row = _table[Depth];
        int budget = Budget;
        for (int j = Math.Max(row.First - 1, 0); j < Math.Min(row.First + row.Count, _scalars.Length); j++)
        {
            if (row[j] == budget)
                _endings.Add(new(_scalars[j], _scalars[j].End));
            if (_table.AfterSwap(Depth, j) == budget)
                _endings.Add(new(_scalars[j], _scalars[j + 1].End));
        }

        return CollectionsMarshal.AsSpan(_endings);
    }

    public int LengthWith(Ending ending) => Prefix.Length + ending.Next.Width + _text.Length - ending.Rest;

    /// <summary>The prefix and an ending, in space that the next call reuses.</summary>
    public ReadOnlySpan<char> Spell(Ending ending) =>
        Extend(_text.AsSpan(ending.Next.Index, ending.Next.Width), _text.AsSpan(ending.Rest));

    protected override bool Step(Scalar next)
    {
        int least = _table[Depth].Least;
        if ((_looksUp ? least >= Budget : least > Budget) && !EndsInHalf)
            return false;

        _table.Step(Depth, next.Code);
        return true;
    }

    /// <summary>One character of the text, and then the text from an index on.</summary>
    internal readonly record struct Ending(Scalar Next, int Rest);
}
