using System.Numerics;
using PersistentTrie.Keys;

namespace PersistentTrie.Tests;

/// <summary>Keys with a fast path are ordered, told apart and hashed exactly as their own comparer says.</summary>
public class NumberKeyTests
{
    private static readonly double[] Doubles =
    [
        double.NaN, -double.NaN, BitConverter.Int64BitsToDouble(0x7FF0000000000001), 0.0, -0.0, double.Epsilon,
        -double.Epsilon, float.Epsilon, 1, -1, 1.5, -1.5, double.MaxValue, double.MinValue, float.MinValue,
        double.PositiveInfinity, double.NegativeInfinity,
    ];

    private static readonly long[] Ticks = [0, 1, uint.MaxValue, 1L << 32, 1L << 61, DateTime.MaxValue.Ticks];

    private enum Tiny : sbyte
    {
        Zero,
    }

    private enum Unsigned : uint
    {
        Zero,
    }

    [Fact]
    public void Integers_of_every_width_and_sign()
    {
        Agree(Edges<sbyte>());
        Agree(Edges<byte>());
        Agree(Edges<short>());
        Agree(Edges<ushort>());
        Agree(Edges<char>());
        Agree(Edges<int>());
        Agree(Edges<uint>());
        Agree(Edges<long>());
        Agree(Edges<ulong>());
        Agree(Edges<nint>());
        Agree(Edges<nuint>());
        Agree([true, false]);
    }

    [Fact]
    public void Enums_go_by_their_underlying_type()
    {
        Agree(Edges<sbyte>().Select(number => (Tiny)number));
        Agree(Edges<uint>().Select(number => (Unsigned)number));
        Agree(Edges<int>().Select(number => (DayOfWeek)number));
    }

    [Fact]
    public void Every_NaN_is_one_key_and_so_are_both_zeros()
    {
        Agree(Doubles);
        Agree(Doubles.Select(number => (float)number));
    }

    [Fact]
    public void Times_ignore_their_kind_and_offset()
    {
        var noon = new DateTimeOffset(2000, 1, 1, 12, 0, 0, TimeSpan.Zero);
        TimeSpan[] offsets = [TimeSpan.Zero, TimeSpan.FromHours(-14), TimeSpan.FromHours(14)];
        Agree(from ticks in Ticks from kind in Enum.GetValues<DateTimeKind>() select new DateTime(ticks, kind));
        Agree([.. offsets.Select(noon.ToOffset), .. offsets.Select(offset => new DateTimeOffset(noon.Ticks, offset))]);
        Agree(Edges<long>().Select(TimeSpan.FromTicks));
        Agree(Ticks.Select(ticks => DateOnly.FromDateTime(new(ticks))));
        Agree(Ticks.Select(ticks => TimeOnly.FromDateTime(new(ticks))));
    }

    /// <summary>Each power of two, its negation, and their neighbours.</summary>
    private static IEnumerable<T> Edges<T>()
        where T : IBinaryInteger<T> =>
        from shift in Enumerable.Range(0, 64)
        from sign in new[] { -1L, 1L }
        from near in new[] { -1L, 0L, 1L }
        select T.CreateTruncating((sign << shift) + near);

    private static void Agree<T>(IEnumerable<T> samples)
    {
        T[] keys = [.. samples];
        var order = Assert.IsType<NumberOrder<T>>(Orders.OfWholeKeys<T>(null));
        foreach ((T a, T b) in from a in keys from b in keys select (a, b))
        {
            int expected = Math.Sign(Comparer<T>.Default.Compare(a, b));
            Assert.True(expected == order.Compare(a, b), $"{a} and {b}");
            Assert.True(expected != 0 || order.Hash(a) == order.Hash(b), $"The hashes of {a} and {b}");
        }

        // At every size on the way, since a bucket's width decides how it is searched and copied.
        var model = new SortedSet<T>();
        TrieMap<T, int> map = [];
        foreach (T key in keys)
        {
            model.Add(key);
            map = map.SetItem(key, 0);
            Assert.Equal(model, map.Keys);
            Assert.DoesNotContain(keys, other => model.Contains(other) != map.ContainsKey(other));
        }

        Assert.Equal(model, TrieMap.Create([.. keys.Select(key => KeyValuePair.Create(key, 0))]).Keys);
    }
}
