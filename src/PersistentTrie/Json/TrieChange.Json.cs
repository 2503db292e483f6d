using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

[JsonConverter(typeof(TrieJsonConverterFactory))]
public readonly partial record struct TrieChange<TKey, TValue> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) =>
        new TrieChangeJsonConverter<TKey, TValue>();
}
