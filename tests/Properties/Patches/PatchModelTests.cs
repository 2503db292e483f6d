using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using Json.Patch;

namespace PersistentTrie.Tests;

/// <summary>Patches of generated states, against JsonPatch.Net and the serializer.</summary>
public class PatchModelTests
{
    private static readonly Dictionary<string, JsonSerializerOptions> Options = new()
    {
        ["default"] = JsonSerializerOptions.Default,
        ["web"] = JsonSerializerOptions.Web,
        ["sparse"] = new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString,
        },
    };

    public static TheoryData<string> Names => [.. Options.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_library_applies_the_other_s_patch(string name) => ForRelated(name, (older, newer, options, _) =>
    {
        (JsonNode before, JsonNode after) = (JsonOf(older, options), JsonOf(newer, options));
        JsonArray ours = JsonNode.Parse(TriePatch.Diff(older, newer, options).ToJsonString()).AsArray();
        PatchResult applied = ours.Deserialize<JsonPatch>().Apply(before);
        Assert.True(applied.IsSuccess, applied.Error);
        Assert.Equal(Sorted(after), Sorted(applied.Result));

        Studio made = TriePatch.Apply(older, ours, options);
        Assert.Equal(Canonical(newer, options), Canonical(made, options));
        Assert.Equal(Sorted(before), Sorted(JsonOf(older, options)));

        // That library takes 1.0 for 1.00, so the numbers go by their values here.
        JsonArray theirs = JsonSerializer.SerializeToNode(before.CreatePatch(after)).AsArray();
        Assert.True(JsonNode.DeepEquals(after, JsonOf(TriePatch.Apply(older, theirs, options), options)));
    });

    [Theory]
    [MemberData(nameof(Names))]
    public void Any_operations_act_as_on_the_JSON(string name)
    {
        (int applied, int refused) = (0, 0);
        ForRelated(name, (_, state, options, random) =>
        {
            for (int round = 0; round < 3; round++)
            {
                (JsonArray patch, JsonNode result) = RandomPatch(JsonOf(state, options), random);
                Studio made = null;
                Exception fault = Record.Exception(() => made = TriePatch.Apply(state, patch, options));
                if (TryRead(result, options) is { } expected)
                {
                    Assert.True(fault is null, $"{patch.ToJsonString()}: {fault}");
                    Assert.Equal(expected, Canonical(made, options));
                    applied++;
                }
                else if (fault is not null)
                {
                    Assert.Contains("operation", Assert.IsType<JsonException>(fault).Message);
                    refused++;
                }
                else
                {
                    // Only a default that cannot be written may have kept the oracle from a result.
                    Assert.ThrowsAny<Exception>(() => Canonical(made, options));
                }
            }
        });
        Assert.True(Math.Min(applied, refused) > 30, $"{applied} were applied, and {refused} refused.");
    }

    private static void ForRelated(string name, Action<Studio, Studio, JsonSerializerOptions, Random> check) =>
        ModelTests.Check(Gen.Choose(0, 1_000_000).ToArbitrary(), 100, stream: 41, seed =>
        {
            var random = new Random(seed);
            Studio ancestor = Studio.Blank.Edited(random, random.Next(40));
            Studio older = ancestor.Edited(random, random.Next(2) * random.Next(8));
            check(older, ancestor.Edited(random, 1 + random.Next(8)), Options[name], random);
        });

    /// <summary>The nodes that the serializer makes would ignore case as the options do.</summary>
    private static JsonNode JsonOf(Studio state, JsonSerializerOptions options) =>
        JsonNode.Parse(JsonSerializer.Serialize(state, options));

    private static string Canonical(Studio state, JsonSerializerOptions options) => Sorted(JsonOf(state, options));

    /// <summary>The order of members counts for nothing, and the digits of a number count.</summary>
    private static string Sorted(JsonNode json) => json switch
    {
        JsonObject members => $"{{{string.Join(',', members.OrderBy(each => each.Key, StringComparer.Ordinal)
            .Select(each => $"{each.Key}:{Sorted(each.Value)}"))}}}",
        JsonArray items => $"[{string.Join(',', items.Select(Sorted))}]",
        _ => json?.ToJsonString(),
    };

    /// <summary>What the serializer makes of some JSON, or null if that fails or would drop a member.</summary>
    private static string TryRead(JsonNode json, JsonSerializerOptions options)
    {
        var strict = new JsonSerializerOptions(options)
        {
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            AllowDuplicateProperties = false,
            AllowOutOfOrderMetadataProperties = true,
        };
        string read = null;
        Record.Exception(() => read = Canonical(json.Deserialize<Studio>(strict), options));
        return read;
    }

    /// <summary>Operations that the JSON allows. Most keep a value among its like, as the types need.</summary>
    private static (JsonArray Patch, JsonNode Result) RandomPatch(JsonNode json, Random random)
    {
        JsonArray patch = [];
        for (int tries = 1 + random.Next(4); tries > 0; tries--)
        {
            // The order of a hashed collection belongs to one process, and must not decide what a seed picks.
            (string Path, JsonNode Node)[] places =
            [
                .. Places(json, "").Skip(1)
                    .Where(place => !Regex.IsMatch(place.Path, "/([Hh]ashed|[Pp]icked)(/|$)"))
                    .OrderBy(place => place.Path, StringComparer.Ordinal),
            ];
            (string from, JsonNode node) = places[random.Next(places.Length)];
            string path = random.Next(5) == 0
                ? places[random.Next(places.Length)].Path
                : $"{from[..from.LastIndexOf('/')]}/{random.GetItems(["-", "0", "1", "2", "a~1b"], 1)[0]}";
            string op = random.GetItems(["add", "remove", "replace", "move", "copy", "test"], 1)[0];
            var operation = new JsonObject { ["op"] = op, ["path"] = op is "remove" or "test" ? from : path };
            if (op is "move" or "copy")
                operation["from"] = from;
            else if (op != "remove")
                operation["value"] = node?.DeepClone();

            JsonNode next = json.DeepClone();
            if (Record.Exception(() => Run(op, from, path, next)) is null)
            {
                patch.Add(operation);
                json = next;
            }
        }

        return (patch, json);
    }

    /// <summary>A model of one operation, which throws where the standard refuses it.</summary>
    private static void Run(string op, string from, string path, JsonNode json)
    {
        JsonNode value = Places(json, "").Single(place => place.Path == from).Node?.DeepClone();
        Assert.False(op == "move" && path.StartsWith($"{from}/", StringComparison.Ordinal));
        if (op is "remove" or "move" or "replace")
        {
            (JsonNode owner, string name) = OwnerOf(op == "replace" ? path : from);
            if (owner is JsonArray list)
                list.RemoveAt(int.Parse(name, CultureInfo.InvariantCulture));
            else
                Assert.True(owner.AsObject().Remove(name));
        }

        if (op is "remove" or "test")
            return;

        (JsonNode target, string token) = OwnerOf(path);
        if (target is JsonArray items)
            items.Insert(token == "-" ? items.Count : int.Parse(token, CultureInfo.InvariantCulture), value);
        else
            target.AsObject()[token] = value;

        (JsonNode, string) OwnerOf(string pointer) => (
            Places(json, "").Single(place => place.Path == pointer[..pointer.LastIndexOf('/')]).Node,
            pointer[(pointer.LastIndexOf('/') + 1)..].Replace("~1", "/").Replace("~0", "~"));
    }

    private static IEnumerable<(string Path, JsonNode Node)> Places(JsonNode json, string path) => (json switch
    {
        JsonObject members => members.SelectMany(
            each => Places(each.Value, $"{path}/{each.Key.Replace("~", "~0").Replace("/", "~1")}")),
        JsonArray items => items.SelectMany((item, index) => Places(item, $"{path}/{index}")),
        _ => [],
    }).Prepend((path, json));
}
