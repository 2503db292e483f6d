using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Diagram;

[JsonConverter(typeof(ShapeIdConverter))]
internal readonly record struct ShapeId(int Number);

/// <summary>An id that can be a property name makes a map an object in JSON, so a patch can name one shape.</summary>
internal sealed class ShapeIdConverter : JsonConverter<ShapeId>
{
    public override ShapeId Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        new(reader.GetInt32());

    public override void Write(Utf8JsonWriter writer, ShapeId id, JsonSerializerOptions options) =>
        writer.WriteNumberValue(id.Number);

    public override ShapeId ReadAsPropertyName(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        new(int.Parse(reader.GetString()!, CultureInfo.InvariantCulture));

    public override void WriteAsPropertyName(Utf8JsonWriter writer, ShapeId id, JsonSerializerOptions options) =>
        writer.WritePropertyName(id.Number.ToString(CultureInfo.InvariantCulture));
}
