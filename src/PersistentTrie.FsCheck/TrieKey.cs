using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Testing.Pasting;

namespace PersistentTrie.Testing;

/// <summary>A generated string that is likely to share a prefix with others, and may hold awkward characters.</summary>
/// <remarks>It is a type of its own so that the generator of <see cref="string"/> stays as it is.</remarks>
public readonly record struct TrieKey : IJsonOnSerializing
{
    private readonly string? _value;

    /// <summary>Wraps a string. O(1).</summary>
    /// <exception cref="ArgumentNullException">The string is null.</exception>
    [JsonConstructor]
    public TrieKey(string value) => _value = value ?? throw new ArgumentNullException(nameof(value));

    /// <summary>The string, which is never null. O(1).</summary>
    public string Value => _value ?? "";

    /// <summary>Unwraps the string. O(1).</summary>
    public static implicit operator string(TrieKey key) => key.Value;

    /// <summary>Whether the strings are ordinally equal. O(k).</summary>
    public bool Equals(TrieKey other) => Value == other.Value;

    /// <summary>The same for equal strings. O(k).</summary>
    public override int GetHashCode() => Value.GetHashCode(StringComparison.Ordinal);

    /// <summary>A literal that can be pasted into a test, with all but printable ASCII escaped. O(k).</summary>
    public override string ToString() => Literals.Quote(Value, '"');

    // The serializer would put U+FFFD in the place of half a pair.
    void IJsonOnSerializing.OnSerializing()
    {
        if (Literals.HasHalf(Value))
            throw new JsonException($"The key {this} holds half of a surrogate pair, which JSON cannot carry.");
    }
}
