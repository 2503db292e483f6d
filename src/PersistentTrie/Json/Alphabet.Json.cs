using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class Alphabet : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) => new AlphabetJsonConverter();
}
