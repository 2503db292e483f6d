using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;

namespace PersistentTrie;

// Queries by order.
public sealed partial class TrieSortedSet<T>
{
    /// <summary>The least item, or the type's default if there is none. O(log n).</summary>
    public T? Min => Tree.Min().GetValueOrDefault().Key;

    /// <summary>The greatest item, or the type's default if there is none. O(log n).</summary>
    public T? Max => Tree.Max().GetValueOrDefault().Key;

    /// <summary>The item at an index in order, from 0. O(log n).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or not less than the count.</exception>
    public T this[int index] => ItemRef(index);

    /// <summary>The item at an index in order, without a copy of it. O(log n).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or not less than the count.</exception>
    public ref readonly T ItemRef(int index) => ref Tree.KeyAt(index);

    /// <summary>
    /// The number of items before this one, or the bitwise complement of that if it is absent. O(log n).
    /// </summary>
    public int IndexOf(T item) => Tree.IndexOf(Tree.Seek(item));

    /// <summary>The items from the greatest down. Lazy; O(1) for each, amortised.</summary>
    public IEnumerable<T> Reverse() => Tree.ReversedKeys();

    /// <summary>Finds the greatest item at or before the given one; false if there is none. O(log n).</summary>
    public bool TryGetFloor(T key, [MaybeNullWhen(false)] out T storedKey) =>
        Found.Key(Tree.Floor(Tree.Seek(key)), out storedKey);

    /// <summary>Finds the least item at or after the given one; false if there is none. O(log n).</summary>
    /// <example><code>
    /// TrieSortedSet&lt;int&gt; sizes = [8, 16, 32];
    /// if (sizes.TryGetCeiling(10, out int size))
    ///     Console.WriteLine(size); // => 16
    /// </code></example>
    public bool TryGetCeiling(T key, [MaybeNullWhen(false)] out T storedKey) =>
        Found.Key(Tree.Ceiling(Tree.Seek(key)), out storedKey);

    /// <summary>Finds the greatest item strictly before the given one; false if there is none. O(log n).</summary>
    public bool TryGetLower(T key, [MaybeNullWhen(false)] out T storedKey) =>
        Found.Key(Tree.Lower(Tree.Seek(key)), out storedKey);

    /// <summary>Finds the least item strictly after the given one; false if there is none. O(log n).</summary>
    public bool TryGetHigher(T key, [MaybeNullWhen(false)] out T storedKey) =>
        Found.Key(Tree.Higher(Tree.Seek(key)), out storedKey);

    /// <summary>The items that are at or after the given one. It shares this version's nodes. O(log n).</summary>
    /// <param name="key">The lower bound, inclusive. It need not be stored.</param>
    public TrieSortedSet<T> From(T key) => With(Tree.From(Tree.Seek(key)));

    /// <summary>The items that are less than the given one. It shares this version's nodes. O(log n).</summary>
    /// <param name="key">The upper bound, exclusive. It need not be stored.</param>
    public TrieSortedSet<T> Before(T key) => With(Tree.Before(Tree.Seek(key)));

    /// <summary>The items from one bound up to, but not including, another. O(log n).</summary>
    /// <param name="fromKey">The lower bound, inclusive. Neither bound need be stored.</param>
    /// <param name="toKey">The upper bound, exclusive. If it is not above the lower one, the result is empty.</param>
    /// <example><code>
    /// TrieSortedSet&lt;int&gt; ids = [10, 20, 30];
    /// Console.WriteLine(ids.Range(10, 30)); // => TrieSortedSet(2) [10, 20]
    /// </code></example>
    public TrieSortedSet<T> Range(T fromKey, T toKey) => With(Tree.Range(Tree.Seek(fromKey), Tree.Seek(toKey)));
}
