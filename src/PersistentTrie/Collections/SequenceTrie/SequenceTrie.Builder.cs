using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie;

public sealed partial class SequenceTrie<TSymbol, TValue>
{
    /// <summary>A mutable dictionary that starts with these entries. O(1).</summary>
    public Builder ToBuilder() => new(this);

    /// <summary>
    /// A mutable dictionary for one thread. It holds the latest version, so no edit can reach one that was handed out.
    /// </summary>
    [DebuggerTypeProxy(typeof(DebugView))]
    public sealed partial class Builder
        : IDictionary<ImmutableArray<TSymbol>, TValue>, IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>
    {
        private SequenceTrie<TSymbol, TValue> _current;

        internal Builder(SequenceTrie<TSymbol, TValue> start) => _current = start;

        /// <summary>The number of entries. O(1).</summary>
        public int Count => _current.Count;

        /// <summary>A read-only view of just the keys, in order, that follows later edits. O(1).</summary>
        public ICollection<ImmutableArray<TSymbol>> Keys => KeysOf(ToImmutable);

        /// <summary>A read-only view of just the values, in key order, that follows later edits. O(1).</summary>
        public ICollection<TValue> Values => ValuesOf(ToImmutable);

        IEnumerable<ImmutableArray<TSymbol>> IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>.Keys => Keys;

        IEnumerable<TValue> IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>.Values => Values;

        bool ICollection<KeyValuePair<ImmutableArray<TSymbol>, TValue>>.IsReadOnly => false;

        /// <summary>The value of a key. Setting it stores over any value there. O(k + log n).</summary>
        /// <exception cref="KeyNotFoundException">A key that is read is absent.</exception>
        public TValue this[ReadOnlySpan<TSymbol> key]
        {
            get => _current[key];
            set => _current = _current.SetItem(key, value);
        }

        TValue IDictionary<ImmutableArray<TSymbol>, TValue>.this[ImmutableArray<TSymbol> key]
        {
            get => this[key.AsSpan()];
            set => this[key.AsSpan()] = value;
        }

        TValue IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>.this[ImmutableArray<TSymbol> key] => this[key.AsSpan()];

        /// <summary>The entries as they are now: the trie that this began with, if no edit changed anything. O(1).</summary>
        public SequenceTrie<TSymbol, TValue> ToImmutable() => _current;

        /// <summary>Whether the key is stored. O(k + log n).</summary>
        public bool ContainsKey(ReadOnlySpan<TSymbol> key) => _current.ContainsKey(key);

        /// <summary>Whether the key is stored with an equal value. O(k + log n).</summary>
        public bool Contains(KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) => _current.Contains(entry);

        /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
        public bool TryGetValue(ReadOnlySpan<TSymbol> key, [MaybeNullWhen(false)] out TValue value) =>
            _current.TryGetValue(key, out value);

        /// <summary>Stores a value under a key that is absent or holds an equal one. O(k + log n).</summary>
        /// <exception cref="ArgumentException">The key holds another value.</exception>
        public void Add(ReadOnlySpan<TSymbol> key, TValue value) => _current = _current.Add(key, value);

        /// <summary>
        /// Stores all the entries, each as <c>Add</c> would, or none. O(m·(k + log n)), and less for a large batch.
        /// </summary>
        /// <exception cref="ArgumentException">A key would get two different values.</exception>
        public void AddRange(IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
            _current = _current.AddRange(entries);

        /// <summary>Takes a key out; false if it was absent. O(k + log n).</summary>
        public bool Remove(ReadOnlySpan<TSymbol> key) => Count > (_current = _current.Remove(key)).Count;

        /// <summary>Takes all the keys out. O(m·(k + log n)), and less for a large batch.</summary>
        public void RemoveRange(IEnumerable<ImmutableArray<TSymbol>> keys) => _current = _current.RemoveRange(keys);

        /// <summary>Takes every entry out, and keeps the comparers. O(1).</summary>
        public void Clear() => _current = _current.Clear();

        /// <summary>
        /// Starts a walk in key order. Its steps throw <see cref="InvalidOperationException"/> after an edit. O(1).
        /// </summary>
        public IEnumerator<KeyValuePair<ImmutableArray<TSymbol>, TValue>> GetEnumerator() =>
            new GuardedEnumerator<KeyValuePair<ImmutableArray<TSymbol>, TValue>>(ToImmutable, ToImmutable);

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        bool IDictionary<ImmutableArray<TSymbol>, TValue>.ContainsKey(ImmutableArray<TSymbol> key) => ContainsKey(key.AsSpan());

        bool IDictionary<ImmutableArray<TSymbol>, TValue>.TryGetValue(
            ImmutableArray<TSymbol> key, [MaybeNullWhen(false)] out TValue value) =>
            TryGetValue(key.AsSpan(), out value);

        bool IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>.ContainsKey(ImmutableArray<TSymbol> key) =>
            ContainsKey(key.AsSpan());

        bool IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>.TryGetValue(
            ImmutableArray<TSymbol> key, [MaybeNullWhen(false)] out TValue value) =>
            TryGetValue(key.AsSpan(), out value);

        void IDictionary<ImmutableArray<TSymbol>, TValue>.Add(ImmutableArray<TSymbol> key, TValue value) =>
            Add(key.AsSpan(), value);

        bool IDictionary<ImmutableArray<TSymbol>, TValue>.Remove(ImmutableArray<TSymbol> key) => Remove(key.AsSpan());

        void ICollection<KeyValuePair<ImmutableArray<TSymbol>, TValue>>.Add(KeyValuePair<ImmutableArray<TSymbol>, TValue> item) =>
            Add(item.Key.AsSpan(), item.Value);

        bool ICollection<KeyValuePair<ImmutableArray<TSymbol>, TValue>>.Remove(
            KeyValuePair<ImmutableArray<TSymbol>, TValue> item) =>
            Contains(item) && Remove(item.Key.AsSpan());

        void ICollection<KeyValuePair<ImmutableArray<TSymbol>, TValue>>.CopyTo(
            KeyValuePair<ImmutableArray<TSymbol>, TValue>[] array, int arrayIndex) =>
            Views.CopyTo(_current, array, arrayIndex);
    }
}
