using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using static PersistentTrie.Tests.PatchTests;

namespace PersistentTrie.Tests;

/// <summary>A patch comes from outside.</summary>
public class PatchRefusalTests
{
    private static readonly Shelf State = new(
        "t",
        1,
        Trie<Book>.Empty.WithComparers(StringComparer.OrdinalIgnoreCase).Add("a", new(1)),
        [new(1, 1)],
        [1, 2],
        [new(new(1, "y"), 1)],
        ["s"]);

    [Theory]
    [InlineData("""7""", "not an object")]
    [InlineData("""null""", "not an object")]
    [InlineData("""{"path":"/Title"}""", "no string named \"op\"")]
    [InlineData("""{"op":"Add","path":"/Title","value":1}""", "none of add")]
    [InlineData("""{"op":"remove","path":5}""", "no string named \"path\"")]
    [InlineData("""{"op":"add","path":"/Title"}""", "no \"value\"")]
    [InlineData("""{"op":"copy","path":"/Title"}""", "no string named \"from\"")]
    [InlineData("""{"op":"remove","path":"Title"}""", "does not start with a slash")]
    [InlineData("""{"op":"remove","path":"/a~2"}""", "tilde")]
    [InlineData("""{"op":"remove","path":"/a~"}""", "tilde")]
    [InlineData("""{"op":"remove","path":""}""", "cannot be removed")]
    [InlineData("""{"op":"remove","path":"/title"}""", "no member \"title\"")]
    [InlineData("""{"op":"remove","path":"/Books/A"}""", "no member \"A\"")]
    [InlineData("""{"op":"replace","path":"/Counts/01","value":1}""", "no member \"01\"")]
    [InlineData("""{"op":"add","path":"/Books/b/Pages","value":1}""", "no member \"b\"")]
    [InlineData("""{"op":"add","path":"/Title/0","value":1}""", "no object or array")]
    [InlineData("""{"op":"add","path":"/List/3","value":1}""", "past the end of an array of 2")]
    [InlineData("""{"op":"remove","path":"/List/99999999999"}""", "past the end")]
    [InlineData("""{"op":"remove","path":"/List/-"}""", "not the index")]
    [InlineData("""{"op":"remove","path":"/List/01"}""", "not the index")]
    [InlineData("""{"op":"remove","path":"/List/-1"}""", "not the index")]
    [InlineData("""{"op":"move","from":"/Books","path":"/Books/a"}""", "into itself")]
    [InlineData("""{"op":"move","from":"/Gone","path":"/Gone"}""", "no member")]
    [InlineData("""{"op":"test","path":"/List","value":[2,1]}""", "test fails")]
    [InlineData("""{"op":"replace","path":"/Books/a/Pages","value":"x"}""", "+Book there")]
    [InlineData("""{"op":"replace","path":"/Books/a/Pages","value":-1}""", "non-negative")]
    [InlineData("""{"op":"replace","path":"/Size","value":null}""", "is no")]
    [InlineData("""{"op":"replace","path":"/Books","value":[]}""", "an object for a Trie")]
    [InlineData("""{"op":"add","path":"/List/-","value":{}}""", "is no System.Int32")]
    [InlineData("""{"op":"add","path":"/Tags/-","value":null}""", "a string in a TrieSet")]
    [InlineData("""{"op":"add","path":"/Counts/x","value":1}""", "does not read as a System.Int32")]
    [InlineData("""{"op":"add","path":"/Counts/01","value":1}""", "is repeated")]
    [InlineData("""{"op":"add","path":"/Books/A","value":null}""", "is repeated")]
    [InlineData("""{"op":"copy","from":"/Pairs/0","path":"/Pairs/-"}""", "is repeated")]
    [InlineData("""{"op":"add","path":"/Pairs/0/extra","value":1}""", "just a key and a value")]
    [InlineData("""{"op":"replace","path":"/Serial","value":2}""", "Serial cannot be set")]
    [InlineData("""{"op":"add","path":"/Extra","value":1}""", "'Extra'")]
    [InlineData("""{"op":"add","path":"/Hover","value":1}""", "'Hover'")]
    [InlineData("""{"op":"add","path":"/Books/b","value":{"Pages":1,"Extra":2}}""", "'Extra'")]
    [InlineData("""{"op":"add","path":"/Books/b","value":{"Pages":1,"Pages":2}}""", "is repeated")]
    public void A_bad_operation_is_named_with_its_path_and_its_cause(string operation, string cause)
    {
        const string Good = """{"op":"add","path":"/Tags/0","value":"fine"}""";
        JsonArray patch = Parse($"[{Good},{Good},{operation},{Good}]");
        string message = Throws<JsonException>(cause, () => TriePatch.Apply(State, patch)).Message;
        Assert.StartsWith("Cannot apply operation 2 of the patch", message);
        if (patch[2] is JsonObject members && members["path"]?.GetValueKind() == JsonValueKind.String)
            Assert.Contains($" at \"{members["path"]}\"", message);
    }

