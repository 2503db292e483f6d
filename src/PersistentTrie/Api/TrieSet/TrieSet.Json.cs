using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

[JsonConverter(typeof(TrieSetJsonConverter))]
public sealed partial class TrieSet : IHasJsonContract
{
    JsonTypeInfo? IHasJsonContract.CreateContract(JsonSerializerOptions options) =>
        JsonContracts.ConverterFor(typeof(TrieSet), options) switch
        {
            null => JsonContracts.OfSet(Empty, options),
            TrieSetJsonConverter converter => JsonContracts.OfSet(converter.Empty, options),
            _ => null,
        };
}
