using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

/// <summary>A reference to a collection never passes for data, nor data for one.</summary>
public class JournalReferenceTests : JournalTest
{
    private static readonly Two Second = new(["star"], ["open", "too"], "second");

    public static TheoryData<int> Formats => [1, 2];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Extension_data_that_holds_a_collection_is_not_saved(int format)
    {
        Store(format, "sets", Second);
        AssertExtensionIsRefused(Second);
        Store(format, "same-set", new Two([], [], "first"));
        AssertExtensionIsRefused(new([], [], "first"));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Extension_data_is_saved_once_the_collection_is_taken_out(int format)
    {
        Store(format, "sets", Second);
        using (TrieJournal<One> journal = Open<One>(null))
            Commit(journal, state => state with { Rest = new() { ["Count"] = JsonElement.Parse("0") } });
        Assert.Equal(Second with { Starred = null }, Load<Two>().Current);
        Assert.Equal(Second, Load<Two>().Undo().Current);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_collection_is_not_read_as_data(int format)
    {
        Store(format, "sets", Second);
        AssertUnread<OpenAs<int>>();
        AssertUnread<OpenAs<double?>>();
        AssertUnread<OpenAs<DayOfWeek>>();
        AssertUnread<OpenAs<string>>();
        AssertUnread<OpenAs<string[]>>();
        AssertUnread<OpenAs<int[]>>();
        AssertUnread<OpenAs<Card>>();
        Store(format, "count", new CountedAs<TrieSet, int>(["tag"], 0));
        AssertUnread<CountedAs<int, int>>();
        Store(format, "nested", Trie<TrieSet>.Empty.Add("a", ["x"]).Add("b", ["y"]));
        AssertUnread<Trie<int>>();
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_number_is_not_read_as_a_collection(int format)
    {
        Store(format, "count", new CountedAs<TrieSet, int>(["tag"], 0));
        AssertUnread<CountedAs<TrieSet, TrieSet>>();
        Assert.Equal(new(["tag"], 0), Load<CountedAs<TrieSet, int>>().Current);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_number_beside_a_collection_that_is_skipped_is_read(int format)
    {
        Store(format, "count", new CountedAs<TrieSet, int>(["tag"], 0));
        Assert.Equal(0, Load<CountOnly<int>>().Current.Count);
        Assert.Equal(0, Load<CountOnly<JsonElement>>().Current.Count.GetInt32());
    }

    [Fact]
    public void A_collection_of_format_1_is_found_after_many_equal_numbers()
    {
        CopyFixture("journal-v1-zeros.ptj");
        using TrieJournal<Tallied> journal = Open<Tallied>(null);
        Assert.Equal(new int[100], journal.History.Current.Counts);
        Throws<JsonException>("extension data", () => Commit(journal, state => state with { Counts = [] }));
    }

    [Fact]
    public void A_number_and_a_collection_that_change_places_are_told_apart()
    {
        Open(new CountedAs<TrieSet, int>(["tag"], 0)).Dispose();
        AssertUnread<CountedAs<int, TrieSet>>();
    }

    [Fact]
    public void A_converter_may_reorder_repeat_and_hide_the_JSON_of_collections()
    {
        var options = new TrieJournalOptions { Json = new() { Converters = { new Scrambler() } } };
        Open(Second, options: options).Dispose();
        Assert.Equal(Second, Load<Two>(options).Current);
    }

    [Fact]
    public void A_collection_may_stand_at_the_deepest_level_that_the_options_allow()
    {
        var options = new TrieJournalOptions { Json = new() { MaxDepth = 3 } };
        Open<TrieSet[][]>([[["a"]]], options: options).Dispose();
        Assert.Equal(["a"], Load<TrieSet[][]>(options).Current[0][0]);
    }

    /// <summary>Format 1 comes from a file that release 1.1.0 wrote, whose last state is the one given.</summary>
    private void Store<T>(int format, string fixture, T state)
    {
        File.Delete(Place);
        if (format == 1)
            CopyFixture($"journal-v1-{fixture}.ptj");
        else
            Open(state).Dispose();
        Assert.Equal(state, Load<T>().Current);
    }

    private void AssertUnread<T>() => Throws<InvalidDataException>("does not hold", () => Load<T>());

    private void AssertExtensionIsRefused(Two stored)
    {
        using (TrieJournal<One> journal = Open<One>(null))
        {
            Assert.Equal(stored.Open, journal.History.Current.Open);
            Throws<JsonException>("extension data", () => Commit(journal, state => state with { Name = "renamed" }));
            Throws<JsonException>("extension data", journal.Compact);
        }

        Assert.Equal(stored, Load<Two>().Current);
    }

    private sealed record Two(TrieSet Starred, TrieSet Open, string Name);

    private sealed record One(TrieSet Open, string Name)
    {
        [JsonExtensionData]
        public Dictionary<string, JsonElement> Rest { get; set; }
    }

    private sealed record Tallied(int[] Counts)
    {
        [JsonExtensionData]
        public Dictionary<string, JsonElement> Rest { get; set; }
    }

    private sealed record OpenAs<T>(TrieSet Starred, T Open);

    private sealed record CountedAs<TTags, TCount>(TTags Tags, TCount Count);

    private sealed record CountOnly<T>(T Count);

    private sealed class Scrambler : JsonConverter<Two>
    {
        public override Two Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
        {
            JsonNode parts = JsonNode.Parse(ref reader);
            return new(
                parts[3].Deserialize<TrieSet>(options),
                JsonSerializer.Deserialize<TrieSet>((string)parts[1], options),
                (string)parts[0]);
        }

        public override void Write(Utf8JsonWriter writer, Two value, JsonSerializerOptions options)
        {
            JsonNode starred = JsonSerializer.SerializeToNode(value.Starred, options);
            string open = JsonSerializer.Serialize(value.Open, options);
            new JsonArray(value.Name, open, starred.DeepClone(), starred).WriteTo(writer);
        }
    }
}