    [Fact]
    public void A_name_that_differs_only_in_case_would_drop_a_member_under_the_web_options() => Throws<JsonException>(
        "operation 0",
        () => TriePatch.Apply(
            State, Parse("""[{"op":"add","path":"/TITLE","value":"u"}]"""), JsonSerializerOptions.Web));

    [Fact]
    public void An_operation_whose_fault_a_later_one_mends_is_not_blamed() => Throws<JsonException>(
        "operation 1 of",
        () => TriePatch.Apply<Trie<Book>>([new("a", new(1)), new("b", new(1))], Parse("""
            [{"op":"replace","path":"/a/Pages","value":"x"}, {"op":"replace","path":"/b/Pages","value":"x"},
             {"op":"replace","path":"/a/Pages","value":2}]
            """)));

    [Fact]
    public void A_key_that_the_policy_would_name_as_another_is_refused() => Throws<JsonException>(
        "is repeated",
        () => TriePatch.Apply(
            TrieOf("a"),
            Parse("""[{"op":"add","path":"/A","value":1}]"""),
            new() { DictionaryKeyPolicy = JsonNamingPolicy.CamelCase }));

    [Fact]
    public void Copies_that_double_the_document_are_stopped()
    {
        JsonArray patch = [.. Enumerable.Range(0, 60).Select(
            _ => new JsonObject { ["op"] = "copy", ["from"] = "", ["path"] = "/-" })];
        JsonArray state = [new string('x', 1000)];
        long allocated = BytesAllocatedByOne(
            () => Throws<JsonException>("copies more than 16 MiB", () => TriePatch.Apply(state, patch)));
        Assert.InRange(allocated, 1, 200 << 20);
    }

    [Fact]
    public void Deep_values_pointers_and_moves_are_refused_on_a_small_stack() => OnSmallStack(() =>
    {
        const int Depth = 5000;
        string nested = $"{new('[', Depth)}{new(']', Depth)}";
        Nest leaf = new([]);
        AssertTooDeep($$"""[{"op":"add","path":"/Inner/a","value":{{nested}}}]""");
        AssertTooDeep($$"""[{"op":"remove","path":"{{string.Concat(Enumerable.Repeat("/Inner/a", Depth))}}"}]""");

        // Each round wraps the state in one more level, and no pointer is long.
        string round = """
            {"op":"add","path":"/Inner/b","value":{"Inner":{}}},
            {"op":"move","from":"/Inner/a","path":"/Inner/b/Inner/a"},
            {"op":"move","from":"/Inner/b","path":"/Inner/a"}
            """;
        AssertTooDeep($"[{string.Join(',', Enumerable.Repeat(round, Depth))}]");

        Nest Wrap(Nest inner) => Enumerable.Range(0, Depth).Aggregate(inner, (nest, _) => new([new("a", nest)]));
        Throws<JsonException>("MaxDepth", () => TriePatch.Diff(Wrap(leaf), Wrap(null)));
        Assert.Throws<JsonException>(() => TriePatch.Diff(Wrap(leaf), Wrap(null), new() { MaxDepth = 100_000 }));

        void AssertTooDeep(string patch) =>
            Throws<JsonException>("epth", () => TriePatch.Apply(new Nest([new("a", leaf)]), Parse(patch)));
    });

    [Fact]
    public void A_refusal_does_not_write_the_collections_beside_the_fault()
    {
        var counter = new CountingConverter();
        JsonArray patch = Parse("""[{"op":"replace","path":"/Size","value":"x"}]""");
        Shelf large = State with { List = [.. Enumerable.Range(0, 10_000)] };
        Assert.Throws<JsonException>(() => TriePatch.Apply(large, patch, new() { Converters = { counter } }));
        Assert.InRange(counter.Writes, 1, 10);
    }

    [Fact]
    public void What_the_serializer_would_lose_gives_no_empty_patch() => Throws<JsonException>(
        "IncludeFields", () => TriePatch.Diff<Trie<(int, int)>>([new("k", (1, 1))], [new("k", (1, 2))]));

    private sealed record Book
    {
        public Book(int pages)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(pages);
            Pages = pages;
        }

        public int Pages { get; }
    }

    private sealed record Shelf(
        string Title,
        int Size,
        Trie<Book> Books,
        TrieDictionary<int, int> Counts,
        TrieList<int> List,
        TrieMap<Spot, int> Pairs,
        TrieSet Tags)
    {
        public int Serial { get; private set; } = 1;

        [JsonIgnore]
        public int Hover { get; init; }
    }

    private sealed record Nest(Trie<Nest> Inner);
}
