using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>Searches the keys of one node by counting those whose <see cref="NumberImage{T}"/> is lower.</summary>
/// <remarks>
/// No branch depends on a comparison, since a wrong guess would cost more than all the comparisons. Three keys tell
/// which group of eight holds the place, and then the whole group is counted.
/// </remarks>
internal static class NumberSearch<T>
{
    private const int Group = Node.Capacity / 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountBelow(ReadOnlySpan<T> keys, ulong image)
    {
        Debug.Assert(keys.Length <= Node.Capacity, "Four groups cover the keys.");
        if (keys.Length < Group)
            return CountOneByOne(keys, image);

        // The last group overlaps the one before it, so that it is whole too.
        int last = keys.Length - Group, start = 0;
        if (last > 0)
        {
            int passed = Below(keys, Group - 1, image)
                + Below(keys, Words.Min(Group, last) + Group - 1, image)
                + Below(keys, Words.Min(2 * Group, last) + Group - 1, image);
            start = Words.Min(passed * Group, last);
        }

        return start + CountGroup(keys.Slice(start, Group), image);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountGroup(ReadOnlySpan<T> group, ulong image)
    {
        if (!NumberImage<T>.IsInteger || Unsafe.SizeOf<T>() != sizeof(int) || !Vector128.IsHardwareAccelerated)
        {
            int half = 4 * Below(group, 3, image);
            return half + Below(group, half, image) + Below(group, half + 1, image)
                + Below(group, half + 2, image) + Below(group, half + 3, image);
        }

        // An integer's image is its bits with the sign flipped, if it has one; and so the image of 0 is that flip.
        Vector128<uint> flip = Vector128.Create((uint)NumberImage<T>.Of(default!));
        Vector128<uint> wanted = Vector128.Create((uint)image);
        ref uint bits = ref Unsafe.As<T, uint>(ref MemoryMarshal.GetReference(group));
        uint low = Vector128.LessThan(Vector128.LoadUnsafe(ref bits) ^ flip, wanted).ExtractMostSignificantBits();
        uint high = Vector128.LessThan(Vector128.LoadUnsafe(ref bits, 4) ^ flip, wanted).ExtractMostSignificantBits();
        return BitOperations.PopCount(low | (high << 4));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountOneByOne(ReadOnlySpan<T> keys, ulong image)
    {
        int count = 0;
        foreach (T key in keys)
            count += NumberImage<T>.Of(key) < image ? 1 : 0;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Below(ReadOnlySpan<T> keys, int index, ulong image) =>
        NumberImage<T>.Of(keys[index]) < image ? 1 : 0;
}
