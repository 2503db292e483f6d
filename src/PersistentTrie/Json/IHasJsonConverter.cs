using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie.Formats.Json;

/// <summary>
/// Lets a closed generic type name its own converter. <see cref="Type.MakeGenericType"/> would fail under native AOT.
/// </summary>
internal interface IHasJsonConverter
{
    JsonConverter CreateConverter(JsonSerializerOptions options);
}

/// <summary>Lets a collection describe itself, for the reason that <see cref="IHasJsonConverter"/> gives.</summary>
internal interface IHasJsonContract
{
    /// <summary>Null if the options hold a converter of the user's own, which the next resolver will find.</summary>
    JsonTypeInfo? CreateContract(JsonSerializerOptions options);
}
