using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>Where an interceptor stands: before a type's converter, or before that of one property.</summary>
/// <param name="Owner">Gets the values.</param>
/// <param name="Type">Of the values.</param>
/// <param name="Options">Those that it serves.</param>
/// <param name="IsNullable">Whether it must take a null itself.</param>
/// <param name="Converter">The property's.</param>
/// <param name="Numbers">The property's handling of them.</param>
internal sealed record Site(
    Interceptors Owner,
    Type Type,
    JsonSerializerOptions Options,
    bool IsNullable = false,
    JsonConverter? Converter = null,
    JsonNumberHandling? Numbers = null)
{
    /// <summary>The type that upgrades name. A property's converter may be for a nullable of it.</summary>
    public Type Part => Nullable.GetUnderlyingType(Type) ?? Type;
}

internal interface IInterceptor
{
    /// <summary>One with this converter and nothing else.</summary>
    JsonTypeInfo CreateContract();
}

/// <summary>Hands each value to its owner. With <see cref="object"/> it serves any type, but for no key.</summary>
internal sealed class Interceptor<T>(Site site) : JsonConverter<T>, IInterceptor
{
    // The type's own converter decides what a null is.
    public override bool HandleNull => true;

    // Made at the first use, since a type may hold itself.
    private JsonTypeInfo Own => field ??= FindOwn();

    public JsonTypeInfo CreateContract() => JsonMetadataServices.CreateValueInfo<T>(site.Options, this);

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(T));

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        JsonCall.RequireStack();
        bool isAbsent = site.IsNullable && reader.TokenType == JsonTokenType.Null;
        return isAbsent ? default! : (T)site.Owner.Read(ref reader, site, Own)!;
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        JsonCall.RequireStack();
        if (site.IsNullable && value is null)
            writer.WriteNullValue();
        else
            site.Owner.Write(writer, value, Own);
    }

    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var own = (JsonConverter<T>)Own.Converter;
        if (site.Owner.Rename(reader.GetString()!, site.Type) is not { } json)
            return own.ReadAsPropertyName(ref reader, typeToConvert, options);

        var renamed = new Utf8JsonReader(json);
        renamed.Read();
        renamed.Read();
        return own.ReadAsPropertyName(ref renamed, typeToConvert, options);
    }

    public override void WriteAsPropertyName(
        Utf8JsonWriter writer, [DisallowNull] T value, JsonSerializerOptions options) =>
        ((JsonConverter<T>)Own.Converter).WriteAsPropertyName(writer, value, options);

    private JsonTypeInfo FindOwn()
    {
        if (site.Converter is not null)
            return JsonMetadataServices.CreateValueInfo<T>(site.Options, site.Converter);
        if (site.Numbers is null)
            return site.Owner.OwnContract(site.Type, site.Options);

        JsonTypeInfo own = Interceptors.NewOwnContract(site.Type, site.Options);
        own.NumberHandling = site.Numbers;
        return own;
    }
}
