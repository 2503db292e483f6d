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
        if (text.Length < Quad || !Vector128.IsHardwareAccelerated || !BitConverter.IsLittleEndian)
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
    /// Four units, first one lowest. Near the end it reads the last four, and shifts the early ones out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong QuadAt(ReadOnlySpan<char> text, int depth)
    {
        int start = Math.Min(depth, text.Length - Quad), early = Math.Min(depth - start, Quad);
        ulong units = Words.At(text, start);

        // In two steps, since a shift by all 64 bits would shift by none.
        return units >> (8 * early) >> (8 * early);
    }
}
