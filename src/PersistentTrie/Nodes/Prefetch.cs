using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace PersistentTrie.Nodes;

/// <summary>Asks the processor for memory that is about to be read, so that its misses overlap instead of queueing.</summary>
/// <remarks>
/// This is the library's only use of addresses. A prefetch is a hint that cannot fault or change a result, so it does no
/// harm if the collector has moved the object or the guess is wrong. Only x86 has the instruction in .NET.
/// </remarks>
internal static class Prefetch
{
    private const int CacheLine = 64;

    /// <summary>
    /// A bucket's arrays, before its own fields have arrived. They are allocated just before it, and the collector
    /// keeps that order.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ArraysOf<TSymbol, TValue>(Node<TSymbol, TValue> bucket)
    {
        // Written out, since the JIT would not unroll the loop. Six lines hold the arrays of a bucket of small values.
        nint address = Unsafe.As<Node<TSymbol, TValue>, nint>(ref bucket);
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
    /// The start of each key. A search or a merge would otherwise wait for one key before it knew which to read next.
    /// </summary>
    public static void Keys<TSymbol>(Key<TSymbol>[] keys)
    {
        foreach (ref Key<TSymbol> key in keys.AsSpan())
            Line(Unsafe.As<Key<TSymbol>, nint>(ref key) + (2 * IntPtr.Size));
    }

    /// <summary>A key's length, and its symbols around a depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Key<TSymbol>(Key<TSymbol> key, int depth)
    {
        nint address = Unsafe.As<Key<TSymbol>, nint>(ref key);
        Line(address);
        Line(address + (3 * IntPtr.Size) + ((nint)depth * Unsafe.SizeOf<TSymbol>()));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Line(nint address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0((void*)address);
    }
}
