using System.Text.Json;
using PersistentTrie.Collections;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Json;

/// <summary>A set as an array of its items.</summary>
internal static class JsonItems
{
    public static void Write<T>(JsonOutput output, IPersistentSet<T> set)
    {
        Func<T, T, bool>? areSame = RoundTrip.KeyTestOf(set);
        Write(output, set, item =>
        {
            output.Location = new(Key: item);
            output.WriteKey(name: null, item, areSame);
        });
    }

    public static void Write<T>(JsonOutput output, IEnumerable<T> items, Action<T> writeItem)
    {
        output.Writer.WriteStartArray();
        foreach (T item in items)
            writeItem(item);
        output.Writer.WriteEndArray();
    }

    public static IPersistent<T, NoValue> Read<T>(
        ref Utf8JsonReader reader, JsonInput input, IPersistent<T, NoValue> empty) =>
        Read(ref reader, input, empty, (ref from, call) => call.ReadValue<T>(ref from));

    /// <summary>The items may repeat.</summary>
    public static IPersistent<T, NoValue> Read<T>(
        ref Utf8JsonReader reader, JsonInput input, IPersistent<T, NoValue> empty, JsonInput.Body<T> readItem)
    {
        input.ExpectArray(reader, $"an array for a {empty.Kind}");
        Utf8JsonReader start = reader;
        List<KeyValuePair<T, NoValue>> entries = [];
        while (JsonInput.Next(ref reader))
        {
            input.Location = new(entries.Count);
            entries.Add(new(readItem(ref reader, input), default));
            Lossless.RequireTypedKey(entries[^1].Key, empty);
        }

        return input.Assemble(ref reader, start, entries, empty, allowRepeats: true);
    }
}
