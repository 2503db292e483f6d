namespace PersistentTrie.Nodes;

/// <summary>How a window packs ranks into 64 bits. Its value is how many.</summary>
internal enum WindowKind : byte
{
    /// <summary>A byte each, which holds Latin text. A greater rank saturates to 255.</summary>
    Narrow = 8,

    /// <summary>Two bytes each, which holds any rank.</summary>
    Wide = 4,
}

/// <summary>A few symbols of a key as one number, so that one comparison does the work of several.</summary>
/// <remarks>
/// A window holds the ranks of the symbols from some depth on, first one highest, and 0 past the key's end. Of two keys
/// that agree before that depth, the one with the smaller window is the smaller; equal windows decide nothing. Two
/// saturated windows decide nothing either.
/// </remarks>
internal static class Window
{
    private const ulong Ones = 0x0101010101010101;

    public static int Length(this WindowKind kind) => (int)kind;

    /// <summary>Packs as many ranks as there are, or as fit.</summary>
    public static ulong Of(ReadOnlySpan<ushort> ranks, WindowKind kind)
    {
        int bits = kind == WindowKind.Narrow ? 8 : 16, greatest = (1 << bits) - 1;
        ulong window = 0;
        for (int i = 0, shift = 64 - bits; i < ranks.Length && shift >= 0; i++, shift -= bits)
            window |= (ulong)Math.Min(ranks[i], greatest) << shift;
        return window;
    }

    /// <summary>
    /// Whether a byte is 255, and so may stand for a greater rank. Only such a byte carries when 1 is added.
    /// </summary>
    public static bool IsSaturated(ulong window, WindowKind kind) =>
        kind == WindowKind.Narrow && (((window & (0x7F * Ones)) + Ones) & window & (0x80 * Ones)) != 0;
}
