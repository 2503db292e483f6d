using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PersistentTrie.Support;

/// <summary>
/// Decides whether a write can be skipped. Equality cannot: <c>1.0m</c> equals <c>1.00m</c>, yet they print
/// differently.
/// </summary>
/// <remarks>
/// A struct's padding is compared too, though it may hold anything. That can only cost a needless write. Leaving it out
/// would take the struct's layout, which reflection does not fully show, and a wrong guess would lose a write.
/// </remarks>
internal static class Identity
{
    /// <summary>The same reference, equal strings, or a value type with the same bits.</summary>
    /// <remarks>
    /// The incoming object is in the cache and the held one may not be, so that is the one asked its type.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Same<T>(T held, T incoming) =>
        SameBits(held, incoming)
        || (!typeof(T).IsValueType && incoming is string text && held is string other && SameText(text, other));

    /// <summary>The same reference, or a value type with the same bits. It reads nothing that they point to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SameBits<T>(T a, T b)
    {
        if (!typeof(T).IsValueType)
            return ReferenceEquals(a, b);
        if (!RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            return Bits(ref a).SequenceEqual(Bits(ref b));

        // A struct that holds a reference and is no larger, such as an immutable array, is that reference.
        return Unsafe.SizeOf<T>() == IntPtr.Size
            ? ReferenceEquals(Unsafe.As<T, object>(ref a), Unsafe.As<T, object>(ref b))
            : SameBetweenCollections(a, b);
    }

    /// <summary>The same object, or boxes of the same bits. Those count as two if the collector ran.</summary>
    public static bool SameBoxed(object? a, object? b)
    {
        int collections = GC.CollectionCount(0);
        return ReferenceEquals(a, b) || (RuntimeHelpers.Equals(a, b) && collections == GC.CollectionCount(0));
    }

    public static bool AllSame<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        bool same = a.Length == b.Length;
        for (int i = 0; same && i < a.Length; i++)
            same = Same(a[i], b[i]);
        return same;
    }

    /// <summary>One test of the lengths and first characters nearly always fails, so it is predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool SameText(string a, string b) =>
        ((a.Length ^ b.Length) | (a.GetPinnableReference() ^ b.GetPinnableReference())) == 0 && a == b;

    /// <summary>Compares structs that hold references, and does so again if the collector ran meanwhile.</summary>
    /// <remarks>
    /// The collector does not update an address that was read as bytes. If it moves objects between the two reads, one
    /// object can look like two, or two like one. It moves them only while this thread is stopped, and each such
    /// collection counts as one of generation 0. The background collector moves nothing.
    /// </remarks>
    private static bool SameBetweenCollections<T>(T a, T b)
    {
        while (true)
        {
            int collections = GC.CollectionCount(0);
            bool same = SameBytes(Bits(ref a), Bits(ref b));
            if (GC.CollectionCount(0) == collections)
                return same;
        }
    }

    // Not inlined, so that the compiler can neither move the reads from between the two counts nor reuse earlier ones.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool SameBytes(ReadOnlySpan<byte> a, ReadOnlySpan<byte> b) => a.SequenceEqual(b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> Bits<T>(ref T value) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, byte>(ref value), Unsafe.SizeOf<T>());
}

/// <summary><see cref="Identity.Same"/>, for a search that hashes nothing.</summary>
internal static class IdentityComparer<T>
{
    public static IEqualityComparer<T> Instance { get; } = EqualityComparer<T>.Create(Identity.Same);
}
