using System.Collections;
using System.Diagnostics;
using PersistentTrie.Collections;
using PersistentTrie.Nodes;

namespace PersistentTrie;

public sealed partial class TrieSortedSet<T>
{
    /// <summary>A mutable set that starts with these items. O(1).</summary>
    /// <example><code>
    /// var builder = TrieSortedSet.Create(10, 20).ToBuilder();
    /// builder.Add(5);
    /// builder.Remove(20);
    /// Console.WriteLine(builder.ToImmutable()); // => TrieSortedSet(2) [5, 10]
    /// </code></example>
    public Builder ToBuilder() => new(this);

    /// <summary>A mutable set for one writer. Later edits never change a version that it has returned.</summary>
    /// <remarks>
    /// It gathers a long run of additions, and stores them as one batch when it next needs them in order.
    /// </remarks>
    [DebuggerTypeProxy(typeof(DebugView))]
    public sealed class Builder : ISet<T>, IReadOnlyCollection<T>, ICollection
    {
        private readonly TreeBuilder<T, NoValue> _state;

        internal Builder(TrieSortedSet<T> start) => _state = new(start.Core) { Snapshot = start };

        /// <inheritdoc cref="TrieSortedSet{T}.Count"/>
        public int Count => _state.Count;

        /// <inheritdoc cref="TrieSortedSet{T}.Min"/>
        public T? Min => ToImmutable().Min;

        /// <inheritdoc cref="TrieSortedSet{T}.Max"/>
        public T? Max => ToImmutable().Max;

        /// <summary>
        /// What orders the items. Setting it sorts them again, at the cost of <see cref="WithComparer"/>. O(1).
        /// </summary>
        public IComparer<T> KeyComparer
        {
            get => ToImmutable().KeyComparer;
            set => _state.Reorder(ToImmutable().WithComparer(NotNull(value)).Core);
        }

        bool ICollection<T>.IsReadOnly => false;

        bool ICollection.IsSynchronized => false;

        object ICollection.SyncRoot => this;

        /// <inheritdoc cref="TrieSortedSet{T}.this"/>
        public T this[int index] => ItemRef(index);

        /// <summary>
        /// The items as they are now: the set that this began with, if no edit changed anything. O(1), plus the storing
        /// of any gathered additions.
        /// </summary>
        public TrieSortedSet<T> ToImmutable() => (TrieSortedSet<T>)(_state.Snapshot ??= Empty.With(_state.Fold().Tree));

        /// <inheritdoc cref="TrieSortedSet{T}.ItemRef"/>
        public ref readonly T ItemRef(int index) => ref ToImmutable().ItemRef(index);

        /// <inheritdoc cref="TrieSortedSet{T}.IndexOf"/>
        public int IndexOf(T item) => ToImmutable().IndexOf(item);

        /// <inheritdoc cref="TrieSortedSet{T}.Contains"/>
        public bool Contains(T item) => _state.TryGetValue(item, out _);

        /// <inheritdoc cref="TrieSortedSet{T}.TryGetValue"/>
        public bool TryGetValue(T equalValue, out T actualValue) =>
            ToImmutable().TryGetValue(equalValue, out actualValue);

        /// <summary>Stores an item; false if an equal one was there already. O(log n).</summary>
        public bool Add(T item) => _state.Add(item, default);

        /// <summary>Takes an item out; false if it was absent. O(log n).</summary>
        public bool Remove(T item) => _state.Remove(item);

        /// <summary>Takes every item out, and keeps the comparer. O(1).</summary>
        public void Clear() => _state.Clear();

        /// <summary>Adds the other's new items, or none if it throws. Costs as <see cref="Union"/> does.</summary>
        public void UnionWith(IEnumerable<T> other) => _state.Replace(Sets.Union(ToImmutable(), other).Tree);

        /// <summary>Keeps only the items that the other has too. Costs as <see cref="Intersect"/> does.</summary>
        public void IntersectWith(IEnumerable<T> other) => _state.Replace(ToImmutable().Intersect(other).Tree);

        /// <summary>Takes the other's items out. Costs as <see cref="Except"/> does.</summary>
        public void ExceptWith(IEnumerable<T> other) => _state.Replace(ToImmutable().Except(other).Tree);

        /// <summary>
        /// Keeps the items that just one of the two has. Costs as <see cref="SymmetricExcept"/> does.
        /// </summary>
        public void SymmetricExceptWith(IEnumerable<T> other) =>
            _state.Replace(ToImmutable().SymmetricExcept(other).Tree);

        /// <inheritdoc cref="TrieSortedSet{T}.IsSubsetOf"/>
        public bool IsSubsetOf(IEnumerable<T> other) => ToImmutable().IsSubsetOf(other);

        /// <inheritdoc cref="TrieSortedSet{T}.IsSupersetOf"/>
        public bool IsSupersetOf(IEnumerable<T> other) => ToImmutable().IsSupersetOf(other);

        /// <inheritdoc cref="TrieSortedSet{T}.IsProperSubsetOf"/>
        public bool IsProperSubsetOf(IEnumerable<T> other) => ToImmutable().IsProperSubsetOf(other);

        /// <inheritdoc cref="TrieSortedSet{T}.IsProperSupersetOf"/>
        public bool IsProperSupersetOf(IEnumerable<T> other) => ToImmutable().IsProperSupersetOf(other);

        /// <inheritdoc cref="TrieSortedSet{T}.Overlaps"/>
        public bool Overlaps(IEnumerable<T> other) => ToImmutable().Overlaps(other);

        /// <inheritdoc cref="TrieSortedSet{T}.SetEquals"/>
        public bool SetEquals(IEnumerable<T> other) => ToImmutable().SetEquals(other);

        /// <summary>The items as they are now, from the greatest down. Lazy; O(1) for each, amortised.</summary>
        public IEnumerable<T> Reverse() => ToImmutable().Reverse();

        /// <summary>
        /// Starts a walk in order. Its steps throw <see cref="InvalidOperationException"/> after an edit. O(1).
        /// </summary>
        public Enumerator GetEnumerator() => new(_state.Fold().Tree, _state);

        IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void ICollection<T>.Add(T item) => Add(item);

        void ICollection<T>.CopyTo(T[] array, int arrayIndex) => Views.CopyTo(this, array, arrayIndex);

        void ICollection.CopyTo(Array array, int index) => Views.CopyTo(this, Count, array, index);
    }
}
