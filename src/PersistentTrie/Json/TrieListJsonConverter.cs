using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Formats.Json;

/// <summary>Reads and writes a <see cref="TrieList{T}"/> as an array.</summary>
internal sealed class TrieListJsonConverter<T> : JsonConverter<TrieList<T>>
{
    public static TrieList<T> ReadItems(ref Utf8JsonReader reader, JsonInput input)
    {
        input.ExpectArray(reader, "an array for a TrieList");
        TrieList<T>.Builder items = TrieList.CreateBuilder<T>();
        while (JsonInput.Next(ref reader))
        {
            input.Location = new(items.Count);
            items.Add(input.ReadValue<T>(ref reader));
        }

        return items.ToImmutable();
    }

    public static void WriteItems(JsonOutput output, TrieList<T> list) => JsonItems.Write(output, list.Index(), each =>
    {
        output.Location = new(each.Index);
        output.WriteValue(name: null, each.Item);
    });

    public override TrieList<T> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        JsonInput.Run(ref reader, type, options, ReadItems);

    public override void Write(Utf8JsonWriter writer, TrieList<T> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, WriteItems);
}
