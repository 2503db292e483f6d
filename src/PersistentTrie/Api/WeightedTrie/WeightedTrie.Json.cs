using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial record WeightedTrie<TLabel> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter() => new WeightedTrieJsonConverter<TLabel>();
}
