using System.ComponentModel;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

// The serializer reads and writes these results by their properties, and calls back for the checks of a converter.

public readonly partial record struct TrieMatch : IJsonOnSerializing
{
    void IJsonOnSerializing.OnSerializing() => Lossless.RequireWholeText(Key);
}

public readonly partial record struct TrieMatch<TValue> : IJsonOnSerializing, IJsonOnDeserialized
{
    /// <summary>Always null. It is public only because generated JSON code must read it. O(1).</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [IgnoreDataMember]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TrieJson.Guard<TValue>? JsonGuard => null;

    void IJsonOnSerializing.OnSerializing()
    {
        Lossless.RequireWholeText(Key);
        Lossless.RequireWholeValue(Value);
    }

    // A released type keeps its interfaces.
    void IJsonOnDeserialized.OnDeserialized()
    {
    }
}
