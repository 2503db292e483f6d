using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie;

public sealed partial class Trie<TValue>
{
    /// <summary>A mutable dictionary that starts with these entries. O(1).</summary>
    public Builder ToBuilder() => new(this);

    /// <summary>
    /// A mutable dictionary for one thread. It holds the latest version, so no edit can reach one that was handed out.
    /// </summary>
    [DebuggerTypeProxy(typeof(DebugView))]
    public sealed partial class Builder : IDictionary<string, TValue>, IReadOnlyDictionary<string, TValue>
    {
        private Trie<TValue> _current;

        internal Builder(Trie<TValue> start) => _current = start;

        /// <summary>The number of entries. O(1).</summary>
        public int Count => _current.Count;

        /// <summary>A read-only view of just the keys, in order, that follows later edits. O(1).</summary>
        public ICollection<string> Keys => KeysOf(ToImmutable);

        /// <summary>A read-only view of just the values, in key order, that follows later edits. O(1).</summary>
        public ICollection<TValue> Values => ValuesOf(ToImmutable);

        IEnumerable<string> IReadOnlyDictionary<string, TValue>.Keys => Keys;

        IEnumerable<TValue> IReadOnlyDictionary<string, TValue>.Values => Values;

        bool ICollection<KeyValuePair<string, TValue>>.IsReadOnly => false;

        /// <summary>The value of a key. Setting it stores over any value there. O(k + log n).</summary>
        /// <exception cref="KeyNotFoundException">A key that is read is absent.</exception>
        /// <exception cref="ArgumentException">A key that is set is outside the alphabet.</exception>
        public TValue this[string key]
        {
            get => _current[key];
            set => _current = _current.SetItem(key, value);
        }

        /// <summary>The entries as they are now: the trie that this began with, if no edit changed anything. O(1).</summary>
        public Trie<TValue> ToImmutable() => _current;

        /// <summary>Whether the key is stored. O(k + log n).</summary>
        public bool ContainsKey(string key) => _current.ContainsKey(key);

        /// <summary>Whether the key is stored with an equal value. O(k + log n).</summary>
        public bool Contains(KeyValuePair<string, TValue> entry) => _current.Contains(entry);

        /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
        public bool TryGetValue(string key, [MaybeNullWhen(false)] out TValue value) => _current.TryGetValue(key, out value);

        /// <summary>Stores a value under a key that is absent or holds an equal one. O(k + log n).</summary>
        /// <exception cref="ArgumentException">The key holds another value, or is outside the alphabet.</exception>
        public void Add(string key, TValue value) => _current = _current.Add(key, value);

        /// <summary>
        /// Stores all the entries, each as <c>Add</c> would, or none. O(m·(k + log n)), and less for a large batch.
        /// </summary>
        /// <exception cref="ArgumentException">A key would get two different values, or is outside the alphabet.</exception>
        public void AddRange(IEnumerable<KeyValuePair<string, TValue>> entries) => _current = _current.AddRange(entries);

        /// <summary>Takes a key out; false if it was absent. O(k + log n).</summary>
        public bool Remove(string key) => Count > (_current = _current.Remove(key)).Count;

        /// <summary>Takes all the keys out. O(m·(k + log n)), and less for a large batch.</summary>
        public void RemoveRange(IEnumerable<string> keys) => _current = _current.RemoveRange(keys);

        /// <summary>Takes every entry out, and keeps the comparers. O(1).</summary>
        public void Clear() => _current = _current.Clear();

        /// <summary>
        /// Starts a walk in key order. Its steps throw <see cref="InvalidOperationException"/> after an edit. O(1).
        /// </summary>
        public IEnumerator<KeyValuePair<string, TValue>> GetEnumerator() =>
            new GuardedEnumerator<KeyValuePair<string, TValue>>(ToImmutable, ToImmutable);

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void ICollection<KeyValuePair<string, TValue>>.Add(KeyValuePair<string, TValue> item) => Add(item.Key, item.Value);

        bool ICollection<KeyValuePair<string, TValue>>.Remove(KeyValuePair<string, TValue> item) =>
            Contains(item) && Remove(item.Key);

        void ICollection<KeyValuePair<string, TValue>>.CopyTo(KeyValuePair<string, TValue>[] array, int arrayIndex) =>
            Views.CopyTo(_current, array, arrayIndex);
    }
}
