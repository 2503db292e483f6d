using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial record WeightedTrie<TLabel> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) =>
        new WeightedTrieJsonConverter<TLabel>();
}
