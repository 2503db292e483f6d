using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

// Each type names its converter here, so that the types themselves know nothing of JSON.

[JsonConverter(typeof(TrieSetJsonConverter))]
public sealed partial class TrieSet : IHasJsonContract
{
    JsonTypeInfo? IHasJsonContract.CreateContract(JsonContracts contracts) => contracts.OfSet();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class Trie<TValue> : IHasJsonConverter, IHasJsonContract
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) => new TrieJsonConverter<TValue>();

    JsonTypeInfo? IHasJsonContract.CreateContract(JsonContracts contracts) =>
        contracts.OfMap<Trie<TValue>, string, TValue>(Empty);
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class TrieMap<TKey, TValue> : IHasJsonConverter, IHasJsonContract
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) =>
        new TrieMapJsonConverter<TKey, TValue>();

    JsonTypeInfo? IHasJsonContract.CreateContract(JsonContracts contracts) =>
        contracts.OfMap<TrieMap<TKey, TValue>, TKey, TValue>(Empty);
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class SequenceTrie<TSymbol, TValue> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) =>
        new SequenceTrieJsonConverter<TSymbol, TValue>();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public readonly partial record struct TrieChange<TKey, TValue> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) =>
        new TrieChangeJsonConverter<TKey, TValue>();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class Alphabet : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) => new AlphabetJsonConverter();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class TrieSortedSet<T> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) =>
        new TrieSortedSetJsonConverter<T>();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public readonly partial record struct TrieSetChange<T> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) =>
        new TrieSetChangeJsonConverter<T>();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class TrieDictionary<TKey, TValue> : IHasJsonConverter, IHasJsonContract
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) =>
        new TrieDictionaryJsonConverter<TKey, TValue>();

    JsonTypeInfo? IHasJsonContract.CreateContract(JsonContracts contracts) =>
        contracts.OfMap<TrieDictionary<TKey, TValue>, TKey, TValue>(Empty);
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class TrieHashSet<T> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) => new TrieHashSetJsonConverter<T>();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class TrieList<T> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) => new TrieListJsonConverter<T>();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public readonly partial record struct TrieListChange<T> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter(JsonSerializerOptions options) =>
        new TrieListChangeJsonConverter<T>();
}
