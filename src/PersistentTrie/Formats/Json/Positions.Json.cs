using System.Text.Json.Serialization;

namespace PersistentTrie;

/// <summary>
/// Refuses to read the structs that are a position in a collection. The serializer can write what they show, and would
/// read that as a default struct.
/// </summary>
internal static class Positions
{
    public static NotSupportedException Unreadable(string type) =>
        new($"{type} is a position in a collection, and cannot be read from JSON. Store the collection and a key.");
}

public sealed partial class Trie<TValue>
{
    public readonly partial record struct ScoutResult : IJsonOnDeserializing
    {
        void IJsonOnDeserializing.OnDeserializing() => throw Positions.Unreadable(nameof(ScoutResult));
    }

    public partial struct Enumerator : IJsonOnDeserializing
    {
        readonly void IJsonOnDeserializing.OnDeserializing() => throw Positions.Unreadable(nameof(Enumerator));
    }

    public readonly partial struct KeyCollection
    {
        public partial struct Enumerator : IJsonOnDeserializing
        {
            readonly void IJsonOnDeserializing.OnDeserializing() => throw Positions.Unreadable(nameof(Enumerator));
        }
    }

    public readonly partial struct ValueCollection
    {
        public partial struct Enumerator : IJsonOnDeserializing
        {
            readonly void IJsonOnDeserializing.OnDeserializing() => throw Positions.Unreadable(nameof(Enumerator));
        }
    }
}

public sealed partial class SequenceTrie<TSymbol, TValue>
{
    public readonly partial record struct ScoutResult : IJsonOnDeserializing
    {
        void IJsonOnDeserializing.OnDeserializing() => throw Positions.Unreadable(nameof(ScoutResult));
    }

    public partial struct Enumerator : IJsonOnDeserializing
    {
        readonly void IJsonOnDeserializing.OnDeserializing() => throw Positions.Unreadable(nameof(Enumerator));
    }

    public readonly partial struct KeyCollection
    {
        public partial struct Enumerator : IJsonOnDeserializing
        {
            readonly void IJsonOnDeserializing.OnDeserializing() => throw Positions.Unreadable(nameof(Enumerator));
        }
    }

    public readonly partial struct ValueCollection
    {
        public partial struct Enumerator : IJsonOnDeserializing
        {
            readonly void IJsonOnDeserializing.OnDeserializing() => throw Positions.Unreadable(nameof(Enumerator));
        }
    }
}

public sealed partial class TrieSet
{
    public partial struct Enumerator : IJsonOnDeserializing
    {
        readonly void IJsonOnDeserializing.OnDeserializing() => throw Positions.Unreadable(nameof(Enumerator));
    }
}
