using System.Text.Json;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Json;

/// <summary>A map as an array of <c>{"key": ..., "value": ...}</c>, for keys that cannot be names.</summary>
internal static class JsonPairs
{
    private const string KeyName = "key", ValueName = "value";
    private static readonly string[] Names = [KeyName, ValueName];

    public static void Write<TKey, TValue>(JsonOutput output, Tree<TKey, TValue> tree, Action<string, TKey> writeKey)
    {
        output.Writer.WriteStartArray();
        foreach ((TKey key, TValue value) in tree.Entries())
        {
            output.Place = new(Key: key);
            output.Writer.WriteStartObject();
            writeKey(KeyName, key);
            output.WriteValue(ValueName, value);
            output.Writer.WriteEndObject();
        }

        output.Writer.WriteEndArray();
    }

    /// <summary>The reader must be at the start of an array.</summary>
    public static Tree<TKey, TValue> Read<TKey, TValue>(
        ref Utf8JsonReader reader, JsonInput input, KeyOrder<TKey> order, JsonInput.Body<TKey> readKey)
    {
        Utf8JsonReader start = reader;
        List<KeyValuePair<TKey, TValue>> entries = [];
        while (JsonInput.Next(ref reader))
        {
            input.Place = new(entries.Count);
            entries.Add(ReadEntry<TKey, TValue>(ref reader, input, readKey));

            // A comparer of the user's may know how to order mere JSON.
            if (order.IsDefault)
                Lossless.RequireTypedSymbols(entries[^1].Key);
        }

        return input.Assemble(ref reader, start, entries, order, input.Options.AllowDuplicateProperties);
    }

    private static KeyValuePair<TKey, TValue> ReadEntry<TKey, TValue>(
        ref Utf8JsonReader reader, JsonInput input, JsonInput.Body<TKey> readKey)
    {
        JsonInput.Expect(reader, JsonTokenType.StartObject, "an object with a key and a value");
        TKey key = default!;
        TValue value = default!;
        var members = new JsonMembers(input, Names);
        while (members.MoveNext(ref reader))
        {
            if (members.Current == KeyName)
            {
                key = readKey(ref reader, input);
                input.Place = input.Place with { Key = key };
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
