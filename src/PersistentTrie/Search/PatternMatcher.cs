using PersistentTrie.Keys;

namespace PersistentTrie.Search;

/// <summary>Reads keys against a pattern, and stops at a character that no way through it takes.</summary>
/// <remarks>
/// A state is a set of ways. Most patterns have few, so each step is worked out once and remembered. Some have
/// exponentially many, so no more are remembered once they fill their room.
/// </remarks>
internal sealed class PatternMatcher : Matcher
{
    // About what a remembered step takes beside the ways of its state, in numbers of four bytes.
    private const int RoomForStep = 48, RoomForWay = 2;

    // The first states keep their steps by the lowest ranks in a table too, which is quicker than a dictionary.
    private const int MostTables = 64, TableSize = 128;

    private static readonly EqualityComparer<Way[]> SameWays =
        EqualityComparer<Way[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), HashOf);

    private readonly Pattern _pattern;
    private readonly SequenceOrder<string, char> _order;
    private readonly PatternRunner _runner;
    private readonly Dictionary<Way[], State> _states = new(SameWays);
    private readonly Dictionary<long, State> _steps = [];

    // The state at each depth of the key. One that is not remembered is dropped after its step.
    private readonly List<State?> _path = [];
    private long _room = MostKept;

    // Where the latest key came to an open state.
    private int _openFrom;

    public PatternMatcher(Pattern pattern, SequenceOrder<string, char> order)
        : base(order)
    {
        (_pattern, _order, _runner) = (pattern, order, new(pattern));
        _path.Add(StateOf(_runner.Start()));
    }

    /// <summary>Whether the prefix fits the whole pattern.</summary>
    public bool Accepts => Current.Accepts;

    /// <summary>Whether no key that starts with the prefix can be refused before its end.</summary>
    public bool IsOpen => Current.IsOpen;

    protected override bool IsKept => _path[Depth] is not null;

    private State Current => _path[Depth]!;

    /// <summary>
    /// How many of the next keys need not be read: they end in a unit that no match does, and start as the latest key
    /// did up to an open state, so that reading them could give no leap either.
    /// </summary>
    public int CountUnfit(ReadOnlySpan<string> keys)
    {
        if (!IsOpen || _pattern.LastUnits == ulong.MaxValue || !_order.StartsWith(keys[^1], Prefix[.._openFrom]))
            return 0;

        int count = 0;
        while (count < keys.Length && (_pattern.LastUnits >> _order.Rank(keys[count], keys[count].Length - 1) & 1) == 0)
            count++;
        return count;
    }

    /// <summary>After a stop at a character of a key, how to come to the next key that may match.</summary>
    public Leap LeapFrom(string key, Scalar refused, out ReadOnlySpan<char> target)
    {
        Scalar? least = null;
        bool takesMany = false, isUnordered = EndsInHalf;
        foreach (Way way in Current.Ways)
        {
            (Operation operation, Scalar literal, _, _) = _pattern.Code[way.Index];
            takesMany |= operation is Operation.OneOf or Operation.Star;
            if (operation != Operation.Literal)
                continue;

            // Keys in which a first half is lone stand on both sides of those in which it is paired.
            isUnordered |= literal.Code >> 16 == refused.Code >> 16 && literal.Width != refused.Width;
            if (literal.Code > refused.Code && !(least?.Code < literal.Code))
                least = literal;
        }

        target = takesMany ? key.AsSpan(0, refused.End)
            : least is { } next ? Extend(_pattern.Text.AsSpan(next.Index, next.Width))
            : Prefix;
        if (isUnordered || (takesMany && char.IsHighSurrogate(target[^1])))
            return Leap.None;
        return takesMany || least is null ? Leap.Past : Leap.To;
    }

    protected override bool Step(Scalar next)
    {
        State state = Current;
        State? after = next is { FirstRank: < TableSize, Width: 1 } ? state.Next?[next.FirstRank] : null;
        after ??= Follow(state, next);
        if (after.Ways.Length == 0)
            return false;
        if (after.IsOpen && !state.IsOpen)
            _openFrom = next.End;
        if (state.Number == State.Passing)
            _path[Depth] = null;
        if (_path.Count == Depth + 1)
            _path.Add(null);
        _path[Depth + 1] = after;
        return true;
    }

    private static int HashOf(Way[] ways)
    {
        HashCode hash = default;
        foreach (Way way in ways)
            hash.Add(way.Index);
        return hash.ToHashCode();
    }

    private State Follow(State state, Scalar next)
    {
        long step = ((long)next.Code << 32) | (uint)state.Number;
        if (!_steps.TryGetValue(step, out State? after))
        {
            after = StateOf(_runner.After(state.Ways, next));
            if (_room > 0)
            {
                _steps.Add(step, after);
                _room -= RoomForStep + (RoomForWay * after.Ways.Length);
            }
        }
        else if (state.Number < MostTables && next is { FirstRank: < TableSize, Width: 1 })
        {
            (state.Next ??= new State?[TableSize])[next.FirstRank] = after;
        }

        return after;
    }

    private State StateOf(Way[] ways)
    {
        if (_states.TryGetValue(ways, out State? known))
            return known;

        bool accepts = ways.Any(way => _pattern.Code[way.Index].Operation == Operation.End);
        bool isOpen = ways.Any(way => way.AtAnyDepth
            || (_pattern.Separator is null && _pattern.Code[way.Index].Operation == Operation.Star));
        if (_room <= 0)
            return new(State.Passing, ways, accepts, isOpen);
        return _states[ways] = new(_states.Count, ways, accepts, isOpen);
    }

    /// <summary>A set of ways, and the number that its steps are remembered under.</summary>
    /// <remarks>It is open if some way takes every character.</remarks>
    private sealed record State(int Number, Way[] Ways, bool Accepts, bool IsOpen)
    {
        /// <summary>The number of every state that came too late to be remembered.</summary>
        public const int Passing = -1;

        public State?[]? Next { get; set; }
    }
}

/// <summary>Where a walk goes from a key that cannot match.</summary>
internal enum Leap
{
    /// <summary>To the next key.</summary>
    None,

    /// <summary>To the first key at or after a target.</summary>
    To,

    /// <summary>To the first key that does not start with a target, as this one does.</summary>
    Past,
}
