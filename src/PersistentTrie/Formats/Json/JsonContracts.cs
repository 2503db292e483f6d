using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie.Formats.Json;

/// <summary>Describes the collections as an immutable dictionary and list, with the converters' checks.</summary>
internal static class JsonContracts
{
    public static JsonConverter? ConverterFor(Type type, JsonSerializerOptions options) =>
        options.Converters.FirstOrDefault(converter => converter.CanConvert(type));

    public static JsonTypeInfo OfTrie<TValue>(Trie<TValue> empty, JsonSerializerOptions options)
    {
        JsonTypeInfo info = JsonMetadataServices.CreateImmutableDictionaryInfo<Trie<TValue>, string, TValue>(
            options,
            new() { KeyInfo = JsonMetadataServices.CreateValueInfo<string>(options, new NameConverter()) },
            pairs => Create(empty, pairs, options));
        info.OnSerializing = trie => Check((Trie<TValue>)trie, options);
        return info;
    }

    public static JsonTypeInfo OfSet(TrieSet empty, JsonSerializerOptions options)
    {
        // The keys are not the user's strings, so a converter that the options have for those must not touch them.
        JsonTypeInfo keys = JsonMetadataServices.CreateValueInfo<string>(options, JsonMetadataServices.StringConverter);
        JsonTypeInfo info = JsonMetadataServices.CreateImmutableEnumerableInfo<TrieSet, string?>(
            options, new() { ElementInfo = keys }, items => Create(empty, items));
        info.OnSerializing = set =>
        {
            foreach (string key in (TrieSet)set)
                Lossless.RequireWholeText(key);
        };
        return info;
    }

    private static Trie<TValue> Create<TValue>(
        Trie<TValue> empty, IEnumerable<KeyValuePair<string, TValue>> pairs, JsonSerializerOptions options)
    {
        if (pairs.Any(pair => pair.Value is not null))
            Lossless.RequireMembersToRead(options.GetTypeInfo(typeof(TValue)));
        return empty.With(JsonEntries.Assemble(pairs, empty.Tree.Order, options.AllowDuplicateProperties));
    }

    private static TrieSet Create(TrieSet empty, IEnumerable<string?> keys) => keys.Contains(null)
        ? throw new JsonException("Expected a string in a TrieSet, found Null.")
        : JsonEntries.Storing(() => empty.Union(keys!));

    private static void Check<TValue>(Trie<TValue> trie, JsonSerializerOptions options)
    {
        JsonCall.RequireStack();
        JsonTypeInfo values = options.GetTypeInfo(typeof(TValue));
        var names = new JsonNames(trie.KeyComparer, options);
        foreach ((string key, TValue value) in trie)
        {
            if (names.Add(key).StartsWith('$') && JsonReferences.ArePreserved(options))
            {
                throw new JsonException(
                    $"The key {Describe.Key(key)} would not read back: where references are preserved, the serializer "
                    + "keeps the names that start with $ for itself. Rename the key, or use no ReferenceHandler.");
            }

            Lossless.RequireWritable(value, values);
        }
    }

    /// <summary>Reading a name is the one callback on the way down, so that is where the stack is checked.</summary>
    private sealed class NameConverter : JsonConverter<string>
    {
        public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            JsonCall.RequireStack();
            return reader.GetString()!;
        }

        public override string ReadAsPropertyName(
            ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Read(ref reader, typeToConvert, options);

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value);

        public override void WriteAsPropertyName(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WritePropertyName(JsonNames.ByPolicy(value, options));
    }
}
