using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using PersistentTrie.Collections;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie;

public sealed partial class TrieList<T>
{
    /// <summary>A mutable list that starts with these items. O(1).</summary>
    /// <example><code>
    /// var builder = TrieList.Create(3, 1).ToBuilder();
    /// builder.Add(2);
    /// builder.Sort();
    /// Console.WriteLine(builder.ToImmutable()); // => TrieList(3) [1, 2, 3]
    /// </code></example>
    public Builder ToBuilder() => new(this);

    /// <summary>
    /// A mutable list for one thread at a time. Later edits never change a version that it has returned.
    /// </summary>
    /// <remarks>Edits that lie close together, such as a run of additions, are made in place and take O(1).</remarks>
    [DebuggerTypeProxy(typeof(DebugView))]
    public sealed partial class Builder : IList<T>, IReadOnlyList<T>, IList
    {
        private OpenList<T> _list;
        private TrieList<T>? _snapshot;

        internal Builder(TrieList<T> start) => (_list, _snapshot) = (new(start._tree), start);

        /// <inheritdoc cref="TrieList{T}.Count"/>
        public int Count => _list.Count;

        internal int Version { get; private set; }

        bool ICollection<T>.IsReadOnly => false;

        bool IList.IsReadOnly => false;

        bool IList.IsFixedSize => false;

        bool ICollection.IsSynchronized => false;

        object ICollection.SyncRoot => this;

        /// <inheritdoc cref="TrieList{T}.this"/>
        public T this[int index]
        {
            get
            {
                Bounds.RequireItem(index, Count);
                return _list[index];
            }

            set
            {
                if (Identity.Same(this[index], value))
                    return;

                _list.SetItem(index, value);
                NoteChange();
            }
        }

        object? IList.this[int index]
        {
            get => this[index];
            set => this[index] = Views.Typed<T>(value);
        }

        /// <summary>The items as they are now: the list that this began with, if nothing changed. O(log n).</summary>
        public TrieList<T> ToImmutable() => _snapshot ??= Empty.With(_list.Freeze());

        /// <summary>The item that is at an index now, without a copy of it. O(log n).</summary>
        public ref readonly T ItemRef(int index) => ref ToImmutable().ItemRef(index);

        /// <summary>Puts an item at the end. O(1), amortised.</summary>
        [MethodImpl(Inlining.WholeEdit)]
        public void Add(T item)
        {
            _list.Insert(Count, item);
            NoteChange();
        }

        /// <summary>Puts an item before the one at an index, or at the end. O(log n).</summary>
        /// <param name="index">From 0, for the front, to <c>Count</c>, for the end.</param>
        /// <param name="item">The new item.</param>
        public void Insert(int index, T item)
        {
            Bounds.RequirePosition(index, Count);
            _list.Insert(index, item);
            NoteChange();
        }

        /// <summary>Takes out the item at an index. O(log n).</summary>
        public void RemoveAt(int index)
        {
            Bounds.RequireItem(index, Count);
            _list.RemoveAt(index);
            NoteChange();
        }

        /// <summary>Puts the items at the end. Costs as <see cref="TrieList{T}.AddRange"/> does.</summary>
        public void AddRange(IEnumerable<T> items) => Become(ToImmutable().AddRange(items));

        /// <summary>Puts the items before an index. Costs as <see cref="TrieList{T}.InsertRange"/> does.</summary>
        /// <param name="index">From 0, for the front, to <c>Count</c>, for the end.</param>
        /// <param name="items">The new items.</param>
        public void InsertRange(int index, IEnumerable<T> items) => Become(ToImmutable().InsertRange(index, items));

        /// <summary>Takes out the first equal item; false if there is none. O(n).</summary>
        public bool Remove(T item) => Remove(item, null);

        /// <inheritdoc cref="Remove(T)"/>
        /// <param name="item">The item to find.</param>
        /// <param name="equalityComparer">Tells whether two items are equal; null is their default equality.</param>
        public bool Remove(T item, IEqualityComparer<T>? equalityComparer) =>
            Become(ToImmutable().Remove(item, equalityComparer));

        /// <summary>Takes out a range. O(log n).</summary>
        /// <param name="index">Where the range starts, from 0.</param>
        /// <param name="count">The number of items in the range.</param>
        public void RemoveRange(int index, int count) => Become(ToImmutable().RemoveRange(index, count));

        /// <summary>For each given item, takes out the first item that equals it. O(m·n).</summary>
        public void RemoveRange(IEnumerable<T> items) => RemoveRange(items, null);

