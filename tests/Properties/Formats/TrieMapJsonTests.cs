using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

public class TrieMapJsonTests
{
    private static readonly JsonSerializerOptions WithFields = new() { IncludeFields = true };

    private static readonly JsonSerializerOptions WithNaN =
        new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    private static readonly JsonSerializerOptions Danish =
        new() { Converters = { new TrieMapJsonConverter<string, int>(Cultures.Comparer("da-DK")) } };

    [Fact]
    public void Keys_that_can_be_names_are_written_as_a_dictionary_writes_them()
    {
        AssertLikeDictionary(-1, 2, 10);
        AssertLikeDictionary(0.1, 2.5);
        AssertLikeDictionary("B", "a");
        AssertLikeDictionary(DayOfWeek.Monday, (DayOfWeek)9);
        AssertLikeDictionary(Guid.Empty, Guid.AllBitsSet);
        AssertLikeDictionary(new DateTime(2000, 1, 2, 3, 4, 5, DateTimeKind.Utc));
        AssertLikeDictionary(new DateOnly(2000, 1, 2));
    }

    [Fact]
    public void Other_keys_are_written_as_entries()
    {
        AssertJson("""[{"key":{"Item1":1,"Item2":"a"},"value":0}]""", MapOf((1, "a")), WithFields);
        AssertJson("""[{"key":[2],"value":0},{"key":[1,1],"value":1}]""", MapOf<int[]>([2], [1, 1]));
        AssertJson("""[{"key":null,"value":0},{"key":"","value":1}]""", MapOf(null, ""));
        AssertJson("""[{"key":null,"value":0},{"key":1,"value":1}]""", MapOf<int?>(null, 1));
        AssertJson("""[{"key":"NaN","value":0}]""", MapOf(double.NaN), WithNaN);
    }

    [Fact]
    public void A_key_of_another_type_that_holds_text_is_named_by_its_converter() =>
        AssertJson("""{"text:a":0}""", MapOf<object>("a"), new() { Converters = { new Tagging() } });

    [Fact]
    public void A_name_that_is_no_key_is_shown()
    {
        JsonSerializerOptions snake = new() { DictionaryKeyPolicy = JsonNamingPolicy.SnakeCaseLower };
        foreach (JsonSerializerOptions options in new[] { snake, Resolving(snake) })
        {
            Refused("\"x\" does not read as a System.Int32", () => Read<TrieMap<int, int>>("""{"x":0}""", options));
            Refused("\"x\" does not read as", () => Read<TrieMap<FileShare, int>>("""{"x":0}""", options));
            Refused("\"read_write\" does not read as", () => Write(MapOf(FileShare.ReadWrite), options));
        }
    }

    [Fact]
    public void Only_the_converter_reads_an_array_whose_keys_could_be_names()
    {
        const string Entries = """[{"key":1,"value":0}]""";
        Assert.True(MapOf(1) == Read<TrieMap<int, int>>(Entries));
        Refused("TrieMap", () => Read<TrieMap<int, int>>(Entries, Resolving(new())));
    }

    [Fact]
    public void Entries_may_be_pairs_whatever_the_key()
    {
        Assert.True(TrieMap<int, string>.Empty.Add(1, "a") == Read<TrieMap<int, string>>("""[[1, "a"]]"""));
        Assert.True(MapOf("b", null) == Read<TrieMap<string, int>>("""[["b", 0], [null, 1]]"""));
        Assert.True(MapOf<int[]>([1, 2], []) == Read<TrieMap<int[], int>>("[[[1, 2], 0], [[], 1]]"));
        Assert.True(MapOf((1, 2)) == Read<TrieMap<(int, int), int>>("""[[{"Item1":1,"Item2":2}, 0]]""", WithFields));
        Assert.True(MapOf(7) == Read<TrieMap<int, TrieMap<int, int>>>("[[1, [[7, 0]]]]")[1]);
        Assert.Equal([2, 3], Read<TrieMap<int, int[]>>("[[1, null], [1, [2, 3]]]")[1]);
        Assert.Equal(["z", "aa"], Read<TrieMap<string, int>>("""[["aa", 0], ["z", 1]]""", Danish).Keys);
        Assert.Equal(3, Read<SequenceTrie<int, int>>("[[[1, 2], 3]]")[[1, 2]]);
    }

