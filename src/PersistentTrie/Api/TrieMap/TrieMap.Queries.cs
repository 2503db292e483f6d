using PersistentTrie.Algorithms;
using PersistentTrie.Collections;

namespace PersistentTrie;

// Queries by order.
public sealed partial class TrieMap<TKey, TValue>
{
    /// <summary>Finds the least key; false if there are none. O(log n).</summary>
    public bool TryGetMin(out KeyValuePair<TKey, TValue> entry) => Found.Entry(Tree.Min(), out entry);

    /// <summary>Finds the greatest key; false if there are none. O(log n).</summary>
    public bool TryGetMax(out KeyValuePair<TKey, TValue> entry) => Found.Entry(Tree.Max(), out entry);

    /// <summary>Finds the greatest key at or before the given one; false if there is none. O(log n).</summary>
    /// <example><code>
    /// TrieMap&lt;int, string&gt; grades = [new(0, "fail"), new(50, "pass"), new(80, "merit")];
    /// if (grades.TryGetFloor(65, out var grade))
    ///     Console.WriteLine(grade.Value); // => pass
    /// </code></example>
    public bool TryGetFloor(TKey key, out KeyValuePair<TKey, TValue> entry) =>
        Found.Entry(Tree.Floor(Tree.Seek(key)), out entry);

    /// <summary>Finds the least key at or after the given one; false if there is none. O(log n).</summary>
    public bool TryGetCeiling(TKey key, out KeyValuePair<TKey, TValue> entry) =>
        Found.Entry(Tree.Ceiling(Tree.Seek(key)), out entry);

    /// <summary>Finds the greatest key strictly before the given one; false if there is none. O(log n).</summary>
    public bool TryGetLower(TKey key, out KeyValuePair<TKey, TValue> entry) =>
        Found.Entry(Tree.Lower(Tree.Seek(key)), out entry);

    /// <summary>Finds the least key strictly after the given one; false if there is none. O(log n).</summary>
    public bool TryGetHigher(TKey key, out KeyValuePair<TKey, TValue> entry) =>
        Found.Entry(Tree.Higher(Tree.Seek(key)), out entry);

    /// <summary>
    /// The number of keys before this one, or the bitwise complement of that if it is absent. O(log n).
    /// </summary>
    public int IndexOf(TKey key) => Tree.IndexOf(Tree.Seek(key));

    /// <summary>The entry at an index in key order, from 0. O(log n).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or not less than the count.</exception>
    public KeyValuePair<TKey, TValue> EntryAt(int index) => Tree.EntryAt(index);

    /// <summary>
    /// The entries whose keys are at or after the given one. It shares this version's nodes. O(log n).
    /// </summary>
    /// <param name="key">The lower bound, inclusive. It need not be stored.</param>
    public TrieMap<TKey, TValue> From(TKey key) => With(Tree.From(Tree.Seek(key)));

    /// <summary>The entries whose keys are less than the given one. It shares this version's nodes. O(log n).</summary>
    /// <param name="key">The upper bound, exclusive. It need not be stored.</param>
    public TrieMap<TKey, TValue> Before(TKey key) => With(Tree.Before(Tree.Seek(key)));

    /// <summary>The entries from one key up to, but not including, another. O(log n).</summary>
    /// <param name="fromKey">The lower bound, inclusive. Neither bound need be stored.</param>
    /// <param name="toKey">The upper bound, exclusive. If it is not above the lower one, the result is empty.</param>
    /// <example><code>
    /// TrieMap&lt;int, string&gt; rooms = [new(10, "Ada"), new(20, "Lin"), new(30, "Max")];
    /// Console.WriteLine(rooms.Range(10, 30)); // => TrieMap(2) [10: Ada, 20: Lin]
    /// </code></example>
    public TrieMap<TKey, TValue> Range(TKey fromKey, TKey toKey) =>
        With(Tree.Range(Tree.Seek(fromKey), Tree.Seek(toKey)));
}
