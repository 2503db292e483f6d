namespace PersistentTrie.Benchmarks;

internal static class Key
{
    /// <summary>The least that a scan can do with a key and still have to load it.</summary>
    public static int Read<TKey>(TKey key) => key switch
    {
        string text => text.Length,
        ImmutableArray<byte> bytes => bytes.Length,
        _ => key!.GetHashCode(),
    };

    /// <summary>The fastest order that the framework's collections can have, which is also ours.</summary>
    public static IComparer<TKey>? Order<TKey>() =>
        StringComparer.Ordinal as IComparer<TKey> ?? new ByteOrder() as IComparer<TKey>;

    private sealed class ByteOrder : IComparer<ImmutableArray<byte>>
    {
        public int Compare(ImmutableArray<byte> x, ImmutableArray<byte> y) => x.AsSpan().SequenceCompareTo(y.AsSpan());
    }
}
