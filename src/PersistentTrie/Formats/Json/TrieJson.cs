using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie;

/// <summary>What System.Text.Json can be given beyond the converters, which need no setting up.</summary>
public static class TrieJson
{
    /// <summary>
    /// Hands <see cref="Trie{TValue}"/> and <see cref="TrieSet"/> to the serializer's own code for dictionaries and
    /// lists, for what a converter cannot reach: references, streaming, number attributes, error paths and schemas.
    /// O(1).
    /// </summary>
    /// <remarks>
    /// Put it first in the options, before a resolver for the other types. The JSON and the checks are the converters',
    /// and so are the comparers, if the options hold a converter that has any.
    /// </remarks>
    public static IJsonTypeInfoResolver Resolver { get; } = new ContractResolver();

    private sealed class ContractResolver : IJsonTypeInfoResolver
    {
        [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The blank instance reads no field.")]
        public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
        {
            ArgumentNullException.ThrowIfNull(type);
            ArgumentNullException.ThrowIfNull(options);
            return typeof(IHasJsonContract).IsAssignableFrom(type)
                ? ((IHasJsonContract)RuntimeHelpers.GetUninitializedObject(type)).CreateContract(options)
                : null;
        }
    }
}

/// <summary>Lets a collection describe itself, for the reason that <see cref="IHasJsonConverter"/> gives.</summary>
internal interface IHasJsonContract
{
    /// <summary>Null if the options hold a converter of the user's own, which the next resolver will find.</summary>
    JsonTypeInfo? CreateContract(JsonSerializerOptions options);
}

public sealed partial class Trie<TValue> : IHasJsonContract
{
    JsonTypeInfo? IHasJsonContract.CreateContract(JsonSerializerOptions options) =>
        JsonContracts.ConverterFor(typeof(Trie<TValue>), options) switch
        {
            null or TrieJsonConverterFactory => JsonContracts.OfTrie(Empty, options),
            TrieJsonConverter<TValue> converter => JsonContracts.OfTrie(converter.Empty, options),
            _ => null,
        };
}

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
