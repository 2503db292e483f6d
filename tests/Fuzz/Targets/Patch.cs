using System.Collections.Immutable;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using PersistentTrie;

using static Fuzz.Checks;

namespace Fuzz.Targets;

/// <summary>
/// The input is a JSON Patch for one fixed state. Few mutations of that are JSON, so any other input is read as lines:
/// a character for the op, the path, a space, and the pointer or the value.
/// </summary>
internal static class Patch
{
    private static readonly string[] Ops = ["add", "remove", "replace", "move", "copy", "test"];

    private static readonly State Inner = new(null, [new(1, "one")], ["s"], null, [new Dot(1)], null, null, null, 0);

    private static readonly State First = new(
        [new("k", Inner), new("a/b", null)],
        [new(1, "one"), new(2, null)],
        ["s", "t"],
        SequenceTrie<char, int>.Empty.Add("ab", 1),
        [new Dot(1), null, new Pile([new Dot(2)])],
        [3, 4],
        [Inner],
        "text",
        5);

    public static void Run(byte[] input)
    {
        string text = Encoding.Latin1.GetString(input);
        JsonArray patch = Parse(text) as JsonArray
            ?? [.. text.Split('\n').Where(line => line != "").Select(OperationOf)];
        if (Unless<JsonException, State>(() => TriePatch.Apply(First, patch)) is not { } made)
            return;

        // A move can put a value too deep to be written. Any other result is one that a diff leads to as well.
        if (Unless<JsonException, JsonNode>(() => JsonSerializer.SerializeToNode(made)!) is not { } json)
            return;

        JsonArray again = TriePatch.Diff(First, made);
        Require(JsonNode.DeepEquals(json, TriePatch.Apply(JsonSerializer.SerializeToNode(First), again)));
        Require(TriePatch.Diff(made, TriePatch.Apply(First, again)).Count == 0);
    }

    private static JsonNode? Parse(string text) => Unless<JsonException, JsonNode?>(() => JsonNode.Parse(text));

    private static JsonNode OperationOf(string line)
    {
        string[] parts = line[1..].Split(' ', 2);
        return new JsonObject
        {
            ["op"] = Ops[line[0] % Ops.Length],
            ["path"] = parts[0],
            ["from"] = parts[^1],
            ["value"] = Parse(parts[^1]),
        };
    }

    private sealed record State(
        Trie<State?>? T,
        TrieDictionary<int, string?>? D,
        TrieSet? S,
        SequenceTrie<char, int>? Q,
        TrieList<Shape?>? L,
        TrieHashSet<int>? H,
        ImmutableList<State>? P,
        string? X,
        int N);

    [JsonDerivedType(typeof(Dot), "d")]
    [JsonDerivedType(typeof(Pile), "p")]
    private abstract record Shape;

    private sealed record Dot(int R) : Shape;

    private sealed record Pile(TrieList<Shape?>? L) : Shape;
}
