using System.Collections;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie;

// Operations on two dictionaries: union, intersection, difference, changes and equality.
public sealed partial class TrieDictionary<TKey, TValue>
    : IEquatable<TrieDictionary<TKey, TValue>>, IStructuralEquatable
{
    /// <summary>Whether both are null, or have equal comparers, keys and values. O(d).</summary>
    public static bool operator ==(TrieDictionary<TKey, TValue>? left, TrieDictionary<TKey, TValue>? right) =>
        left?.Equals(right) ?? right is null;

    /// <summary>Whether they differ in a comparer, a key or a value, or just one is null. O(d).</summary>
    public static bool operator !=(TrieDictionary<TKey, TValue>? left, TrieDictionary<TKey, TValue>? right) =>
        !(left == right);

    /// <summary>
    /// The entries of both. A callback gives the value of each key that both have, even where the two share that entry.
    /// To let the other's value win, call <see cref="SetItems"/>. O(m·log n) for the smaller's m entries.
    /// </summary>
    /// <param name="other">The entries to combine with these.</param>
    /// <param name="combine">
    /// Gets the key, this version's value and then the other's, and returns the value to store.
    /// </param>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <example><code>
    /// TrieDictionary&lt;string, int&gt; shop = [new("milk", 2), new("tea", 1)], store = [new("tea", 10)];
    /// var total = shop.Union(store, (key, a, b) => a + b);
    /// Console.WriteLine($"{total["milk"]} {total["tea"]}"); // => 2 11
    /// </code></example>
    public TrieDictionary<TKey, TValue> Union(
        TrieDictionary<TKey, TValue> other, Func<TKey, TValue, TValue, TValue> combine) => With(
        _trie.Union(
            NotNull(other)._trie, HashRules.KeepingKey<TKey, TValue>(NotNull(combine).Invoke), visitShared: true));

    /// <summary>
    /// The keys that both have, each with the value that a callback gives it. O(m·log n) for the smaller's m entries.
    /// </summary>
    /// <param name="other">The entries to combine with these.</param>
    /// <param name="combine">
    /// Gets the key, this version's value and then the other's, and returns the value to store.
    /// </param>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public TrieDictionary<TKey, TValue> Intersect(
        TrieDictionary<TKey, TValue> other, Func<TKey, TValue, TValue, TValue> combine) =>
        With(_trie.Intersect(NotNull(other)._trie, NotNull(combine).Invoke));

    /// <summary>This version's entries whose keys the other has too. O(d).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public TrieDictionary<TKey, TValue> IntersectKeys<TOther>(TrieDictionary<TKey, TOther> other) =>
        With(_trie.Intersect(NotNull(other)._trie));

    /// <summary>This version's entries whose keys the other lacks. O(d).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public TrieDictionary<TKey, TValue> ExceptKeys<TOther>(TrieDictionary<TKey, TOther> other) =>
        With(_trie.Except(NotNull(other)._trie));

    /// <summary>
    /// The changes that turn this version into another, in no promised order. Values are compared by this version's
    /// comparer. The two versions need not be related. Lazy; O(d).
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    /// <example><code>
    /// TrieDictionary&lt;string, int&gt; older = [new("milk", 2), new("tea", 1)];
    /// Console.WriteLine(older.Diff(older.SetItem("tea", 9)).Single()); // => Updated "tea": 1 -> 9
    /// </code></example>
    public IEnumerable<TrieChange<TKey, TValue>> Diff(TrieDictionary<TKey, TValue> newer) => Changes.Diff(this, newer);

    /// <summary>Makes the changes, one after another. O(m·log n).</summary>
    /// <param name="changes">The changes, as from <c>Diff</c>. Each must fit the result of those before it.</param>
    /// <exception cref="InvalidOperationException">The dictionary does not hold what a change starts from.</exception>
    /// <example><code>
    /// TrieDictionary&lt;string, int&gt; older = [new("tea", 1)], newer = [new("milk", 2), new("tea", 9)];
    /// var undo = older.Diff(newer).Select(change => change.Invert());
    /// Console.WriteLine(newer.Apply(undo)); // => TrieDictionary(1) ["tea": 1]
    /// </code></example>
    public TrieDictionary<TKey, TValue> Apply(IEnumerable<TrieChange<TKey, TValue>> changes) =>
        Changes.Apply(this, changes);

    /// <summary>
    /// Makes the changes whatever the keys hold now, which suits values that have no equality. O(m·log n).
    /// </summary>
    /// <exception cref="InvalidOperationException">A change is <c>default</c>.</exception>
    public TrieDictionary<TKey, TValue> ForceApply(IEnumerable<TrieChange<TKey, TValue>> changes) =>
        Changes.ForceApply(this, changes);

    /// <summary>Whether the comparers, keys and values are equal, whatever edits led to each. O(d).</summary>
    public bool Equals(TrieDictionary<TKey, TValue>? other) => HasSameContent(other, ValueComparer);

    /// <inheritdoc cref="Equals(TrieDictionary{TKey, TValue})"/>
    public override bool Equals(object? obj) => Equals(obj as TrieDictionary<TKey, TValue>);

    /// <summary>The same for equal dictionaries. It is not cached: O(n).</summary>
    public override int GetHashCode() => _trie.ContentHash(ValueComparer);

    bool IStructuralEquatable.Equals(object? other, IEqualityComparer comparer) =>
        HasSameContent(other as TrieDictionary<TKey, TValue>, Structural(comparer));

    int IStructuralEquatable.GetHashCode(IEqualityComparer comparer) => _trie.ContentHash(Structural(comparer));

    private bool HasSameContent(TrieDictionary<TKey, TValue>? other, IEqualityComparer<TValue> values) =>
        other is not null && ValueComparer.Equals(other.ValueComparer) && _trie.HasSameContent(other._trie, values);

    private IEqualityComparer<TValue> Structural(IEqualityComparer comparer) =>
        Content.Structural(_trie.Comparers.HasDefaultValues ? null : ValueComparer, comparer);
}
