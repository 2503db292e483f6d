using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>What <see cref="Window.Of"/> gives for text whose ranks are its units, read four units at a time.</summary>
internal static class OrdinalWindow
{
    public const int Quad = sizeof(ulong) / sizeof(char);

    /// <remarks>
    /// Outside a loop the JIT turns the minimums below into conditional moves, so this is not inlined.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ulong At(ReadOnlySpan<char> text, int depth, WindowKind kind)
    {
        if (!Vector128.IsHardwareAccelerated || !BitConverter.IsLittleEndian)
            return Window.Of(MemoryMarshal.Cast<char, ushort>(text[Math.Min(depth, text.Length)..]), kind);

        ulong first = QuadAt(text, depth);
        if (kind == WindowKind.Wide)
        {
            const ulong EvenUnits = 0x0000FFFF0000FFFF;
            first = BitOperations.RotateLeft(first, 32);
            return ((first & EvenUnits) << 16) | ((first >> 16) & EvenUnits);
        }

        Vector128<ushort> units = Vector128.Create(first, QuadAt(text, depth + Quad)).AsUInt16();
        return BinaryPrimitives.ReverseEndianness(Vector128.NarrowWithSaturation(units, units).AsUInt64().ToScalar());
    }

    /// <summary>
    /// The order of two texts, if the four units after those known to agree decide it. Mostly they do, and comparing
    /// them here saves a call.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryCompareQuad(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int known, out int sign)
    {
        sign = 0;
        int shorter = Words.Min(a.Length, b.Length);
        if (!BitConverter.IsLittleEndian || shorter < Quad)
            return false;

        int start = Words.Min(known, shorter - Quad);
        ulong first = Words.At(a, start), second = Words.At(b, start);
        sign = CompareQuads(first, second);
        return first != second;
    }

    /// <summary>The ordinal order of two strings, with no call if their first four units decide it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(string? a, string? b)
    {
        if (ReferenceEquals(a, b))
            return 0;

        int shorter = a is null || b is null ? 0 : Words.Min(a.Length, b.Length);
        if (BitConverter.IsLittleEndian && shorter >= Quad - 1)
        {
            ulong first = FirstQuad(a!), second = FirstQuad(b!);
            if (first != second)
                return CompareQuads(first, second);
            if (shorter <= Quad)
                return a!.Length - b!.Length;
        }

        return string.CompareOrdinal(a, b);
    }

    /// <summary>Three units are enough, since the runtime keeps a zero after every string.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FirstQuad(string text) =>
        Words.At(MemoryMarshal.CreateReadOnlySpan(in text.GetPinnableReference(), text.Length + 1), start: 0);

    /// <summary>By the first unit that differs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CompareQuads(ulong first, ulong second)
    {
        int shift = BitOperations.TrailingZeroCount(first ^ second) & ~15;
        return (ushort)(first >> shift) - (ushort)(second >> shift);
    }

    /// <summary>
    /// Four units, first one lowest. Near the end it reads the last four, and shifts the early ones out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong QuadAt(ReadOnlySpan<char> text, int depth)
    {
        int start = Math.Min(depth, Math.Max(text.Length - Quad, 0)), early = Math.Min(depth - start, Quad);
        ulong units = text.Length < Quad ? Padded(text) : Words.At(text, start);

        // In two steps, since a shift by all 64 bits would shift by none.
        return units >> (8 * early) >> (8 * early);
    }

    /// <summary>Fewer than four units. They are the first, the middle and the last, so it takes no loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Padded(ReadOnlySpan<char> text)
    {
        int middle = text.Length >> 1, last = text.Length - 1;
        return last < 0 ? 0 : text[0] | ((ulong)text[middle] << (16 * middle)) | ((ulong)text[last] << (16 * last));
    }
}
