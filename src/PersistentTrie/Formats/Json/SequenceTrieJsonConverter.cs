using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="SequenceTrie{TSymbol, TValue}"/> as an array of <c>{"key": [...], "value": ...}</c>.
/// Add one to the options to read with other comparers, since JSON carries none.
/// </summary>
/// <typeparam name="TSymbol">The type of the symbols. A source-generated context must list it too.</typeparam>
/// <typeparam name="TValue">The type of the values. A source-generated context must list it too.</typeparam>
public sealed class SequenceTrieJsonConverter<TSymbol, TValue> : JsonConverter<SequenceTrie<TSymbol, TValue>>
{
    private const string KeyName = "key", ValueName = "value";
    private static readonly string[] Names = [KeyName, ValueName];
    private readonly SequenceTrie<TSymbol, TValue> _empty;

    /// <summary>Reads with the default comparers. O(1).</summary>
    public SequenceTrieJsonConverter()
        : this(null)
    {
    }

    /// <summary>Reads with these comparers; null is the default. O(1).</summary>
    public SequenceTrieJsonConverter(IComparer<TSymbol>? keyComparer, IEqualityComparer<TValue>? valueComparer = null) =>
        _empty = SequenceTrie<TSymbol, TValue>.Empty.WithComparers(keyComparer, valueComparer);

    /// <summary>Takes an array of entries. The last of a repeated key wins, if the options allow repeats. O(n·k·log n).</summary>
    /// <exception cref="JsonException">It is anything else, or a symbol or a value is refused.</exception>
    public override SequenceTrie<TSymbol, TValue> Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        Json.Expect(reader, JsonTokenType.StartArray, "an array for a SequenceTrie");
        List<Entry<TSymbol, TValue>> entries = [];
        while (Json.Next(ref reader))
        {
            Json.Expect(reader, JsonTokenType.StartObject, "an object with a key and a value");
            Entry<TSymbol, TValue> entry = default;
            List<string> seen = [];
            while (Json.NextMember(ref reader, Names, seen, options) is { } name)
            {
                entry = name == KeyName
                    ? entry with { Key = ReadKey(ref reader, options) }
                    : entry with { Value = Json.Read<TValue>(ref reader, options) };
            }

            Json.Require(seen, Names);
            entries.Add(entry);
        }

        return _empty.With(Json.Assemble(entries, _empty.Tree.Order, options.AllowDuplicateProperties));
    }

    /// <summary>Gives an array of entries in key order. O(n·k).</summary>
    /// <exception cref="JsonException">A symbol is, or holds, half of a surrogate pair, or would not read back.</exception>
    public override void Write(Utf8JsonWriter writer, SequenceTrie<TSymbol, TValue> value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach ((ImmutableArray<TSymbol> key, TValue item) in value)
        {
            writer.WriteStartObject();
            writer.WriteStartArray(KeyName);
            foreach (TSymbol symbol in Json.Carriable(key))
                WriteSymbol(writer, symbol, value.Tree.Order, Json.Info<TSymbol>(options));
            writer.WriteEndArray();
            Json.Write(writer, ValueName, item, options);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }

    /// <summary>A symbol with parts can lose them without a word: by default a value tuple is written as <c>{}</c>.</summary>
    private static void WriteSymbol(Utf8JsonWriter writer, TSymbol symbol, KeyOrder<TSymbol> order, JsonTypeInfo<TSymbol> info)
    {
        if (info.Kind != JsonTypeInfoKind.None
            && !order.Equal([symbol], [JsonSerializer.Deserialize(JsonSerializer.SerializeToUtf8Bytes(symbol, info), info)!]))
        {
            throw new JsonException($"The symbol {Describe.Value(symbol)} would not read back from JSON as it is.");
        }

        JsonSerializer.Serialize(writer, symbol, info);
    }

    private static Key<TSymbol> ReadKey(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        Json.Expect(reader, JsonTokenType.StartArray, "an array of symbols for a key");
        List<TSymbol> symbols = [];
        while (Json.Next(ref reader))
            symbols.Add(Json.Read<TSymbol>(ref reader, options));
        return new([.. symbols]);
    }
}
