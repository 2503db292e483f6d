using System.Collections.Concurrent;
using System.Globalization;
using System.Numerics;

namespace PersistentTrie.Tests;

/// <summary>The keys of any type that the model's strings stand for.</summary>
/// <param name="make">Makes a key of a random number.</param>
/// <param name="spell">Gives different text for keys that can be told apart, even if they compare equal.</param>
/// <param name="order">A statement of the order that owes nothing to the library.</param>
internal sealed class WholeKeys<TKey>(Func<ulong, TKey> make, Func<TKey, string> spell, Comparison<TKey> order)
{
    private readonly ConcurrentDictionary<string, TKey> _keys = new();

    /// <summary>Any string stands for some key.</summary>
    public TKey Of(string text) => _keys.GetOrAdd(text, text => make(Scramble(text)));

    /// <summary>The one string that stands for the key in a model.</summary>
    public string Name(TKey key)
    {
        // Scripts make new strings by editing names. The checksum keeps those from being the names of other keys.
        string name = key is null ? "#null" : $"#{spell(key)}#{Scramble(spell(key)):X}";
        _keys.TryAdd(name, key);
        return name;
    }

    public int Compare(string a, string b) => order(Of(a), Of(b));

    private static ulong Scramble(string text)
    {
        ulong number = text.Aggregate(LongRun.Seed, (sum, unit) => (sum ^ unit) * 0x100000001B3);
        return (number ^ (number >> 32)) * 0x9E3779B97F4A7C15 >> 3;
    }
}

internal static class WholeKeys
{
    public enum Signed : short
    {
        Low = -2,
        High = 300,
    }

    [Flags]
    public enum Wide : ulong
    {
        First = 1,
        Last = 1UL << 63,
    }

    private static readonly double[] OddDoubles =
        [double.NaN, 0.0, -0.0, double.Epsilon, -double.Epsilon, double.PositiveInfinity, double.NegativeInfinity];

    public static WholeKeys<double> Doubles { get; } =
        Plain(n => n % 40 < 7 ? OddDoubles[n % 40] : Spread<long>(n) / 8.0, "R");

    /// <summary>The kind is no part of the order, so each time has two spellings.</summary>
    public static WholeKeys<DateTime> Times { get; } =
        Plain(n => new DateTime(Math.Abs(Spread<int>(n) / 2) * 1_000_000_007L, (DateTimeKind)(n >> 40 & 1)), "O");

    /// <summary>Few fields differ, so that many keys part late.</summary>
    public static WholeKeys<Guid> Guids { get; } = Plain(
        n => new Guid(
            (int)(n % 3) - 1, (short)(n >> 4 << 15), (short)(n >> 6 << 14), BitConverter.GetBytes(n % 999 << 54)),
        "D");

    public static WholeKeys<int?> Nullables { get; } =
        new(n => n % 30 == 0 ? null : Spread<int>(n), key => $"{key:X}", Nullable.Compare);

    public static WholeKeys<(string, int)> Tuples { get; } = new(
        n => (Text(n >> 8), (int)(n % 5) - 2),
        key => $"{key.Item1 ?? "null"} {key.Item2:X}",
        (a, b) => a.Item1 == b.Item1 ? a.Item2.CompareTo(b.Item2) : string.CompareOrdinal(a.Item1, b.Item1));

    public static WholeKeys<T> Integers<T>(Comparison<T> order = null)
        where T : IBinaryInteger<T>, IMinMaxValue<T> =>
            new(Spread<T>, key => $"{key:X}", order ?? Comparer<T>.Default.Compare);

    public static WholeKeys<TEnum> Enums<TEnum, TNumber>()
        where TNumber : IBinaryInteger<TNumber>, IMinMaxValue<TNumber> =>
        Plain(n => (TEnum)Enum.ToObject(typeof(TEnum), Spread<TNumber>(n)), "X");

    /// <summary>Null is among them, and is the least under any order.</summary>
    public static WholeKeys<string> Strings(StringComparer order) => new(Text, key => key, order.Compare);

    private static WholeKeys<T> Plain<T>(Func<ulong, T> make, string format) =>
        new(
            make,
            key => ((IFormattable)key).ToString(format, CultureInfo.InvariantCulture),
            Comparer<T>.Default.Compare);

    /// <summary>Dense around zero and at both ends of the type's range, and sparse between.</summary>
    private static T Spread<T>(ulong n)
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        T near = T.CreateTruncating((long)(n >> 8 & 1023) - 512);
        return (n >> 20 & 3) switch
        {
            0 => near,
            1 => T.MaxValue + near,
            _ => T.CreateTruncating((n * 0x9E3779B97F4A7C15) ^ (n >> 30)),
        };
    }

    private static string Text(ulong n) => n % 50 == 0 ? null : string.Concat(
        Enumerable.Range(0, (int)(n >> 8 & 7)).Select(i => "aAb\u00AD\u00E5z\u0416\0"[(int)(n >> (12 + (3 * i)) & 7)]));
}
