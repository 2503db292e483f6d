using System.Text.Json.Serialization;

namespace PersistentTrie.Collections;

/// <summary>A struct that is a position in a collection. The serializer would read any JSON as its default.</summary>
internal interface IUnreadable : IJsonOnDeserializing
{
    void IJsonOnDeserializing.OnDeserializing() => throw new NotSupportedException(
        $"{GetType().Name} is a position in a collection, and cannot be read from JSON. "
            + "Store the collection and a key.");
}
