using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

public static partial class TrieJson
{
    /// <summary>
    /// The type of a property that is always null and never written. Through it, a type with no converter of its own
    /// can refuse options that would lose its tuples. It is public only because generated JSON code must name it.
    /// </summary>
    /// <typeparam name="T">What the type holds.</typeparam>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [JsonConverter(typeof(TrieJsonConverterFactory))]
    public sealed class Guard<T> : IHasJsonConverter
    {
        private Guard()
        {
        }

        /// <summary>The serializer asks for it when it first meets the type that has the property.</summary>
        JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options)
        {
            Lossless.RequireFieldsOfTuple(typeof(T), options);
            return new NullConverter();
        }

        private sealed class NullConverter : JsonConverter<Guard<T>>
        {
            public override Guard<T> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
                throw new JsonException($"Expected null, found {reader.TokenType}.");

            public override void Write(Utf8JsonWriter writer, Guard<T> value, JsonSerializerOptions options) =>
                writer.WriteNullValue();
        }
    }
}
