using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Journal;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class Trie<TValue> : IHasJsonConverter, IHasJsonContract, IHasJournalCodec
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) => new TrieJsonConverter<TValue>();

    JsonTypeInfo? IHasJsonContract.CreateContract(JsonSerializerOptions options) =>
        JsonContracts.ConverterFor(typeof(Trie<TValue>), options) switch
        {
            null or TrieJsonConverterFactory => JsonContracts.OfTrie(Empty, options),
            TrieJsonConverter<TValue> converter => JsonContracts.OfTrie(converter.Empty, options),
            _ => null,
        };

    JsonConverter IHasJournalCodec.CreateCodec(JsonSerializerOptions given) =>
        new CollectionCodec<Trie<TValue>, string, TValue>(
            CollectionKind.Trie, new TextKeyCodec(), Empty, trie => trie._core, Empty.With, given);
}
