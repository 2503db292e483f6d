using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="TrieDictionary{TKey, TValue}"/> as an object if its keys can be property names, and
/// otherwise as an array of <c>{"key": ..., "value": ...}</c>. Add one to the options to read with other comparers,
/// since JSON carries none.
/// </summary>
/// <typeparam name="TKey">The type of the keys. A source-generated context must list it too.</typeparam>
/// <typeparam name="TValue">The type of the values. A source-generated context must list it too.</typeparam>
public sealed class TrieDictionaryJsonConverter<TKey, TValue> : JsonConverter<TrieDictionary<TKey, TValue>>
{
    private readonly TrieDictionary<TKey, TValue> _empty;

    /// <summary>Reads with the default comparers. O(1).</summary>
    public TrieDictionaryJsonConverter()
        : this(null)
    {
    }

    /// <summary>Reads with these comparers; null is the default. O(1).</summary>
    public TrieDictionaryJsonConverter(
        IEqualityComparer<TKey>? keyComparer, IEqualityComparer<TValue>? valueComparer = null) =>
        _empty = TrieDictionary<TKey, TValue>.Empty.WithComparers(keyComparer, valueComparer);

    /// <summary>
    /// Takes either form, or an array of <c>[key, value]</c>. The last of a repeated key wins, if the options allow
    /// repeats. O(n).
    /// </summary>
    /// <exception cref="JsonException">It is anything else, or a key or a value is refused.</exception>
    public override TrieDictionary<TKey, TValue> Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        (TrieDictionary<TKey, TValue>)JsonInput.Run(
            ref reader, typeToConvert, options, (ref from, input) => JsonMaps.Read(ref from, input, _empty));

    /// <summary>
    /// Gives the entries in the order of enumeration. Null, NaN and the infinities cannot be names, so a dictionary
    /// with such a key is an array. O(n).
    /// </summary>
    /// <exception cref="JsonException">
    /// A key or a value would be changed, or needs an id among those of a larger document.
    /// </exception>
    public override void Write(
        Utf8JsonWriter writer, TrieDictionary<TKey, TValue> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, JsonMaps.Write);
}
