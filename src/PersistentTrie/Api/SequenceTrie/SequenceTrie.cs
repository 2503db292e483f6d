using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;
using PersistentTrie.Prefixes;

namespace PersistentTrie;

/// <summary>
/// An immutable map from sequences of any ordered symbol, in key order, that can be searched by prefix and compared
/// with its other versions.
/// </summary>
/// <remarks>
/// An edit returns a new version that shares most of its nodes with this one, or this instance if it changed nothing.
/// Any version may be read from any thread. A key that is stored is copied, and a null array is the empty key.
/// A null collection or callback is an <see cref="ArgumentNullException"/>, and storing a symbol that cannot be
/// ordered is an <see cref="ArgumentException"/>.
/// In costs, k is the key's length, n the entries held, m the entries given or returned, and d the entries in the
/// nodes that two versions do not share.
/// </remarks>
/// <typeparam name="TSymbol">Bytes, tokens, path segments: anything that the key comparer can order.</typeparam>
/// <typeparam name="TValue">Any type. Values may be null.</typeparam>
/// <example><code>
/// var pairs = SequenceTrie&lt;string, int&gt;.Empty.Add(["to", "be"], 6).Add(["to", "do"], 2);
/// Console.WriteLine(pairs[["to", "be"]]); // => 6
/// Console.WriteLine(pairs.Remove(["to", "be"])); // => SequenceTrie(1) [[to, do]: 2]
/// </code></example>
[CollectionBuilder(typeof(SequenceTrie), nameof(SequenceTrie.Create))]
[DebuggerTypeProxy(typeof(DebugView))]
[KeyForms(nameof(SequenceTrieExtensions), "trie")]
[WithViews]
public sealed partial class SequenceTrie<TSymbol, TValue>
    : IImmutableDictionary<ImmutableArray<TSymbol>, TValue>, IDictionary<ImmutableArray<TSymbol>, TValue>,
    IDictionary, IOrderedMap<ImmutableArray<TSymbol>, TValue>
{
    private readonly Map<ImmutableArray<TSymbol>, TValue> _core;

    /// <summary>
    /// The entries of a sequence, as <c>CreateRange</c> gives them. Serializers use this constructor. O(m·k·log m).
    /// </summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public SequenceTrie(IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        _core = Empty.AddRange(entries)._core;

    private SequenceTrie(Map<ImmutableArray<TSymbol>, TValue> core) => _core = core;

    /// <summary>The trie with no entries and the default comparers. O(1).</summary>
    public static SequenceTrie<TSymbol, TValue> Empty { get; } = new(core: new(new(Orders.OfSequences<TSymbol>(null))));

    /// <summary>The number of entries. O(1).</summary>
    public int Count => Tree.Count;

    /// <summary>Whether there are no entries. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>
    /// What orders the symbols. The default is <see cref="Comparer{T}.Default"/>, except that strings are ordinal, in
    /// tuples too, and arrays go by length and then by element. O(1).
    /// </summary>
    public IComparer<TSymbol> KeyComparer => (IComparer<TSymbol>)Tree.Order.Comparer;

    /// <summary>
    /// What compares values for <c>Add</c>, <c>Contains</c>, equality, <c>Diff</c>, <c>Apply</c> and <c>Merge</c>. A
    /// write is stored even if the new value is equal to the old one. O(1).
    /// </summary>
    public IEqualityComparer<TValue> ValueComparer => _core.ValueComparer;

    internal Map<ImmutableArray<TSymbol>, TValue> Core => _core;

    internal Tree<ImmutableArray<TSymbol>, TValue> Tree => _core.Tree;

    internal SequenceTree<ImmutableArray<TSymbol>, TSymbol, TValue> Sequences => new(_core.Tree);

    Map<ImmutableArray<TSymbol>, TValue> IOrdered<ImmutableArray<TSymbol>, TValue>.Core => _core;

    CollectionKind IPersistent<ImmutableArray<TSymbol>, TValue>.Kind => CollectionKind.SequenceTrie;

    /// <summary>The value of a key. O(k + log n).</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    public TValue this[ReadOnlySpan<TSymbol> key] =>
        TryGetValue(key, out TValue? value) ? value : throw Found.Nothing(key.ToArray());

    /// <summary>
    /// The same as the indexer. Extension methods of this name take an <c>ImmutableArray</c> or any sequence as the
    /// key. O(k + log n).
    /// </summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    public TValue GetValue(ReadOnlySpan<TSymbol> key) => this[key];

    /// <summary>Whether the key is stored. O(k + log n).</summary>
    public bool ContainsKey(ReadOnlySpan<TSymbol> key) => Sequences.Find(key).IsHeld;

    /// <summary>Whether the key is stored with an equal value. O(k + log n).</summary>
    public bool Contains(KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) => _core.Contains(entry);

    /// <summary>Whether any key holds an equal value. O(n).</summary>
    public bool ContainsValue(TValue value) => _core.ContainsValue(value);

    /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
    public bool TryGetValue(ReadOnlySpan<TSymbol> key, [MaybeNullWhen(false)] out TValue value) =>
        Tree.TryGetValueAt(Sequences.Find(key), out value);

    /// <summary>
    /// Finds the stored key that equals this one, in its first spelling. If none does, it returns false and gives back
    /// the key that was passed. O(k + log n).
    /// </summary>
    public bool TryGetKey(ReadOnlySpan<TSymbol> key, out ImmutableArray<TSymbol> storedKey) =>
        Found.Spelling(Sequences.Find(key), [.. key], out storedKey);

    /// <summary>Stores a value under a new key, or under one that already holds an equal value. O(k + log n).</summary>
    /// <exception cref="ArgumentException">The key holds another value.</exception>
    public SequenceTrie<TSymbol, TValue> Add(ReadOnlySpan<TSymbol> key, TValue value) =>
        With(_core.Add([.. key], value));

    /// <summary>Stores a value, replacing any that the key holds. O(k + log n).</summary>
    public SequenceTrie<TSymbol, TValue> SetItem(ReadOnlySpan<TSymbol> key, TValue value) =>
        With(Tree.Set([.. key], value));

    /// <summary>
    /// Stores <paramref name="addValue"/> if the key is absent, and otherwise replaces the key's value with the
    /// callback's result. O(k + log n).
    /// </summary>
    /// <param name="key">The key to add or update.</param>
    /// <param name="addValue">The value for an absent key. It is not passed to the callback.</param>
    /// <param name="update">Gets the value that the key holds, and returns its new one.</param>
    public SequenceTrie<TSymbol, TValue> AddOrUpdate(
        ReadOnlySpan<TSymbol> key, TValue addValue, Func<TValue, TValue> update) =>
        With(_core.AddOrUpdate([.. key], addValue, update));

    /// <summary>
    /// Stores a value only if the key is absent; otherwise false, and the result is this version. O(k + log n).
    /// </summary>
    public bool TryInsert(ReadOnlySpan<TSymbol> key, TValue value, out SequenceTrie<TSymbol, TValue> result) =>
        Found.Change(this, With(Tree.Insert([.. key], value)), out result);

    /// <summary>A version without the key. O(k + log n).</summary>
    public SequenceTrie<TSymbol, TValue> Remove(ReadOnlySpan<TSymbol> key) => With(Tree.RemoveAt(Sequences.Find(key)));

    /// <summary>
    /// Takes a key out and gives its value; false, and the result is this version, if it is absent. O(k + log n).
    /// </summary>
    public bool TryRemove(
        ReadOnlySpan<TSymbol> key, [MaybeNullWhen(false)] out TValue value, out SequenceTrie<TSymbol, TValue> result) =>
        Found.Change(this, With(_core.Take(Sequences.Find(key), out value)), out result);

    /// <summary>An empty version with the same comparers. O(1).</summary>
    public SequenceTrie<TSymbol, TValue> Clear() => With(Tree.Cleared());

    /// <summary>Stores many entries, each as <c>Add</c> would. O(m·(k + log n)), and less for a large batch.</summary>
    /// <exception cref="ArgumentException">A key would get two different values.</exception>
    public SequenceTrie<TSymbol, TValue> AddRange(IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        With(_core.AddRange(entries));

    /// <summary>
    /// Stores many entries; the last for each key wins. O(m·(k + log n)), and less for a large batch.
    /// </summary>
    public SequenceTrie<TSymbol, TValue> SetItems(IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        With(_core.SetItems(entries));

    /// <summary>A version without any of the keys. O(m·(k + log n)), and less for a large batch.</summary>
    public SequenceTrie<TSymbol, TValue> RemoveRange(IEnumerable<ImmutableArray<TSymbol>> keys) =>
        With(Tree.RemoveAll(keys));

    /// <summary>
    /// The entries that pass a test, which is called in key order. Nodes that lose nothing are shared. O(n).
    /// </summary>
    /// <param name="predicate">Gets a key and its value, and returns true to keep the entry.</param>
    public SequenceTrie<TSymbol, TValue> Filter(Func<ImmutableArray<TSymbol>, TValue, bool> predicate) =>
        With(Tree.Filter(predicate));

    /// <summary>
    /// The same keys with new values, computed in key order. The value comparer is kept if the type of the values is
    /// unchanged. O(n).
    /// </summary>
    /// <param name="selector">Gets a key and its value, and returns the key's new value.</param>
    public SequenceTrie<TSymbol, TResult> MapValues<TResult>(Func<ImmutableArray<TSymbol>, TValue, TResult> selector) =>
        (this as SequenceTrie<TSymbol, TResult> ?? SequenceTrie<TSymbol, TResult>.Empty)
            .With(_core.MapValues(selector));

    /// <summary>
    /// The same entries under another key comparer; null is the default. O(n·k), or O(1) if it is the same.
    /// </summary>
    /// <param name="keyComparer">What orders the symbols; null is the default, with strings ordinal.</param>
    /// <exception cref="ArgumentException">Keys that become equal hold different values.</exception>
    public SequenceTrie<TSymbol, TValue> WithComparers(IComparer<TSymbol>? keyComparer) =>
        WithComparers(keyComparer, ValueComparer);

    /// <summary>
    /// The same entries under other comparers; null is the default. O(n·k), or O(1) if the key comparer stays.
    /// </summary>
    /// <param name="keyComparer">What orders the symbols; null is the default, with strings ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <inheritdoc cref="WithComparers(IComparer{TSymbol})" path="/exception"/>
    public SequenceTrie<TSymbol, TValue> WithComparers(
        IComparer<TSymbol>? keyComparer, IEqualityComparer<TValue>? valueComparer) =>
        With(_core.WithComparers(Orders.OfSequences(keyComparer), valueComparer));

    /// <summary>The entries from the greatest key down. Lazy; O(1) for each, amortised.</summary>
    public IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> Reverse() => Tree.Reversed();

    /// <summary>Shows the count and the first few entries. O(log n).</summary>
    public override string ToString() => _core.Show(nameof(SequenceTrie));

    KeyOrder<ImmutableArray<TSymbol>> IOrdered<ImmutableArray<TSymbol>, TValue>.OrderOf(object? keyComparer) =>
        Orders.OfSequences((IComparer<TSymbol>?)keyComparer);

    IOrdered<ImmutableArray<TSymbol>, TValue> IOrdered<ImmutableArray<TSymbol>, TValue>.With(
        Map<ImmutableArray<TSymbol>, TValue> core) =>
        With(core);

    internal SequenceTrie<TSymbol, TValue> With(Tree<ImmutableArray<TSymbol>, TValue> tree) => With(_core.With(tree));

    private SequenceTrie<TSymbol, TValue> With(Map<ImmutableArray<TSymbol>, TValue> core) =>
        core.IsSameAs(_core) ? this : core.IsBlank ? Empty : new(core);
}
