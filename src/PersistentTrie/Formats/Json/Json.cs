using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie;

/// <summary>What the converters have in common.</summary>
internal static class Json
{
    public static JsonTypeInfo<T> Info<T>(JsonSerializerOptions options) => (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));

    public static T Read<T>(ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize(ref reader, Info<T>(options))!;

    /// <summary>A nested read knows only its own position, so the fault is given again with the key.</summary>
    public static TValue ReadValueOf<TValue>(Key<char> key, ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        try
        {
            return Read<TValue>(ref reader, options);
        }
        catch (JsonException fault)
        {
            throw new JsonException($"The value of {key} cannot be read. Within it: {fault.Message}", fault);
        }
    }

    public static void Write<T>(Utf8JsonWriter writer, string name, T value, JsonSerializerOptions options)
    {
        writer.WritePropertyName(name);
        JsonSerializer.Serialize(writer, value, Info<T>(options));
    }

    public static void Expect(in Utf8JsonReader reader, JsonTokenType token, string what)
    {
        if (reader.TokenType != token)
            throw new JsonException($"Expected {what}, found {reader.TokenType}.");
    }

    /// <summary>Moves to the next item of an array or name of an object. False at its end.</summary>
    public static bool Next(ref Utf8JsonReader reader) =>
        reader.Read() && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject);

    /// <summary>
    /// Moves to the value of the next member that has one of the names, adds that to those seen, and returns it. Null
    /// at the object's end.
    /// </summary>
    public static string? NextMember(ref Utf8JsonReader reader, string[] names, List<string> seen, JsonSerializerOptions options)
    {
        StringComparison comparison = options.PropertyNameCaseInsensitive
            ? StringComparison.OrdinalIgnoreCase
            : StringComparison.Ordinal;
        for (; Next(ref reader); reader.TrySkip())
        {
            string found = reader.GetString()!;
            reader.Read();
            if (Array.Find(names, name => name.Equals(found, comparison)) is { } name)
            {
                if (!options.AllowDuplicateProperties && seen.Contains(name))
                    throw new JsonException($"The member \"{name}\" is repeated.");
                seen.Add(name);
                return name;
            }

            if (options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow)
                throw new JsonException($"The member {Describe.Key(found)} is not one of {Describe.List(names)}.");
        }

        return null;
    }

    public static void Require(List<string> seen, params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            if (!seen.Contains(name))
                throw new JsonException($"The member \"{name}\" is missing.");
        }
    }

    /// <summary>Builds what was read. The last of a repeated key wins, unless repeats are refused.</summary>
    public static Tree<TSymbol, TValue> Assemble<TSymbol, TValue>(
        List<Entry<TSymbol, TValue>> entries, KeyOrder<TSymbol> order, bool allowRepeats)
    {
        try
        {
            return Build.From(
                [.. entries], order, allowRepeats ? null : (key, _, _) => throw new JsonException($"The key {key} is repeated."));
        }
        catch (ArgumentException refused)
        {
            throw new JsonException(refused.Message, refused);
        }
    }

    /// <summary>The framework's writer would put U+FFFD in the place of half a pair, and so change the key.</summary>
    public static T Carriable<T>(T key)
    {
        bool hasHalf = key switch
        {
            string text => Utf16.IndexOfHalf(text) >= 0,
            IEnumerable<string?> texts => texts.Any(text => Utf16.IndexOfHalf(text) >= 0),
            IEnumerable<char> units => units.Any(char.IsSurrogate),
            _ => false,
        };
        return hasHalf
            ? throw new JsonException($"The key {Describe.AnyKey(key)} holds half of a surrogate pair, which JSON cannot carry.")
            : key;
    }
}
