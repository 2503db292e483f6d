using System.ComponentModel;
using System.Runtime.Serialization;

namespace PersistentTrie;

/// <summary>
/// One difference between two lists: at an index, some items were removed and others inserted. Either run may be empty.
/// </summary>
/// <typeparam name="T">The type of the lists' items.</typeparam>
[DataContract]
public readonly partial record struct TrieListChange<T>
{
    /// <summary>For serializers; prefer <see cref="TrieListChange.Create"/>. O(1).</summary>
    /// <inheritdoc cref="TrieListChange.Create" path="/exception"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TrieListChange(int index, TrieList<T> removed, TrieList<T> inserted)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        (Index, Removed, Inserted) = (index, NotNull(removed), NotNull(inserted));
    }

    /// <summary>Where both runs start, in the list as the changes before this one have left it. O(1).</summary>
    [DataMember]
    public int Index { get; }

    /// <summary>What the older version has there. O(1).</summary>
    [DataMember]
    public TrieList<T> Removed => field ?? [];

    /// <summary>What the newer version has there. O(1).</summary>
    [DataMember]
    public TrieList<T> Inserted => field ?? [];

    /// <summary>The change that undoes this one. O(1).</summary>
    public TrieListChange<T> Invert() => new(Index, Inserted, Removed);

    /// <summary>Whether the indexes and the items are equal. O(m).</summary>
    public bool Equals(TrieListChange<T> other) =>
        Index == other.Index && Removed == other.Removed && Inserted == other.Inserted;

    /// <summary>The same for equal changes. O(m).</summary>
    public override int GetHashCode() => HashCode.Combine(Index, Removed, Inserted);

    /// <summary>Shows the index, and the first few items of each run. O(log m).</summary>
    public override string ToString() => $"At {Describe.Value(Index)}: {Removed.Excerpt} -> {Inserted.Excerpt}";
}

/// <summary>Makes instances of <see cref="TrieListChange{T}"/>.</summary>
public static class TrieListChange
{
    /// <summary>A change that replaces some items with others at an index. O(1).</summary>
    /// <param name="index">Where the change starts, once earlier changes have been made.</param>
    /// <param name="removed">The items that must be there; empty for an insertion.</param>
    /// <param name="inserted">The items that take their place; empty for a removal.</param>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative.</exception>
    /// <exception cref="ArgumentNullException">A list is null.</exception>
    public static TrieListChange<T> Create<T>(int index, TrieList<T> removed, TrieList<T> inserted) =>
        new(index, removed, inserted);
}
