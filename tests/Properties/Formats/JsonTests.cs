using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Support;

namespace PersistentTrie.Tests;

public partial class JsonTests
{
    private static readonly JsonSerializerOptions Camel = new() { DictionaryKeyPolicy = JsonNamingPolicy.CamelCase };

    private static readonly Document Stored = new(
        [Pair("", 0), Pair("é\"\U0001F600", 1)],
        ["a", "b"],
        SequenceTrie<byte, string>.Empty.Add([], null).Add([1, 255], "x"),
        [TrieChange.Added("a", 1), TrieChange.Removed("b", 2), TrieChange.Updated("c", 3, 4)]);

    [Fact]
    public void The_first_format_reads_and_is_still_written_by_reflection_and_by_generated_code()
    {
        string stored = File.ReadAllText("Fixtures/json-v1.json").TrimEnd();
        Assert.Equal(stored, JsonSerializer.Serialize(Stored));
        Assert.Equal(stored, JsonSerializer.Serialize(Stored, Generated.Default.Document));
        Document generated = JsonSerializer.Deserialize(stored, Generated.Default.Document);
        Assert.All([JsonSerializer.Deserialize<Document>(stored), generated], read =>
        {
            Assert.Equal(Stored, read with { Changes = Stored.Changes });
            Assert.Equal(Stored.Changes, read.Changes);
        });
    }

    [Property]
    public void Whatever_is_written_reads_back_equal(Trie<int?> any, SequenceTrie<int, bool> sequences)
    {
        Trie<int?> trie = any.Filter((key, _) => Utf16.IndexOfHalf(key) < 0);
        Assert.True(
            trie == RoundTrip(trie)
                && sequences == RoundTrip(sequences)
                && trie.Keys.ToTrieSet() == RoundTrip(trie.Keys.ToTrieSet()));
        Assert.True(sequences.Clear().Apply(RoundTrip(sequences.Clear().Diff(sequences).ToArray())) == sequences);
        Assert.Equal(
            JsonSerializer.Serialize(new SortedDictionary<string, int?>(trie, StringComparer.Ordinal)),
            JsonSerializer.Serialize(trie));
    }

    [Fact]
    public async Task Tries_nest_and_stream()
    {
        Trie<Trie<int>> nested = [Pair("a", Counting(3000)), Pair<Trie<int>>("b", null)];
        using var stream = new MemoryStream(JsonSerializer.SerializeToUtf8Bytes(nested));
        Assert.True(nested == await JsonSerializer.DeserializeAsync<Trie<Trie<int>>>(stream));
    }

    [Fact]
    public void Half_a_surrogate_pair_is_refused_and_never_changed()
    {
        object[] values =
        [
            TrieOf("a\uD83D"), TrieSet.Create("\uDE00"), AsSequences(TrieOf("\U0001F600")),
            SequenceTrie<string, int>.Empty.Add(["\uD83D"], 0), TrieChange.Added("\uD83D", 0),
        ];
        Assert.All(values, value => Throws<JsonException>("surrogate", () => JsonSerializer.Serialize(value)));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Trie<int>>("""{"\uD83D": 0}"""));
    }

    [Fact]
    public void A_symbol_that_would_lose_its_parts_is_refused()
    {
        Throws<JsonException>(
            "(1, 2)", () => JsonSerializer.Serialize(SequenceTrie<(int, int), int>.Empty.Add([(1, 2)], 0)));
        Assert.Single(RoundTrip(SequenceTrie<Tuple<int, int>, int>.Empty.Add([new(1, 2)], 0)));
    }

    [Fact]
    public void Repeats_and_naming_policies_are_handled_as_for_a_dictionary()
    {
        Assert.Equal([Pair("k", 2)], JsonSerializer.Deserialize<Trie<int>>("""{"k": 1, "k": 2}"""));
        Throws<JsonException>(
            "\"k\"", () => JsonSerializer.Deserialize<Trie<int>>("""{"k": 1, "k": 2}""", JsonSerializerOptions.Strict));
        Assert.Equal("""{"fooBar":0}""", JsonSerializer.Serialize(TrieOf("FooBar"), Camel));
        Assert.Equal(["FooBar"], JsonSerializer.Deserialize<Trie<int>>("""{"FooBar":0}""", Camel).Keys);
        Throws<JsonException>("\"Foo\" and \"foo\"", () => JsonSerializer.Serialize(TrieOf("Foo", "foo"), Camel));
    }

    [Fact]
    public void Converters_take_the_comparers_to_read_with()
    {
        JsonSerializerOptions options = new()
        {
            Converters =
            {
                new TrieJsonConverter<int>(StringComparer.OrdinalIgnoreCase),
                new TrieSetJsonConverter(Alphabet.Of("ab")),
                new SequenceTrieJsonConverter<string, int>(StringComparer.OrdinalIgnoreCase),
            },
        };
        Assert.Equal(1, JsonSerializer.Deserialize<Trie<int>>("""{"k": 1}""", options)["K"]);
        Assert.Equal(
            1,
            JsonSerializer.Deserialize<SequenceTrie<string, int>>(
                """[{"value": 1, "other": [{}], "key": ["k"]}]""", options)[["K"]]);
        Throws<JsonException>("'c'", () => JsonSerializer.Deserialize<TrieSet>("""["abc"]""", options));
        Assert.Equal(
            TrieChange.Added("k", 1),
            JsonSerializer.Deserialize<TrieChange<string, int>>(
                """{"Kind": "added", "Key": "k", "NewValue": 1}""", JsonSerializerOptions.Web));
    }

    [Theory]
    [InlineData(typeof(Trie<int>), "[]", "Expected an object")]
    [InlineData(typeof(Trie<int>), """{"port": "x"}""", "\"port\"")]
    [InlineData(typeof(TrieSet), "{}", "Expected an array")]
    [InlineData(typeof(TrieSet), "[null]", "Expected a string")]
    [InlineData(typeof(SequenceTrie<int, int>), "[1]", "Expected an object")]
    [InlineData(typeof(SequenceTrie<int, int>), """[{"key": null, "value": 1}]""", "Expected an array")]
    [InlineData(typeof(SequenceTrie<int, int>), """[{"key": []}]""", "\"value\" is missing")]
    [InlineData(typeof(SequenceTrie<int, int>), """[{"key": [], "key": [], "value": 1}]""", "\"key\" is repeated")]
    [InlineData(typeof(SequenceTrie<int, int>), """[{"key": [], "value": 1, "x": 1}]""", "\"x\" is not one of")]
    [InlineData(typeof(TrieChange<string, int>), """{"kind": "Moved", "key": "k"}""", "\"Moved\"")]
    [InlineData(typeof(TrieChange<string, int>), """{"kind": "Added", "key": null}""", "null")]
    [InlineData(
        typeof(TrieChange<string, int>),
        """{"kind": "Updated", "key": "k", "newValue": 1}""",
        "\"oldValue\" is missing")]
    public void Bad_JSON_names_its_fault(Type type, string json, string fault) =>
        Throws<JsonException>(fault, () => JsonSerializer.Deserialize(json, type, JsonSerializerOptions.Strict));

    private static T RoundTrip<T>(T value) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value));

    private sealed record Document(
        Trie<int> Map, TrieSet Set, SequenceTrie<byte, string> Sequences, TrieChange<string, int>[] Changes);

    [JsonSerializable(typeof(Document))]
    [JsonSerializable(typeof(int))]
    [JsonSerializable(typeof(byte))]
    [JsonSerializable(typeof(string))]
    private sealed partial class Generated : JsonSerializerContext;
}
