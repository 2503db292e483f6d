using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

/// <summary>
/// Gives System.Text.Json the default converter for the types here. It is public only because generated code must name
/// it.
/// </summary>
public sealed class TrieJsonConverterFactory : JsonConverterFactory
{
    /// <summary>
    /// Whether the type is one of this library's generic collections, a change, or an <c>Alphabet</c>. O(1).
    /// </summary>
    public override bool CanConvert(Type typeToConvert)
    {
        ArgumentNullException.ThrowIfNull(typeToConvert);
        return typeof(IHasJsonConverter).IsAssignableFrom(typeToConvert);
    }

    /// <summary>A converter that reads with the default comparers. O(1).</summary>
    /// <exception cref="ArgumentException">The type is not one that this converts.</exception>
    // Native AOT cannot make a blank of a class that the program names but never constructs, as when it only reads one.
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicConstructors, typeof(Trie<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicConstructors, typeof(TrieMap<,>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicConstructors, typeof(SequenceTrie<,>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicConstructors, typeof(WeightedTrie<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicConstructors, typeof(TrieSortedSet<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicConstructors, typeof(TrieDictionary<,>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicConstructors, typeof(TrieHashSet<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicConstructors, typeof(TrieList<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicConstructors, typeof(Alphabet))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicConstructors, typeof(TrieJson.Guard<>))]
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Blank.Of<IHasJsonConverter>(NotNull(typeToConvert))?.CreateConverter(options)
            ?? throw new ArgumentException($"{typeToConvert} is not a trie or a change.", nameof(typeToConvert));
    }
}
