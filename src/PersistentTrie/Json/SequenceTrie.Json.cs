using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Journal;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class SequenceTrie<TSymbol, TValue> : IHasJsonConverter, IHasJournalCodec
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) =>
        new SequenceTrieJsonConverter<TSymbol, TValue>();

    JsonConverter IHasJournalCodec.CreateCodec(JsonSerializerOptions given) =>
        new CollectionCodec<SequenceTrie<TSymbol, TValue>, ImmutableArray<TSymbol>, TValue>(
            CollectionKind.SequenceTrie, new SequenceKeyCodec<TSymbol>(), Empty, trie => trie._core, Empty.With, given);
}
