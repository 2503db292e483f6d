using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Formats.Json;

/// <summary>Lets a closed generic type name its own converter. See <see cref="Blank"/>.</summary>
internal interface IHasJsonConverter
{
    /// <summary>It reads no field.</summary>
    JsonConverter CreateConverter(JsonSerializerOptions options);
}

/// <summary>One of our converters of a collection.</summary>
internal interface ICollectionConverter<out TCollection>
{
    /// <summary>What holds the comparers to read with.</summary>
    TCollection Empty { get; }
}
