using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Formats.Json;

/// <summary>Derives options from the user's.</summary>
internal static class JsonOptions
{
    /// <summary>A copy with another handler. It is read-only, since no other kind keeps its contracts.</summary>
    public static JsonSerializerOptions With(JsonSerializerOptions options, ReferenceHandler? references)
    {
        var copy = new JsonSerializerOptions(options) { ReferenceHandler = references };
        if (copy.TypeInfoResolver is not null)
            copy.MakeReadOnly();
        return copy;
    }
}
