using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PersistentTrie.Keys;

/// <summary>
/// Characters or bytes that are equal only when their bits are, so that keys can be read many symbols at a time.
/// </summary>
internal class BitwiseOrder<TSymbol>(object comparer) : KeyOrder<TSymbol>(comparer, isRanked: true)
    where TSymbol : unmanaged, IBinaryInteger<TSymbol>
{
    // 2^64 divided by the golden ratio: multiplying by it carries every bit into the high ones.
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    public sealed override int CommonPrefix(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0) =>
        known + a[known..].CommonPrefixLength(b[known..]);

    public sealed override bool Equal(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b) => a.SequenceEqual(b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override uint Hash(ReadOnlySpan<TSymbol> key)
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(key);
        ulong hash = (ulong)bytes.Length;
        if (bytes.Length < sizeof(ulong))
        {
            foreach (TSymbol symbol in key)
                hash = (hash * Mixer) + ulong.CreateTruncating(symbol);
        }
        else
        {
            // The last word overlaps the one before it, so no bytes are left over.
            hash += MemoryMarshal.Read<ulong>(bytes[^sizeof(ulong)..]);
            foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes[..^1]))
                hash = BitOperations.RotateLeft(hash * Mixer, 29) + word;
        }

        return (uint)((hash * Mixer) >> 32);
    }

    protected override ushort RankAt(ReadOnlySpan<TSymbol> key, int index) => ushort.CreateTruncating(key[index]);
}
