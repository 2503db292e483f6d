using System.Text.Json;
using MessagePack;
using Newtonsoft.Json;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>Local times as keys. The time zone belongs to the process, so no other test runs beside these.</summary>
[CollectionDefinition(nameof(LocalTimeTests), DisableParallelization = true)]
[Collection(nameof(LocalTimeTests))]
public sealed class LocalTimeTests : IDisposable
{
    private const string Zone = "Europe/Berlin", HasZone = $"test -e /usr/share/zoneinfo/{Zone}";

    private static readonly DateTime Skipped = new(2026, 3, 29, 2, 30, 0, DateTimeKind.Local);
    private static readonly DateTime Repeated = new(2026, 10, 25, 2, 30, 0, DateTimeKind.Local);

    private readonly string _zoneBefore = Environment.GetEnvironmentVariable("TZ");

    public LocalTimeTests() => MoveTo(Zone);

    public void Dispose() => MoveTo(_zoneBefore);

    [ShellFact(HasZone)]
    public void A_time_that_the_clocks_skip_is_refused()
    {
        foreach (JsonSerializerOptions options in new[] { JsonSerializerOptions.Default, Resolving(new()) })
            Assert.All(Holders(Skipped), holder => Refused("does not exist", () => Write(holder, options)));
    }

    [ShellFact(HasZone)]
    public void Any_other_time_reads_back()
    {
        DateTime[] times = [Skipped.AddHours(1), Repeated, DateTime.SpecifyKind(Skipped, DateTimeKind.Unspecified)];
        Assert.All(
            times.SelectMany(Holders),
            holder => Assert.True(
                holder.Equals(System.Text.Json.JsonSerializer.Deserialize(Write(holder), holder.GetType()))));
    }

    [ShellFact(HasZone)]
    public void Times_from_another_zone_that_fall_together_are_refused()
    {
        MoveTo("UTC");
        TrieMap<DateTime, int> map = Hourly();
        object[] holders =
        [
            map,
            map.ToTrieMap(entry => (DateTime?)entry.Key),
            map.ToTrieMap(entry => Tuple.Create("a", entry.Key)),
            map.ToSequenceTrie(entry => new[] { entry.Key }, entry => entry.Value),
        ];
        string[] written = [.. holders.Select(holder => Write(holder))];

        MoveTo(Zone);
        foreach ((object holder, string json) in holders.Zip(written))
            Refused("repeats that hour", () => System.Text.Json.JsonSerializer.Deserialize(json, holder.GetType()));
        Assert.Equal(2, Read<TrieMap<DateTimeOffset, int>>(written[0]).Count);

        // The serializer merges the two before the resolver sees them.
        Assert.Equal([1], Read<TrieMap<DateTime, int>>(written[0], Resolving(new())).Values);
    }

    [ShellFact(HasZone)]
    public void One_instant_twice_is_a_plain_repeat() => Assert.Equal(
        [new(Repeated, 1)],
        Read<TrieMap<DateTime, int>>("""{"2026-10-25T00:30:00+00:00": 0, "2026-10-25T02:30:00+02:00": 1}"""));

    [ShellFact(HasZone)]
    public void A_journal_whose_keys_fall_together_opens_where_it_was_saved()
    {
        using var folder = new Scratch();
        string path = folder.PathOf("hours.journal");
        MoveTo("UTC");
        TrieJournal.Open(path, UndoHistory.Start(Hourly())).Dispose();

        MoveTo(Zone);
        Throws<InvalidDataException>("time zone", () => TrieJournal.Load<TrieMap<DateTime, int>>(path));
        MoveTo("UTC");
        Assert.Equal(Hourly(), TrieJournal.Load<TrieMap<DateTime, int>>(path).Current);
    }

    [ShellFact(HasZone)]
    public void Other_serializers_move_local_times()
    {
        string json = JsonConvert.SerializeObject(MapOf(Skipped).Add(Skipped.AddHours(1), 1));
        Assert.Equal([Skipped.AddHours(1)], JsonConvert.DeserializeObject<TrieMap<DateTime, int>>(json).Keys);

        byte[] packed = MessagePackSerializer.Serialize(MapOf(Repeated));
        Assert.Equal([Repeated.AddHours(-1)], MessagePackSerializer.Deserialize<TrieMap<DateTime, int>>(packed).Keys);
    }

    private static TrieMap<DateTime, int> MapOf(DateTime key) => [new(key, 0)];

    /// <summary>Taken as UTC, the two instants that the zone shows as the repeated time.</summary>
    private static TrieMap<DateTime, int> Hourly() => MapOf(Repeated.AddHours(-2)).Add(Repeated.AddHours(-1), 1);

    private static object[] Holders(DateTime time) =>
    [
        MapOf(time),
        SequenceTrie<DateTime, int>.Empty.Add([time], 0),
        TrieChange.Added(time, 0),
        TrieChange.Added(ImmutableArray.Create(time), 0),
        WeightedTrie.Leaf<DateTime>(0).AddChild(time, WeightedTrie.Leaf<DateTime>(1)),
    ];

    private static void MoveTo(string zone)
    {
        Environment.SetEnvironmentVariable("TZ", zone);
        TimeZoneInfo.ClearCachedData();
    }
}
