using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PersistentTrie.Keys;

/// <summary>
/// Characters or bytes that are equal only when their bits are, so that keys can be read many symbols at a time.
/// </summary>
internal class BitwiseOrder<TKey, TSymbol>(object comparer) : SequenceOrder<TKey, TSymbol>(comparer, isRanked: true)
    where TSymbol : unmanaged, IBinaryInteger<TSymbol>
{
    public sealed override int CommonPrefix(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0) =>
        known + a[known..].CommonPrefixLength(b[known..]);

    public sealed override bool Equal(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b) => a.SequenceEqual(b);

    public sealed override uint Hash(ReadOnlySpan<TSymbol> key) => HashOf(key);

    public override ushort Rank(ReadOnlySpan<TSymbol> key, int index) => ushort.CreateTruncating(key[index]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static uint HashOf(ReadOnlySpan<TSymbol> key) => Words.Hash(MemoryMarshal.AsBytes(key));
}
