using System.Buffers.Binary;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PersistentTrie.Keys;

/// <summary>Reads the bytes of keys eight at a time.</summary>
/// <remarks>
/// Four overlapping words cover any key of 8 to 32 bytes, and most keys are such. So they take no loop, whose length
/// the processor would have to guess.
/// </remarks>
internal static class Words
{
    public const int Size = sizeof(ulong);

    /// <summary>The word that starts at a symbol. The symbols must fill it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong At<T>(ReadOnlySpan<T> symbols, int start)
        where T : unmanaged
    {
        Debug.Assert(start >= 0 && start + (Size / Unsafe.SizeOf<T>()) <= symbols.Length, "The symbols fill the word.");
        ref T first = ref Unsafe.Add(ref MemoryMarshal.GetReference(symbols), (uint)start);
        return Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<T, byte>(ref first));
    }

    /// <summary>The first eight bytes, first one highest, and zeros past the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Leading(ReadOnlySpan<byte> bytes)
    {
        int length = Min(bytes.Length, Size);
        if (length < sizeof(uint))
            return LeadingOfFew(bytes);

        // The two halves overlap, unless there are eight bytes.
        ulong first = BinaryPrimitives.ReadUInt32BigEndian(bytes);
        ulong last = BinaryPrimitives.ReadUInt32BigEndian(bytes[(length - sizeof(uint))..]);
        return (first << 32) | (last << (8 * (Size - length)));
    }

    /// <summary>Most keys part in their first word, and its sign takes no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(ReadOnlySpan<byte> a, ReadOnlySpan<byte> b)
    {
        ulong first = Leading(a), second = Leading(b);
        return first == second ? a.SequenceCompareTo(b) : (2 * (first > second ? 1 : 0)) - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Hash(ReadOnlySpan<byte> bytes)
    {
        ulong hash = (ulong)bytes.Length;
        int last = bytes.Length - Size;
        if (last < 0)
            return Hashing.Finish(Hashing.Add(Leading(bytes) | hash, 0));

        int step = Step(last);
        hash = Hashing.Add(hash + At(bytes, 0), At(bytes, step));
        for (int start = 2 * Size; start < last - Size; start += Size)
            hash = Hashing.Add(hash, At(bytes, start));
        return Hashing.Finish(Hashing.Add(Hashing.Add(hash, At(bytes, last - step)), At(bytes, last)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(ReadOnlySpan<byte> a, ReadOnlySpan<byte> b)
    {
        int last = a.Length - Size;
        if (a.Length != b.Length || (uint)last > 3 * Size)
            return a.SequenceEqual(b);

        int step = Step(last);
        ulong front = (At(a, 0) ^ At(b, 0)) | (At(a, step) ^ At(b, step));
        ulong back = (At(a, last - step) ^ At(b, last - step)) | (At(a, last) ^ At(b, last));
        return (front | back) == 0;
    }

    /// <summary>
    /// The lesser of two small numbers. Inside a loop, the JIT would compile <c>Math.Min</c> to a branch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Min(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    /// <summary>How far the second word is from the first, and the third from the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Step(int last) => Min(last, Size);

    private static ulong LeadingOfFew(ReadOnlySpan<byte> bytes)
    {
        ulong word = 0;
        for (int i = 0; i < bytes.Length; i++)
            word |= (ulong)bytes[i] << (8 * (Size - 1 - i));
        return word;
    }
}
