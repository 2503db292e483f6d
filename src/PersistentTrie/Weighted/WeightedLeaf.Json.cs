using System.ComponentModel;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

// The serializer reads and writes a leaf by its properties, and calls back for the checks of a converter.

public readonly partial record struct WeightedLeaf<TLabel> : IJsonOnSerializing, IJsonOnDeserialized
{
    /// <summary>Always null. It is public only because generated JSON code must read it. O(1).</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [IgnoreDataMember]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TrieJson.Guard<TLabel>? JsonGuard => null;

    void IJsonOnSerializing.OnSerializing()
    {
        foreach (TLabel label in Path)
            Lossless.RequireWholeValue(label);
    }

    void IJsonOnDeserialized.OnDeserialized() => Lossless.RequireTypedSymbols(Path);
}
