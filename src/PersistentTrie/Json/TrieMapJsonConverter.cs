using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="TrieMap{TKey, TValue}"/> as an object if its keys can be property names, and otherwise
/// as an array of <c>{"key": ..., "value": ...}</c>. Add one to the options to read with other comparers, since JSON
/// carries none.
/// </summary>
/// <typeparam name="TKey">The type of the keys. A source-generated context must list it too.</typeparam>
/// <typeparam name="TValue">The type of the values. A source-generated context must list it too.</typeparam>
public sealed class TrieMapJsonConverter<TKey, TValue>
    : JsonConverter<TrieMap<TKey, TValue>>, ICollectionConverter<TrieMap<TKey, TValue>>
{
    private readonly TrieMap<TKey, TValue> _empty;

    /// <summary>Reads with the default comparers. O(1).</summary>
    public TrieMapJsonConverter()
        : this(null)
    {
    }

    /// <summary>Reads with these comparers; null is the default. O(1).</summary>
    public TrieMapJsonConverter(IComparer<TKey>? keyComparer, IEqualityComparer<TValue>? valueComparer = null) =>
        _empty = TrieMap<TKey, TValue>.Empty.WithComparers(keyComparer, valueComparer);

    TrieMap<TKey, TValue> ICollectionConverter<TrieMap<TKey, TValue>>.Empty => _empty;

    /// <summary>
    /// Takes either form, or an array of <c>[key, value]</c>. The last of a repeated key wins, if the options allow
    /// repeats. O(n·log n).
    /// </summary>
    /// <exception cref="JsonException">It is anything else, or a key or a value is refused.</exception>
    public override TrieMap<TKey, TValue> Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        (TrieMap<TKey, TValue>)JsonInput.Run(
            ref reader, typeToConvert, options, (ref from, input) => JsonMaps.Read(ref from, input, _empty));

    /// <summary>
    /// Gives the entries in key order. Null, NaN and the infinities cannot be names, so a map with such a key is an
    /// array. O(n).
    /// </summary>
    /// <exception cref="JsonException">
    /// A key or a value would be changed, or needs an id among those of a larger document.
    /// </exception>
    public override void Write(Utf8JsonWriter writer, TrieMap<TKey, TValue> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, JsonMaps.Write);
}
