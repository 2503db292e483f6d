using System.Numerics;
using System.Runtime.Intrinsics;
using PersistentTrie.Nodes;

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

    /// <summary>A count of bytes, of which a word holds the first eight. The lead must not be full.</summary>
    public Lead AddBytes(ulong word, int count) => new(Bits | (word >> Used), Used + (8 * Math.Min(count, Words.Size)));

    /// <summary>A byte for each unit, and a zero. So the units 0 and 1 share a byte, as all from 255 up do.</summary>
    public Lead AddText(string? text)
    {
        if (text is null)
            return Ended;

        ulong window = OrdinalWindow.At(text, depth: 0, WindowKind.Narrow);
        int exact = ExactBytes(window);
        if (exact >= Math.Min(text.Length, Words.Size))
            return AddBytes(window, text.Length + 1);

        // The first byte that is shared is the last. Setting its low bit makes a 0 a 1, and leaves a 255.
        int after = 8 * (Words.Size - 1 - exact);
        return AddBytes(((window >> after) | 1) << after, Words.Size);
    }

    /// <summary>How many of a window's leading bytes are from 2 to 254, and so stand for one unit each.</summary>
    private static int ExactBytes(ulong window)
    {
        Vector128<byte> bytes = Vector128.CreateScalar(window).AsByte();
        Vector128<byte> isShared =
            Vector128.LessThan(bytes, Vector128.Create((byte)2)) | Vector128.Equals(bytes, Vector128<byte>.AllBitsSet);
        return BitOperations.LeadingZeroCount(isShared.AsUInt64().ToScalar()) / 8;
    }
}
