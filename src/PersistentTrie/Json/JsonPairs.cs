using System.Text.Json;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Json;

/// <summary>A map as an array of <c>{"key": ..., "value": ...}</c>, for keys that cannot be names.</summary>
/// <remarks>An entry may also be read from <c>[key, value]</c>, as FSharp.SystemTextJson writes it.</remarks>
internal static class JsonPairs
{
    public const string KeyName = "key", ValueName = "value";
    private static readonly string[] Names = [KeyName, ValueName];

    public static void Write<TKey, TValue>(
        JsonOutput output, IPersistent<TKey, TValue> map, Action<string, TKey> writeKey)
    {
        output.Writer.WriteStartArray();
        foreach ((TKey key, TValue value) in map.Entries())
        {
            output.Location = new(Key: key);
            output.Writer.WriteStartObject();
            writeKey(KeyName, key);
            output.WriteValue(ValueName, value);
            output.Writer.WriteEndObject();
        }

        output.Writer.WriteEndArray();
    }

    /// <summary>The reader must be at the start of an array.</summary>
    public static IPersistent<TKey, TValue> Read<TKey, TValue>(
        ref Utf8JsonReader reader, JsonInput input, IPersistent<TKey, TValue> empty, JsonInput.Body<TKey> readKey)
    {
        Utf8JsonReader start = reader;
        List<KeyValuePair<TKey, TValue>> entries = [];
        while (JsonInput.Next(ref reader))
        {
            input.Location = new(entries.Count);
            entries.Add(reader.TokenType == JsonTokenType.StartArray
                ? ReadPair<TKey, TValue>(ref reader, input, readKey)
                : ReadEntry<TKey, TValue>(ref reader, input, readKey));
            Lossless.RequireTypedKey(entries[^1].Key, empty);
        }

        return input.Assemble(ref reader, start, entries, empty, input.Options.AllowDuplicateProperties);
    }

    private static KeyValuePair<TKey, TValue> ReadPair<TKey, TValue>(
        ref Utf8JsonReader reader, JsonInput input, JsonInput.Body<TKey> readKey)
    {
        TKey key = JsonInput.Next(ref reader) ? readKey(ref reader, input) : throw NoPair("an empty array");
        input.Location = input.Location with { Key = key };
        TValue value = JsonInput.Next(ref reader) ? input.ReadValue<TValue>(ref reader) : throw NoPair("no value");
        return JsonInput.Next(ref reader) ? throw NoPair("a third item") : new(key, value);

        static JsonException NoPair(string found) => new($"Expected a pair [key, value], found {found}.");
    }

    private static KeyValuePair<TKey, TValue> ReadEntry<TKey, TValue>(
        ref Utf8JsonReader reader, JsonInput input, JsonInput.Body<TKey> readKey)
    {
        JsonInput.Expect(reader, JsonTokenType.StartObject, "an object with a key and a value, or a pair [key, value]");
        TKey key = default!;
        TValue value = default!;
        var members = new JsonMembers(input, Names);
        while (members.MoveNext(ref reader))
        {
            if (members.Current == KeyName)
            {
                key = readKey(ref reader, input);
                input.Location = input.Location with { Key = key };
            }
            else
            {
                value = input.ReadValue<TValue>(ref reader);
            }
        }

        members.Require(Names);
        return new(key, value);
    }
}
