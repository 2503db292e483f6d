using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Journal;

/// <summary>Stores the collections of one type.</summary>
internal interface ICollectionCodec
{
    Type Type { get; }

    /// <summary>The collection as changes to the nearest of some stored ones, or to none. It sets no depth.</summary>
    Definition Define(Encoder encoder, object collection, object[] candidates);

    /// <summary>Applies a definition to the collection of its base, if it has one.</summary>
    object Decode(Decoder decoder, Definition definition, object? start);
}

/// <summary>To the serializer, a codec is the converter that leaves a placeholder.</summary>
/// <param name="given">The user's options, whose converter reads what was saved as a plain collection.</param>
internal abstract class PlaceholderConverter<TCollection>(JsonSerializerOptions given)
    : JsonConverter<TCollection>, ICollectionCodec
    where TCollection : class
{
    private JsonConverter<TCollection> PlainConverter => field ??= FindPlainConverter();

    public override TCollection? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (Placeholders.TryReadAsCollection(ref reader) is { } reference)
            return (TCollection?)Placeholders.Fill(reference, Type, this);

        Utf8JsonReader start = reader;
        TCollection? adopted = PlainConverter.Read(ref reader, typeToConvert, options);
        Contracts.RequireAllKept(start, adopted);
        return adopted;
    }

    public override void Write(Utf8JsonWriter writer, TCollection value, JsonSerializerOptions options) =>
        Placeholders.Write(writer, new(value, this));

    public abstract Definition Define(Encoder encoder, object collection, object[] candidates);

    public abstract object Decode(Decoder decoder, Definition definition, object? start);

    /// <summary>Not that of the user's contract, which may be one that works only under the user's options.</summary>
    private JsonConverter<TCollection> FindPlainConverter()
    {
        JsonConverter found = given.Converters.FirstOrDefault(converter => converter.CanConvert(Type))
            ?? (Type == typeof(TrieSet) ? new TrieSetJsonConverter() : new TrieJsonConverterFactory());
        return (JsonConverter<TCollection>)((found as JsonConverterFactory)?.CreateConverter(Type, given) ?? found);
    }
}
