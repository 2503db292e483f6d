using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Patches;

internal interface IMemberConverter
{
    Typed Hold(object value);
}

/// <summary>Leaves a placeholder for a value of a type. It reads one, or else what a patch has put there.</summary>
internal sealed class MemberConverter<T>(PatchJson json, Type type, JsonPropertyInfo? property)
    : JsonConverter<T>, IMemberConverter
{
    // The type's own converter decides what a null is.
    public override bool HandleNull => true;

    public Typed Hold(object value) =>
        new(json, value, type) { IsComputed = property is not null && Contracts.IsNeverSet(property) };

    public override bool CanConvert(Type typeToConvert) => typeToConvert == type;

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        (T)(PlaceholderText.TryRead(ref reader) is { } placeholder
            ? Placeholders.Fill(placeholder, type)
            : JsonSerializer.Deserialize(ref reader, json.Strict.GetTypeInfo(type)))!;

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        if (value is null)
            JsonSerializer.Serialize(writer, null, json.Plain.GetTypeInfo(type));
        else
            Placeholders.Write(writer, new(value, this));
    }
}
