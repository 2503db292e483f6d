using System.Collections;
using System.Diagnostics;
using PersistentTrie.Collections;
using PersistentTrie.Nodes;

namespace PersistentTrie;

public sealed partial class TrieHashSet<T>
{
    /// <summary>A mutable set that starts with these items. O(1).</summary>
    /// <example><code>
    /// var builder = TrieHashSet&lt;char&gt;.Empty.ToBuilder();
    /// foreach (char letter in "banana")
    ///     builder.Add(letter);
    /// Console.WriteLine(builder.ToImmutable().Count); // => 3
    /// </code></example>
    public Builder ToBuilder() => new(this);

    /// <summary>A mutable set for one writer. Later edits never change a version that it has returned.</summary>
    [DebuggerTypeProxy(typeof(DebugView))]
    public sealed class Builder : ISet<T>, IReadOnlyCollection<T>
    {
        private readonly HashBuilder<T, NoValue> _state;

        internal Builder(TrieHashSet<T> start) => _state = new(start._trie) { Snapshot = start };

        /// <inheritdoc cref="TrieHashSet{T}.Count"/>
        public int Count => _state.Count;

        /// <summary>What hashes the items and tells them apart. O(1), and O(n) to set another.</summary>
        public IEqualityComparer<T> KeyComparer
        {
            get => _state.Comparers.Comparer;
            set => _state.Replace(ToImmutable().WithComparer(NotNull(value))._trie);
        }

        bool ICollection<T>.IsReadOnly => false;

        /// <summary>
        /// The items as they are now: the set that this began with, if no edit changed anything. O(1) for each node
        /// that was edited since the last call.
        /// </summary>
        public TrieHashSet<T> ToImmutable() => (TrieHashSet<T>)(_state.Snapshot ??= Empty.With(_state.Freeze()));

        /// <inheritdoc cref="TrieHashSet{T}.Contains"/>
        public bool Contains(T item) => _state.TryGetValue(item, out _);

        /// <inheritdoc cref="TrieHashSet{T}.TryGetValue"/>
        public bool TryGetValue(T equalValue, out T actualValue) =>
            Found.Spelling(_state.Lookup(equalValue), equalValue, out actualValue);

        /// <summary>Stores an item; false if an equal one was there already. O(log n).</summary>
        public bool Add(T item) => _state.Add(item, default);

        /// <summary>Takes an item out; false if it was absent. O(log n).</summary>
        public bool Remove(T item) => _state.Remove(item);

        /// <summary>Takes every item out, and keeps the comparer. Costs as <see cref="ToImmutable"/> does.</summary>
        public void Clear() => _state.Clear();

        /// <summary>Adds the other's new items, or none if it throws. Costs as <see cref="Union"/> does.</summary>
        public void UnionWith(IEnumerable<T> other) => _state.Replace(ToImmutable().Union(other)._trie);

        /// <summary>Keeps only the items that the other has too. Costs as <see cref="Intersect"/> does.</summary>
        public void IntersectWith(IEnumerable<T> other) => _state.Replace(ToImmutable().Intersect(other)._trie);

        /// <summary>Takes the other's items out. Costs as <see cref="Except"/> does.</summary>
        public void ExceptWith(IEnumerable<T> other) => _state.Replace(ToImmutable().Except(other)._trie);

        /// <summary>
        /// Keeps the items that just one of the two has. Costs as <see cref="SymmetricExcept"/> does.
        /// </summary>
        public void SymmetricExceptWith(IEnumerable<T> other) =>
            _state.Replace(ToImmutable().SymmetricExcept(other)._trie);

        /// <inheritdoc cref="TrieHashSet{T}.IsSubsetOf"/>
        public bool IsSubsetOf(IEnumerable<T> other) => ToImmutable().IsSubsetOf(other);

        /// <inheritdoc cref="TrieHashSet{T}.IsSupersetOf"/>
        public bool IsSupersetOf(IEnumerable<T> other) => ToImmutable().IsSupersetOf(other);

        /// <inheritdoc cref="TrieHashSet{T}.IsProperSubsetOf"/>
        public bool IsProperSubsetOf(IEnumerable<T> other) => ToImmutable().IsProperSubsetOf(other);

        /// <inheritdoc cref="TrieHashSet{T}.IsProperSupersetOf"/>
        public bool IsProperSupersetOf(IEnumerable<T> other) => ToImmutable().IsProperSupersetOf(other);

        /// <inheritdoc cref="TrieHashSet{T}.Overlaps"/>
        public bool Overlaps(IEnumerable<T> other) => ToImmutable().Overlaps(other);

        /// <inheritdoc cref="TrieHashSet{T}.SetEquals"/>
        public bool SetEquals(IEnumerable<T> other) => ToImmutable().SetEquals(other);

        /// <summary>
        /// Starts a walk, whose steps throw <see cref="InvalidOperationException"/> after an edit. Costs as
        /// <see cref="ToImmutable"/> does.
        /// </summary>
        public Enumerator GetEnumerator() => new(new(_state));

        IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void ICollection<T>.Add(T item) => Add(item);

        void ICollection<T>.CopyTo(T[] array, int arrayIndex) => Views.CopyTo(this, array, arrayIndex);
    }
}
