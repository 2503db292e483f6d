using System.Collections;
using System.Diagnostics;
using PersistentTrie.Collections;
using PersistentTrie.Nodes;

namespace PersistentTrie;

public sealed partial class TrieSet
{
    /// <summary>A mutable set that starts with these keys. O(1).</summary>
    /// <example><code>
    /// var builder = TrieSet.Create("milk", "tea").ToBuilder();
    /// builder.Add("jam");
    /// builder.Remove("milk");
    /// Console.WriteLine(builder.ToImmutable()); // => TrieSet(2) ["jam", "tea"]
    /// </code></example>
    public Builder ToBuilder() => new(this);

    /// <summary>A mutable set for one writer. Later edits never change a version that it has returned.</summary>
    /// <remarks>
    /// It gathers a long run of additions, and stores them as one batch when it next needs them in order.
    /// </remarks>
    [DebuggerTypeProxy(typeof(DebugView))]
    [KeyForms(nameof(TrieSetExtensions), "builder")]
    public sealed partial class Builder : ISet<string>, IReadOnlySet<string>
    {
        private readonly TreeBuilder<string, NoValue> _state;

        internal Builder(TrieSet start) => _state = new(start.Core) { Snapshot = start };

        /// <inheritdoc cref="TrieSet.Count"/>
        public int Count => _state.Count;

        bool ICollection<string>.IsReadOnly => false;

        /// <summary>
        /// The keys as they are now: the set that this began with, if no edit changed anything. O(1), plus the storing
        /// of any gathered additions.
        /// </summary>
        public TrieSet ToImmutable() => (TrieSet)(_state.Snapshot ??= Empty.With(_state.Fold()));

        /// <inheritdoc cref="TrieSet.Contains"/>
        [AlsoForSpans]
        public bool Contains(string key) => _state.TryGetValue(key, out _);

        /// <summary>Stores a key; false if it was there already. O(k + log n).</summary>
        /// <exception cref="ArgumentException">The key is outside the alphabet.</exception>
        public bool Add(string key) => _state.Add(key, default);

        /// <summary>Takes a key out; false if it was absent. O(k + log n).</summary>
        public bool Remove(string key) => _state.Remove(key);

        /// <summary>Takes every key out, and keeps the comparer. O(1).</summary>
        public void Clear() => _state.Clear();

        /// <summary>
        /// Adds the other's keys, or none if it throws. Costs and throws as <see cref="Union"/> does.
        /// </summary>
        public void UnionWith(IEnumerable<string> other) => _state.Replace(ToImmutable().Union(other).Tree);

        /// <summary>Keeps only the keys that the other has too. Costs as <see cref="Intersect"/> does.</summary>
        public void IntersectWith(IEnumerable<string> other) => _state.Replace(ToImmutable().Intersect(other).Tree);

        /// <summary>Takes the other's keys out. Costs as <see cref="Except"/> does.</summary>
        public void ExceptWith(IEnumerable<string> other) => _state.Replace(ToImmutable().Except(other).Tree);

        /// <summary>
        /// Keeps the keys that just one of the two has. Costs and throws as <see cref="SymmetricExcept"/> does.
        /// </summary>
        public void SymmetricExceptWith(IEnumerable<string> other) =>
            _state.Replace(ToImmutable().SymmetricExcept(other).Tree);

        /// <inheritdoc cref="TrieSet.IsSubsetOf"/>
        public bool IsSubsetOf(IEnumerable<string> other) => ToImmutable().IsSubsetOf(other);

        /// <inheritdoc cref="TrieSet.IsSupersetOf"/>
        public bool IsSupersetOf(IEnumerable<string> other) => ToImmutable().IsSupersetOf(other);

        /// <inheritdoc cref="TrieSet.IsProperSubsetOf"/>
        public bool IsProperSubsetOf(IEnumerable<string> other) => ToImmutable().IsProperSubsetOf(other);

        /// <inheritdoc cref="TrieSet.IsProperSupersetOf"/>
        public bool IsProperSupersetOf(IEnumerable<string> other) => ToImmutable().IsProperSupersetOf(other);

        /// <inheritdoc cref="TrieSet.Overlaps"/>
        public bool Overlaps(IEnumerable<string> other) => ToImmutable().Overlaps(other);

        /// <inheritdoc cref="TrieSet.SetEquals"/>
        public bool SetEquals(IEnumerable<string> other) => ToImmutable().SetEquals(other);

        /// <summary>
        /// Starts a walk in order. Its steps throw <see cref="InvalidOperationException"/> after an edit. O(1).
        /// </summary>
        public IEnumerator<string> GetEnumerator() => _state.Keys.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void ICollection<string>.Add(string item) => Add(item);

        void ICollection<string>.CopyTo(string[] array, int arrayIndex) => Views.CopyTo(this, array, arrayIndex);
    }
}
