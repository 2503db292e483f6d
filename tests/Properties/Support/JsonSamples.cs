using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie.Tests;

/// <summary>Options and steps that the JSON tests share.</summary>
internal static class JsonSamples
{
    public static JsonSerializerOptions Resolving(JsonSerializerOptions options) => new(options)
    {
        TypeInfoResolver = JsonTypeInfoResolver.Combine(TrieJson.Resolver, new DefaultJsonTypeInfoResolver()),
    };

    public static string Write<T>(T value, JsonSerializerOptions options = null) =>
        JsonSerializer.Serialize(value, options);

    public static T Read<T>(string json, JsonSerializerOptions options = null) =>
        JsonSerializer.Deserialize<T>(json, options);

    public static T Copy<T>(T value, JsonSerializerOptions options = null) => Read<T>(Write(value, options), options);

    public static JsonException Refused(string mention, Func<object> action) => Throws<JsonException>(mention, action);
}
