using System.Collections;
using PersistentTrie.Algorithms;

namespace PersistentTrie;

// Operations on two tries: union, intersection, difference and equality.
public sealed partial class Trie<TValue> : IEquatable<Trie<TValue>>, IStructuralEquatable, IComparable
{
    /// <summary>The entries of both; where both have a key, the right value wins. O(d·k).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public static Trie<TValue> operator +(Trie<TValue> left, Trie<TValue> right) => NotNull(left).Union(NotNull(right));

    /// <summary>Whether both are null, or have equal comparers, keys and values. O(d·k).</summary>
    public static bool operator ==(Trie<TValue>? left, Trie<TValue>? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether they differ in a comparer, a key or a value, or just one is null. O(d·k).</summary>
    public static bool operator !=(Trie<TValue>? left, Trie<TValue>? right) => !(left == right);

    /// <summary>The entries of both; where both have a key, the other's value wins. O(d·k).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public Trie<TValue> Union(Trie<TValue> other) => With(Tree.Union(NotNull(other).Tree));

    /// <summary>
    /// The entries of both. A callback gives the value of each key that both have, even where the two share that entry.
    /// O(d·k), plus a call for each such key.
    /// </summary>
    /// <param name="other">The entries to combine with these.</param>
    /// <param name="combine">
    /// Gets the key, this version's value and then the other's, and returns the value to store.
    /// </param>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <example><code>
    /// Trie&lt;int&gt; shop = [new("milk", 2), new("tea", 1)], store = [new("tea", 10)];
    /// Console.WriteLine(shop.Union(store, (key, a, b) => a + b)); // => Trie(2) ["milk": 2, "tea": 11]
    /// </code></example>
    public Trie<TValue> Union(Trie<TValue> other, Func<string, TValue, TValue, TValue> combine) =>
        With(_core.Union(NotNull(other).Tree, combine));

    /// <summary>This version's entries whose keys the other has too. O(d·k).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public Trie<TValue> Intersect<TOther>(Trie<TOther> other) => With(Tree.Intersect(NotNull(other).Tree));

    /// <summary>
    /// The keys that both have, each with the value that a callback gives it. O(d·k), plus a call for each.
    /// </summary>
    /// <param name="other">The entries to combine with these.</param>
    /// <param name="combine">
    /// Gets the key, this version's value and then the other's, and returns the value to store.
    /// </param>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public Trie<TValue> Intersect(Trie<TValue> other, Func<string, TValue, TValue, TValue> combine) =>
        With(_core.Intersect(NotNull(other).Tree, combine));

    /// <summary>This version's entries whose keys the other lacks. O(d·k).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public Trie<TValue> Except<TOther>(Trie<TOther> other) => With(Tree.Except(NotNull(other).Tree));

    /// <summary>Whether the comparers, keys and values are equal, whatever edits led to each. O(d·k).</summary>
    public bool Equals(Trie<TValue>? other) => _core.HasSameContent(other?._core);

    /// <inheritdoc cref="Equals(Trie{TValue})"/>
    public override bool Equals(object? obj) => Equals(obj as Trie<TValue>);

    /// <summary>The same for equal tries. It is not cached: O(n·k).</summary>
    public override int GetHashCode() => _core.ContentHash();

    /// <summary>
    /// Orders maps as their lists of entries, with null first: by key, and then by value in the default order,
    /// whatever the value comparer. If the key comparers differ, they decide. O(d·k).
    /// </summary>
    /// <exception cref="ArgumentException">Two values have no order.</exception>
    public int CompareTo(Trie<TValue>? other) => _core.CompareTo(other?._core);
}
