using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class SequenceTrie<TSymbol, TValue> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter() => new SequenceTrieJsonConverter<TSymbol, TValue>();
}
