using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class TrieMap<TKey, TValue> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter() => new TrieMapJsonConverter<TKey, TValue>();
}
