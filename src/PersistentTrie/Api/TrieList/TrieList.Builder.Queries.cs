using PersistentTrie.Nodes.Lists;

namespace PersistentTrie;

public sealed partial class TrieList<T>
{
    // The searches and copies, which a builder makes on its snapshot.
    public sealed partial class Builder
    {
        /// <inheritdoc cref="TrieList{T}.Contains(T)"/>
        public bool Contains(T item) => ToImmutable().Contains(item);

        /// <inheritdoc cref="TrieList{T}.IndexOf(T)"/>
        public int IndexOf(T item) => ToImmutable().IndexOf(item);

        /// <summary>Where the first equal item is, from an index on, or -1. O(m + log n).</summary>
        /// <param name="item">The item to find.</param>
        /// <param name="index">The first index to search.</param>
        public int IndexOf(T item, int index) => IndexOf(item, index, Count - index);

        /// <summary>Where the first equal item in a range is, or -1. O(m + log n).</summary>
        /// <param name="item">The item to find.</param>
        /// <param name="index">The first index to search.</param>
        /// <param name="count">The number of items in the range.</param>
        public int IndexOf(T item, int index, int count) => IndexOf(item, index, count, null);

        /// <inheritdoc cref="TrieList{T}.IndexOf(T, int, int, IEqualityComparer{T})"/>
        public int IndexOf(T item, int index, int count, IEqualityComparer<T>? equalityComparer) =>
            ToImmutable().IndexOf(item, index, count, equalityComparer);

        /// <summary>Where the last equal item is, or -1. O(n).</summary>
        public int LastIndexOf(T item) => LastIndexOf(item, Math.Max(Count - 1, 0));

        /// <summary>Where the last equal item is, up to an index, or -1. O(m + log n).</summary>
        /// <param name="item">The item to find.</param>
        /// <param name="startIndex">The last index of the range, where the search begins.</param>
        public int LastIndexOf(T item, int startIndex) =>
            LastIndexOf(item, startIndex, Math.Min(startIndex + 1, Count));

        /// <summary>Where the last equal item in a range is, searching backwards, or -1. O(m + log n).</summary>
        /// <param name="item">The item to find.</param>
        /// <param name="startIndex">The last index of the range, where the search begins.</param>
        /// <param name="count">The number of items in the range.</param>
        public int LastIndexOf(T item, int startIndex, int count) => LastIndexOf(item, startIndex, count, null);

        /// <summary>Where the last equal item in a range is, searching backwards, or -1. O(m + log n).</summary>
        /// <param name="item">The item to find.</param>
        /// <param name="startIndex">The last index of the range, where the search begins.</param>
        /// <param name="count">The number of items in the range.</param>
        /// <param name="equalityComparer">Tells whether two items are equal; null is their default equality.</param>
        public int LastIndexOf(T item, int startIndex, int count, IEqualityComparer<T>? equalityComparer)
        {
            Bounds.RequireRangeBack(startIndex, count, Count);
            return ToImmutable().LastIndexOf(item, startIndex, count, equalityComparer);
        }

        /// <inheritdoc cref="TrieList{T}.Exists(Predicate{T})"/>
        public bool Exists(Predicate<T> match) => ToImmutable().Exists(match);

        /// <inheritdoc cref="TrieList{T}.TrueForAll(Predicate{T})"/>
        public bool TrueForAll(Predicate<T> match) => ToImmutable().TrueForAll(match);

        /// <inheritdoc cref="TrieList{T}.Find(Predicate{T})"/>
        public T? Find(Predicate<T> match) => ToImmutable().Find(match);

        /// <inheritdoc cref="TrieList{T}.FindLast(Predicate{T})"/>
        public T? FindLast(Predicate<T> match) => ToImmutable().FindLast(match);

        /// <inheritdoc cref="TrieList{T}.FindAll(Predicate{T})"/>
        public TrieList<T> FindAll(Predicate<T> match) => ToImmutable().FindAll(match);

        /// <inheritdoc cref="TrieList{T}.FindIndex(Predicate{T})"/>
        public int FindIndex(Predicate<T> match) => ToImmutable().FindIndex(match);

        /// <inheritdoc cref="TrieList{T}.FindIndex(int, Predicate{T})"/>
        public int FindIndex(int startIndex, Predicate<T> match) => ToImmutable().FindIndex(startIndex, match);

        /// <inheritdoc cref="TrieList{T}.FindIndex(int, int, Predicate{T})"/>
        public int FindIndex(int startIndex, int count, Predicate<T> match) =>
            ToImmutable().FindIndex(startIndex, count, match);

        /// <inheritdoc cref="TrieList{T}.FindLastIndex(Predicate{T})"/>
        public int FindLastIndex(Predicate<T> match) => ToImmutable().FindLastIndex(match);

        /// <inheritdoc cref="TrieList{T}.FindLastIndex(int, Predicate{T})"/>
        public int FindLastIndex(int startIndex, Predicate<T> match) => ToImmutable().FindLastIndex(startIndex, match);

        /// <inheritdoc cref="TrieList{T}.FindLastIndex(int, int, Predicate{T})"/>
        public int FindLastIndex(int startIndex, int count, Predicate<T> match) =>
            ToImmutable().FindLastIndex(startIndex, count, match);

        /// <inheritdoc cref="TrieList{T}.BinarySearch(T)"/>
        public int BinarySearch(T item) => ToImmutable().BinarySearch(item);

        /// <inheritdoc cref="TrieList{T}.BinarySearch(T, IComparer{T})"/>
        public int BinarySearch(T item, IComparer<T>? comparer) => ToImmutable().BinarySearch(item, comparer);

        /// <inheritdoc cref="TrieList{T}.BinarySearch(int, int, T, IComparer{T})"/>
        public int BinarySearch(int index, int count, T item, IComparer<T>? comparer) =>
            ToImmutable().BinarySearch(index, count, item, comparer);

        /// <inheritdoc cref="TrieList{T}.GetRange(int, int)"/>
        public TrieList<T> GetRange(int index, int count) => ToImmutable().GetRange(index, count);

        /// <inheritdoc cref="TrieList{T}.ConvertAll"/>
        public TrieList<TOutput> ConvertAll<TOutput>(Func<T, TOutput> converter) => ToImmutable().ConvertAll(converter);

        /// <summary>Calls an action on each item, in order. O(n).</summary>
        /// <exception cref="InvalidOperationException">The action edits this builder.</exception>
        public void ForEach(Action<T> action)
        {
            ArgumentNullException.ThrowIfNull(action);
            foreach (T item in this)
                action(item);
        }

        /// <inheritdoc cref="TrieList{T}.CopyTo(T[])"/>
        public void CopyTo(T[] array) => ToImmutable().CopyTo(array);

        /// <inheritdoc cref="TrieList{T}.CopyTo(T[], int)"/>
        public void CopyTo(T[] array, int arrayIndex) => ToImmutable().CopyTo(array, arrayIndex);

        /// <inheritdoc cref="TrieList{T}.CopyTo(int, T[], int, int)"/>
        public void CopyTo(int index, T[] array, int arrayIndex, int count) =>
            ToImmutable().CopyTo(index, array, arrayIndex, count);
    }
}
