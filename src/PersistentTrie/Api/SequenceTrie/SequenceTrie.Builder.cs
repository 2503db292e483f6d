using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Collections;

namespace PersistentTrie;

public sealed partial class SequenceTrie<TSymbol, TValue>
{
    /// <summary>A mutable dictionary that starts with these entries. O(1).</summary>
    /// <example><code>
    /// var builder = SequenceTrie&lt;int, string&gt;.Empty.ToBuilder();
    /// builder.Add([1, 2], "Usage");
    /// builder[[1]] = "Basics";
    /// Console.WriteLine(builder.ToImmutable()); // => SequenceTrie(2) [[1]: Basics, [1, 2]: Usage]
    /// </code></example>
    public Builder ToBuilder() => new(this);

    /// <summary>A mutable dictionary for one writer. Later edits never change a version that it has returned.</summary>
    /// <remarks>
    /// It gathers a long run of writes, and stores them as one batch when it next needs them in order.
    /// </remarks>
    [DebuggerTypeProxy(typeof(DebugView))]
    [KeyForms(nameof(SequenceTrieExtensions), "builder")]
    public sealed partial class Builder
        : IDictionary<ImmutableArray<TSymbol>, TValue>, IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>,
        IMapBuilder<ImmutableArray<TSymbol>, TValue>
    {
        private readonly TreeBuilder<ImmutableArray<TSymbol>, TValue> _state;

        internal Builder(SequenceTrie<TSymbol, TValue> start) => _state = new(start.Core) { Snapshot = start };

        /// <summary>The number of entries. O(1).</summary>
        public int Count => _state.Count;

        /// <summary>A read-only view of just the keys, in order, that follows later edits. O(1).</summary>
        public ICollection<ImmutableArray<TSymbol>> Keys => _state.Keys;

        /// <summary>A read-only view of just the values, in key order, that follows later edits. O(1).</summary>
        public ICollection<TValue> Values => _state.Values;

        BuilderState<ImmutableArray<TSymbol>, TValue> IMapBuilder<ImmutableArray<TSymbol>, TValue>.State => _state;

        /// <summary>The value of a key. Setting it adds the key or replaces its value. O(k + log n).</summary>
        /// <exception cref="KeyNotFoundException">A key that is read is absent.</exception>
        public TValue this[ReadOnlySpan<TSymbol> key]
        {
            get => TryGetValue(key, out TValue? value) ? value : throw Found.Nothing(key.ToArray());
            set => _state[[.. key]] = value;
        }

        /// <summary>
        /// The entries as they are now: the trie that this began with, if no edit changed anything. O(1), plus the
        /// storing of any gathered writes.
        /// </summary>
        public SequenceTrie<TSymbol, TValue> ToImmutable() =>
            (SequenceTrie<TSymbol, TValue>)(_state.Snapshot ??= Empty.With(_state.Fold()));

        /// <summary>Whether the key is stored. O(k + log n).</summary>
        public bool ContainsKey(ReadOnlySpan<TSymbol> key) => TryGetValue(key, out _);

        /// <summary>Whether the key is stored with an equal value. O(k + log n).</summary>
        public bool Contains(KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) => _state.Contains(entry);

        /// <summary>Whether any key holds an equal value. O(n).</summary>
        public bool ContainsValue(TValue value) => _state.Values.Contains(value);

        /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
        public bool TryGetValue(ReadOnlySpan<TSymbol> key, [MaybeNullWhen(false)] out TValue value) =>
            _state.TryGetValue(key, out value);

        /// <summary>
        /// Stores a value under a new key, or under one that already holds an equal value. O(k + log n).
        /// </summary>
        /// <exception cref="ArgumentException">The key holds another value.</exception>
        public void Add(ReadOnlySpan<TSymbol> key, TValue value) => _state.Add([.. key], value);

        /// <summary>
        /// Stores all the entries, each as <c>Add</c> would, or none if it throws. O(m·(k + log n)), and less for a
        /// large batch.
        /// </summary>
        /// <exception cref="ArgumentException">A key would get two different values.</exception>
        public void AddRange(IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
            _state.AddRange(entries);

        /// <summary>Takes a key out; false if it was absent. O(k + log n).</summary>
        public bool Remove(ReadOnlySpan<TSymbol> key) => _state.Remove([.. key]);

        /// <summary>Takes all the keys out. O(m·(k + log n)), and less for a large batch.</summary>
        public void RemoveRange(IEnumerable<ImmutableArray<TSymbol>> keys) => _state.RemoveRange(keys);

        /// <summary>Takes every entry out, and keeps the comparers. O(1).</summary>
        public void Clear() => _state.Clear();

        /// <summary>
        /// Starts a walk in key order. Its steps throw <see cref="InvalidOperationException"/> after an edit. O(1).
        /// </summary>
        public IEnumerator<KeyValuePair<ImmutableArray<TSymbol>, TValue>> GetEnumerator() => _state.GetEnumerator();
    }
}
