using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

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
            pairs => empty.With(Create(empty.Tree.Order, pairs, options)));
        info.OnSerializing = trie => Check(((Trie<TValue>)trie).Tree, options);
        return info;
    }

    /// <summary>
    /// Null if the keys cannot be names, since then the map is an array, which only the converter writes.
    /// </summary>
    public static JsonTypeInfo? OfMap<TKey, TValue>(TrieMap<TKey, TValue> empty, JsonSerializerOptions options)
    {
        if (!JsonObjects.CanName<TKey>(options))
            return null;

        JsonTypeInfo keys = typeof(TKey) == typeof(string)
            ? JsonMetadataServices.CreateValueInfo<string>(options, new NameConverter())
            : JsonMetadataServices.CreateValueInfo<TKey>(options, new KeyConverter<TKey>(empty.Tree.Order));
#pragma warning disable CS8714 // A null key is refused before it is written.
        JsonTypeInfo info = JsonMetadataServices.CreateImmutableDictionaryInfo<TrieMap<TKey, TValue>, TKey, TValue>(
            options, new() { KeyInfo = keys }, pairs => empty.With(Create(empty.Tree.Order, pairs, options)));
#pragma warning restore CS8714
        info.OnSerializing = map => Check(((TrieMap<TKey, TValue>)map).Tree, options);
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

    private static Tree<TKey, TValue> Create<TKey, TValue>(
        KeyOrder<TKey> order, IEnumerable<KeyValuePair<TKey, TValue>> pairs, JsonSerializerOptions options)
    {
        if (pairs.Any(pair => pair.Value is not null))
            Lossless.RequireMembersToRead(options.GetTypeInfo(typeof(TValue)));
        return JsonEntries.Assemble(pairs, order, options.AllowDuplicateProperties);
    }

    private static TrieSet Create(TrieSet empty, IEnumerable<string?> keys) => keys.Contains(null)
        ? throw new JsonException("Expected a string in a TrieSet, found Null.")
        : JsonEntries.Storing(() => empty.Union(keys!));

    private static void Check<TKey, TValue>(Tree<TKey, TValue> tree, JsonSerializerOptions options)
    {
        JsonCall.RequireStack();
        JsonTypeInfo values = options.GetTypeInfo(typeof(TValue));
        var names = new JsonNames(tree.Order.Comparer as IComparer<string> ?? StringComparer.Ordinal, options);
        foreach ((TKey key, TValue value) in tree.Entries())
        {
            if (JsonObjects.HasNoName(key))
            {
                throw new JsonException(
                    $"The key {Describe.AnyKey(key)} cannot be a name. Leave TrieJson.Resolver out, and the map is "
                    + "written as an array.");
            }

            if (key is string text && names.Add(text).StartsWith('$') && JsonReferences.ArePreserved(options))
            {
                throw new JsonException(
                    $"The key {Describe.Key(text)} would not read back: where references are preserved, the serializer "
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

    /// <summary>The same for keys that are not text, which the serializer's own converter names.</summary>
    private sealed class KeyConverter<TKey>(KeyOrder<TKey> order) : JsonConverter<TKey>
    {
        public override TKey Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            ReadAsPropertyName(ref reader, typeToConvert, options);

        public override TKey ReadAsPropertyName(
            ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            JsonCall.RequireStack();
            return JsonObjects.ReadName<TKey>(ref reader, options);
        }

        public override void Write(Utf8JsonWriter writer, TKey value, JsonSerializerOptions options) =>
            WriteAsPropertyName(writer, value!, options);

        public override void WriteAsPropertyName(
            Utf8JsonWriter writer, [DisallowNull] TKey value, JsonSerializerOptions options) =>
            JsonObjects.WriteName(writer, value, order, options);
    }
}
