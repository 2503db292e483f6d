using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Collections;

namespace PersistentTrie;

public sealed partial class Trie<TValue>
{
    /// <summary>A mutable dictionary that starts with these entries. O(1).</summary>
    /// <example><code>
    /// Trie&lt;int&gt; stock = [new("tea", 1)];
    /// var builder = stock.ToBuilder();
    /// builder["tea"] += 4;
    /// builder.Add("milk", 2);
    /// Console.WriteLine(builder.ToImmutable()); // => Trie(2) ["milk": 2, "tea": 5]
    /// </code></example>
    public Builder ToBuilder() => new(this);

    /// <summary>A mutable dictionary for one writer. Later edits never change a version that it has returned.</summary>
    /// <remarks>
    /// It gathers a long run of writes, and stores them as one batch when it next needs them in order.
    /// </remarks>
    [DebuggerTypeProxy(typeof(DebugView))]
    [KeyForms(nameof(TrieExtensions), "builder")]
    public sealed partial class Builder
        : IDictionary<string, TValue>, IReadOnlyDictionary<string, TValue>, IMapBuilder<string, TValue>
    {
        private readonly TreeBuilder<string, TValue> _state;

        internal Builder(Trie<TValue> start) => _state = new(start.Core) { Snapshot = start };

        /// <summary>The number of entries. O(1).</summary>
        public int Count => _state.Count;

        /// <summary>A read-only view of just the keys, in order, that follows later edits. O(1).</summary>
        public ICollection<string> Keys => _state.Keys;

        /// <summary>A read-only view of just the values, in key order, that follows later edits. O(1).</summary>
        public ICollection<TValue> Values => _state.Values;

        BuilderState<string, TValue> IMapBuilder<string, TValue>.State => _state;

        /// <summary>The value of a key. Setting it adds the key or replaces its value. O(k + log n).</summary>
        /// <exception cref="KeyNotFoundException">A key that is read is absent.</exception>
        /// <exception cref="ArgumentException">A key that is set is outside the alphabet.</exception>
        public TValue this[string key]
        {
            get => _state[key];
            set => _state[key] = value;
        }

        /// <summary>
        /// The entries as they are now: the trie that this began with, if no edit changed anything. O(1), plus the
        /// storing of any gathered writes.
        /// </summary>
        public Trie<TValue> ToImmutable() => (Trie<TValue>)(_state.Snapshot ??= Empty.With(_state.Fold()));

        /// <summary>Whether the key is stored. O(k + log n).</summary>
        [AlsoForSpans]
        public bool ContainsKey(string key) => _state.TryGetValue(key, out _);

        /// <summary>Whether the key is stored with an equal value. O(k + log n).</summary>
        public bool Contains(KeyValuePair<string, TValue> entry) => _state.Contains(entry);

        /// <summary>Whether any key holds an equal value. O(n).</summary>
        public bool ContainsValue(TValue value) => _state.Values.Contains(value);

        /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
        [AlsoForSpans]
        public bool TryGetValue(string key, [MaybeNullWhen(false)] out TValue value) =>
            _state.TryGetValue(key, out value);

        /// <summary>
        /// Stores a value under a new key, or under one that already holds an equal value. O(k + log n).
        /// </summary>
        /// <exception cref="ArgumentException">The key holds another value, or is outside the alphabet.</exception>
        public void Add(string key, TValue value) => _state.Add(key, value);

        /// <summary>
        /// Stores all the entries, each as <c>Add</c> would, or none if it throws. O(m·(k + log n)), and less for a
        /// large batch.
        /// </summary>
        /// <exception cref="ArgumentException">
        /// A key would get two different values, or is outside the alphabet.
        /// </exception>
        public void AddRange(IEnumerable<KeyValuePair<string, TValue>> entries) => _state.AddRange(entries);

        /// <summary>Takes a key out; false if it was absent. O(k + log n).</summary>
        public bool Remove(string key) => _state.Remove(key);

        /// <summary>Takes all the keys out. O(m·(k + log n)), and less for a large batch.</summary>
        public void RemoveRange(IEnumerable<string> keys) => _state.RemoveRange(keys);

        /// <summary>Takes every entry out, and keeps the comparers. O(1).</summary>
        public void Clear() => _state.Clear();

        /// <summary>
        /// Starts a walk in key order. Its steps throw <see cref="InvalidOperationException"/> after an edit. O(1).
        /// </summary>
        public IEnumerator<KeyValuePair<string, TValue>> GetEnumerator() => _state.GetEnumerator();
    }
}
