using System.Collections;
using PersistentTrie.Algorithms;

namespace PersistentTrie;

// Operations on two maps: union, intersection, difference and equality.
public sealed partial class TrieMap<TKey, TValue>
    : IEquatable<TrieMap<TKey, TValue>>, IStructuralEquatable, IComparable
{
    /// <summary>The entries of both; where both have a key, the right value wins. O(d).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public static TrieMap<TKey, TValue> operator +(TrieMap<TKey, TValue> left, TrieMap<TKey, TValue> right) =>
        NotNull(left).Union(NotNull(right));

    /// <summary>Whether both are null, or have equal comparers, keys and values. O(d).</summary>
    public static bool operator ==(TrieMap<TKey, TValue>? left, TrieMap<TKey, TValue>? right) =>
        left?.Equals(right) ?? right is null;

    /// <summary>Whether they differ in a comparer, a key or a value, or just one is null. O(d).</summary>
    public static bool operator !=(TrieMap<TKey, TValue>? left, TrieMap<TKey, TValue>? right) => !(left == right);

    /// <summary>The entries of both; where both have a key, the other's value wins. O(d).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public TrieMap<TKey, TValue> Union(TrieMap<TKey, TValue> other) => With(Tree.Union(NotNull(other).Tree));

    /// <summary>
    /// The entries of both. A callback gives the value of each key that both have, even where the two share that entry.
    /// O(d), plus a call for each such key.
    /// </summary>
    /// <param name="other">The entries to combine with these.</param>
    /// <param name="combine">
    /// Gets the key, this version's value and then the other's, and returns the value to store.
    /// </param>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <example><code>
    /// TrieMap&lt;int, int&gt; north = [new(2024, 5), new(2025, 7)], south = [new(2025, 1)];
    /// Console.WriteLine(north.Union(south, (year, a, b) => a + b)); // => TrieMap(2) [2024: 5, 2025: 8]
    /// </code></example>
    public TrieMap<TKey, TValue> Union(TrieMap<TKey, TValue> other, Func<TKey, TValue, TValue, TValue> combine) =>
        With(_core.Union(NotNull(other).Tree, combine));

    /// <summary>This version's entries whose keys the other has too. O(d).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public TrieMap<TKey, TValue> Intersect<TOther>(TrieMap<TKey, TOther> other) =>
        With(Tree.Intersect(NotNull(other).Tree));

    /// <summary>
    /// The keys that both have, each with the value that a callback gives it. O(d), plus a call for each.
    /// </summary>
    /// <param name="other">The entries to combine with these.</param>
    /// <param name="combine">
    /// Gets the key, this version's value and then the other's, and returns the value to store.
    /// </param>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public TrieMap<TKey, TValue> Intersect(TrieMap<TKey, TValue> other, Func<TKey, TValue, TValue, TValue> combine) =>
        With(_core.Intersect(NotNull(other).Tree, combine));

    /// <summary>This version's entries whose keys the other lacks. O(d).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public TrieMap<TKey, TValue> Except<TOther>(TrieMap<TKey, TOther> other) => With(Tree.Except(NotNull(other).Tree));

    /// <summary>Whether the comparers, keys and values are equal, whatever edits led to each. O(d).</summary>
    public bool Equals(TrieMap<TKey, TValue>? other) => _core.HasSameContent(other?._core);

    /// <inheritdoc cref="Equals(TrieMap{TKey, TValue})"/>
    public override bool Equals(object? obj) => Equals(obj as TrieMap<TKey, TValue>);

    /// <summary>The same for equal maps. It is not cached: O(n).</summary>
    public override int GetHashCode() => _core.ContentHash();

    /// <summary>
    /// Orders maps as their lists of entries, with null first: by key, and then by value in the default order,
    /// whatever the value comparer. O(d).
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ, or two values have no order.</exception>
    public int CompareTo(TrieMap<TKey, TValue>? other) => _core.CompareTo(other?._core);
}
