using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="TrieMap{TKey, TValue}"/> as an object if its keys can be property names, and otherwise
/// as an array of <c>{"key": ..., "value": ...}</c>. Add one to the options to read with other comparers, since JSON
/// carries none.
/// </summary>
/// <typeparam name="TKey">The type of the keys. A source-generated context must list it too.</typeparam>
/// <typeparam name="TValue">The type of the values. A source-generated context must list it too.</typeparam>
public sealed class TrieMapJsonConverter<TKey, TValue> : JsonConverter<TrieMap<TKey, TValue>>
{
    /// <summary>Reads with the default comparers. O(1).</summary>
    public TrieMapJsonConverter()
        : this(null)
    {
    }

    /// <summary>Reads with these comparers; null is the default. O(1).</summary>
    public TrieMapJsonConverter(IComparer<TKey>? keyComparer, IEqualityComparer<TValue>? valueComparer = null) =>
        Empty = TrieMap<TKey, TValue>.Empty.WithComparers(keyComparer, valueComparer);

    /// <summary>What holds the comparers to read with.</summary>
    internal TrieMap<TKey, TValue> Empty { get; }

    /// <summary>
    /// Takes either form, or an array of <c>[key, value]</c>. The last of a repeated key wins, if the options allow
    /// repeats. O(n·log n).
    /// </summary>
    /// <exception cref="JsonException">It is anything else, or a key or a value is refused.</exception>
    public override TrieMap<TKey, TValue> Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonInput.Run(ref reader, typeToConvert, options, ReadEntries);

    /// <summary>
    /// Gives the entries in key order. Null, NaN and the infinities cannot be names, so a map with such a key is an
    /// array. O(n).
    /// </summary>
    /// <exception cref="JsonException">
    /// A key or a value would be changed, or needs an id among those of a larger document.
    /// </exception>
    public override void Write(Utf8JsonWriter writer, TrieMap<TKey, TValue> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, WriteEntries);

    private static void WriteEntries(JsonOutput output, TrieMap<TKey, TValue> map)
    {
        if (JsonKeyNames.CanName<TKey>(output.Options) && !map.Keys.Any(JsonKeyNames.HasNoName))
            JsonObjects.Write(output, map.Tree);
        else
            JsonPairs.Write(output, map.Tree, (name, key) => output.WriteKey(name, key, map.Tree.Order));
    }

    private static TKey ReadKey(ref Utf8JsonReader reader, JsonInput input) => input.ReadValue<TKey>(ref reader);

    private TrieMap<TKey, TValue> ReadEntries(ref Utf8JsonReader reader, JsonInput input)
    {
        if (reader.TokenType == JsonTokenType.StartObject && JsonKeyNames.CanName<TKey>(input.Options))
            return Empty.With(JsonObjects.Read<TKey, TValue>(ref reader, input, Empty.Tree.Order));

        input.ExpectArray(reader, "an object or an array of entries for a TrieMap, as its type of key allows");
        return Empty.With(JsonPairs.Read<TKey, TValue>(ref reader, input, Empty.Tree.Order, ReadKey));
    }
}
