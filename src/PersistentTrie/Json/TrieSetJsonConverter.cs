using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="TrieSet"/> as an array. Add one to the options to read with another comparer, since
/// JSON carries none.
/// </summary>
public sealed class TrieSetJsonConverter : JsonConverter<TrieSet>, ICollectionConverter<TrieSet>
{
    private readonly TrieSet _empty;

    /// <summary>Reads with the ordinal comparer. O(1).</summary>
    public TrieSetJsonConverter()
        : this(null)
    {
    }

    /// <summary>Reads with this comparer; null is the default. O(1).</summary>
    /// <exception cref="ArgumentException">The comparer is not one that a trie supports.</exception>
    public TrieSetJsonConverter(StringComparer? keyComparer) => _empty = TrieSet.Empty.WithComparer(keyComparer);

    TrieSet ICollectionConverter<TrieSet>.Empty => _empty;

    /// <summary>Takes an array of strings, which may repeat. O(n·k).</summary>
    /// <exception cref="JsonException">It is anything else, or a string is outside the alphabet.</exception>
    public override TrieSet Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        (TrieSet)JsonInput.Run(
            ref reader, typeToConvert, options, (ref from, input) => JsonItems.Read(ref from, input, _empty, ReadKey));

    /// <summary>Gives an array in key order. O(n·k).</summary>
    /// <exception cref="JsonException">A key holds half of a surrogate pair.</exception>
    public override void Write(Utf8JsonWriter writer, TrieSet value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, WriteKeys);

    private static void WriteKeys(JsonOutput output, TrieSet set) => JsonItems.Write(output, set, key =>
    {
        Lossless.RequireWholeText(key);
        output.Writer.WriteStringValue(key);
    });

    private static string ReadKey(ref Utf8JsonReader reader, JsonInput input)
    {
        JsonInput.Expect(reader, JsonTokenType.String, "a string in a TrieSet");
        return reader.GetString()!;
    }
}
