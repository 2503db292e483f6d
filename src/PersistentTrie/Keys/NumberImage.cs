using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Keys;

/// <summary>
/// Maps values to unsigned numbers that are ordered and equal just as their default comparer has them.
/// </summary>
internal static class NumberImage<T>
{
    private const ulong SignBit = 1UL << 63;

    // The JIT treats these as constants and answers each test of type as it compiles, so it keeps one line of a method.
    private static readonly Type Plain = typeof(T).IsEnum ? typeof(T).GetEnumUnderlyingType() : typeof(T);

    private static readonly bool IsSigned =
        IsOneOf(typeof(sbyte), typeof(short), typeof(int), typeof(long), typeof(nint));

    private static readonly bool IsUnsigned =
        IsOneOf(typeof(byte), typeof(ushort), typeof(uint), typeof(ulong), typeof(nuint), typeof(char), typeof(bool));

    public static bool IsInteger => IsSigned || IsUnsigned;

    /// <summary>The low bits that an image may have set.</summary>
    public static int Width => IsInteger ? 8 * Unsafe.SizeOf<T>() : 64;

    public static bool Exists { get; } = IsInteger || IsOneOf(
        typeof(float), typeof(double), typeof(DateTime), typeof(DateTimeOffset), typeof(TimeSpan), typeof(DateOnly),
        typeof(TimeOnly));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(T value)
    {
        if (IsUnsigned)
            return Bits(value);
        return IsSigned ? Bits(value) ^ (1UL << ((8 * Unsafe.SizeOf<T>()) - 1)) : OfOther(value);
    }

    private static bool IsOneOf(params Type[] types) => types.Contains(Plain);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Bits(T value) => Unsafe.SizeOf<T>() switch
    {
        sizeof(byte) => Unsafe.As<T, byte>(ref value),
        sizeof(ushort) => Unsafe.As<T, ushort>(ref value),
        sizeof(uint) => Unsafe.As<T, uint>(ref value),
        _ => Unsafe.As<T, ulong>(ref value),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong OfOther(T value) => value switch
    {
        double number => OfDouble(number),
        float number => OfDouble(number),
        DateTime time => (ulong)time.Ticks,
        DateTimeOffset time => (ulong)time.UtcTicks,
        TimeSpan span => (ulong)span.Ticks ^ SignBit,
        DateOnly day => (ulong)day.DayNumber,
        TimeOnly time => (ulong)time.Ticks,
        _ => throw new UnreachableException(),
    };

    /// <summary>Every NaN is one key, and the least. Both zeros are one key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong OfDouble(double number)
    {
        // Adding zero makes a negative zero positive. Negative numbers then descend as their bits ascend.
        long bits = BitConverter.DoubleToInt64Bits(number + 0.0);
        return double.IsNaN(number) ? 0 : (ulong)(bits ^ (bits >> 63 | long.MinValue));
    }
}
