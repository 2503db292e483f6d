using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="Trie{TValue}"/> as an object. Add one to the options to read with other comparers,
/// since JSON carries none.
/// </summary>
/// <typeparam name="TValue">The type of the values. A source-generated context must list it too.</typeparam>
public sealed class TrieJsonConverter<TValue> : JsonConverter<Trie<TValue>>
{
    /// <summary>Reads with the default comparers. O(1).</summary>
    public TrieJsonConverter()
        : this(null)
    {
    }

    /// <summary>Reads with these comparers; null is the default. O(1).</summary>
    /// <exception cref="ArgumentException">The key comparer is not one that a trie supports.</exception>
    public TrieJsonConverter(StringComparer? keyComparer, IEqualityComparer<TValue>? valueComparer = null) =>
        Empty = Trie<TValue>.Empty.WithComparers(keyComparer, valueComparer);

    /// <summary>What holds the comparers to read with.</summary>
    internal Trie<TValue> Empty { get; }

    /// <summary>Takes an object. The last of a repeated name wins, if the options allow repeats. O(n·k).</summary>
    /// <exception cref="JsonException">It is not an object, or a name or a value is refused.</exception>
    public override Trie<TValue> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonInput.Run(ref reader, typeToConvert, options, ReadEntries);

    /// <summary>Gives an object in key order, named by the options' dictionary key policy. O(n·k).</summary>
    /// <exception cref="JsonException">
    /// A key or a value would be changed, the policy makes two keys equal, or a value needs
    /// <see cref="TrieJson.Resolver"/> for its references.
    /// </exception>
    public override void Write(Utf8JsonWriter writer, Trie<TValue> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, WriteEntries);

    private static void WriteEntries(JsonOutput output, Trie<TValue> trie)
    {
        var names = new JsonNames(trie.KeyComparer, output.Options);
        output.Writer.WriteStartObject();
        foreach ((string key, TValue value) in trie)
        {
            output.Place = new(Key: key);
            output.WriteValue(names.Add(key), value);
        }

        output.Writer.WriteEndObject();
    }

    /// <summary>Whether the serializer, reading a dictionary with these options, would not take it for a key.</summary>
    private static bool IsMetadata(string name, JsonTokenType value, bool isFirst, JsonSerializerOptions options) =>
        name is "$id" or "$ref"
        && value == JsonTokenType.String
        && (isFirst || options.AllowOutOfOrderMetadataProperties)
        && JsonReferences.ArePreserved(options);

    private Trie<TValue> ReadEntries(ref Utf8JsonReader reader, JsonInput input)
    {
        JsonInput.Expect(reader, JsonTokenType.StartObject, "an object for a Trie");
        Utf8JsonReader start = reader;
        List<Entry<char, TValue>> entries = [];
        while (JsonInput.Next(ref reader))
        {
            string name = reader.GetString()!;
            input.Place = new(Key: name);
            JsonInput.Next(ref reader);
            if (IsMetadata(name, reader.TokenType, entries.Count == 0, input.Options))
                throw JsonReferences.OwnId("It may be a key, or the mark of a preserved reference.");
            entries.Add(new(Key.Of(name), input.ReadValue<TValue>(ref reader)));
        }

        bool allowRepeats = input.Options.AllowDuplicateProperties;
        return Empty.With(input.Assemble(ref reader, start, entries, Empty.Tree.Order, allowRepeats));
    }
}
