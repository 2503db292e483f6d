using System.Text.Json;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>What <see cref="TrieJson.Resolver"/> adds, and what it keeps of the converters.</summary>
public partial class JsonResolverTests
{
    private static readonly JsonSerializerOptions Plain = Resolving(new());

    [Property]
    public void The_JSON_is_the_converters(Trie<int?> any)
    {
        Trie<int?> trie = any.Filter((key, _) => !key.Any(char.IsSurrogate));
        TrieSet set = trie.Keys.ToTrieSet();
        Assert.Equal((Write(trie), Write(set)), (Write(trie, Plain), Write(set, Plain)));
        Assert.True(trie == Copy(trie, Plain) && set == Copy(set, Plain));
    }

    [Fact]
    public void The_options_for_numbers_reach_the_values()
    {
        JsonSerializerOptions quoted = Resolving(new()
        {
            NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString,
        });
        Assert.Equal("""{"a":"0"}""", Write(TrieOf("a"), quoted));
        Assert.Equal("""{"1":["2"]}""", Write(TrieMap<int, long[]>.Empty.Add(1, [2]), quoted));
        Assert.Equal("""{"a":"2"}""", Write(Trie<object>.Empty.Add("a", 2), quoted));
        Assert.Equal(1, Read<Trie<int>>("""{"a":"1"}""", Resolving(JsonSerializerOptions.Web))["a"]);

        JsonSerializerOptions named =
            Resolving(new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals });
        Assert.Equal(double.NaN, Copy(Trie<double>.Empty.Add("a", double.NaN), named)["a"]);
    }

    [Fact]
    public void Number_attributes_paths_and_schemas_reach_the_values()
    {
        Assert.Equal("""{"Ports":{"a":"0"},"Tags":["t"]}""", Write(new Settings(TrieOf("a"), ["t"]), Plain));
        Assert.Equal("$.Ports.a", Refused("Int32", () => Read<Settings>("""{"Ports":{"a":true}}""", Plain)).Path);
        Assert.Equal(
            Plain.GetJsonSchemaAsNode(typeof(Dictionary<string, int>)).ToJsonString(),
            Plain.GetJsonSchemaAsNode(typeof(Trie<int>)).ToJsonString());
        Assert.Equal(
            Plain.GetJsonSchemaAsNode(typeof(List<string>)).ToJsonString(),
            Plain.GetJsonSchemaAsNode(typeof(TrieSet)).ToJsonString());
    }

    [Fact]
    public async Task A_large_trie_is_streamed_in_pieces()
    {
        using var stream = new CountingStream();
        await JsonSerializer.SerializeAsync(stream, Counting(20_000), Plain);
        Assert.InRange(stream.LargestWrite, 1, 2 * Plain.DefaultBufferSize);

        stream.Position = 0;
        Assert.True(Counting(20_000) == await JsonSerializer.DeserializeAsync<Trie<int>>(stream, Plain));
    }

    [Fact]
    public void The_checks_are_kept()
    {
        JsonSerializerOptions camel = Resolving(new() { DictionaryKeyPolicy = JsonNamingPolicy.CamelCase });
        Assert.Equal("""{"fooBar":0}""", Write(TrieOf("FooBar"), camel));
        Refused("\"Foo\" and \"foo\"", () => Write(TrieOf("Foo", "foo"), camel));
        Refused("surrogate", () => Write(TrieOf("\uD83D"), Plain));
        Refused("key \"k\": The text", () => Write(Trie<string>.Empty.Add("k", "\uD83D"), Plain));
        Refused("surrogate", () => Write(TrieSet.Create("\uD83D"), Plain));
        Refused("Expected a string", () => Read<TrieSet>("[null]", Plain));
        Assert.Throws<JsonException>(
            () => Read<Trie<int>>("""{"k":1,"k":2}""", Resolving(JsonSerializerOptions.Strict)));
    }

    [Fact]
    public void Comparers_come_from_the_converters_in_the_options()
    {
        JsonSerializerOptions options = Resolving(new(JsonSerializerOptions.Strict)
        {
            Converters =
            {
                new TrieJsonConverter<int>(StringComparer.OrdinalIgnoreCase),
                new TrieSetJsonConverter(Alphabet.Of("ab")),
            },
        });
        Assert.Equal(JsonTypeInfoKind.Dictionary, options.GetTypeInfo(typeof(Trie<int>)).Kind);
        Assert.Equal(1, Read<Trie<int>>("""{"k":1}""", options)["K"]);
        Refused("repeated", () => Read<Trie<int>>("""{"k":1,"K":2}""", options));
        Assert.Equal(Alphabet.Of("ab"), Read<TrieSet>("[]", options).KeyComparer);
        Refused("'c'", () => Read<TrieSet>("""["abc"]""", options));
    }

    [Fact]
    public void Keys_that_only_a_comparer_tells_apart_are_all_read()
    {
        DateTimeOffset epoch = DateTimeOffset.UnixEpoch;
        AssertKeptApart(epoch, epoch.ToOffset(TimeSpan.FromHours(1)), key => key.Offset, JsonTypeInfoKind.None);
        AssertKeptApart(1.0m, 1.00m, key => key.Scale, JsonTypeInfoKind.None);
        AssertKeptApart(0.0, -0.0, double.IsNegative, JsonTypeInfoKind.None);
        AssertKeptApart(1, 2, key => -key, JsonTypeInfoKind.Dictionary);
        AssertKeptApart("a", "A", key => key[0], JsonTypeInfoKind.Dictionary);

        static void AssertKeptApart<TKey, TPart>(TKey one, TKey other, Func<TKey, TPart> part, JsonTypeInfoKind kind)
        {
            var comparer = Comparer<TKey>.Create((x, y) => Comparer<TPart>.Default.Compare(part(x), part(y)));
            JsonSerializerOptions options =
                Resolving(new() { Converters = { new TrieMapJsonConverter<TKey, int>(comparer) } });
            TrieMap<TKey, int> map = TrieMap<TKey, int>.Empty.WithComparers(comparer).Add(one, 1).Add(other, 2);
            Assert.True(map == Copy(map, options));
            Assert.Equal(kind, options.GetTypeInfo(map.GetType()).Kind);
        }
    }

    [Fact]
    public void Keys_whose_order_is_finer_than_their_equality_are_all_read()
    {
        TrieMap<Release, int> map = [new(new(new(1, 1)), 1), new(new(new(1, 2)), 2)];
        Assert.True(map == Copy(map, Resolving(new() { Converters = { new ReleaseNames() } })));
    }

    [Fact]
    public void A_converter_of_the_users_wins_for_a_collection_and_leaves_keys_alone()
    {
        JsonSerializerOptions options = new() { Converters = { new Hiding<Trie<int>>(), new Hiding<string>() } };
        object[] holders = [TrieOf("k"), TrieSet.Create("k"), Trie<string>.Empty.Add("k", "v")];
        Assert.Equal("""["hidden",["k"],{"k":"hidden"}]""", Write(holders, options));
        Assert.Equal(Write(holders, options), Write(holders, Resolving(options)));
    }

    [Fact]
    public void It_goes_before_a_generated_context()
    {
        JsonSerializerOptions options =
            new() { TypeInfoResolverChain = { TrieJson.Resolver, SettingsContext.Default } };
        var settings = new Settings(TrieOf("a", "b"), ["t"]);
        Assert.Equal(Write(settings, Plain), Write(settings, options));
        Assert.Equal(settings, Copy(settings, options));
    }

    private sealed record Settings(
        [property: JsonNumberHandling(JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString)]
        Trie<int> Ports,
        TrieSet Tags);

    private sealed class Hiding<T> : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue("hidden");
    }

    [JsonSerializable(typeof(Settings))]
    [JsonSerializable(typeof(int))]
    private sealed partial class SettingsContext : JsonSerializerContext;

    private sealed record Release(Version Number) : IComparable<Release>
    {
        public int CompareTo(Release other) => Number.CompareTo(other.Number);

        public bool Equals(Release other) => Number.Major == other.Number.Major;

        public override int GetHashCode() => Number.Major;
    }

    private sealed class ReleaseNames : JsonConverter<Release>
    {
        public override Release Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            new(Version.Parse(reader.GetString()));

        public override void Write(Utf8JsonWriter writer, Release value, JsonSerializerOptions options) =>
            writer.WriteStringValue($"{value.Number}");

        public override Release ReadAsPropertyName(
            ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => Read(ref reader, type, options);

        public override void WriteAsPropertyName(Utf8JsonWriter writer, Release value, JsonSerializerOptions options) =>
            writer.WritePropertyName($"{value.Number}");
    }
}
