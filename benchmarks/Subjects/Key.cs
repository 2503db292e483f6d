using Wide = (string, int, long, bool, char, double, int, string, int);

namespace PersistentTrie.Benchmarks;

internal static class Key
{
    private static readonly object[] ByHand =
        [StringComparer.Ordinal, new ByteOrder(), new WordsOrder(), new TupleOrder()];

    /// <summary>The least that a scan can do with a key and still have to load it.</summary>
    public static int Read<TKey>(TKey key) => key switch
    {
        string text => text.Length,
        ImmutableArray<byte> bytes => bytes.Length,
        _ => key!.GetHashCode(),
    };

    /// <summary>The fastest order that the framework's collections can have, which is also ours.</summary>
    public static IComparer<TKey>? Order<TKey>() => ByHand.OfType<IComparer<TKey>>().FirstOrDefault();

    private sealed class ByteOrder : IComparer<ImmutableArray<byte>>, IComparer<byte[]>
    {
        public int Compare(ImmutableArray<byte> x, ImmutableArray<byte> y) => x.AsSpan().SequenceCompareTo(y.AsSpan());

        public int Compare(byte[]? x, byte[]? y) =>
            x!.Length != y!.Length ? x.Length - y.Length : x.AsSpan().SequenceCompareTo(y);
    }

    private sealed class WordsOrder : IComparer<string[]>
    {
        public int Compare(string[]? x, string[]? y)
        {
            int sign = x!.Length - y!.Length;
            for (int i = 0; sign == 0 && i < x.Length; i++)
                sign = string.CompareOrdinal(x[i], y[i]);
            return sign;
        }
    }

    private sealed class TupleOrder : IComparer<(string, int)>, IComparer<Tuple<string, int>>, IComparer<Wide>
    {
        public int Compare((string, int) x, (string, int) y) =>
            string.CompareOrdinal(x.Item1, y.Item1) is not 0 and var sign ? sign : x.Item2.CompareTo(y.Item2);

        public int Compare(Tuple<string, int>? x, Tuple<string, int>? y) =>
            Compare((x!.Item1, x.Item2), (y!.Item1, y.Item2));

        public int Compare(Wide x, Wide y)
        {
            int sign = Compare((x.Item1, x.Item2), (y.Item1, y.Item2));
            sign = sign != 0 ? sign : x.Item3.CompareTo(y.Item3);
            sign = sign != 0 ? sign : x.Item4.CompareTo(y.Item4);
            sign = sign != 0 ? sign : x.Item5.CompareTo(y.Item5);
            sign = sign != 0 ? sign : x.Item6.CompareTo(y.Item6);
            sign = sign != 0 ? sign : x.Item7.CompareTo(y.Item7);
            return sign != 0 ? sign : Compare((x.Item8, x.Item9), (y.Item8, y.Item9));
        }
    }
}
