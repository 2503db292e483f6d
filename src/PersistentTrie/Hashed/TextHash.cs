using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PersistentTrie.Keys;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>A hash of strings that is quicker than the framework's, and like it differs between processes.</summary>
/// <remarks>
/// It folds the 128-bit product of each two words, as wyhash does (Wang Yi, 2019). Both factors hold a seed, so text
/// from outside cannot be chosen to make one zero.
/// </remarks>
internal static class TextHash
{
    private const int Size = Words.Size, Block = 4 * Size;

    private static readonly ulong Seed0 = NewSeed(), Seed1 = NewSeed(), Seed2 = NewSeed(), Seed3 = NewSeed();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(string text)
    {
        ReadOnlySpan<byte> bytes = Bytes(text);
        ulong hash = bytes.Length is >= Size and <= Block ? AddBlock(Seed0, bytes) : OfShortOrLong(text);
        return Hashing.Finish(hash + (ulong)text.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreEqual(string a, string b) => Words.Equal(Bytes(a), Bytes(b));

    private static ulong OfShortOrLong(string text)
    {
        ReadOnlySpan<byte> bytes = Bytes(text);
        if (bytes.Length < Size)
        {
            ulong word = 0;
            foreach (char unit in text)
                word = (word << 16) | unit;
            return Fold(word ^ Seed0, Seed1);
        }

        ulong hash = Seed0;
        for (int start = 0; start < bytes.Length - Block; start += Block)
            hash = AddBlock(hash, bytes.Slice(start, Block));
        return AddBlock(hash, bytes[^Block..]);
    }

    /// <summary>Four words, which may overlap, cover any 8 to 32 bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong AddBlock(ulong hash, ReadOnlySpan<byte> bytes)
    {
        int last = bytes.Length - Size, step = Words.Min(last, Size);
        return Fold(Words.At(bytes, 0) ^ hash, Words.At(bytes, step) ^ Seed1)
            + Fold(Words.At(bytes, last - step) ^ hash ^ Seed2, Words.At(bytes, last) ^ Seed3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Fold(ulong a, ulong b) => Math.BigMul(a, b, out ulong low) ^ low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> Bytes(string text) => MemoryMarshal.AsBytes(text.AsSpan());

    private static ulong NewSeed() => (ulong)Random.Shared.NextInt64(long.MinValue, long.MaxValue);
}
