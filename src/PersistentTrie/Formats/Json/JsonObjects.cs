using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Json;

/// <summary>A map as an object, with a member named for each key.</summary>
internal static class JsonObjects
{
    // A trial that fails throws, which is too slow to repeat for each map.
    private static readonly ConditionalWeakTable<JsonTypeInfo, StrongBox<bool>> Nameable = [];

    /// <summary>Whether the serializer could use the type for the keys of a dictionary.</summary>
    public static bool CanName<TKey>(JsonSerializerOptions options) => typeof(TKey) == typeof(string)
        || Nameable.GetValue(options.GetTypeInfo(typeof(TKey)), info => new(TryNaming<TKey>(info))).Value;

    public static bool HasNoName<TKey>(TKey key) => key switch
    {
        double number => !double.IsFinite(number),
        float number => !float.IsFinite(number),
        Half number => !Half.IsFinite(number),
        _ => key is null,
    };

    public static void Write<TKey, TValue>(JsonOutput output, Tree<TKey, TValue> tree)
    {
        var names = new JsonNames(tree.Order.Comparer as IComparer<string> ?? StringComparer.Ordinal, output.Options);
        output.Writer.WriteStartObject();
        for (var walk = new Preorder<TKey, TValue>(tree); walk.MoveNext();)
        {
            (TKey key, TValue value) = walk.Current;
            output.Place = new(Key: key);
            if (key is string text)
                output.Writer.WritePropertyName(names.Add(text));
            else
                WriteName(output.Writer, key, tree.Order, output.Options);
            output.WriteValue(value);
        }

        output.Writer.WriteEndObject();
    }

    /// <summary>The reader must be at the start of an object.</summary>
    public static Tree<TKey, TValue> Read<TKey, TValue>(
        ref Utf8JsonReader reader, JsonInput input, KeyOrder<TKey> order)
    {
        Utf8JsonReader start = reader;
        List<KeyValuePair<TKey, TValue>> entries = [];
        while (JsonInput.Next(ref reader))
        {
            string name = reader.GetString()!;
            input.Place = new(Key: name);
            Utf8JsonReader atName = reader;
            JsonInput.Next(ref reader);
            if (IsMetadata(name, reader.TokenType, entries.Count == 0, input.Options))
                throw JsonReferences.OwnId("It may be a key, or the mark of a preserved reference.");

            TKey key = typeof(TKey) == typeof(string) ? (TKey)(object)name : ReadName<TKey>(ref atName, input.Options);
            entries.Add(new(key, input.ReadValue<TValue>(ref reader)));
        }

        return input.Assemble(ref reader, start, entries, order, input.Options.AllowDuplicateProperties);
    }

    private static bool TryNaming<TKey>(JsonTypeInfo info)
    {
        if (info.Kind != JsonTypeInfoKind.None || info.Converter is not JsonConverter<TKey> converter)
            return false;

        try
        {
            ReadSoleName(converter, """{"0": 0}"""u8, info.Options);
            return true;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // Any other fault means that it tried, and did not like this name.
            return fault is not NotSupportedException;
        }
    }

    public static void WriteName<TKey>(
        Utf8JsonWriter target, TKey key, KeyOrder<TKey> order, JsonSerializerOptions options)
    {
        Lossless.RequireWholeText(key);
        JsonTypeInfo info = options.GetTypeInfo(typeof(TKey));
        var converter = (JsonConverter<TKey>)info.Converter;

        // A policy may rename an enum's members, and a converter of the user's may drop a part.
        if (typeof(TKey).IsEnum || !Lossless.IsBuiltIn(info))
        {
            using var trial = new MemoryStream();
            using (var writer = new Utf8JsonWriter(trial))
            {
                writer.WriteStartObject();
                converter.WriteAsPropertyName(writer, key!, options);
                writer.WriteNullValue();
                writer.WriteEndObject();
            }

            TKey copy = ReadSoleName(converter, trial.ToArray(), options);
            if (order.Compare(key, copy) != 0)
                throw new JsonException($"As a name, the key would read back as {Describe.AnyKey(copy)}.");
        }

        converter.WriteAsPropertyName(target, key!, options);
    }

    public static TKey ReadName<TKey>(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        var converter = (JsonConverter<TKey>)options.GetTypeInfo(typeof(TKey)).Converter;
        try
        {
            return converter.ReadAsPropertyName(ref reader, typeof(TKey), options);
        }
        catch (Exception fault) when (fault is FormatException or InvalidOperationException)
        {
            throw new JsonException($"The name is not a {typeof(TKey)}.", fault);
        }
    }

    /// <summary>The key that names the one member of an object.</summary>
    private static TKey ReadSoleName<TKey>(
        JsonConverter<TKey> converter, ReadOnlySpan<byte> json, JsonSerializerOptions options)
    {
        var reader = new Utf8JsonReader(json);
        reader.Read();
        reader.Read();
        return converter.ReadAsPropertyName(ref reader, typeof(TKey), options);
    }

    /// <summary>Whether the serializer, reading a dictionary with these options, would not take it for a key.</summary>
    private static bool IsMetadata(string name, JsonTokenType value, bool isFirst, JsonSerializerOptions options) =>
        name is "$id" or "$ref"
        && value == JsonTokenType.String
        && (isFirst || options.AllowOutOfOrderMetadataProperties)
        && JsonReferences.ArePreserved(options);
}
