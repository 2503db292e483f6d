namespace PersistentTrie.Search;

/// <summary>An instruction of a pattern that waits for a character.</summary>
/// <param name="Index">In the pattern's code.</param>
/// <param name="AtAnyDepth">Whether it follows a <c>**</c>, and so may also let any character pass.</param>
internal readonly record struct Way(int Index, bool AtAnyDepth);

/// <summary>Runs a pattern along all its ways at once, so that a step costs at most the pattern's length.</summary>
/// <remarks>
/// Whether <c>**</c> is a whole segment may depend on the alternatives taken around it, so the parser cannot tell. Each
/// way counts the stars that its segment starts with, and one that comes to a separator or the end after just two waits
/// there at any depth.
/// </remarks>
internal sealed class PatternRunner(Pattern pattern)
{
    // The count of stars in a segment that has more than two, or anything else.
    private const int Mixed = 3;

    private readonly Stack<(int Index, int Stars)> _pending = [];
    private readonly List<Way> _ways = [];

    // For each instruction, what a step has done there: a bit for each count of stars and each kind of way.
    private readonly (long Step, int Bits)[] _visits = new (long, int)[pattern.Code.Length];
    private long _step;

    /// <summary>The ways before any character.</summary>
    public Way[] Start()
    {
        Follow(0, stars: 0);
        return FinishStep();
    }

    /// <summary>The ways that some others lead to by one character.</summary>
    public Way[] After(Way[] ways, Scalar next)
    {
        foreach (Way way in ways)
            Advance(way, next);
        return FinishStep();
    }

    private Way[] FinishStep()
    {
        Way[] ways = [.. _ways];
        _ways.Clear();
        _step++;
        return ways;
    }

    private void Advance(Way way, Scalar next)
    {
        if (way.AtAnyDepth)
            Add(way);

        ref readonly Instruction instruction = ref pattern.Code[way.Index];
        bool isSeparator = next.Code == pattern.Separator;
        switch (instruction.Operation)
        {
            case Operation.Literal when instruction.Literal.Code == next.Code:
                Follow(way.Index + 1, isSeparator ? 0 : Mixed);
                break;
            case Operation.OneOf when !isSeparator && instruction.Set!.Contains(next):
                Follow(way.Index + 1, Mixed);
                break;
            case Operation.Star when !isSeparator:
                Follow(way.Index, Mixed);
                break;
        }
    }

    /// <summary>Adds all the ways that an instruction leads to without taking a character.</summary>
    private void Follow(int index, int stars)
    {
        _pending.Push((index, stars));
        while (_pending.TryPop(out (int Index, int Stars) reached))
        {
            if (IsFirstVisit(reached.Index, reached.Stars))
                Visit(reached.Index, reached.Stars);
        }
    }

    private void Visit(int index, int stars)
    {
        ref readonly Instruction instruction = ref pattern.Code[index];
        switch (instruction.Operation)
        {
            case Operation.Fork:
                _pending.Push((index + 1, stars));
                _pending.Push((instruction.Target, stars));
                break;
            case Operation.Jump:
                _pending.Push((instruction.Target, stars));
                break;
            case Operation.Star:
                Add(new(index, AtAnyDepth: false));
                _pending.Push((index + 1, Math.Min(stars + 1, Mixed)));
                break;
            case Operation.Literal when stars == 2 && instruction.Literal.Code == pattern.Separator:
                // The stars and their separator may also stand for no segment at all.
                Add(new(index, AtAnyDepth: true));
                _pending.Push((index + 1, 0));
                break;
            default:
                Add(new(index, AtAnyDepth: stars == 2 && instruction.Operation == Operation.End));
                break;
        }
    }

    private void Add(Way way)
    {
        if (IsFirstVisit(way.Index, Mixed + (way.AtAnyDepth ? 2 : 1)))
            _ways.Add(way);
    }

    private bool IsFirstVisit(int index, int bit)
    {
        int before = _visits[index].Step == _step ? _visits[index].Bits : 0;
        _visits[index] = (_step, before | (1 << bit));
        return (before & (1 << bit)) == 0;
    }
}
