using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

/// <summary>What System.Text.Json can be given beyond the converters, which need no setting up.</summary>
public static partial class TrieJson
{
    /// <summary>
    /// Hands <see cref="Trie{TValue}"/>, <see cref="TrieSet"/>, and any <see cref="TrieMap{TKey, TValue}"/> whose keys
    /// can be names, to the serializer's own code for dictionaries and lists. That does what a converter cannot:
    /// references, streaming, number attributes, error paths and schemas. O(1).
    /// </summary>
    /// <remarks>
    /// Put it first in the options, before a resolver for the other types. The JSON and the checks are the converters',
    /// and so are the comparers, if the options hold a converter that has any. A map stays with a converter that has a
    /// key comparer unless its keys are strings, integers, enums or GUIDs, since the serializer could merge others.
    /// </remarks>
    public static IJsonTypeInfoResolver Resolver { get; } = new ContractResolver();

    private sealed class ContractResolver : IJsonTypeInfoResolver
    {
        public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
        {
            var contracts = new JsonContracts(NotNull(options));
            return Blank.Of<IHasJsonContract>(NotNull(type))?.CreateContract(contracts);
        }
    }
}
