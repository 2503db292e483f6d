using System.Text.Json.Serialization;

namespace PersistentTrie;

// The serializer reads and writes these results by their properties, and calls back for the checks of a converter.

public readonly partial record struct TrieMatch : IJsonOnSerializing
{
    void IJsonOnSerializing.OnSerializing() => Lossless.RequireWholeText(Key);
}

public readonly partial record struct TrieMatch<TValue> : IJsonOnSerializing, IJsonOnDeserialized
{
    void IJsonOnSerializing.OnSerializing()
    {
        Lossless.RequireWholeText(Key);
        Lossless.RequireWholeValue(Value);
    }

    void IJsonOnDeserialized.OnDeserialized() => Lossless.RequireFilledTuples([Value]);
}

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
