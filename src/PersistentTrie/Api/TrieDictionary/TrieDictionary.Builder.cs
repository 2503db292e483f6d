using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Collections;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie;

public sealed partial class TrieDictionary<TKey, TValue>
{
    /// <summary>A mutable dictionary that starts with these entries. O(1).</summary>
    /// <example><code>
    /// var builder = TrieDictionary&lt;char, int&gt;.Empty.ToBuilder();
    /// foreach (char letter in "banana")
    ///     builder[letter] = builder.GetValueOrDefault(letter) + 1;
    /// Console.WriteLine(builder.ToImmutable()['a']); // => 3
    /// </code></example>
    public Builder ToBuilder() => new(this);

    /// <summary>A mutable dictionary for one writer. Later edits never change a version that it has returned.</summary>
    [DebuggerTypeProxy(typeof(DebugView))]
    public sealed class Builder
        : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, IDictionary, IUntypedMapBuilder<TKey, TValue>
    {
        private readonly HashBuilder<TKey, TValue> _state;

        internal Builder(TrieDictionary<TKey, TValue> start) => _state = new(start._trie) { Snapshot = start };

        /// <inheritdoc cref="TrieDictionary{TKey, TValue}.Count"/>
        public int Count => _state.Count;

        /// <summary>What hashes the keys and tells them apart. O(1), and O(n) to set another.</summary>
        /// <exception cref="ArgumentException">Keys that become equal hold different values.</exception>
        public IEqualityComparer<TKey> KeyComparer
        {
            get => _state.Comparers.Comparer;
            set => _state.Replace(_state.Freeze().WithComparers(NotNull(value), ValueComparer));
        }

        /// <inheritdoc cref="TrieDictionary{TKey, TValue}.ValueComparer"/>
        public IEqualityComparer<TValue> ValueComparer
        {
            get => _state.ValueComparer;
            set => _state.Replace(_state.Freeze().WithComparers(KeyComparer, NotNull(value)));
        }

        /// <summary>A view of just the keys, that follows later edits. O(1).</summary>
        public IEnumerable<TKey> Keys => _state.Keys;

        /// <summary>A view of just the values, that follows later edits. O(1).</summary>
        public IEnumerable<TValue> Values => _state.Values;

        ICollection<TKey> IDictionary<TKey, TValue>.Keys => _state.Keys;

        ICollection<TValue> IDictionary<TKey, TValue>.Values => _state.Values;

        BuilderState<TKey, TValue> IMapBuilder<TKey, TValue>.State => _state;

        /// <summary>The value of a key. Setting it does as <see cref="SetItem"/> does. O(log n).</summary>
        /// <exception cref="KeyNotFoundException">A key that is read is absent.</exception>
        public TValue this[TKey key]
        {
            get => _state[key];
            set => _state[key] = value;
        }

        /// <summary>
        /// The entries as they are now: the dictionary that this began with, if no edit changed anything. O(1) for
        /// each node that was edited since the last call.
        /// </summary>
        public TrieDictionary<TKey, TValue> ToImmutable() =>
            (TrieDictionary<TKey, TValue>)(_state.Snapshot ??= Empty.With(_state.Freeze()));

        /// <inheritdoc cref="TrieDictionary{TKey, TValue}.ContainsKey"/>
        public bool ContainsKey(TKey key) => _state.TryGetValue(key, out _);

        /// <inheritdoc cref="TrieDictionary{TKey, TValue}.Contains"/>
        public bool Contains(KeyValuePair<TKey, TValue> item) => _state.Contains(item);

        /// <inheritdoc cref="TrieDictionary{TKey, TValue}.ContainsValue"/>
        public bool ContainsValue(TValue value) => _state.Values.Contains(value);

        /// <inheritdoc cref="TrieDictionary{TKey, TValue}.TryGetValue"/>
        public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
            _state.TryGetValue(key, out value);

        /// <inheritdoc cref="TrieDictionary{TKey, TValue}.TryGetKey"/>
        public bool TryGetKey(TKey equalKey, out TKey actualKey) =>
            Found.Spelling(_state.Lookup(equalKey), equalKey, out actualKey);

        /// <summary>The value of a key, or the type's default if the key is absent. O(log n).</summary>
        public TValue? GetValueOrDefault(TKey key) => TryGetValue(key, out TValue? value) ? value : default;

        /// <summary>The value of a key, or the given one if the key is absent. O(log n).</summary>
        public TValue GetValueOrDefault(TKey key, TValue defaultValue) =>
            TryGetValue(key, out TValue? value) ? value : defaultValue;

        /// <inheritdoc cref="TrieDictionary{TKey, TValue}.Add"/>
        public void Add(TKey key, TValue value) => _state.Add(key, value);

        /// <inheritdoc cref="TrieDictionary{TKey, TValue}.Add"/>
        public void Add(KeyValuePair<TKey, TValue> item) => _state.Add(item.Key, item.Value);

        /// <summary>Stores all the entries, each as <c>Add</c> would, or none if it throws. O(m·log n).</summary>
        /// <exception cref="ArgumentException">A key would get two different values.</exception>
        public void AddRange(IEnumerable<KeyValuePair<TKey, TValue>> items) =>
            _state.Replace(_state.Freeze().AddRange(NotNull(items)));

        /// <summary>Takes a key out; false if it was absent. O(log n).</summary>
        public bool Remove(TKey key) => _state.Remove(key);

        /// <summary>Takes a key out if it holds an equal value; otherwise false. O(log n).</summary>
        public bool Remove(KeyValuePair<TKey, TValue> item) => _state.Contains(item) && _state.Remove(item.Key);

        /// <summary>Takes all the keys out. O(m·log n).</summary>
        public void RemoveRange(IEnumerable<TKey> keys) => _state.Replace(_state.Freeze().EraseAll(keys));

        /// <summary>Takes every entry out, and keeps the comparers. Costs as <see cref="ToImmutable"/> does.</summary>
        public void Clear() => _state.Clear();

        /// <summary>
        /// Starts a walk, whose steps throw <see cref="InvalidOperationException"/> after an edit. Costs as
        /// <see cref="ToImmutable"/> does.
        /// </summary>
        public Enumerator GetEnumerator() => new(new(_state));

        IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() =>
            GetEnumerator();
    }
}
