using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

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
        JsonOutput.Run(writer, value, options, (output, trie) => JsonObjects.Write(output, trie.Tree));

    private Trie<TValue> ReadEntries(ref Utf8JsonReader reader, JsonInput input)
    {
        JsonInput.Expect(reader, JsonTokenType.StartObject, "an object for a Trie");
        return Empty.With(JsonObjects.Read<string, TValue>(ref reader, input, Empty.Tree.Order));
    }
}