    [Fact]
    public void A_converter_gives_the_comparer() => Assert.Equal(
        ["z", "aa"], JsonSerializer.Deserialize<TrieMap<string, int>>("""{"aa": 0, "z": 1}""", Danish).Keys);

    [Fact]
    public void What_would_not_read_back_is_refused()
    {
        Throws<JsonException>("(1, 2)", () => JsonSerializer.Serialize(MapOf((1, 2))));
        Throws<JsonException>("surrogate", () => JsonSerializer.Serialize(MapOf("\uD800")));
        Throws<JsonException>("surrogate", () => JsonSerializer.Serialize(MapOf('\uD800')));
        string untyped = JsonSerializer.Serialize(MapOf<object>(1));
        Throws<JsonException>("type object", () => JsonSerializer.Deserialize<TrieMap<object, int>>(untyped));
    }

    [Theory]
    [InlineData("""{"1": 0, "x": 1}""", "\"x\"")]
    [InlineData("""{"1": 0, "1": 1}""", "1")]
    [InlineData("""[{"value": 1}]""", "\"key\" is missing")]
    [InlineData("7", "TrieMap")]
    [InlineData("[[1, 0], []]", "entry 1: Expected a pair [key, value], found an empty array")]
    [InlineData("[[7]]", "entry 0, key 7: Expected a pair [key, value], found no value")]
    [InlineData("[[7, 0, 0]]", "entry 0, key 7: Expected a pair [key, value], found a third item")]
    [InlineData("[[7, true]]", "entry 0, key 7: ")]
    [InlineData("[[1, 0], [true, 0]]", "entry 1: ")]
    [InlineData("[[7, 0], [7, 1]]", "entry 1")]
    [InlineData("[7, 0]", "or a pair [key, value], found Number")]
    public void Bad_input_is_named(string json, string cause) => Throws<JsonException>(
        cause, () => JsonSerializer.Deserialize<TrieMap<int, int>>(json, JsonSerializerOptions.Strict));

    private static TrieMap<TKey, int> MapOf<TKey>(params TKey[] keys) =>
        keys.Index().ToTrieMap(key => key.Item, key => key.Index);

    private static void AssertLikeDictionary<TKey>(params TKey[] ascending) => AssertJson(
        JsonSerializer.Serialize(ascending.Index().ToDictionary(key => key.Item, key => key.Index)), MapOf(ascending));

    private static void AssertJson<TKey>(string json, TrieMap<TKey, int> map, JsonSerializerOptions options = null)
    {
        Assert.Equal(json, JsonSerializer.Serialize(map, options));
        Assert.True(map == JsonSerializer.Deserialize<TrieMap<TKey, int>>(json, options));

        JsonSerializerOptions resolving =
            Resolving(new(options ?? JsonSerializerOptions.Default) { TypeInfoResolver = null });
        if (json[0] == '[' && typeof(TKey).Name is nameof(String) or nameof(Double))
        {
            Throws<JsonException>("cannot be a name", () => JsonSerializer.Serialize(map, resolving));
            return;
        }

        Assert.Equal(json, JsonSerializer.Serialize(map, resolving));
        Assert.True(map == JsonSerializer.Deserialize<TrieMap<TKey, int>>(json, resolving));

        // Keys that a user's converter names stay with ours, since their equality is not known.
        bool isDictionary = json[0] == '{' && typeof(TKey) != typeof(object);
        Assert.Equal(isDictionary, resolving.GetTypeInfo(map.GetType()).Kind == JsonTypeInfoKind.Dictionary);
    }

    private sealed class Tagging : JsonConverter<object>
    {
        private const string Tag = "text:";

        public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override object ReadAsPropertyName(
            ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetString()[Tag.Length..];

        public override void WriteAsPropertyName(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
            writer.WritePropertyName(Tag + value);
    }
}
