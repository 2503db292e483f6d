using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie;

/// <summary>
/// Gives System.Text.Json the default converter for the types here. It is public only because generated code must name
/// it.
/// </summary>
public sealed class TrieJsonConverterFactory : JsonConverterFactory
{
    /// <summary>
    /// Whether the type is a <c>Trie</c>, <c>SequenceTrie</c>, <c>TrieChange</c>, <c>WeightedTrie</c> or
    /// <c>Alphabet</c>. O(1).
    /// </summary>
    public override bool CanConvert(Type typeToConvert)
    {
        ArgumentNullException.ThrowIfNull(typeToConvert);
        return typeof(IHasJsonConverter).IsAssignableFrom(typeToConvert);
    }

    /// <summary>A converter that reads with the default comparers. O(1).</summary>
    /// <exception cref="ArgumentException">The type is not one that this converts.</exception>
    [UnconditionalSuppressMessage(
        "Trimming", "IL2067", Justification = "The blank instance only dispatches one call, which reads no field.")]
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return CanConvert(typeToConvert)
            ? ((IHasJsonConverter)RuntimeHelpers.GetUninitializedObject(typeToConvert)).CreateConverter()
            : throw new ArgumentException($"{typeToConvert} is not a trie or a change.", nameof(typeToConvert));
    }
}

/// <summary>
/// Lets a closed generic type name its own converter. <see cref="Type.MakeGenericType"/> would fail under native AOT.
/// </summary>
internal interface IHasJsonConverter
{
    JsonConverter CreateConverter();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class Trie<TValue> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter() => new TrieJsonConverter<TValue>();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class SequenceTrie<TSymbol, TValue> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter() => new SequenceTrieJsonConverter<TSymbol, TValue>();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public readonly partial record struct TrieChange<TKey, TValue> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter() => new TrieChangeJsonConverter<TKey, TValue>();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial record WeightedTrie<TLabel> : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter() => new WeightedTrieJsonConverter<TLabel>();
}

[JsonConverter(typeof(TrieJsonConverterFactory))]
public sealed partial class Alphabet : IHasJsonConverter
{
    JsonConverter IHasJsonConverter.CreateConverter() => new AlphabetJsonConverter();
}

[JsonConverter(typeof(TrieSetJsonConverter))]
public sealed partial class TrieSet;
