using PersistentTrie.Collections;
using PersistentTrie.Keys;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie;

// Searches and copies. A search that finds nothing gives -1, or the default of the item's type.
public sealed partial class TrieList<T>
{
    /// <summary>Whether any item equals a value. O(n).</summary>
    public bool Contains(T value) => IndexOf(value) >= 0;

    /// <summary>Where the first item that equals a value is, or -1. O(n).</summary>
    public int IndexOf(T value) => _tree.IndexOf(value, 0, Count, comparer: null);

    /// <summary>Where the first equal item in a range is, or -1. O(m + log n).</summary>
    /// <param name="item">The item to find.</param>
    /// <param name="index">The first index to search.</param>
    /// <param name="count">The number of items in the range.</param>
    /// <param name="equalityComparer">Tells whether two items are equal; null is their default equality.</param>
    public int IndexOf(T item, int index, int count, IEqualityComparer<T>? equalityComparer)
    {
        Bounds.RequireRange(index, count, Count);
        return _tree.IndexOf(item, index, index + count, equalityComparer);
    }

    /// <summary>Where the last equal item in a range is, searching backwards, or -1. O(m + log n).</summary>
    /// <param name="item">The item to find.</param>
    /// <param name="index">The last index of the range, where the search begins.</param>
    /// <param name="count">The number of items in the range.</param>
    /// <param name="equalityComparer">Tells whether two items are equal; null is their default equality.</param>
    public int LastIndexOf(T item, int index, int count, IEqualityComparer<T>? equalityComparer)
    {
        Bounds.RequireRangeBack(index, count, Count);
        return _tree.LastIndexOf(item, index + 1 - count, index + 1, equalityComparer);
    }

    /// <summary>Whether any item passes a test. O(n).</summary>
    public bool Exists(Predicate<T> match) => FindIndex(match) >= 0;

    /// <summary>Whether every item passes a test. O(n).</summary>
    public bool TrueForAll(Predicate<T> match)
    {
        ArgumentNullException.ThrowIfNull(match);
        return !Exists(item => !match(item));
    }

    /// <summary>The first item that passes a test, or the default of its type. O(n).</summary>
    public T? Find(Predicate<T> match) => FindIndex(match) is >= 0 and int index ? this[index] : default;

    /// <summary>The last item that passes a test, or the default of its type. O(n).</summary>
    public T? FindLast(Predicate<T> match) => FindLastIndex(match) is >= 0 and int index ? this[index] : default;

    /// <summary>Where the first item that passes a test is, or -1. O(n).</summary>
    public int FindIndex(Predicate<T> match) => FindIndex(0, match);

    /// <summary>Where the first item that passes a test is, from an index on, or -1. O(m + log n).</summary>
    /// <param name="startIndex">The first index to search.</param>
    /// <param name="match">True for the item sought.</param>
    public int FindIndex(int startIndex, Predicate<T> match) => FindIndex(startIndex, Count - startIndex, match);

    /// <summary>Where the first item in a range that passes a test is, or -1. O(m + log n).</summary>
    /// <param name="startIndex">The first index to search.</param>
    /// <param name="count">The number of items in the range.</param>
    /// <param name="match">True for the item sought.</param>
    public int FindIndex(int startIndex, int count, Predicate<T> match)
    {
        ArgumentNullException.ThrowIfNull(match);
        Bounds.RequireRange(startIndex, count, Count);
        return _tree.FindIndex(startIndex, startIndex + count, match);
    }

    /// <summary>Where the last item that passes a test is, or -1. O(n).</summary>
    public int FindLastIndex(Predicate<T> match) => _tree.FindLastIndex(0, Count, NotNull(match));

    /// <summary>Where the last item that passes a test is, up to an index, or -1. O(m + log n).</summary>
    /// <param name="startIndex">The last index of the range, where the search begins.</param>
    /// <param name="match">True for the item sought.</param>
    public int FindLastIndex(int startIndex, Predicate<T> match) =>
        FindLastIndex(startIndex, Math.Min(startIndex + 1, Count), match);

    /// <summary>
    /// Where the last item in a range that passes a test is, searching backwards, or -1. O(m + log n).
    /// </summary>
    /// <param name="startIndex">The last index of the range, where the search begins.</param>
    /// <param name="count">The number of items in the range.</param>
    /// <param name="match">True for the item sought.</param>
    public int FindLastIndex(int startIndex, int count, Predicate<T> match)
    {
        ArgumentNullException.ThrowIfNull(match);
        Bounds.RequireRangeBack(startIndex, count, Count);
        return _tree.FindLastIndex(startIndex + 1 - count, startIndex + 1, match);
    }

    /// <summary>
    /// Where an item is in a list that is in the order of <see cref="Sort()"/>; or, if it is absent, the complement of
    /// the index at which it belongs. O(log² n).
    /// </summary>
    public int BinarySearch(T item) => BinarySearch(item, null);

    /// <summary>As <see cref="BinarySearch(T)"/> does, in a list that is in a comparer's order. O(log² n).</summary>
    /// <param name="item">The item to find.</param>
    /// <param name="comparer">The order that the items are in; null is the default.</param>
    public int BinarySearch(T item, IComparer<T>? comparer) => BinarySearch(0, Count, item, comparer);

    /// <summary>As <see cref="BinarySearch(T)"/> does, in a range that is in a comparer's order. O(log² n).</summary>
    /// <param name="index">Where the range starts, from 0.</param>
    /// <param name="count">The number of items in the range.</param>
    /// <param name="item">The item to find.</param>
    /// <param name="comparer">The order that the items are in; null is the default.</param>
    public int BinarySearch(int index, int count, T item, IComparer<T>? comparer)
    {
        Bounds.RequireRange(index, count, Count);
        return _tree.BinarySearch(item, index, index + count, new Ordering<T>(comparer).Comparer);
    }

    /// <summary>Calls an action on each item, in order. O(n).</summary>
    public void ForEach(Action<T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (T item in this)
            action(item);
    }

    /// <summary>Writes the items to the start of an array, which must have room. O(n).</summary>
    public void CopyTo(T[] array) => CopyTo(array, 0);

    /// <summary>Writes the items to an array, which must have room from an index on. O(n).</summary>
    /// <param name="array">Where to write.</param>
    /// <param name="arrayIndex">The index in the array for the first item.</param>
    public void CopyTo(T[] array, int arrayIndex) => CopyTo(0, array, arrayIndex, Count);

    /// <summary>Writes a range to an array, which must have room from an index on. O(m + log n).</summary>
    /// <param name="index">Where the range starts in the list.</param>
    /// <param name="array">Where to write.</param>
    /// <param name="arrayIndex">The index in the array for the first item.</param>
    /// <param name="count">The number of items in the range.</param>
    public void CopyTo(int index, T[] array, int arrayIndex, int count)
    {
        ArgumentNullException.ThrowIfNull(array);
        Bounds.RequireRange(index, count, Count);
        Views.RequireRoom(count, array, arrayIndex);

        // An array of a derived type cannot be a span, since each store into it must be checked.
        if (array.GetType() == typeof(T[]))
            _tree.CopyTo(index, array.AsSpan(arrayIndex, count));
        else
            Views.CopyTo(GetRange(index, count), array, arrayIndex);
    }
}
