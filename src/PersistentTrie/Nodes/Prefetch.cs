using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace PersistentTrie.Nodes;

/// <summary>Asks the processor for memory that is about to be read, so that its misses overlap.</summary>
/// <remarks>
/// This is the library's only use of addresses. A prefetch is a hint that cannot fault or change a result, so it does
/// no harm if the collector has moved the object or the guess is wrong. Only x86 has the instruction in .NET.
/// </remarks>
internal static class Prefetch
{
    private const int CacheLine = 64;

    /// <summary>A small tree is in the cache already.</summary>
    public static bool PaysIn<TKey>(Node<TKey> root) => Sse.IsSupported && root.Count > 8000;

    /// <summary>
    /// A bucket's arrays, before its own fields have arrived. They are allocated just before it, and the collector
    /// keeps that order.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ArraysOf(object bucket)
    {
        // Written out, since the JIT would not unroll the loop. Six lines hold the arrays of a bucket of small values.
        nint address = AddressOf(bucket);
        Line(address);
        Line(address + CacheLine);
        Line(address - (6 * CacheLine));
        Line(address - (5 * CacheLine));
        Line(address - (4 * CacheLine));
        Line(address - (3 * CacheLine));
        Line(address - (2 * CacheLine));
        Line(address - CacheLine);
    }

    /// <summary>
    /// The start of each key. A search would otherwise wait for one key before it knew which to read next.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Keys<TKey>(ReadOnlySpan<TKey> keys)
    {
        if (!IsReference<TKey>())
            return;
        foreach (TKey key in keys)
            Line(AddressOf(key) + (2 * IntPtr.Size));
    }

    /// <summary>The first 90 characters or so of each text, for a search that reads them all.</summary>
    public static void Texts(ReadOnlySpan<string> texts)
    {
        foreach (string text in texts)
        {
            Line(AddressOf(text));
            Line(AddressOf(text) + CacheLine);
            Line(AddressOf(text) + (2 * CacheLine));
        }
    }

    /// <summary>A key's length, and its characters around a depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Key<TKey>(TKey key, int depth)
    {
        if (!IsReference<TKey>())
            return;
        Line(AddressOf(key));
        Line(AddressOf(key) + (3 * IntPtr.Size) + ((nint)depth * sizeof(char)));
    }

    /// <summary>True of a struct that only wraps a reference too, as an immutable array does.</summary>
    private static bool IsReference<T>() =>
        RuntimeHelpers.IsReferenceOrContainsReferences<T>() && Unsafe.SizeOf<T>() == IntPtr.Size;

    private static nint AddressOf<T>(T reference) => Unsafe.As<T, nint>(ref reference);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Line(nint address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0((void*)address);
    }
}
