using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Journal;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class TrieMap<TKey, TValue> : IHasJsonConverter, IHasJournalCodec
{
    JsonConverter IHasJsonConverter.CreateConverter() => new TrieMapJsonConverter<TKey, TValue>();

    JsonConverter IHasJournalCodec.CreateCodec(JsonSerializerOptions given) =>
        new CollectionCodec<TrieMap<TKey, TValue>, TKey, TValue>(
            CollectionKind.TrieMap, new WholeKeyCodec<TKey>(), Empty, map => map._core, Empty.With, given);
}
