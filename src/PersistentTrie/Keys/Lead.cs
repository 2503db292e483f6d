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

    /// <summary>A byte for each unit. They do not show where the text ends, so nothing can follow.</summary>
    public Lead AddLast(ReadOnlySpan<char> text)
    {
        Lead lead = this;
        for (int i = 0; !lead.IsFull && i < text.Length; i++)
            lead = lead.AddByte(text[i]);
        return lead.Ended;
    }
}
