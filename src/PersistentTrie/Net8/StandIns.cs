using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PersistentTrie.Support;

/// <summary>What the library uses of .NET 10, and neither .NET 8 nor its package of stand-ins has.</summary>
internal static class StandIns
{
    extension<T>(Vector128<T>)
    {
        /// <summary>Only for integers of one byte or of four.</summary>
        public static Vector128<T> Indices
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Unsafe.SizeOf<T>() == sizeof(byte)
                ? Vector128.Create((byte)0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15).As<byte, T>()
                : Vector128.Create(0, 1, 2, 3).As<int, T>();
        }
    }

    extension(Vector128)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> NarrowWithSaturation(Vector128<ushort> lower, Vector128<ushort> upper)
        {
            Vector128<ushort> most = Vector128.Create((ushort)byte.MaxValue);
            return Vector128.Narrow(Vector128.Min(lower, most), Vector128.Min(upper, most));
        }
    }

    extension(RuntimeHelpers)
    {
        /// <summary>Native AOT cannot tell. It then gives the most, so that no struct passes for empty.</summary>
        [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "SizeOf asks nothing of its type.")]
        [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It runs only where code can be compiled.")]
        public static int SizeOf(RuntimeTypeHandle type) => RuntimeFeature.IsDynamicCodeSupported
            ? (int)typeof(Unsafe).GetMethod(nameof(Unsafe.SizeOf))!
                .MakeGenericMethod(Type.GetTypeFromHandle(type)!).Invoke(null, null)!
            : int.MaxValue;
    }

    public static int IndexOf<T>(this ReadOnlySpan<T> items, T sought, IEqualityComparer<T>? comparer)
    {
        comparer ??= EqualityComparer<T>.Default;
        int index = 0;
        while (index < items.Length && !comparer.Equals(items[index], sought))
            index++;
        return index < items.Length ? index : -1;
    }

    public static int LastIndexOf<T>(this ReadOnlySpan<T> items, T sought, IEqualityComparer<T>? comparer)
    {
        comparer ??= EqualityComparer<T>.Default;
        int index = items.Length - 1;
        while (index >= 0 && !comparer.Equals(items[index], sought))
            index--;
        return index;
    }
}
