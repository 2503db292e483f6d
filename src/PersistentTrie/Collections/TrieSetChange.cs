using System.ComponentModel;
using System.Runtime.Serialization;
using PersistentTrie.Nodes;

namespace PersistentTrie;

/// <summary>An item that just one of two versions of a set has. Arrays and tuples are equal by content.</summary>
/// <typeparam name="T">The type of the sets' items.</typeparam>
[DataContract]
public readonly partial record struct TrieSetChange<T>
{
    /// <summary>For serializers; prefer the methods of <see cref="TrieSetChange"/>. O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The kind is neither an addition nor a removal.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TrieSetChange(TrieChangeKind kind, T item) => OfKey = kind is TrieChangeKind.Added or TrieChangeKind.Removed
        ? new(kind, item, default, default)
        : throw new ArgumentOutOfRangeException(nameof(kind), kind, "A change of a set is Added or Removed.");

    internal TrieSetChange(TrieChange<T, NoValue> ofKey) => OfKey = ofKey;

    /// <summary>What one version has and the other lacks. O(1).</summary>
    [DataMember]
    public T Item => OfKey.Key;

    /// <summary>Which version has it. It is never <see cref="TrieChangeKind.Updated"/>. O(1).</summary>
    [DataMember]
    public TrieChangeKind Kind => OfKey.Kind;

    internal TrieChange<T, NoValue> OfKey { get; }

    /// <summary>The change that undoes this one. O(1).</summary>
    public TrieSetChange<T> Invert() => new(OfKey.Invert());

    /// <summary>Shows the kind and the item. O(1).</summary>
    public override string ToString() => $"{Kind} {Describe.AnyKey(Item)}";
}

/// <summary>Makes instances of <see cref="TrieSetChange{T}"/>.</summary>
public static class TrieSetChange
{
    /// <summary>An item that was absent is now in the set. O(1).</summary>
    public static TrieSetChange<T> Added<T>(T item) => new(TrieChangeKind.Added, item);

    /// <summary>An item that was in the set is now absent. O(1).</summary>
    public static TrieSetChange<T> Removed<T>(T item) => new(TrieChangeKind.Removed, item);
}
