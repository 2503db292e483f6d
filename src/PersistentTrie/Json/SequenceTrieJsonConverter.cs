using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="SequenceTrie{TSymbol, TValue}"/> as an array of <c>{"key": [...], "value": ...}</c>.
/// Add one to the options to read with other comparers, since JSON carries none.
/// </summary>
/// <typeparam name="TSymbol">The type of the symbols. A source-generated context must list it too.</typeparam>
/// <typeparam name="TValue">The type of the values. A source-generated context must list it too.</typeparam>
public sealed class SequenceTrieJsonConverter<TSymbol, TValue> : JsonConverter<SequenceTrie<TSymbol, TValue>>
{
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
        bool AreSame(TSymbol one, TSymbol other) => trie.KeyComparer.Compare(one, other) == 0;
        JsonPairs.Write(output, trie, (name, key) => output.WriteSymbols(name, key, AreSame));
    }

    private static ImmutableArray<TSymbol> ReadKey(ref Utf8JsonReader reader, JsonInput input) =>
        input.ReadSymbols<TSymbol>(ref reader);

    private SequenceTrie<TSymbol, TValue> ReadEntries(ref Utf8JsonReader reader, JsonInput input)
    {
        input.ExpectArray(reader, "an array for a SequenceTrie");
        return (SequenceTrie<TSymbol, TValue>)JsonPairs.Read(ref reader, input, _empty, ReadKey);
    }
}
