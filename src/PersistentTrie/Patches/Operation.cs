using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Patches;

/// <summary>One step of a patch, with the members that RFC 6902 gives it.</summary>
internal sealed record Operation(string Op, string Path, Element? Value = null, string? From = null)
{
    public static Operation Read(JsonNode? node, PatchJson json)
    {
        // One that was built in code may wrap any object.
        if (node is JsonValue wrapped)
            node = JsonNode.Parse(JsonText.Write(writer => wrapped.WriteTo(writer), json.MaxDepth));
        if (node is not JsonObject members)
            throw new JsonException("It is not an object.");

        (string op, string path) = (Require("op"), Require("path"));
        return op switch
        {
            "remove" => new(op, path),
            "move" or "copy" => new(op, path, From: Require("from")),
            "add" or "replace" or "test" => new(op, path, ReadValue()),
            _ => throw new JsonException("Its op is none of add, remove, replace, move, copy and test."),
        };

        string Require(string name) =>
            TextOf(members, name) ?? throw new JsonException($"It has no string named \"{name}\".");

        Element ReadValue()
        {
            if (!members.TryGetPropertyValue("value", out JsonNode? value))
                throw new JsonException("It has no \"value\".");

            int maxDepth = json.DepthLeftAt(Pointer.Parse(path));
            byte[] text = value is null ? [.. "null"u8] : JsonText.Write(writer => value.WriteTo(writer), maxDepth);
            return Element.Parse(text, maxDepth);
        }
    }

    /// <summary>Names one for a message, however malformed it is.</summary>
    public static string Show(JsonNode? node, int index)
    {
        string Part(string name, string before) =>
            Attempt.Or(null, () => TextOf(node!.AsObject(), name)) is { } text ? $"{before}{Describe.Key(text)}" : "";

        string parts = $"{Part("op", " ")}{Part("from", " from ")}{Part("path", " at ")}";
        return $"operation {index} of the patch{(parts is "" ? "" : $",{parts}")}";
    }

    public JsonNode ToJson(PatchJson json)
    {
        var members = new JsonObject { ["op"] = Op };
        if (From is not null)
            members["from"] = From;
        members["path"] = Path;
        if (Value is not null)
        {
            byte[] text = JsonText.Write(writer => Value.Write(writer));
            members["value"] = JsonNode.Parse(text, documentOptions: new() { MaxDepth = json.MaxDepth });
        }

        return members;
    }

    private static string? TextOf(JsonObject members, string name) =>
        members[name] is JsonValue value && value.TryGetValue(out string? text) ? text : null;
}

/// <summary>A JSON Pointer (RFC 6901): tokens after slashes, with "~0" for a tilde and "~1" for a slash.</summary>
internal static class Pointer
{
    public static string Append(string pointer, string name) =>
        $"{pointer}/{name.Replace("~", "~0", StringComparison.Ordinal).Replace("/", "~1", StringComparison.Ordinal)}";

    public static string Append(string pointer, int index) => $"{pointer}/{TokenOf(index)}";

    public static string TokenOf(int index) => index.ToString(CultureInfo.InvariantCulture);

    public static string[] Parse(string pointer)
    {
        Lossless.RequireWholeText(pointer);
        if (pointer is [not '/', ..])
            throw new JsonException($"The pointer {Describe.Key(pointer)} does not start with a slash.");
        if (pointer.Split('~').Skip(1).Any(rest => rest is not ['0' or '1', ..]))
            throw new JsonException($"The pointer {Describe.Key(pointer)} has a tilde that is not in ~0 or ~1.");

        return Array.ConvertAll(
            pointer.Split('/')[1..],
            token => token.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal));
    }
}
