using Microsoft.FSharp.Core;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie.Tests;

/// <summary>A builder's table goes by the high bits of a hash, so keys that are alike must differ there.</summary>
public class KeyHashTests
{
    [Fact]
    public void Consecutive_whole_keys_spread()
    {
        RequireSpread(n => n);
        RequireSpread(n => (decimal)n);
        RequireSpread(n => (int?)n);
        RequireSpread(n => (7, n));
        RequireSpread(n => new[] { n });
        RequireSpread(n => new Version(1, n));
        RequireSpread(n => new Guid(n, 0, 0, new byte[8]));
        RequireSpread(n => new TimeOnly(ticks: n));
        RequireSpread(FSharpOption<int>.Some);
    }

    [Fact]
    public void Consecutive_sequences_spread()
    {
        RequireSpread(Orders.OfText(StringComparer.Ordinal), n => $"id{n}");
        RequireSpread(Orders.OfText(StringComparer.OrdinalIgnoreCase), n => $"id{n}");
        RequireSpread(Orders.OfSequences<byte>(null), n => [.. BitConverter.GetBytes(n)]);
        RequireSpread(Orders.OfSequences<int>(null), n => [n]);
    }

    private static void RequireSpread<TKey>(Func<int, TKey> keyOf) =>
        RequireSpread(Orders.OfWholeKeys<TKey>(null), keyOf);

    /// <summary>
    /// The runtime seeds some of these hashes for each process, and takes no seed from us. A sound hash misses this
    /// bound for fewer than one seed in 10^150.
    /// </summary>
    private static void RequireSpread<TKey>(KeyOrder<TKey> order, Func<int, TKey> keyOf)
    {
        int highBytes = Enumerable.Range(0, 2_000).Select(n => order.Hash(keyOf(n)) >> 24).Distinct().Count();

        Assert.True(order.IsHashable, $"{typeof(TKey)} has no hash to trust.");
        Assert.True(highBytes > 200, $"The hashes of {typeof(TKey)} start with only {highBytes} different bytes.");
    }
}
