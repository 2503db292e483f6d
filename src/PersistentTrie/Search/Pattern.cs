namespace PersistentTrie.Search;

/// <summary>A wildcard pattern or a glob, as a program whose length is in line with its text.</summary>
/// <remarks>Alternatives are forks and jumps, as in Thompson's construction, and are never multiplied out.</remarks>
/// <param name="Text">What it was read from.</param>
/// <param name="Code">It ends with <see cref="Operation.End"/>, and no target points back.</param>
/// <param name="Separator">The code of the character that only a literal or <c>**</c> takes, in a glob.</param>
internal sealed record Pattern(string Text, Instruction[] Code, uint? Separator)
{
    /// <summary>A bit for the rank, modulo 64, of each unit that a match can end in.</summary>
    public ulong LastUnits { get; } = FindLastUnits(Code, Separator);

    private static ulong FindLastUnits(Instruction[] code, uint? separator)
    {
        // Whether each instruction leads to the end without taking a character.
        bool[] isAtEnd = new bool[code.Length];
        isAtEnd[^1] = true;
        ulong units = 0;
        for (int index = code.Length - 2; index >= 0; index--)
        {
            (Operation operation, Scalar literal, _, int target) = code[index];
            bool isLast = isAtEnd[index + 1];
            if (operation is Operation.Fork or Operation.Jump)
                isAtEnd[index] = isAtEnd[target] || (operation == Operation.Fork && isLast);
            else if (isLast && operation == Operation.Literal && literal.Code != separator)
                units |= 1UL << (literal.Width == 2 ? (ushort)literal.Code : literal.FirstRank);
            else if (isLast)
                return ulong.MaxValue;
        }

        return units;
    }
}

/// <summary>What an instruction does.</summary>
internal enum Operation
{
    /// <summary>Takes its one character.</summary>
    Literal,

    /// <summary>Takes a character of its set.</summary>
    OneOf,

    /// <summary>Takes any number of characters.</summary>
    Star,

    /// <summary>Goes on both at the next instruction and at its target.</summary>
    Fork,

    /// <summary>Goes on at its target.</summary>
    Jump,

    /// <summary>Accepts a key that ends here.</summary>
    End,
}

/// <summary>An operation, and the one operand that it needs, if any.</summary>
internal readonly record struct Instruction(
    Operation Operation, Scalar Literal = default, CharacterSet? Set = null, int Target = 0);

/// <summary>The characters in some ranges, or those in none of them.</summary>
internal sealed record CharacterSet((Scalar Low, Scalar High)[] Ranges, bool IsNegated)
{
    public static readonly CharacterSet All = new([], IsNegated: true);

    /// <summary>The key comparer's order, but with pairs after all single units, as their scalar values are.</summary>
    public static bool AreInOrder(Scalar low, Scalar high) =>
        low.Width == high.Width ? low.Code <= high.Code : low.Width < high.Width;

    public bool Contains(Scalar character)
    {
        foreach ((Scalar low, Scalar high) in Ranges)
        {
            if (AreInOrder(low, character) && AreInOrder(character, high))
                return !IsNegated;
        }

        return IsNegated;
    }
}
