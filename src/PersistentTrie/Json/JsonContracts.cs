using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Json;

/// <summary>Lets a closed generic type name its own contract. See <see cref="Blank"/>.</summary>
internal interface IHasJsonContract
{
    /// <summary>It reads no field.</summary>
    JsonTypeInfo? CreateContract(JsonContracts contracts);
}

/// <summary>Describes the collections as an immutable dictionary and list, with the converters' checks.</summary>
/// <remarks>The result is null where only a converter will do, which the next resolver will find.</remarks>
internal sealed class JsonContracts(JsonSerializerOptions options)
{
    /// <summary>A map whose keys cannot be names is an array.</summary>
    public JsonTypeInfo? OfMap<TMap, TKey, TValue>(TMap empty)
        where TMap : class, IMap<TKey, TValue> =>
        WithComparers(empty) is { } map && JsonKeyNames.CanName<TKey>(options) && !MayMergeKeys(map)
            ? OfDictionary<TMap, TKey, TValue>(map)
            : null;

    public JsonTypeInfo? OfSet() => WithComparers(TrieSet.Empty) is { } set ? OfStrings(set) : null;

    /// <summary>Null if the options hold a converter of the user's own.</summary>
    private TCollection? WithComparers<TCollection>(TCollection empty)
        where TCollection : class =>
        options.Converters.FirstOrDefault(converter => converter.CanConvert(typeof(TCollection))) switch
        {
            null or TrieJsonConverterFactory => empty,
            var converter => (converter as ICollectionConverter<TCollection>)?.Empty,
        };

    private JsonTypeInfo<TrieSet> OfStrings(TrieSet empty)
    {
        // The keys are not the user's strings, so a converter that the options have for those must not touch them.
        JsonTypeInfo keys = JsonMetadataServices.CreateValueInfo<string>(options, JsonMetadataServices.StringConverter);
        var info = JsonMetadataServices.CreateImmutableEnumerableInfo<TrieSet, string?>(
            options, new() { ElementInfo = keys }, items => Create(empty, items));
        info.OnSerializing = set =>
        {
            foreach (string key in (TrieSet)set)
                Lossless.RequireWholeText(key);
        };
        return info;
    }

    /// <summary>
    /// The serializer gathers the entries in a dictionary, by the keys' own equality. A comparer may tell apart what
    /// that does not, as 1.0 from 1.00, or one instant at two offsets, and so may the order of a user's type. Only
    /// keys that hold nothing more are safe.
    /// </summary>
    private bool MayMergeKeys<TKey, TValue>(IPersistent<TKey, TValue> map) =>
        typeof(TKey) != typeof(string)
        && !(map.HasDefaultKeyComparer && Lossless.IsBuiltIn(options.GetTypeInfo(typeof(TKey))))
        && typeof(TKey) != typeof(Guid)
        && Type.GetTypeCode(typeof(TKey)) is not (>= TypeCode.Boolean and <= TypeCode.UInt64);

    private JsonTypeInfo<TMap> OfDictionary<TMap, TKey, TValue>(TMap empty)
        where TMap : IMap<TKey, TValue>
    {
        var keys = JsonMetadataServices.CreateValueInfo<TKey>(options, new KeyConverter<TKey>(empty.AreSameKey));
#pragma warning disable CS8714 // A null key is refused before it is written.
        JsonTypeInfo<TMap> info = JsonMetadataServices.CreateImmutableDictionaryInfo<TMap, TKey, TValue>(
            options, new() { KeyInfo = keys }, pairs => (TMap)Create(empty, [.. pairs]));
#pragma warning restore CS8714

        // It is made strict, which would override the options.
        info.NumberHandling = null;
        info.OnSerializing = map => Check((TMap)map);
        return info;
    }

    private IPersistent<TKey, TValue> Create<TKey, TValue>(
        IPersistent<TKey, TValue> empty, KeyValuePair<TKey, TValue>[] pairs)
    {
        if (pairs.Any(pair => pair.Value is not null))
            Lossless.RequireMembersToRead(options.GetTypeInfo(typeof(TValue)));
        return JsonEntries.Assemble(empty, pairs, options.AllowDuplicateProperties);
    }

    private static TrieSet Create(TrieSet empty, IEnumerable<string?> keys) => keys.Contains(null)
        ? throw new JsonException("Expected a string in a TrieSet, found Null.")
        : JsonEntries.Storing(() => empty.Union(keys!));

    private void Check<TKey, TValue>(IPersistent<TKey, TValue> map)
    {
        JsonCall.RequireStack();
        JsonTypeInfo values = options.GetTypeInfo(typeof(TValue));
        var names = new JsonNames(map.KeyComparer, options);
        foreach ((TKey key, TValue value) in map.Entries())
        {
            if (JsonKeyNames.HasNoName(key))
            {
                throw new JsonException(
                    $"The key {Describe.AnyKey(key)} cannot be a name. Leave TrieJson.Resolver out, and the map is "
                    + "written as an array.");
            }

            string? name = typeof(TKey) == typeof(string) ? names.Add((string)(object)key!) : null;
            if (JsonReferences.ArePreserved(options) && (name ?? JsonKeyNames.NameOf(key, options)).StartsWith('$'))
            {
                throw new JsonException(
                    $"The key {Describe.AnyKey(key)} would not read back: where references are preserved, the "
                    + "serializer keeps the names that start with $ for itself. Rename the key, or use no "
                    + "ReferenceHandler.");
            }

            CheckValue(key, value, values);
        }
    }

    /// <summary>The serializer has yet to reach the entry, so its path would not lead there.</summary>
    private static void CheckValue<TKey, TValue>(TKey key, TValue value, JsonTypeInfo values)
    {
        try
        {
            Lossless.RequireWritable(value, values);
        }
        catch (JsonException fault)
        {
            throw new JsonException($"Cannot write {new JsonLocation(Key: key)}: {fault.Message}", fault);
        }
    }

    /// <summary>Reading a name is the one callback on the way down, so that is where the stack is checked.</summary>
    private sealed class KeyConverter<TKey>(Func<TKey, TKey, bool> areSame) : JsonConverter<TKey>
    {
        public override TKey Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            ReadAsPropertyName(ref reader, typeToConvert, options);

        public override TKey ReadAsPropertyName(
            ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            JsonCall.RequireStack();
            return typeof(TKey) == typeof(string)
                ? (TKey)(object)reader.GetString()!
                : JsonKeyNames.Read<TKey>(ref reader, options);
        }

        public override void Write(Utf8JsonWriter writer, TKey value, JsonSerializerOptions options) =>
            WriteAsPropertyName(writer, value!, options);

        public override void WriteAsPropertyName(
            Utf8JsonWriter writer, [DisallowNull] TKey value, JsonSerializerOptions options)
        {
            if (typeof(TKey) == typeof(string))
                writer.WritePropertyName(JsonNames.ByPolicy((string)(object)value, options));
            else
                JsonKeyNames.Write(writer, value, areSame, options);
        }
    }
}
