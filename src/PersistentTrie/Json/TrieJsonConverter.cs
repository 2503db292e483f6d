using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="Trie{TValue}"/> as an object. Add one to the options to read with other comparers,
/// since JSON carries none.
/// </summary>
/// <typeparam name="TValue">The type of the values. A source-generated context must list it too.</typeparam>
public sealed class TrieJsonConverter<TValue> : JsonConverter<Trie<TValue>>, ICollectionConverter<Trie<TValue>>
{
    private readonly Trie<TValue> _empty;

    /// <summary>Reads with the default comparers. O(1).</summary>
    public TrieJsonConverter()
        : this(null)
    {
    }

    /// <summary>Reads with these comparers; null is the default. O(1).</summary>
    /// <exception cref="ArgumentException">The key comparer is not one that a trie supports.</exception>
    public TrieJsonConverter(StringComparer? keyComparer, IEqualityComparer<TValue>? valueComparer = null) =>
        _empty = Trie<TValue>.Empty.WithComparers(keyComparer, valueComparer);

    Trie<TValue> ICollectionConverter<Trie<TValue>>.Empty => _empty;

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
        JsonOutput.Run(writer, value, options, (output, trie) => JsonObjects.Write(output, trie));

    private Trie<TValue> ReadEntries(ref Utf8JsonReader reader, JsonInput input)
    {
        JsonInput.Expect(reader, JsonTokenType.StartObject, "an object for a Trie");
        return (Trie<TValue>)JsonObjects.Read(ref reader, input, _empty);
    }
}
