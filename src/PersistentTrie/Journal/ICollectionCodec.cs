using System.Text.Json;
using System.Text.Json.Serialization;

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
internal abstract class PlaceholderConverter<TCollection> : JsonConverter<TCollection>, ICollectionCodec
    where TCollection : class
{
    public override TCollection Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        (TCollection)Placeholders.Read(ref reader, this);

    public override void Write(Utf8JsonWriter writer, TCollection value, JsonSerializerOptions options) =>
        Placeholders.Write(writer, new(value, this));

    public abstract Definition Define(Encoder encoder, object collection, object[] candidates);

    public abstract object Decode(Decoder decoder, Definition definition, object? start);
}
