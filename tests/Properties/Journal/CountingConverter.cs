using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

internal sealed class CountingConverter : JsonConverter<int>
{
    public int Writes { get; set; }

    public override int Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => reader.GetInt32();

    public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options)
    {
        Writes++;
        writer.WriteNumberValue(value);
    }
}
