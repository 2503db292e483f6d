using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>How the converters use the writer and the reader: flushes, layout, and the positions of faults.</summary>
public class JsonStreamTests
{
    private static readonly JsonSerializerOptions SkippingServers =
        new() { DefaultBufferSize = 1, Converters = { new Skipping(true) } };

    [Fact]
    public void Nothing_is_flushed_more_often_than_a_dictionary()
    {
        Trie<int> trie = Counting(500);
        object[] holders =
        [
            trie, trie.Keys.ToTrieSet(), AsSequences(trie), trie.Clear().Diff(trie).ToArray(),
            trie.MapValues((key, _) => TrieOf(key)), trie.MapValues<object>((key, value) => new Server(key, value)),
            WeightedTrie.FromLeaves(AsSequences(trie.MapValues((_, value) => 0.5 * value))),
        ];
        Assert.All(holders, holder => Assert.Equal(Flushes(trie.ToDictionary()), Flushes(holder)));
    }

    [Fact]
    public void A_huge_trie_is_flushed_before_it_outgrows_the_writer()
    {
        string megabyte = new('x', 1 << 20);
        Assert.Equal(Flushes(0) + 1, Flushes(Counting(70).MapValues((_, _) => megabyte)));
    }

    [Fact]
    public void Values_are_laid_out_as_in_a_dictionary_under_any_options()
    {
        Trie<object> inner =
        [
            Pair<object>("a", null), Pair<object>("b", new[] { 1.5, 1e30 }), Pair<object>("c", new Server("é<", 1)),
            Pair<object>("d", Array.Empty<int>()), Pair<object>("e", 7),
        ];
        object ours = new[] { inner.Add("f", inner).Add("g", SequenceTrie<int, int[]>.Empty.Add([1, 2], [3])) };
        object entries = new[] { new { key = new[] { 1, 2 }, value = new[] { 3 } } };
        object theirs =
            new[] { new Dictionary<string, object>(inner) { ["f"] = inner.ToDictionary(), ["g"] = entries } };
        JsonSerializerOptions[] all =
        [
            new() { WriteIndented = true },
            new() { WriteIndented = true, IndentCharacter = '\t', IndentSize = 1, NewLine = "\r\n" },
            new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping },
            new() { NumberHandling = JsonNumberHandling.WriteAsString },
        ];
        Assert.All(all, options => Assert.Equal(Write(theirs, options), Write(ours, options)));
    }

    [Fact]
    public void Values_are_read_by_the_options_for_numbers_and_derived_types()
    {
        Assert.Equal(80, Read<Trie<int?>>("""{"k":"80"}""", JsonSerializerOptions.Web)["k"]);
        Assert.Equal([80], Read<Trie<int[]>>("""{"k":["80"]}""", JsonSerializerOptions.Web)["k"]);
        Trie<Shape> shapes = [Pair<Shape>("k", new Circle(2))];
        Assert.True(shapes == Copy(shapes));
        Assert.Equal("""{"k":"0"}""", Write(TrieOf("k"), new() { NumberHandling = JsonNumberHandling.WriteAsString }));
    }

    [Fact]
    public void Values_in_options_and_nullables_read_back()
    {
        var server = new Server("h", 1);
        Check(FSharpOption<Server>.Some(server));
        Check(FSharpValueOption<Server>.Some(server));
        Check(FSharpOption<FSharpList<int>>.Some(ListModule.OfSeq([1, 2])));
        Check(FSharpOption<Trie<int>>.Some(TrieOf("k")));
        Check<KeyValuePair<string, int>?>(Pair("k", 1));

        static void Check<T>(T value)
        {
            Trie<T> trie = [Pair("some", value), Pair<T>("none", default)];
            Assert.True(trie == Copy(trie));
        }
    }

    [Theory]
    [InlineData(typeof(Trie<int>), "{\n'a': 1,\n'b': true,\n'c': 3\n}", "key \"b\"")]
    [InlineData(typeof(Trie<Server>), "{'a': {\n'Host': 'h',\n'Port': true\n}\n}", "key \"a\", at \"$.Port\"")]
    [InlineData(typeof(Trie<Trie<int[]>>), "{'a': {'b': [\n1,\ntrue,\n3]}\n}", "key \"a\" > key \"b\", at \"$[1]\"")]
    [InlineData(typeof(Trie<int>), "{\n'a': 1,\n'a': 2,\n'c': 3\n}", "\"a\" is repeated")]
    [InlineData(typeof(TrieSet), "[\n'a',\n1,\n'c'\n]", "entry 1")]
    [InlineData(typeof(TrieSet), "[\n'a',\n'z',\n'c'\n]", "entry 1")]
    [InlineData(
        typeof(SequenceTrie<int, int>),
        "[\n{'key': [], 'value': 1},\n{'key': [7], 'value': true}\n]",
        "entry 1, key [7]")]
    [InlineData(typeof(SequenceTrie<int, int>), "[\n{'key': [1,\ntrue\n], 'value': 1}\n]", "entry 0, member \"key\"")]
    [InlineData(typeof(SequenceTrie<int, int>), "[\n{'key': [], 'value': 1},\n{'key': [7]}\n]", "entry 1, key [7]")]
    [InlineData(typeof(SequenceTrie<int, int>), "[\n{'key': [], 'value': 1},\n{'key': [], 'value': 2}\n]", "entry 1")]
    [InlineData(
        typeof(TrieChange<string, int>),
        "{'kind': 'Added',\n'key': 'k',\n'newValue': true\n}",
        "key \"k\", member \"newValue\"")]
    [InlineData(typeof(TrieChange<string, int>), "{\n'key': 'k',\n'kind': 'Moved',\n'newValue': 1}", "member \"kind\"")]
    [InlineData(
        typeof(WeightedTrie<int>),
        "{'Leaves': [\n{'Path': [1],\n'Weight': true}\n]}",
        "entry 0, member \"Weight\"")]
    public async Task A_fault_has_its_entry_and_its_true_line(Type type, string json, string entry)
    {
        JsonSerializerOptions options = new()
        {
            AllowDuplicateProperties = false,
            DefaultBufferSize = 1,
            Converters = { new TrieSetJsonConverter(Alphabet.Of("abc")) },
        };
        Type list = typeof(List<>).MakeGenericType(type);
        string text = $"[{json.Replace('\'', '"')}]";
        using var stream = Padded(text);
        JsonException[] faults =
        [
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(text, list, options)),
            await Assert.ThrowsAsync<JsonException>(
                async () => await JsonSerializer.DeserializeAsync(stream, list, options)),
        ];
        Assert.All(faults, fault =>
        {
            Assert.Contains(entry, fault.Message, StringComparison.Ordinal);
            Assert.DoesNotContain("LineNumber", fault.Message, StringComparison.Ordinal);
            Assert.Equal((2, "$[0]"), (fault.LineNumber, fault.Path));
        });
    }

    [Fact]
    public void A_fault_in_writing_names_its_entry()
    {
        Trie<Trie<string>> nested = [Pair<Trie<string>>("outer", [Pair("inner", "\uD83D")])];
        Assert.Equal("$.Map", Refused("key \"outer\" > key \"inner\"", () => Write(new { Map = nested })).Path);
    }

    [Fact]
    public async Task A_values_converter_may_skip_on_a_stream_and_must_read_it_all()
    {
        using var stream = Padded("""[{"a":{"x":1},"b":[]}]""");
        Trie<Server>[] read = await JsonSerializer.DeserializeAsync<Trie<Server>[]>(stream, SkippingServers);
        Assert.Equal(["a", "b"], read[0].Keys);

        JsonSerializerOptions idle = new() { Converters = { new Skipping(false) } };
        Refused("not enough", () => Read<Trie<Server>>("""{"a":{"x":1}}""", idle));
    }

    /// <summary>With more to come, the serializer hands the converter a reader that is not at its last block.</summary>
    private static MemoryStream Padded(string json) => new(Encoding.UTF8.GetBytes(json + new string(' ', 1000)));

    private static int Flushes(object value)
    {
        using var stream = new CountingStream();
        using var writer = new Utf8JsonWriter(stream);
        JsonSerializer.Serialize(writer, value);
        return stream.Flushes;
    }

    private sealed record Server(string Host, int Port);

    [JsonDerivedType(typeof(Circle), "circle")]
    private abstract record Shape;

    private sealed record Circle(int Radius) : Shape;

    private sealed class Skipping(bool skips) : JsonConverter<Server>
    {
        public override Server Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (skips)
                reader.Skip();
            return null;
        }

        public override void Write(Utf8JsonWriter writer, Server value, JsonSerializerOptions options) =>
            throw new NotSupportedException();
    }
}
