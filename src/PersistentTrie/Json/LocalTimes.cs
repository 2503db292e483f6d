using System.Runtime.CompilerServices;
using System.Text.Json;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Json;

/// <summary>Refuses the keys that a change of the clocks would move or merge.</summary>
/// <remarks>A local time is written as an instant, but is compared by what the clock shows.</remarks>
internal static class LocalTimes
{
    /// <summary>A time that the clocks skip is written as the instant of another.</summary>
    public static void RequireReal<TKey>(TKey key)
    {
        static bool IsSkipped(DateTime time) => IsLocal(time) && time.ToUniversalTime().ToLocalTime() != time;
        if (key is DateTime time ? IsSkipped(time) : key is IEnumerable<DateTime> times && times.Any(IsSkipped))
        {
            throw new JsonException(
                $"The local time in {Describe.AnyKey(key)} does not exist in this time zone, and would read back as "
                + "another. Use DateTimeKind.Utc or Unspecified.");
        }
    }

    /// <summary>Two instants from another zone are read as one time where the clocks here repeat an hour.</summary>
    public static void RequireNotMerged<TKey, TValue>(TKey key, Tree<TKey, TValue> tree)
    {
        if (tree.Find(key) is { IsHeld: true } held && AreOtherInstants(held.Key, key))
        {
            throw new JsonException(
                $"Two keys are both {Describe.AnyKey(key)} in this time zone, which repeats that hour. Read them as "
                + "DateTimeOffset, or in the zone that wrote them.");
        }
    }

    private static bool IsLocal(DateTime time) => time.Kind == DateTimeKind.Local;

    private static bool AreOtherInstants(object? one, object? other) => (one, other) switch
    {
        (DateTime a, DateTime b) => a == b && IsLocal(a) && IsLocal(b) && a.ToUniversalTime() != b.ToUniversalTime(),
        (IEnumerable<DateTime> a, IEnumerable<DateTime> b) =>
            a.Zip(b).Any(pair => AreOtherInstants(pair.First, pair.Second)),
        (ITuple a, ITuple b) =>
            Enumerable.Range(0, Math.Min(a.Length, b.Length)).Any(i => AreOtherInstants(a[i], b[i])),
        _ => false,
    };
}
