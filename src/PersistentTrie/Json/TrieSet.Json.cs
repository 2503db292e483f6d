using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Journal;
using PersistentTrie.Formats.Json;
using PersistentTrie.Nodes;

namespace PersistentTrie;

[JsonConverter(typeof(TrieSetJsonConverter))]
public sealed partial class TrieSet : IHasJsonContract, IHasJournalCodec
{
    JsonTypeInfo? IHasJsonContract.CreateContract(JsonSerializerOptions options) =>
        JsonContracts.ConverterFor(typeof(TrieSet), options) switch
        {
            null => JsonContracts.OfSet(Empty, options),
            TrieSetJsonConverter converter => JsonContracts.OfSet(converter.Empty, options),
            _ => null,
        };

    JsonConverter IHasJournalCodec.CreateCodec(JsonSerializerOptions given) =>
        new CollectionCodec<TrieSet, string, NoValue>(
            CollectionKind.TrieSet, new TextKeyCodec(), Empty, set => set.Core, Empty.With, given);
}
