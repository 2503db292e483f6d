using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie;

public sealed partial class SequenceTrie<TSymbol, TValue>
{
    /// <summary>The cursor at the empty prefix. O(1).</summary>
    public Cursor Root => new(this, new(Key.Copy<TSymbol>([]), 0));

    /// <summary>Follows a key as far as any stored key goes with it, and tells whether it is stored. O(k + log n).</summary>
    public ScoutResult Scout(ReadOnlySpan<TSymbol> key) => Root.Scout(key);

    /// <summary>How far a key could be followed.</summary>
    public readonly partial record struct ScoutResult
    {
        internal ScoutResult(bool found, Cursor at) => (Found, At) = (found, at);

        /// <summary>Whether the whole key is stored. O(1).</summary>
        public bool Found { get; }

        /// <summary>The longest prefix of the key that a stored key starts with, or else the root. O(1).</summary>
        public Cursor At { get; }

        /// <summary>Gives both parts at once. O(1).</summary>
        public void Deconstruct(out bool found, out Cursor at) => (found, at) = (Found, At);
    }

    /// <summary>An immutable position in one version: a prefix. It gives what parent pointers give a mutable trie.</summary>
    /// <remarks>
    /// It shows the logical radix tree, however the entries are stored. That tree's nodes are the root, every key, and
    /// every prefix at which keys part ways. A cursor may also stand between nodes, or where no key is left.
    /// </remarks>
    public sealed class Cursor : IEquatable<Cursor>
    {
        private readonly Prefix<TSymbol> _path;

        internal Cursor(SequenceTrie<TSymbol, TValue> trie, Prefix<TSymbol> path) => (Trie, _path) = (trie, path);

        /// <summary>The whole version that this is a position in. O(1).</summary>
        public SequenceTrie<TSymbol, TValue> Trie { get; }

        /// <summary>The prefix, spelled as in the first key under it. O(k).</summary>
        public ImmutableArray<TSymbol> Path => _path.ToKey().Symbols;

        /// <summary>Whether the prefix is empty. O(1).</summary>
        public bool IsRoot => _path.Length == 0;

        /// <summary>Whether the prefix is itself a key. O(k + log n).</summary>
        public bool HasValue => Trie.Tree.Contains(_path.Span);

        /// <summary>What is stored at the prefix itself. O(k + log n).</summary>
        /// <exception cref="InvalidOperationException">The prefix is not a key.</exception>
        public TValue Value => Trie.Tree.TryGetValue(_path.Span, out TValue? value)
            ? value
            : throw new InvalidOperationException($"There is no value at {_path.ToKey()}.");

        /// <summary>The entries whose keys have the prefix; they stay whole. O(k + log n).</summary>
        public SequenceTrie<TSymbol, TValue> Subtrie => Trie.With(Trie.Tree.StartingWith(_path.Span));

        /// <summary>The nearest nodes below, in order. Lazy; O(k·log n) for each.</summary>
        public IEnumerable<Cursor> Children => Trie.Tree.Children(_path).Select(At);

        /// <summary>The nodes above, nearest first and the root last. Lazy; O(k·log n) for each.</summary>
        public IEnumerable<Cursor> Ancestors => Trie.Tree.Ancestors(_path).Select(At);

        /// <summary>Whether both are null, or are the same prefix in equal versions. O(d·k).</summary>
        public static bool operator ==(Cursor? left, Cursor? right) => left?.Equals(right) ?? right is null;

        /// <summary>Whether the prefixes or the versions differ, or just one is null. O(d·k).</summary>
        public static bool operator !=(Cursor? left, Cursor? right) => !(left == right);

        /// <summary>This position, then every node below it, each before its own children. Lazy; O(k·log n) for each.</summary>
        public IEnumerable<Cursor> Preorder() => Trie.Tree.Descendants(_path).Select(At);

        /// <summary>Follows the prefix and a suffix as far as any stored key goes with them. O(k + log n).</summary>
        public ScoutResult Scout(ReadOnlySpan<TSymbol> suffix)
        {
            (bool found, Prefix<TSymbol> at) = Trie.Tree.Scout(_path, suffix);
            return new(found, At(at));
        }

        /// <summary>Whether the prefix and a suffix make a stored key. O(k + log n).</summary>
        public bool ContainsKey(ReadOnlySpan<TSymbol> suffix) => TryGetValue(suffix, out _);

        /// <summary>Finds what is stored under the prefix and a suffix; false if nothing is. O(k + log n).</summary>
        public bool TryGetValue(ReadOnlySpan<TSymbol> suffix, [MaybeNullWhen(false)] out TValue value) =>
            Trie.Tree.TryGetValue(_path, suffix, out value);

        /// <summary>
        /// Stores a value under the prefix and a suffix, and returns this position in the new version. O(k + log n).
        /// </summary>
        public Cursor SetItem(ReadOnlySpan<TSymbol> suffix, TValue value) => In(Trie.Tree.Set(_path.Append(suffix), value));

        /// <summary>
        /// Takes out the key that the prefix and a suffix make, and returns this position in the new version.
        /// O(k + log n).
        /// </summary>
        public Cursor Remove(ReadOnlySpan<TSymbol> suffix) => In(Trie.Tree.Remove(_path.Append(suffix).Span));

        /// <summary>Whether both are the same prefix in equal versions. O(d·k).</summary>
        public bool Equals(Cursor? other) =>
            other is not null && Trie.Tree.Order.Equal(_path.Span, other._path.Span) && Trie.Equals(other.Trie);

        /// <inheritdoc cref="Equals(Cursor)"/>
        public override bool Equals(object? obj) => Equals(obj as Cursor);

        /// <summary>The same for equal cursors. O(k).</summary>
        public override int GetHashCode() => HashCode.Combine(Trie.Tree.Order.Hash(_path.Span), Trie.Count);

        /// <summary>Shows the prefix. O(k).</summary>
        public override string ToString() => $"Cursor at {_path.ToKey()}";

        private Cursor At(Prefix<TSymbol> path) => new(Trie, path);

        private Cursor In(Tree<TSymbol, TValue> tree) =>
            tree.HasSameRoot(Trie.Tree) ? this : new(Trie.With(tree), tree.Spell(_path));
    }
}
