using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie.Formats.Json;

/// <summary>Reads the user's options, and derives others from them.</summary>
internal static class JsonOptions
{
    public static JsonTypeInfo<T> InfoOf<T>(this JsonSerializerOptions options) =>
        (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));

    public static int MaxDepthOf(JsonSerializerOptions options) => options.MaxDepth == 0 ? 64 : options.MaxDepth;

    /// <summary>A copy with another handler. It is read-only, since no other kind keeps its contracts.</summary>
    public static JsonSerializerOptions With(JsonSerializerOptions options, ReferenceHandler? references)
    {
        var copy = new JsonSerializerOptions(options) { ReferenceHandler = references };
        if (copy.TypeInfoResolver is not null)
            copy.MakeReadOnly();
        return copy;
    }

    /// <summary>As the serializer does at its first use of them.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "It reflects only where that is enabled.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It reflects only where that is enabled.")]
    public static void Freeze(JsonSerializerOptions given, string setting)
    {
        if (given.TypeInfoResolver is not null)
        {
            given.MakeReadOnly();
        }
        else if (JsonSerializer.IsReflectionEnabledByDefault)
        {
            given.MakeReadOnly(populateMissingResolver: true);
        }
        else
        {
            throw new InvalidOperationException(
                $"This program cannot serialize by reflection. Set {setting} to the options of a source-generated "
                + "context.");
        }
    }
}
