using System.Collections;
using System.Diagnostics;

namespace PersistentTrie;

public sealed partial class TrieSet
{
    /// <summary>A mutable set that starts with these keys. O(1).</summary>
    public Builder ToBuilder() => new(this);

    /// <summary>
    /// A mutable set for one thread. It holds the latest version, so no edit can reach one that was handed out.
    /// </summary>
    [DebuggerTypeProxy(typeof(DebugView))]
    public sealed partial class Builder : ISet<string>, IReadOnlySet<string>
    {
        private TrieSet _current;

        internal Builder(TrieSet start) => _current = start;

        /// <inheritdoc cref="TrieSet.Count"/>
        public int Count => _current.Count;

        bool ICollection<string>.IsReadOnly => false;

        /// <summary>The keys as they are now: the set that this began with, if no edit changed anything. O(1).</summary>
        public TrieSet ToImmutable() => _current;

        /// <inheritdoc cref="TrieSet.Contains"/>
        public bool Contains(string key) => _current.Contains(key);

        /// <summary>Stores a key; false if it was there already. O(k + log n).</summary>
        /// <exception cref="ArgumentException">The key is outside the alphabet.</exception>
        public bool Add(string key) => Count < (_current = _current.Add(key)).Count;

        /// <summary>Takes a key out; false if it was absent. O(k + log n).</summary>
        public bool Remove(string key) => Count > (_current = _current.Remove(key)).Count;

        /// <summary>Takes every key out, and keeps the comparer. O(1).</summary>
        public void Clear() => _current = _current.Clear();

        /// <summary>Stores all the other's keys, or none. Costs and throws as <see cref="Union"/> does.</summary>
        public void UnionWith(IEnumerable<string> other) => _current = _current.Union(other);

        /// <summary>Keeps only the keys that the other has too. Costs as <see cref="Intersect"/> does.</summary>
        public void IntersectWith(IEnumerable<string> other) => _current = _current.Intersect(other);

        /// <summary>Takes the other's keys out. Costs as <see cref="Except"/> does.</summary>
        public void ExceptWith(IEnumerable<string> other) => _current = _current.Except(other);

        /// <summary>
        /// Ends with the keys that just one of the two had. Costs and throws as <see cref="SymmetricExcept"/> does.
        /// </summary>
        public void SymmetricExceptWith(IEnumerable<string> other) => _current = _current.SymmetricExcept(other);

        /// <inheritdoc cref="TrieSet.IsSubsetOf"/>
        public bool IsSubsetOf(IEnumerable<string> other) => _current.IsSubsetOf(other);

        /// <inheritdoc cref="TrieSet.IsSupersetOf"/>
        public bool IsSupersetOf(IEnumerable<string> other) => _current.IsSupersetOf(other);

        /// <inheritdoc cref="TrieSet.IsProperSubsetOf"/>
        public bool IsProperSubsetOf(IEnumerable<string> other) => _current.IsProperSubsetOf(other);

        /// <inheritdoc cref="TrieSet.IsProperSupersetOf"/>
        public bool IsProperSupersetOf(IEnumerable<string> other) => _current.IsProperSupersetOf(other);

        /// <inheritdoc cref="TrieSet.Overlaps"/>
        public bool Overlaps(IEnumerable<string> other) => _current.Overlaps(other);

        /// <inheritdoc cref="TrieSet.SetEquals"/>
        public bool SetEquals(IEnumerable<string> other) => _current.SetEquals(other);

        /// <summary>
        /// Starts a walk in order. Its steps throw <see cref="InvalidOperationException"/> after an edit. O(1).
        /// </summary>
        public IEnumerator<string> GetEnumerator() => new GuardedEnumerator<string>(ToImmutable, ToImmutable);

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void ICollection<string>.Add(string item) => Add(item);

        void ICollection<string>.CopyTo(string[] array, int arrayIndex) => Views.CopyTo(_current, array, arrayIndex);
    }
}
