using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Journal;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class TrieMap<TKey, TValue> : IHasJsonConverter, IHasJsonContract, IHasJournalCodec
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) =>
        new TrieMapJsonConverter<TKey, TValue>();

    JsonTypeInfo? IHasJsonContract.CreateContract(JsonSerializerOptions options) =>
        JsonContracts.ConverterFor(typeof(TrieMap<TKey, TValue>), options) switch
        {
            null or TrieJsonConverterFactory => JsonContracts.OfMap(Empty, options),
            TrieMapJsonConverter<TKey, TValue> converter => JsonContracts.OfMap(converter.Empty, options),
            _ => null,
        };

    JsonConverter IHasJournalCodec.CreateCodec(JsonSerializerOptions given) =>
        new CollectionCodec<TrieMap<TKey, TValue>, TKey, TValue>(
            CollectionKind.TrieMap, new WholeKeyCodec<TKey>(), Empty, map => map._core, Empty.With, given);
}
