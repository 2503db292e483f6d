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
/// An immutable map from strings, in key order, that can be searched by prefix and compared with its other versions.
/// </summary>
/// <remarks>
/// An edit returns a new version that shares most of its nodes with this one, or this instance if it changed nothing.
/// Any version may be read from any thread. A null key, text, collection or callback is an
/// <see cref="ArgumentNullException"/>. In costs, k is the key's length, n the entries held, m the entries given or
/// returned, and d the entries in the nodes that two versions do not share.
/// </remarks>
/// <typeparam name="TValue">Any type. Values may be null.</typeparam>
/// <example><code>
/// Trie&lt;int&gt; stock = [new("car", 1), new("cart", 2), new("dog", 4)];
/// var more = stock.Add("cat", 3);
/// Console.WriteLine(more.StartingWith("ca")); // => Trie(3) ["car": 1, "cart": 2, "cat": 3]
/// Console.WriteLine(stock.ContainsKey("cat")); // => False
/// </code></example>
[CollectionBuilder(typeof(Trie), nameof(Trie.Create))]
[DebuggerTypeProxy(typeof(DebugView))]
[KeyForms(nameof(TrieExtensions), "trie")]
[WithViews]
public sealed partial class Trie<TValue>
    : IImmutableDictionary<string, TValue>, IDictionary<string, TValue>, IDictionary, IOrderedMap<string, TValue>
{
    private readonly Map<string, TValue> _core;

    /// <summary>
    /// The entries of a sequence, as <c>CreateRange</c> gives them. Serializers use this constructor. O(m·k).
    /// </summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public Trie(IEnumerable<KeyValuePair<string, TValue>> entries) => _core = Empty.AddRange(entries)._core;

    private Trie(Map<string, TValue> core) => _core = core;

    /// <summary>The trie with no entries and the default comparers. O(1).</summary>
    public static Trie<TValue> Empty { get; } = new(core: new(new(OrdinalOrder.Instance)));

    /// <summary>The number of entries. O(1).</summary>
    public int Count => Tree.Count;

    /// <summary>Whether there are no entries. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>What orders the keys and tells them apart. O(1).</summary>
    public StringComparer KeyComparer => (StringComparer)Tree.Order.Comparer;

    /// <summary>
    /// What compares values for <c>Add</c>, <c>Contains</c>, equality, <c>Diff</c>, <c>Apply</c> and <c>Merge</c>. A
    /// write is stored even if the new value is equal to the old one. O(1).
    /// </summary>
    public IEqualityComparer<TValue> ValueComparer => _core.ValueComparer;

    internal Map<string, TValue> Core => _core;

    internal Tree<string, TValue> Tree => _core.Tree;

    internal SequenceTree<string, char, TValue> Sequences => new(_core.Tree);

    Map<string, TValue> IOrdered<string, TValue>.Core => _core;

    CollectionKind IPersistent<string, TValue>.Kind => CollectionKind.Trie;

    /// <summary>The value of a key. O(k + log n).</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    public TValue this[string key] => TryGetValue(key, out TValue? value) ? value : throw Found.Nothing(key);

    /// <summary>Whether the key is stored. O(k + log n).</summary>
    [AlsoForSpans]
    public bool ContainsKey(string key) => Sequences.Find(Chars(key)).IsHeld;

    /// <summary>Whether the key is stored with an equal value. O(k + log n).</summary>
    public bool Contains(KeyValuePair<string, TValue> entry) => _core.Contains(entry);

    /// <summary>Whether any key holds an equal value. O(n).</summary>
    public bool ContainsValue(TValue value) => _core.ContainsValue(value);

    /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
    [AlsoForSpans]
    public bool TryGetValue(string key, [MaybeNullWhen(false)] out TValue value) =>
        Tree.TryGetValueAt(Sequences.Find(Chars(key)), out value);

    /// <summary>
    /// Finds the stored key that equals this one, in its first spelling. If none does, it returns false and gives back
    /// the key that was passed. O(k + log n).
    /// </summary>
    public bool TryGetKey(string key, out string storedKey) => Found.Spelling(Tree.Find(key), key, out storedKey);

    /// <summary>Stores a value under a new key, or under one that already holds an equal value. O(k + log n).</summary>
    /// <exception cref="ArgumentException">The key holds another value, or is outside the alphabet.</exception>
    public Trie<TValue> Add(string key, TValue value) => With(_core.Add(key, value));

    /// <summary>Stores a value, replacing any that the key holds. O(k + log n).</summary>
    /// <exception cref="ArgumentException">The key is outside the alphabet.</exception>
    public Trie<TValue> SetItem(string key, TValue value) => With(Tree.Set(key, value));

    /// <summary>
    /// Stores <paramref name="addValue"/> if the key is absent, and otherwise replaces the key's value with the
    /// callback's result. O(k + log n).
    /// </summary>
    /// <param name="key">The key to add or update.</param>
    /// <param name="addValue">The value for an absent key. It is not passed to the callback.</param>
    /// <param name="update">Gets the value that the key holds, and returns its new one.</param>
    /// <exception cref="ArgumentException">The key is outside the alphabet.</exception>
    /// <example><code>
    /// Trie&lt;int&gt; counts = [new("tea", 1)];
    /// counts = counts.AddOrUpdate("tea", 1, count => count + 1).AddOrUpdate("milk", 1, count => count + 1);
    /// Console.WriteLine(counts); // => Trie(2) ["milk": 1, "tea": 2]
    /// </code></example>
    public Trie<TValue> AddOrUpdate(string key, TValue addValue, Func<TValue, TValue> update) =>
        With(_core.AddOrUpdate(key, addValue, update));

    /// <summary>
    /// Stores a value only if the key is absent; otherwise false, and the result is this version. O(k + log n).
    /// </summary>
    /// <exception cref="ArgumentException">The key is outside the alphabet.</exception>
    public bool TryInsert(string key, TValue value, out Trie<TValue> result) =>
        Found.Change(this, With(Tree.Insert(key, value)), out result);

    /// <summary>A version without the key. O(k + log n).</summary>
    public Trie<TValue> Remove(string key) => With(Tree.RemoveAt(Sequences.Find(Chars(key))));

    /// <summary>
    /// Takes a key out and gives its value; false, and the result is this version, if it is absent. O(k + log n).
    /// </summary>
    public bool TryRemove(string key, [MaybeNullWhen(false)] out TValue value, out Trie<TValue> result) =>
        Found.Change(this, With(_core.Take(Sequences.Find(Chars(key)), out value)), out result);

    /// <summary>An empty version with the same comparers. O(1).</summary>
    public Trie<TValue> Clear() => With(Tree.Cleared());

    /// <summary>Stores many entries, each as <c>Add</c> would. O(m·(k + log n)), and less for a large batch.</summary>
    /// <exception cref="ArgumentException">
    /// A key would get two different values, or is outside the alphabet.
    /// </exception>
    public Trie<TValue> AddRange(IEnumerable<KeyValuePair<string, TValue>> entries) => With(_core.AddRange(entries));

    /// <summary>
    /// Stores many entries; the last for each key wins. O(m·(k + log n)), and less for a large batch.
    /// </summary>
    /// <exception cref="ArgumentException">A key is outside the alphabet.</exception>
    public Trie<TValue> SetItems(IEnumerable<KeyValuePair<string, TValue>> entries) => With(_core.SetItems(entries));

    /// <summary>A version without any of the keys. O(m·(k + log n)), and less for a large batch.</summary>
    public Trie<TValue> RemoveRange(IEnumerable<string> keys) => With(Tree.RemoveAll(keys));

    /// <summary>
    /// The entries that pass a test, which is called in key order. Nodes that lose nothing are shared. O(n).
    /// </summary>
    /// <param name="predicate">Gets a key and its value, and returns true to keep the entry.</param>
    public Trie<TValue> Filter(Func<string, TValue, bool> predicate) => With(Tree.Filter(predicate));

    /// <summary>
    /// The same keys with new values, computed in key order. The value comparer is kept if the type of the values is
    /// unchanged. O(n).
    /// </summary>
    /// <param name="selector">Gets a key and its value, and returns the key's new value.</param>
    public Trie<TResult> MapValues<TResult>(Func<string, TValue, TResult> selector) =>
        (this as Trie<TResult> ?? Trie<TResult>.Empty).With(_core.MapValues(selector));

    /// <summary>
    /// The same entries under another key comparer; null is the default. O(n·k), or O(1) if it is the same.
    /// </summary>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <exception cref="ArgumentException">
    /// The comparer is not <see cref="StringComparer.Ordinal"/>, <see cref="StringComparer.OrdinalIgnoreCase"/> or an
    /// <see cref="Alphabet"/>; a key is outside the alphabet; or keys that become equal hold different values.
    /// </exception>
    /// <example><code>
    /// var headers = Trie&lt;int&gt;.Empty.WithComparers(StringComparer.OrdinalIgnoreCase);
    /// Console.WriteLine(headers.Add("ETag", 1).SetItem("etag", 2)); // => Trie(1) ["ETag": 2]
    /// </code></example>
    public Trie<TValue> WithComparers(StringComparer? keyComparer) => WithComparers(keyComparer, ValueComparer);

    /// <summary>
    /// The same entries under other comparers; null is the default. O(n·k), or O(1) if the key comparer stays.
    /// </summary>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <inheritdoc cref="WithComparers(StringComparer)" path="/exception"/>
    public Trie<TValue> WithComparers(StringComparer? keyComparer, IEqualityComparer<TValue>? valueComparer) =>
        With(_core.WithComparers(Orders.OfText(keyComparer), valueComparer));

    /// <summary>The entries from the greatest key down. Lazy; O(1) for each, amortised.</summary>
    public IEnumerable<KeyValuePair<string, TValue>> Reverse() => Tree.Reversed();

    /// <summary>Shows the count and the first few entries. O(log n).</summary>
    public override string ToString() => _core.Show(nameof(Trie));

    KeyOrder<string> IOrdered<string, TValue>.OrderOf(object? keyComparer) =>
        Orders.OfText((StringComparer?)keyComparer);

    IOrdered<string, TValue> IOrdered<string, TValue>.With(Map<string, TValue> core) => With(core);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Trie<TValue> With(Tree<string, TValue> tree) => With(_core.With(tree));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Trie<TValue> With(Map<string, TValue> core) =>
        core.IsSameAs(_core) ? this : core.IsBlank ? Empty : new(core);
}
