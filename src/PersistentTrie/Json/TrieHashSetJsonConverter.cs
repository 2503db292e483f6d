using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="TrieHashSet{T}"/> as an array. Add one to the options to read with another comparer,
/// since JSON carries none.
/// </summary>
/// <typeparam name="T">The type of the items. A source-generated context must list it too.</typeparam>
public sealed class TrieHashSetJsonConverter<T> : JsonConverter<TrieHashSet<T>>
{
    private readonly TrieHashSet<T> _empty;

    /// <summary>Reads with the default comparer. O(1).</summary>
    public TrieHashSetJsonConverter()
        : this(null)
    {
    }

    /// <summary>Reads with this comparer; null is the default. O(1).</summary>
    public TrieHashSetJsonConverter(IEqualityComparer<T>? comparer) => _empty = TrieHashSet.Create(comparer);

    /// <summary>Takes an array of items, which may repeat. O(n).</summary>
    /// <exception cref="JsonException">It is anything else, or an item is refused.</exception>
    public override TrieHashSet<T> Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        (TrieHashSet<T>)JsonInput.Run(
            ref reader, typeToConvert, options, (ref from, input) => JsonItems.Read(ref from, input, _empty));

    /// <summary>Gives an array, in the order of enumeration. O(n).</summary>
    /// <exception cref="JsonException">
    /// An item would be changed, or needs an id among those of a larger document.
    /// </exception>
    public override void Write(Utf8JsonWriter writer, TrieHashSet<T> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, JsonItems.Write);
}
