using System.Collections;

namespace PersistentTrie;

// Walks over the entries, the keys and the values.
public sealed partial class SequenceTrie<TSymbol, TValue>
{
    /// <summary>A view of just the keys, in order. O(1).</summary>
    public KeyCollection Keys => new(this);

    /// <summary>A view of just the values, in the order of their keys. O(1).</summary>
    public ValueCollection Values => new(this);

    /// <summary>
    /// Starts a walk in preorder, which is key order: a key comes before those that extend it. O(1), and no allocation.
    /// </summary>
    public Enumerator GetEnumerator() => new(this);

    /// <summary>The entries from the greatest key down. Lazy; O(1) for each, amortised.</summary>
    public IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> Reverse() => Tree.Reversed().Select(Pair);

    /// <summary>Steps through the entries in key order, allocating nothing. A copy goes on independently.</summary>
    public partial struct Enumerator : IEnumerator<KeyValuePair<ImmutableArray<TSymbol>, TValue>>
    {
        private Preorder<TSymbol, TValue> _walk;

        internal Enumerator(SequenceTrie<TSymbol, TValue> trie) => _walk = new(trie.Tree.Root);

        /// <summary>Where the last step arrived. O(1).</summary>
        /// <exception cref="InvalidOperationException">There was no step yet, or it went past the end.</exception>
        public readonly KeyValuePair<ImmutableArray<TSymbol>, TValue> Current => Pair(_walk.Current);

        readonly object? IEnumerator.Current => Current;

        /// <summary>Takes a step; false past the end. O(1), amortised.</summary>
        public bool MoveNext() => _walk.MoveNext();

        /// <summary>Goes back to before the start. O(1).</summary>
        public void Reset() => _walk.Reset();

        /// <summary>Does nothing, since nothing is borrowed.</summary>
        public readonly void Dispose()
        {
        }
    }

    /// <summary>The keys of one version, in key order.</summary>
    public readonly partial struct KeyCollection : IReadOnlyCollection<ImmutableArray<TSymbol>>
    {
        private readonly SequenceTrie<TSymbol, TValue>? _trie;

        internal KeyCollection(SequenceTrie<TSymbol, TValue> trie) => _trie = trie;

        /// <summary>The number of entries. O(1).</summary>
        public int Count => _trie?.Count ?? 0;

        /// <summary>Whether the key is stored, by the trie's key comparer. O(k + log n).</summary>
        public bool Contains(ImmutableArray<TSymbol> key) => _trie?.ContainsKey(key.AsSpan()) == true;

        /// <summary>Starts a walk in key order. O(1), and no allocation.</summary>
        public Enumerator GetEnumerator() => new(_trie ?? Empty);

        IEnumerator<ImmutableArray<TSymbol>> IEnumerable<ImmutableArray<TSymbol>>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        /// <summary>Steps through the keys in key order, allocating nothing. A copy goes on independently.</summary>
        public partial struct Enumerator : IEnumerator<ImmutableArray<TSymbol>>
        {
            private Preorder<TSymbol, TValue> _walk;

            internal Enumerator(SequenceTrie<TSymbol, TValue> trie) => _walk = new(trie.Tree.Root);

            /// <summary>Where the last step arrived. O(1).</summary>
            /// <exception cref="InvalidOperationException">There was no step yet, or it went past the end.</exception>
            public readonly ImmutableArray<TSymbol> Current => _walk.Current.Key.Symbols;

            readonly object? IEnumerator.Current => Current;

            /// <summary>Takes a step; false past the end. O(1), amortised.</summary>
            public bool MoveNext() => _walk.MoveNext();

            /// <summary>Goes back to before the start. O(1).</summary>
            public void Reset() => _walk.Reset();

            /// <summary>Does nothing, since nothing is borrowed.</summary>
            public readonly void Dispose()
            {
            }
        }
    }

    /// <summary>The values of one version, in key order.</summary>
    public readonly partial struct ValueCollection : IReadOnlyCollection<TValue>
    {
        private readonly SequenceTrie<TSymbol, TValue>? _trie;

        internal ValueCollection(SequenceTrie<TSymbol, TValue> trie) => _trie = trie;

        /// <summary>The number of entries. O(1).</summary>
        public int Count => _trie?.Count ?? 0;

        /// <summary>Whether any key holds an equal value, by the trie's value comparer. O(n).</summary>
        public bool Contains(TValue value) => _trie is not null && this.Contains(value, _trie.ValueComparer);

        /// <summary>Starts a walk in key order. O(1), and no allocation.</summary>
        public Enumerator GetEnumerator() => new(_trie ?? Empty);

        IEnumerator<TValue> IEnumerable<TValue>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        /// <summary>Steps through the values in key order, allocating nothing. A copy goes on independently.</summary>
        public partial struct Enumerator : IEnumerator<TValue>
        {
            private Preorder<TSymbol, TValue> _walk;

            internal Enumerator(SequenceTrie<TSymbol, TValue> trie) => _walk = new(trie.Tree.Root);

            /// <summary>Where the last step arrived. O(1).</summary>
            /// <exception cref="InvalidOperationException">There was no step yet, or it went past the end.</exception>
            public readonly TValue Current => _walk.Current.Value;

            readonly object? IEnumerator.Current => Current;

            /// <summary>Takes a step; false past the end. O(1), amortised.</summary>
            public bool MoveNext() => _walk.MoveNext();

            /// <summary>Goes back to before the start. O(1).</summary>
            public void Reset() => _walk.Reset();

            /// <summary>Does nothing, since nothing is borrowed.</summary>
            public readonly void Dispose()
            {
            }
        }
    }
}
