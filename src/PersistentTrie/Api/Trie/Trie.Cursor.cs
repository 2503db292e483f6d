using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Collections;
using PersistentTrie.Prefixes;

namespace PersistentTrie;

public sealed partial class Trie<TValue>
{
    /// <summary>The cursor at the empty prefix. O(1).</summary>
    public Cursor Root => new(this, LogicalNode<string, char, TValue>.RootOf(Tree));

    /// <summary>
    /// Finds the longest prefix of a key that any stored key starts with, and tells whether the whole key is stored.
    /// O(k + log n).
    /// </summary>
    [AlsoForSpans]
    public ScoutResult Scout(string key) => Root.ScoutOfSpan(Chars(key));

    /// <summary>How far a key could be followed.</summary>
    public readonly record struct ScoutResult : IUnreadable
    {
        internal ScoutResult(bool found, Cursor at) => (Found, At) = (found, at);

        /// <summary>Whether the whole key is stored. O(1).</summary>
        public bool Found { get; }

        /// <summary>The longest prefix of the key that a stored key starts with, or else the root. O(1).</summary>
        public Cursor At { get; }

        /// <summary>Gives both parts at once. O(1).</summary>
        public void Deconstruct(out bool found, out Cursor at) => (found, at) = (Found, At);
    }

    /// <summary>
    /// An immutable position in one version: a prefix. From it you can move up and down the tree, as parent pointers
    /// allow in a mutable trie.
    /// </summary>
    /// <remarks>
    /// It shows the logical radix tree, however the entries are stored. That tree's nodes are the root, every key, and
    /// every prefix at which keys part ways. A cursor may also stand between nodes, or where no key is left.
    /// </remarks>
    [KeyForms(nameof(TrieExtensions), "cursor")]
    public sealed partial class Cursor : IEquatable<Cursor>
    {
        private readonly LogicalNode<string, char, TValue> _node;

        internal Cursor(Trie<TValue> trie, LogicalNode<string, char, TValue> node) => (Trie, _node) = (trie, node);

        /// <summary>The whole version that this is a position in. O(1).</summary>
        public Trie<TValue> Trie { get; }

        /// <summary>The prefix, spelled as in the first key under it. O(k).</summary>
        public string Path => _node.Path.ToKey();

        /// <summary>Whether the prefix is empty. O(1).</summary>
        public bool IsRoot => _node.Path.Length == 0;

        /// <summary>Whether the prefix is itself a key. O(k + log n).</summary>
        public bool HasValue => _node.HasValue;

        /// <summary>What is stored at the prefix itself. O(k + log n).</summary>
        /// <exception cref="InvalidOperationException">The prefix is not a key.</exception>
        public TValue Value => _node.Value;

        /// <summary>The entries whose keys start with the prefix, which is not cut off them. O(k + log n).</summary>
        public Trie<TValue> Subtrie => Trie.With(_node.Keys.StartingWith(_node.Path.Span));

        /// <summary>The nearest nodes below, in order. Lazy; O(k·log n) for each.</summary>
        public IEnumerable<Cursor> Children => _node.Children().Select(At);

        /// <summary>The nodes above, nearest first and the root last. Lazy; O(k·log n) for each.</summary>
        public IEnumerable<Cursor> Ancestors => _node.Ancestors().Select(At);

        /// <summary>Whether both are null, or are the same prefix in equal versions. O(d·k).</summary>
        public static bool operator ==(Cursor? left, Cursor? right) => left?.Equals(right) ?? right is null;

        /// <summary>Whether the prefixes or the versions differ, or just one is null. O(d·k).</summary>
        public static bool operator !=(Cursor? left, Cursor? right) => !(left == right);

        /// <summary>
        /// This position, then every node below it, each before its own children. Lazy; O(k·log n) for each.
        /// </summary>
        public IEnumerable<Cursor> Preorder() => _node.Preorder().Select(At);

        /// <summary>
        /// Follows a suffix from this position, for as long as some stored key matches. O(k + log n).
        /// </summary>
        [AlsoForSpans]
        public ScoutResult Scout(string suffix) =>
            new(_node.Scout(Chars(suffix), out LogicalNode<string, char, TValue> at), At(at));

        /// <summary>Whether the prefix and a suffix make a stored key. O(k + log n).</summary>
        [AlsoForSpans]
        public bool ContainsKey(string suffix) => _node.TryGetValue(Chars(suffix), out _);

        /// <summary>Finds what is stored under the prefix and a suffix; false if nothing is. O(k + log n).</summary>
        [AlsoForSpans]
        public bool TryGetValue(string suffix, [MaybeNullWhen(false)] out TValue value) =>
            _node.TryGetValue(Chars(suffix), out value);

        /// <summary>
        /// Stores a value under the prefix and a suffix, and returns this position in the new version. O(k + log n).
        /// </summary>
        /// <exception cref="ArgumentException">The key is outside the alphabet.</exception>
        public Cursor SetItem(string suffix, TValue value) => In(_node.Set(Chars(suffix), value));

        /// <summary>
        /// Takes out the key that the prefix and a suffix make, and returns this position in the new version.
        /// O(k + log n).
        /// </summary>
        public Cursor Remove(string suffix) => In(_node.Remove(Chars(suffix)));

        /// <summary>Whether both are the same prefix in equal versions. O(d·k).</summary>
        public bool Equals(Cursor? other) =>
            other is not null && _node.HasSamePath(other._node) && Trie.Equals(other.Trie);

        /// <inheritdoc cref="Equals(Cursor)"/>
        public override bool Equals(object? obj) => Equals(obj as Cursor);

        /// <summary>The same for equal cursors. O(k).</summary>
        public override int GetHashCode() => _node.PathHash();

        /// <summary>Shows the prefix. O(k).</summary>
        public override string ToString() => _node.ToString();

        private Cursor At(LogicalNode<string, char, TValue> node) => new(Trie, node);

        private Cursor In(LogicalNode<string, char, TValue> node) =>
            node.Keys.Tree.HasSameRoot(Trie.Tree) ? this : new(Trie.With(node.Keys.Tree), node);
    }
}
