using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="TrieSet"/> as an array. Add one to the options to read with another comparer, since
/// JSON carries none.
/// </summary>
public sealed class TrieSetJsonConverter : JsonConverter<TrieSet>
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

    /// <summary>Takes an array of strings, which may repeat. O(n·k).</summary>
    /// <exception cref="JsonException">It is anything else, or a string is outside the alphabet.</exception>
    public override TrieSet Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        Json.Expect(reader, JsonTokenType.StartArray, "an array for a TrieSet");
        List<Entry<char, NoValue>> entries = [];
        while (Json.Next(ref reader))
        {
            Json.Expect(reader, JsonTokenType.String, "a string in a TrieSet");
            entries.Add(new(Key.Of(reader.GetString()!), default));
        }

        return _empty.With(Json.Assemble(entries, _empty.Tree.Order, allowRepeats: true));
    }

    /// <summary>Gives an array in key order. O(n·k).</summary>
    /// <exception cref="JsonException">A key holds half of a surrogate pair.</exception>
    public override void Write(Utf8JsonWriter writer, TrieSet value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (string key in value)
            writer.WriteStringValue(Json.Carriable(key));
        writer.WriteEndArray();
    }
}
