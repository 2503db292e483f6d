using System.Text.Json;
using System.Text.Json.Serialization;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>Collections inside each other's values, to any depth and in cycles.</summary>
public partial class JsonNestingTests
{
    private static readonly JsonSerializerOptions Unlimited = new() { MaxDepth = int.MaxValue };

    private static readonly Dictionary<string, Shape> Shapes = new()
    {
        ["map"] = new("""{"Map":{"k":""", "}}", (node, inner) => node.Map = [Pair("k", inner)]),
        ["sequences"] = new(
            """{"Sequences":[{"key":[1],"value":""",
            "}]}",
            (node, inner) => node.Sequences = SequenceTrie<int, Node>.Empty.Add([1], inner)),
        ["change"] = new(
            """{"Change":{"kind":"Added","key":"k","newValue":""",
            "}}",
            (node, inner) => node.Change = TrieChange.Added("k", inner)),
    };

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void A_bad_value_at_any_depth_is_a_short_JsonException(string shape) => OnSmallStack(() =>
    {
        JsonSerializerOptions[] all = [JsonSerializerOptions.Default, NodeContext.Default.Options, Unlimited];
        foreach (JsonSerializerOptions options in all)
        {
            foreach (int depth in new[] { 1, 20, 25, 1000, 100_000 })
            {
                string json = Shapes[shape].Around("\"text\"", depth);
                Assert.InRange(Assert.Throws<JsonException>(() => Read<Node>(json, options)).Message.Length, 50, 1000);
            }
        }

        Refused("stack", () => Read<Node>(Shapes[shape].Around("null", 100_000), Unlimited));
    });

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void A_cycle_is_a_short_JsonException_that_points_to_the_resolver(string shape) => OnSmallStack(() =>
    {
        var node = new Node();
        Shapes[shape].Link(node, node);
        JsonSerializerOptions ignoring = new() { ReferenceHandler = ReferenceHandler.IgnoreCycles };
        JsonSerializerOptions[] all = [JsonSerializerOptions.Default, NodeContext.Default.Options, ignoring, Unlimited];
        foreach (JsonSerializerOptions options in all)
            Assert.InRange(Refused("TrieJson.Resolver", () => Write(node, options)).Message.Length, 50, 1000);
    });

    [Fact]
    public void The_resolver_guards_the_stack_too() => OnSmallStack(() =>
    {
        var node = new Node();
        node.Map = [Pair("k", node)];
        Refused("stack", () => Write(node, Resolving(Unlimited)));
        Refused("stack", () => Read<Node>(Shapes["map"].Around("null", 100_000), Resolving(Unlimited)));
    });

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void Nesting_within_the_limit_reads_back(string shape) => OnSmallStack(() =>
    {
        JsonSerializerOptions sparse = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault };
        string json = Shapes[shape].Around("{}", 20);
        Assert.Equal(json, Write(Read<Node>(json, sparse), sparse));
    });

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void The_users_own_exception_passes_every_level_as_it_is(string shape) => OnSmallStack(() =>
    {
        Node deep = Read<Node>(Shapes[shape].Around("""{"Number":7}""", 20));
        JsonSerializerOptions options = new() { Converters = { new Failing(new TimeoutException()) } };
        Func<object>[] calls = [() => Write(deep, options), () => Read<Node>(Write(deep), options)];
        Assert.All(calls, call => Assert.Contains(nameof(Failing), Assert.Throws<TimeoutException>(call).StackTrace));
    });

    [Fact]
    public void A_failure_reads_a_value_twice_at_most_even_if_each_level_wraps_it()
    {
        var failing = new Failing(new JsonException("No."));
        JsonSerializerOptions options = new() { Converters = { failing, new Wrapping() } };
        Refused("No.", () => Read<Node>(Shapes["map"].Around("""{"Number":7}""", 25), options));
        Assert.InRange(failing.Calls, 1, 2);
    }

    [Fact]
    public void The_cost_of_a_failure_grows_in_line_with_its_depth()
    {
        long Cost(int depth)
        {
            string json = Shapes["map"].Around("\"text\"", depth);
            return BytesAllocatedBy(() => Refused("converted", () => Read<Node>(json, Unlimited)));
        }

        Assert.InRange(Cost(200), 0, 6 * Cost(50));
    }

    [Fact]
    public void Keys_inside_keys_are_not_tried_again_at_each_level()
    {
        var counting = new Counting();
        var key = new Keyed(null, 1);
        for (int level = 0; level < 15; level++)
            key = new(TrieChange.Added(key, false), 1);
        Write(key, new() { Converters = { counting } });
        Assert.InRange(counting.Writes, 16, 16 * 16);
    }

    private sealed record Shape(string Open, string Close, Action<Node, Node> Link)
    {
        public string Around(string inner, int depth) =>
            string.Concat(Enumerable.Repeat(Open, depth).Append(inner).Concat(Enumerable.Repeat(Close, depth)));
    }

    private sealed class Node
    {
        public Trie<Node> Map { get; set; }

        public SequenceTrie<int, Node> Sequences { get; set; }

        public TrieChange<string, Node>? Change { get; set; }

        public long? Number { get; set; }
    }

    private sealed record Keyed(TrieChange<Keyed, bool>? Inner, int Number);

    private sealed class Counting : JsonConverter<int>
    {
        public int Writes { get; private set; }

        public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetInt32();

        public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options)
        {
            Writes++;
            writer.WriteNumberValue(value);
        }
    }

    private sealed class Failing(Exception fault) : JsonConverter<long>
    {
        public int Calls { get; private set; }

        public override long Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            Calls++;
            throw fault;
        }

        public override void Write(Utf8JsonWriter writer, long value, JsonSerializerOptions options) => throw fault;
    }

    /// <summary>Hides each fault in a new one, so that the next level cannot tell that it was reported.</summary>
    private sealed class Wrapping : JsonConverter<Trie<Node>>
    {
        public override Trie<Node> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            try
            {
                return new TrieJsonConverter<Node>().Read(ref reader, typeToConvert, options);
            }
            catch (JsonException fault)
            {
                throw new JsonException(fault.Message, fault);
            }
        }

        public override void Write(Utf8JsonWriter writer, Trie<Node> value, JsonSerializerOptions options) =>
            throw new NotSupportedException();
    }

    [JsonSerializable(typeof(Node))]
    [JsonSerializable(typeof(int))]
    [JsonSerializable(typeof(string))]
    private sealed partial class NodeContext : JsonSerializerContext;
}
