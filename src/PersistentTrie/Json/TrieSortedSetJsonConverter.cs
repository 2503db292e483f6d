using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="TrieSortedSet{T}"/> as an array. Add one to the options to read with another comparer,
/// since JSON carries none.
/// </summary>
/// <typeparam name="T">The type of the items. A source-generated context must list it too.</typeparam>
public sealed class TrieSortedSetJsonConverter<T> : JsonConverter<TrieSortedSet<T>>
{
    private readonly TrieSortedSet<T> _empty;

    /// <summary>Reads with the default comparer. O(1).</summary>
    public TrieSortedSetJsonConverter()
        : this(null)
    {
    }

    /// <summary>Reads with this comparer; null is the default. O(1).</summary>
    public TrieSortedSetJsonConverter(IComparer<T>? comparer) => _empty = TrieSortedSet.Create(comparer);

    /// <summary>Takes an array of items, which may repeat. O(n·log n).</summary>
    /// <exception cref="JsonException">It is anything else, or an item is refused.</exception>
    public override TrieSortedSet<T> Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        (TrieSortedSet<T>)JsonInput.Run(
            ref reader, typeToConvert, options, (ref from, input) => JsonItems.Read(ref from, input, _empty));

    /// <summary>Gives an array in order. O(n).</summary>
    /// <exception cref="JsonException">
    /// An item would be changed, or needs an id among those of a larger document.
    /// </exception>
    public override void Write(Utf8JsonWriter writer, TrieSortedSet<T> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, JsonItems.Write);
}