        /// <inheritdoc cref="RemoveRange(IEnumerable{T})"/>
        /// <param name="items">The items to take out.</param>
        /// <param name="equalityComparer">Tells whether two items are equal; null is their default equality.</param>
        public void RemoveRange(IEnumerable<T> items, IEqualityComparer<T>? equalityComparer) =>
            Become(ToImmutable().RemoveRange(items, equalityComparer));

        /// <summary>Takes out the items that pass a test, and tells how many there were. O(n).</summary>
        public int RemoveAll(Predicate<T> match)
        {
            int before = Count;
            Become(ToImmutable().RemoveAll(match));
            return before - Count;
        }

        /// <summary>Puts a new item in the place of the first that equals an old one. O(n).</summary>
        /// <exception cref="ArgumentException">No item equals the old one.</exception>
        public void Replace(T oldValue, T newValue) => Replace(oldValue, newValue, null);

        /// <inheritdoc cref="Replace(T, T)"/>
        /// <param name="oldValue">The item to find.</param>
        /// <param name="newValue">What takes its place.</param>
        /// <param name="equalityComparer">Tells whether two items are equal; null is their default equality.</param>
        public void Replace(T oldValue, T newValue, IEqualityComparer<T>? equalityComparer) =>
            Become(ToImmutable().Replace(oldValue, newValue, equalityComparer));

        /// <summary>Takes every item out. O(1).</summary>
        public void Clear() => Become(Empty);

        /// <summary>Puts the items in the opposite order. O(n).</summary>
        public void Reverse() => Reverse(0, Count);

        /// <summary>Puts a range in the opposite order. O(m + log n).</summary>
        /// <param name="index">Where the range starts, from 0.</param>
        /// <param name="count">The number of items in the range.</param>
        public void Reverse(int index, int count) => Become(ToImmutable().Reverse(index, count));

        /// <summary>Puts the items in the order of <see cref="TrieList{T}.Sort()"/>. O(n·log n).</summary>
        /// <exception cref="InvalidOperationException">Two items cannot be compared.</exception>
        public void Sort() => Become(ToImmutable().Sort());

        /// <summary>Puts the items in the order of a function. O(n·log n).</summary>
        /// <param name="comparison">
        /// Negative if its first argument comes first, positive if its second does, else zero.
        /// </param>
        /// <exception cref="InvalidOperationException">The function threw.</exception>
        public void Sort(Comparison<T> comparison) => Become(ToImmutable().Sort(comparison));

        /// <summary>Puts the items in the order of a comparer. O(n·log n).</summary>
        /// <param name="comparer">The order; null is the default, in which strings are ordinal.</param>
        /// <exception cref="InvalidOperationException">The comparer threw.</exception>
        public void Sort(IComparer<T>? comparer) => Become(ToImmutable().Sort(comparer));

        /// <summary>Puts a range in the order of a comparer. O(m·log m + log n).</summary>
        /// <param name="index">Where the range starts, from 0.</param>
        /// <param name="count">The number of items in the range.</param>
        /// <param name="comparer">The order; null is the default, in which strings are ordinal.</param>
        /// <exception cref="InvalidOperationException">The comparer threw.</exception>
        public void Sort(int index, int count, IComparer<T>? comparer) =>
            Become(ToImmutable().Sort(index, count, comparer));

        /// <summary>
        /// Starts a walk in order. Its steps throw <see cref="InvalidOperationException"/> after an edit. O(log n).
        /// </summary>
        public Enumerator GetEnumerator() => new(ToImmutable()._tree, this);

        IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        int IList.Add(object? value)
        {
            Add(Views.Typed<T>(value));
            return Count - 1;
        }

        void IList.Insert(int index, object? value) => Insert(index, Views.Typed<T>(value));

        void IList.Remove(object? value)
        {
            if (((IList)this).IndexOf(value) is >= 0 and int index)
                RemoveAt(index);
        }

        bool IList.Contains(object? value) => ((IList)ToImmutable()).Contains(value);

        int IList.IndexOf(object? value) => ((IList)ToImmutable()).IndexOf(value);

        void ICollection.CopyTo(Array array, int index) => Views.CopyTo(this, Count, array, index);

        private void NoteChange() => (Version, _snapshot) = (Version + 1, null);

        /// <summary>False if it was that list already.</summary>
        private bool Become(TrieList<T> list)
        {
            if (ReferenceEquals(list, ToImmutable()))
                return false;

            (_list, _snapshot, Version) = (new(list._tree), list, Version + 1);
            return true;
        }
    }
}
