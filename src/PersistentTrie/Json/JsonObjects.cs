using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Json;

/// <summary>A map as an object, with a member named for each key.</summary>
internal static class JsonObjects
{
    private static readonly JavaScriptEncoder LettersOnly = JavaScriptEncoder.Create(UnicodeRange.Create('a', 'z'));

    public static void Write<TKey, TValue>(JsonOutput output, IPersistent<TKey, TValue> map)
    {
        var names = new JsonNames(map.KeyComparer, output.Options);
        Func<TKey, TKey, bool> areSame = map.AreSameKey;
        output.Writer.WriteStartObject();
        foreach ((TKey key, TValue value) in map.Entries())
        {
            output.Location = new(Key: key);
            if (typeof(TKey) == typeof(string))
                WriteName(output, names.Add((string)(object)key!));
            else
                JsonKeyNames.Write(output.Writer, key, areSame, output.Options);
            output.WriteBare(value, isItem: false);
        }

        output.Writer.WriteEndObject();
    }

    /// <summary>The reader must be at the start of an object.</summary>
    public static IPersistent<TKey, TValue> Read<TKey, TValue>(
        ref Utf8JsonReader reader, JsonInput input, IPersistent<TKey, TValue> empty)
    {
        Utf8JsonReader start = reader;
        List<KeyValuePair<TKey, TValue>> entries = [];
        while (JsonInput.Next(ref reader))
        {
            string name = reader.GetString()!;
            input.Location = new(Key: name);
            Utf8JsonReader atName = reader;
            JsonInput.Next(ref reader);
            bool mayBeMetadata = entries.Count == 0 || input.Options.AllowOutOfOrderMetadataProperties;
            if (mayBeMetadata && IsMetadata(name, input.Options) && !atName.ValueIsEscaped && IsId(reader, input))
                throw JsonReferences.OwnId("It may be a key, or the mark of a preserved reference.");

            TKey key = typeof(TKey) == typeof(string)
                ? (TKey)(object)name
                : JsonKeyNames.Read<TKey>(ref atName, input.Options);
            entries.Add(new(key, input.ReadValue<TValue>(ref reader)));
        }

        return input.Assemble(ref reader, start, entries, empty, input.Options.AllowDuplicateProperties);
    }

    /// <summary>The serializer never escapes its own names, so an escape marks one of them as a key.</summary>
    private static void WriteName(JsonOutput output, string name)
    {
        if (IsMetadata(name, output.Options))
            output.Writer.WritePropertyName(JsonEncodedText.Encode(name, LettersOnly));
        else
            output.Writer.WritePropertyName(name);
    }

    /// <summary>Whether the serializer, reading a dictionary with these options, would not take it for a key.</summary>
    private static bool IsMetadata(string name, JsonSerializerOptions options) =>
        name is "$id" or "$ref" && JsonReferences.ArePreserved(options);

    private static bool IsId(Utf8JsonReader value, JsonInput input) =>
        value.TokenType == JsonTokenType.String && JsonReferences.MayBeId(value.GetString()!, input.Options);
}
