using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PersistentTrie.Support;

/// <summary>
/// Decides whether a write can be skipped. Equality cannot: <c>1.0m</c> equals <c>1.00m</c>, yet they print
/// differently.
/// </summary>
internal static class Identity
{
    /// <summary>The same reference, equal strings, or a value type with the same bits.</summary>
    /// <remarks>
    /// The incoming object is in the cache and the held one may not be, so that is the one asked its type.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Same<T>(T held, T incoming) =>
        SameBits(held, incoming)
        || (!typeof(T).IsValueType && incoming is string text && text == held as string);

    /// <summary>The same reference, or a value type with the same bits. It reads nothing that they point to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SameBits<T>(T a, T b) =>
        typeof(T).IsValueType ? Bits(ref a).SequenceEqual(Bits(ref b)) : ReferenceEquals(a, b);

    public static bool AllSame<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        bool same = a.Length == b.Length;
        for (int i = 0; same && i < a.Length; i++)
            same = Same(a[i], b[i]);
        return same;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> Bits<T>(ref T value) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, byte>(ref value), Unsafe.SizeOf<T>());
}
