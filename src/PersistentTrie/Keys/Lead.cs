namespace PersistentTrie.Keys;

/// <summary>The leading parts of a composite key in 64 bits, first one highest, which serve as its window.</summary>
/// <remarks>
/// A lesser key never has a greater lead. So nothing may follow a part that its bits do not tell from all others.
/// </remarks>
/// <param name="Bits">Zero where nothing has been added.</param>
/// <param name="Used">How many are taken; 64 or more once nothing can be added.</param>
internal readonly record struct Lead(ulong Bits, int Used)
{
    private const int Size = 64;

    public bool IsFull => Used >= Size;

    public Lead Ended => new(Bits, Size);

    /// <summary>As many of a number's high bits as fit. The lead must not be full.</summary>
    public Lead Add(ulong number, int width) => new(Bits | (number << (Size - width) >> Used), Used + width);

    /// <summary>A number that is not negative, in one byte, which stands for all from 255 up.</summary>
    public Lead AddByte(int number) => number < byte.MaxValue ? Add((uint)number, 8) : Add(byte.MaxValue, 8).Ended;

    /// <summary>A byte for each unit, and a zero. So the units 0 and 1 share a byte, as all from 255 up do.</summary>
    public Lead AddText(string? text)
    {
        (ulong bits, int used) = this;
        foreach (char unit in text.AsSpan())
        {
            bits |= (ulong)Math.Clamp((int)unit, 1, byte.MaxValue) << (Size - 8) >> used;
            used += 8;
            if (used >= Size || unit is <= (char)1 or >= (char)byte.MaxValue)
                return new(bits, Size);
        }

        return new(bits, text is null ? Size : used + 8);
    }
}
