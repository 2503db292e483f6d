using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

// The serializer reads and writes a leaf by its properties, and calls back for the checks of a converter.

public readonly partial record struct WeightedLeaf<TLabel> : IJsonOnSerializing, IJsonOnDeserialized
{
    void IJsonOnSerializing.OnSerializing()
    {
        foreach (TLabel label in Path)
            Lossless.RequireWholeValue(label);
    }

    void IJsonOnDeserialized.OnDeserialized()
    {
        Lossless.RequireTypedSymbols(Path);
        Lossless.RequireFilledTuples(Path);
    }
}
