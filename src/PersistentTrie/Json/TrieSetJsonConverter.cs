using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;
using PersistentTrie.Nodes;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="TrieSet"/> as an array. Add one to the options to read with another comparer, since
/// JSON carries none.
/// </summary>
public sealed class TrieSetJsonConverter : JsonConverter<TrieSet>
{
    /// <summary>Reads with the ordinal comparer. O(1).</summary>
    public TrieSetJsonConverter()
        : this(null)
    {
    }

    /// <summary>Reads with this comparer; null is the default. O(1).</summary>
    /// <exception cref="ArgumentException">The comparer is not one that a trie supports.</exception>
    public TrieSetJsonConverter(StringComparer? keyComparer) => Empty = TrieSet.Empty.WithComparer(keyComparer);

    /// <summary>What holds the comparer to read with.</summary>
    internal TrieSet Empty { get; }

    /// <summary>Takes an array of strings, which may repeat. O(n·k).</summary>
    /// <exception cref="JsonException">It is anything else, or a string is outside the alphabet.</exception>
    public override TrieSet Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonInput.Run(ref reader, typeToConvert, options, ReadKeys);

    /// <summary>Gives an array in key order. O(n·k).</summary>
    /// <exception cref="JsonException">A key holds half of a surrogate pair.</exception>
    public override void Write(Utf8JsonWriter writer, TrieSet value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, WriteKeys);

    private static void WriteKeys(JsonOutput output, TrieSet set)
    {
        output.Writer.WriteStartArray();
        foreach (string key in set)
        {
            Lossless.RequireWholeText(key);
            output.Writer.WriteStringValue(key);
        }

        output.Writer.WriteEndArray();
    }

    private TrieSet ReadKeys(ref Utf8JsonReader reader, JsonInput input)
    {
        input.ExpectArray(reader, "an array for a TrieSet");
        Utf8JsonReader start = reader;
        List<KeyValuePair<string, NoValue>> entries = [];
        while (JsonInput.Next(ref reader))
        {
            input.Location = new(entries.Count);
            JsonInput.Expect(reader, JsonTokenType.String, "a string in a TrieSet");
            entries.Add(new(reader.GetString()!, default));
        }

        return Empty.With(input.Assemble(ref reader, start, entries, Empty.Tree.Order, allowRepeats: true));
    }
}
