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
    void IJsonOnSerializing.OnSerializing()
    {
        Lossless.RequireWholeText(Key);
        Lossless.RequireWholeValue(Value);
    }

    void IJsonOnDeserialized.OnDeserialized() => Lossless.RequireFilledTuples([Value]);
}
