using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie;

/// <summary>An entry whose key is near a text.</summary>
/// <typeparam name="TValue">The type of the trie's values.</typeparam>
public readonly partial record struct TrieMatch<TValue>
{
    /// <summary>For System.Text.Json. It is public only because generated code must call it. O(1).</summary>
    /// <exception cref="JsonException">There is no key, or the distance is negative.</exception>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TrieMatch(string? key, TValue value, int distance)
    {
        var match = new TrieMatch(key, distance);
        (Key, Value, Distance) = (match.Key, value, match.Distance);
    }

    /// <summary>The string, as it is stored. O(1).</summary>
    public string Key { get; }

    /// <summary>What is stored with it. O(1).</summary>
    public TValue Value { get; }

    /// <summary>The fewest edits between it and the text, as the search that found it counts them. O(1).</summary>
    public int Distance { get; }

    /// <summary>Whether the keys, values and distances are equal by their default equality. O(k).</summary>
    public bool Equals(TrieMatch<TValue> other)
    {
        CallStack.EnsureRoomFor<TValue>();
        return (Key, Value, Distance).Equals((other.Key, other.Value, other.Distance));
    }

    /// <summary>The same for equal matches. O(k).</summary>
    public override int GetHashCode()
    {
        CallStack.EnsureRoomFor<TValue>();
        return HashCode.Combine(Key, Value, Distance);
    }

    /// <summary>Shows all its parts. O(k).</summary>
    public override string ToString() => $"{Describe.AnyKey(Key)}: {Describe.Value(Value)}, at distance {Distance}";

    internal static TrieMatch<TValue> Of((KeyValuePair<string, TValue> Entry, int Distance) found) =>
        new(found.Entry.Key, found.Entry.Value, found.Distance);
}

/// <summary>A key of a set that is near a text.</summary>
public readonly partial record struct TrieMatch
{
    /// <summary>For System.Text.Json. It is public only because generated code must call it. O(1).</summary>
    /// <exception cref="JsonException">There is no key, or the distance is negative.</exception>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TrieMatch(string? key, int distance)
    {
        Key = key ?? throw new JsonException("The Key of a match is missing or null.");
        Distance = distance >= 0 ? distance : throw new JsonException("The Distance of a match is negative.");
    }

    /// <summary>The string, as it is stored. O(1).</summary>
    public string Key { get; }

    /// <summary>The fewest edits between it and the text, as the search that found it counts them. O(1).</summary>
    public int Distance { get; }

    /// <summary>Shows all its parts. O(k).</summary>
    public override string ToString() => $"{Describe.AnyKey(Key)}, at distance {Distance}";
}
