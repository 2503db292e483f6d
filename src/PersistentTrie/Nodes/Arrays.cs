using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PersistentTrie.Nodes;

/// <summary>Edits that copy an array and leave the original alone.</summary>
internal static class Arrays
{
    // The runtime's copies branch several times on the length, which cannot be predicted. One loop is quicker for so
    // few items, even with a write barrier for each.
    private const int FewItems = 10;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T[] Replace<T>(T[] items, int index, T item)
    {
        var copy = new T[items.Length];
        ReadOnlySpan<T> source = items;
        source.CopyTo(Writable(copy));
        Writable(copy)[index] = item;
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T[] Append<T>(T[] items, T item)
    {
        var copy = new T[items.Length + 1];
        ReadOnlySpan<T> source = items;
        source.CopyTo(Writable(copy));
        Writable(copy)[^1] = item;
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T[] Insert<T>(T[] items, int index, T item)
    {
        var copy = new T[items.Length + 1];
        ReadOnlySpan<T> source = items;
        Span<T> target = Writable(copy);
        if (CanBlend<T>(source.Length - 1))
        {
            Blend(source[1..], index - 1, source, target[1..^1]);
            (target[0], target[^1]) = (source[0], source[^1]);
        }
        else if (source.Length <= FewItems)
        {
            for (int i = 0; i < source.Length; i++)
                target[Past(index, i)] = source[i];
        }
        else
        {
            source[..index].CopyTo(target);
            source[index..].CopyTo(target[(index + 1)..]);
        }

        target[index] = item;
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T[] RemoveAt<T>(T[] items, int index)
    {
        var copy = new T[items.Length - 1];
        ReadOnlySpan<T> source = items;
        Span<T> target = Writable(copy);
        if (CanBlend<T>(target.Length))
        {
            Blend(source, index, source[1..], target);
        }
        else if (target.Length <= FewItems)
        {
            for (int i = 0; i < target.Length; i++)
                target[i] = source[Past(index, i)];
        }
        else
        {
            source[..index].CopyTo(target);
            source[(index + 1)..].CopyTo(target[index..]);
        }

        return copy;
    }

    /// <summary>A range of what the two would be, one after the other.</summary>
    public static T[] Join<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second, int start, int end)
    {
        var joined = new T[end - start];
        Join(first, second, start, Writable(joined));
        return joined;
    }

    /// <summary>Fills the target with what the two would be, one after the other, from an index on.</summary>
    public static void Join<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second, int start, Span<T> target)
    {
        int fromFirst = Math.Clamp(first.Length - start, 0, target.Length);
        first.Slice(Math.Min(start, first.Length), fromFirst).CopyTo(target);
        second.Slice(Math.Max(start - first.Length, 0), target.Length - fromFirst).CopyTo(target[fromFirst..]);
    }

    /// <summary>
    /// Spares the covariance check that a store or <c>AsSpan</c> would make on an array of references.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Writable<T>(T[] items)
    {
        Debug.Assert(items.GetType() == typeof(T[]), "The array was made as a T[].");
        return MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(items), items.Length);
    }

    /// <summary>Whether a count of items are plain 32-bit numbers, and fill a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CanBlend<T>(int count) =>
        Vector128.IsHardwareAccelerated
        && !RuntimeHelpers.IsReferenceOrContainsReferences<T>()
        && Unsafe.SizeOf<T>() == sizeof(int)
        && count >= Vector128<int>.Count;

    /// <summary>
    /// Fills the target from one source before an index, and from the other after. No branch depends on the index.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Blend<T>(ReadOnlySpan<T> before, int index, ReadOnlySpan<T> after, Span<T> target)
    {
        Debug.Assert(CanBlend<T>(target.Length), "The target holds whole vectors.");
        Debug.Assert(Math.Min(before.Length, after.Length) >= target.Length, "Both sources cover the target.");

        // The last vector overlaps the one before it, so that it is whole too.
        int last = target.Length - Vector128<int>.Count;
        for (int start = 0; start < last; start += Vector128<int>.Count)
            BlendVector(before, index, after, target, start);
        BlendVector(before, index, after, target, last);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void BlendVector<T>(
        ReadOnlySpan<T> before, int index, ReadOnlySpan<T> after, Span<T> target, int start)
    {
        Vector128<int> blended = Vector128.ConditionalSelect(
            Vector128.LessThan(Vector128<int>.Indices, Vector128.Create(index - start)),
            Vector128.LoadUnsafe(ref Numbers(before), (nuint)start),
            Vector128.LoadUnsafe(ref Numbers(after), (nuint)start));
        blended.StoreUnsafe(ref Numbers<T>(target), (nuint)start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref int Numbers<T>(ReadOnlySpan<T> items) =>
        ref Unsafe.As<T, int>(ref MemoryMarshal.GetReference(items));

    /// <summary>Where an item stands once a gap is opened. It takes no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Past(int gap, int index) => index + 1 + ((index - gap) >> 31);
}
