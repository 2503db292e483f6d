using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="TrieChange{TKey, TValue}"/> as <c>{"kind", "key", "oldValue", "newValue"}</c>, less
/// the value that it lacks.
/// </summary>
/// <typeparam name="TKey">The type of the key. A source-generated context must list it too.</typeparam>
/// <typeparam name="TValue">The type of the values. A source-generated context must list it too.</typeparam>
public sealed class TrieChangeJsonConverter<TKey, TValue> : JsonConverter<TrieChange<TKey, TValue>>
{
    private const string KindName = "kind", KeyName = "key", OldName = "oldValue", NewName = "newValue";
    private static readonly string[] Names = [KindName, KeyName, OldName, NewName];

    /// <summary>Takes an object whose kind is <c>Added</c>, <c>Removed</c> or <c>Updated</c>, in any case. O(k).</summary>
    /// <exception cref="JsonException">
    /// The kind is unknown, the key is null, or a member that the kind needs is missing.
    /// </exception>
    public override TrieChange<TKey, TValue> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        Json.Expect(reader, JsonTokenType.StartObject, "an object for a TrieChange");
        (string? kind, TKey key, TValue oldValue, TValue newValue) = (null, default!, default!, default!);
        List<string> seen = [];
        while (Json.NextMember(ref reader, Names, seen, options) is { } name)
        {
            if (name == KindName)
                kind = reader.GetString();
            else if (name == KeyName)
                key = Json.Read<TKey>(ref reader, options) ?? throw new JsonException("The key of a change is null.");
            else if (name == OldName)
                oldValue = Json.Read<TValue>(ref reader, options);
            else
                newValue = Json.Read<TValue>(ref reader, options);
        }

        Json.Require(seen, KindName, KeyName);
        switch (kind?.ToUpperInvariant())
        {
            case "ADDED":
                Json.Require(seen, NewName);
                return TrieChange.Added(key, newValue);
            case "REMOVED":
                Json.Require(seen, OldName);
                return TrieChange.Removed(key, oldValue);
            case "UPDATED":
                Json.Require(seen, OldName, NewName);
                return TrieChange.Updated(key, oldValue, newValue);
            default:
                throw new JsonException(
                    $"Expected Added, Removed or Updated for the kind of a change, found {Describe.AnyKey(kind)}.");
        }
    }

    /// <summary>Gives an object whose names are the same under any naming policy. O(k).</summary>
    /// <exception cref="JsonException">The key holds half of a surrogate pair.</exception>
    public override void Write(Utf8JsonWriter writer, TrieChange<TKey, TValue> value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteString(KindName, value.Kind.ToString());
        Json.Write(writer, KeyName, Json.Carriable(value.Key), options);
        if (value.Kind != TrieChangeKind.Added)
            Json.Write(writer, OldName, value.OldValue, options);
        if (value.Kind != TrieChangeKind.Removed)
            Json.Write(writer, NewName, value.NewValue, options);
        writer.WriteEndObject();
    }
}
