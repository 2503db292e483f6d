using System.Runtime.CompilerServices;
using System.Text.Json;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Json;

/// <summary>Stores entries that came from JSON, where a key that is refused is a <see cref="JsonException"/>.</summary>
internal static class JsonEntries
{
    public static IPersistent<TKey, TValue> Assemble<TKey, TValue>(
        IPersistent<TKey, TValue> empty, IReadOnlyCollection<KeyValuePair<TKey, TValue>> entries, bool allowRepeats)
    {
        IPersistent<TKey, TValue> made = Storing(() => empty.PutAll(entries, allowRepeats ? null : RefuseRepeat));
        if (made.Count < entries.Count)
        {
            foreach ((TKey key, _) in entries)
                RequireNotMerged(key, made);
        }

        return made;
    }

    public static IPersistent<TKey, TValue> Add<TKey, TValue>(
        IPersistent<TKey, TValue> collection, KeyValuePair<TKey, TValue> entry, bool allowRepeats) => Storing(() =>
    {
        RequireNotMerged(entry.Key, collection);
        return collection.Put(entry.Key, entry.Value, allowRepeats ? null : RefuseRepeat);
    });

    /// <summary>Runs a factory whose arguments all came from JSON.</summary>
    public static T Storing<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException refused)
        {
            throw new JsonException(refused.Message, refused);
        }
    }

    private static TValue RefuseRepeat<TKey, TValue>(TKey key, TValue held, TValue incoming) =>
        throw new JsonException($"The key {Describe.AnyKey(key)} is repeated.");

    /// <summary>
    /// Two instants from another zone are read as one local time where the clocks here repeat an hour.
    /// </summary>
    private static void RequireNotMerged<TKey, TValue>(TKey key, IPersistent<TKey, TValue> collection)
    {
        if (collection.Lookup(key) is { } held && AreOtherInstants(held.Key, key))
        {
            throw new JsonException(
                $"Two keys are both {Describe.AnyKey(key)} in this time zone, which repeats that hour. Read them as "
                + "DateTimeOffset, or in the zone that wrote them.");
        }
    }

    private static bool AreOtherInstants(object? one, object? other) => (one, other) switch
    {
        (DateTime { Kind: DateTimeKind.Local } a, DateTime { Kind: DateTimeKind.Local } b) =>
            a == b && a.ToUniversalTime() != b.ToUniversalTime(),
        (IEnumerable<DateTime> a, IEnumerable<DateTime> b) =>
            a.Zip(b).Any(pair => AreOtherInstants(pair.First, pair.Second)),
        (ITuple a, ITuple b) =>
            Enumerable.Range(0, Math.Min(a.Length, b.Length)).Any(i => AreOtherInstants(a[i], b[i])),
        _ => false,
    };
}
