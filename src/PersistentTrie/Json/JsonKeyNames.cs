using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie.Formats.Json;

/// <summary>Names for the keys of any type but <see cref="string"/>, which that type's converter gives.</summary>
internal static class JsonKeyNames
{
    // A trial that fails throws, which is too slow to repeat for each map.
    private static readonly ConditionalWeakTable<JsonTypeInfo, StrongBox<bool>> Nameable = [];

    /// <summary>Whether the serializer could use the type for the keys of a dictionary.</summary>
    public static bool CanName<TKey>(JsonSerializerOptions options) => typeof(TKey) == typeof(string)
        || Nameable.GetValue(options.GetTypeInfo(typeof(TKey)), _ => new(TryNaming<TKey>(options))).Value;

    public static bool HasNoName<TKey>(TKey key) => key switch
    {
        double number => !double.IsFinite(number),
        float number => !float.IsFinite(number),
        Half number => !Half.IsFinite(number),
        _ => key is null,
    };

    /// <summary>The keys of a type that <see cref="HasNoName"/> picks, for a map that is too large to scan.</summary>
    public static IEnumerable<TKey> Nameless<TKey>()
    {
        object[] numbers =
        [
            double.NaN, double.PositiveInfinity, double.NegativeInfinity,
            float.NaN, float.PositiveInfinity, float.NegativeInfinity,
            Half.NaN, Half.PositiveInfinity, Half.NegativeInfinity,
        ];
        return default(TKey) is null ? [default!] : numbers.OfType<TKey>();
    }

    public static TKey Parse<TKey>(string name, JsonSerializerOptions options)
    {
        Utf8JsonReader reader = AtSoleName([.. "{\""u8, .. JsonEncodedText.Encode(name).EncodedUtf8Bytes, .. "\":"u8]);
        return Read<TKey>(ref reader, options);
    }

    public static string NameOf<TKey>(TKey key, JsonSerializerOptions options) =>
        AtSoleName(WriteAside(key, options)).GetString()!;

    public static void Write<TKey>(
        Utf8JsonWriter writer, TKey key, Func<TKey, TKey, bool> areSame, JsonSerializerOptions options)
    {
        Lossless.RequireWholeText(key);

        // A policy may rename an enum's members, and a converter of the user's may drop a part.
        if (typeof(TKey).IsEnum || !RoundTrip.IsExact(key, options.GetTypeInfo(typeof(TKey))))
        {
            Utf8JsonReader reader = AtSoleName(WriteAside(key, options));
            TKey copy = Read<TKey>(ref reader, options);
            if (!areSame(key, copy))
                throw RoundTrip.OtherKey(key, copy, options);
        }

        ConverterOf<TKey>(options).WriteAsPropertyName(writer, key!, options);
    }

    public static TKey Read<TKey>(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        try
        {
            return ConverterOf<TKey>(options).ReadAsPropertyName(ref reader, typeof(TKey), options);
        }
        catch (Exception fault) when (
            fault is FormatException or InvalidOperationException || (fault is JsonException && typeof(TKey).IsEnum))
        {
            // The serializer's converters leave it to their caller to say what is wrong.
            throw new JsonException(
                $"The name {Describe.Key(reader.GetString()!)} does not read as a {typeof(TKey)}.", fault);
        }
    }

    private static JsonConverter<TKey> ConverterOf<TKey>(JsonSerializerOptions options) =>
        (JsonConverter<TKey>)options.GetTypeInfo(typeof(TKey)).Converter;

    private static bool TryNaming<TKey>(JsonSerializerOptions options)
    {
        JsonTypeInfo info = options.GetTypeInfo(typeof(TKey));
        if (info.Kind != JsonTypeInfoKind.None || info.Converter is not JsonConverter<TKey> converter)
            return false;

        try
        {
            Utf8JsonReader reader = AtSoleName("""{"0": 0}"""u8);
            converter.ReadAsPropertyName(ref reader, typeof(TKey), options);
            return true;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // Any other fault means that it tried, and did not like this name.
            return fault is not NotSupportedException;
        }
    }

    /// <summary>An object with one member, which the key names.</summary>
    private static byte[] WriteAside<TKey>(TKey key, JsonSerializerOptions options)
    {
        using var json = new MemoryStream();
        using (var writer = new Utf8JsonWriter(json))
        {
            writer.WriteStartObject();
            ConverterOf<TKey>(options).WriteAsPropertyName(writer, key!, options);
            writer.WriteNullValue();
            writer.WriteEndObject();
        }

        return json.ToArray();
    }

    private static Utf8JsonReader AtSoleName(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json);
        reader.Read();
        reader.Read();
        return reader;
    }
}
