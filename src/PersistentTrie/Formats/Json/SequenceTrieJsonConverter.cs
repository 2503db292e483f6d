using System.Text.Json;
using System.Text.Json.Serialization;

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
    public SequenceTrieJsonConverter(
        IComparer<TSymbol>? keyComparer, IEqualityComparer<TValue>? valueComparer = null) =>
        _empty = SequenceTrie<TSymbol, TValue>.Empty.WithComparers(keyComparer, valueComparer);

    /// <summary>
    /// Takes an array of entries. The last of a repeated key wins, if the options allow repeats. O(n·k·log n).
    /// </summary>
    /// <exception cref="JsonException">It is anything else, or a symbol or a value is refused.</exception>
    public override SequenceTrie<TSymbol, TValue> Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonInput.Run(ref reader, typeToConvert, options, ReadEntries);

    /// <summary>Gives an array of entries in key order. O(n·k).</summary>
    /// <exception cref="JsonException">
    /// A symbol or a value would be changed, or needs an id among those of a larger document.
    /// </exception>
    public override void Write(
        Utf8JsonWriter writer, SequenceTrie<TSymbol, TValue> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, WriteEntries);

    private static void WriteEntries(JsonOutput output, SequenceTrie<TSymbol, TValue> trie)
    {
        output.Writer.WriteStartArray();
        foreach ((ImmutableArray<TSymbol> key, TValue value) in trie)
        {
            output.Place = new(Key: key);
            output.Writer.WriteStartObject();
            output.WriteSymbols(KeyName, key, trie.Tree.Order);
            output.WriteValue(ValueName, value);
            output.Writer.WriteEndObject();
        }

        output.Writer.WriteEndArray();
    }

    private SequenceTrie<TSymbol, TValue> ReadEntries(ref Utf8JsonReader reader, JsonInput input)
    {
        input.ExpectArray(reader, "an array for a SequenceTrie");
        Utf8JsonReader start = reader;
        List<Entry<TSymbol, TValue>> entries = [];
        while (JsonInput.Next(ref reader))
        {
            input.Place = new(entries.Count);
            entries.Add(ReadEntry(ref reader, input));
        }

        bool allowRepeats = input.Options.AllowDuplicateProperties;
        return _empty.With(input.Assemble(ref reader, start, entries, _empty.Tree.Order, allowRepeats));
    }

    private Entry<TSymbol, TValue> ReadEntry(ref Utf8JsonReader reader, JsonInput input)
    {
        JsonInput.Expect(reader, JsonTokenType.StartObject, "an object with a key and a value");
        ImmutableArray<TSymbol> key = [];
        TValue value = default!;
        var members = new JsonMembers(input, Names);
        while (members.MoveNext(ref reader))
        {
            if (members.Current == KeyName)
            {
                key = input.ReadSymbols<TSymbol>(ref reader);
                input.Place = input.Place with { Key = key };
            }
            else
            {
                value = input.ReadValue<TValue>(ref reader);
            }
        }

        members.Require(Names);

        // A comparer of the user's may know how to order mere JSON.
        if (_empty.Tree.Order == SequenceTrie<TSymbol, TValue>.Empty.Tree.Order)
            Lossless.RequireTypedSymbols(key);
        return new(Key.Of(key), value);
    }
}
