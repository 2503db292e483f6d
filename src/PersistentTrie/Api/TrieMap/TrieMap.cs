using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie;

/// <summary>
/// An immutable map from any ordered key, in key order, that can be compared with its other versions.
/// </summary>
/// <remarks>
/// An edit returns a new version that shares most of its nodes with this one, or this instance if it changed nothing.
/// Any version may be read from any thread. A null collection or callback is an <see cref="ArgumentNullException"/>,
/// and storing a key that cannot be ordered is an <see cref="ArgumentException"/>.
/// Costs count comparisons: n is the entries held, m the entries given or returned, and d the entries in the nodes that
/// two versions do not share.
/// </remarks>
/// <typeparam name="TKey">Anything that the key comparer can order. Null is a key, and the least.</typeparam>
/// <typeparam name="TValue">Any type. Values may be null.</typeparam>
/// <example><code>
/// TrieMap&lt;int, string&gt; rooms = [new(30, "Max"), new(10, "Ada")];
/// Console.WriteLine(rooms.SetItem(20, "Lin")); // => TrieMap(3) [10: Ada, 20: Lin, 30: Max]
/// Console.WriteLine(rooms.ContainsKey(20)); // => False
/// </code></example>
[CollectionBuilder(typeof(TrieMap), nameof(TrieMap.Create))]
[DebuggerTypeProxy(typeof(DebugView))]
[WithViews]
public sealed partial class TrieMap<TKey, TValue>
    : IImmutableDictionary<TKey, TValue>, IDictionary<TKey, TValue>, IDictionary, IOrderedMap<TKey, TValue>
{
    private readonly Map<TKey, TValue> _core;

    /// <summary>
    /// The entries of a sequence, as <c>CreateRange</c> gives them. Serializers use this constructor. O(m·log m).
    /// </summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public TrieMap(IEnumerable<KeyValuePair<TKey, TValue>> entries) => _core = Empty.AddRange(entries)._core;

    private TrieMap(Map<TKey, TValue> core) => _core = core;

    /// <summary>The map with no entries and the default comparers. O(1).</summary>
    public static TrieMap<TKey, TValue> Empty { get; } = new(core: new(new(Orders.OfWholeKeys<TKey>(null))));

    /// <summary>The number of entries. O(1).</summary>
    public int Count => Tree.Count;

    /// <summary>Whether there are no entries. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>
    /// What orders the keys and tells them apart. The default is <see cref="Comparer{T}.Default"/>, except that strings
    /// are ordinal, in tuples too, and arrays go by length and then by element. O(1).
    /// </summary>
    public IComparer<TKey> KeyComparer => (IComparer<TKey>)Tree.Order.Comparer;

    /// <summary>
    /// What compares values for <c>Add</c>, <c>Contains</c>, equality, <c>Diff</c>, <c>Apply</c> and <c>Merge</c>. A
    /// write is stored even if the new value is equal to the old one. O(1).
    /// </summary>
    public IEqualityComparer<TValue> ValueComparer => _core.ValueComparer;

    internal Map<TKey, TValue> Core => _core;

    internal Tree<TKey, TValue> Tree => _core.Tree;

    Map<TKey, TValue> IOrdered<TKey, TValue>.Core => _core;

    CollectionKind IPersistent<TKey, TValue>.Kind => CollectionKind.TrieMap;

    /// <summary>The value of a key. O(log n).</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    public TValue this[TKey key] => TryGetValue(key, out TValue? value) ? value : throw Found.Nothing(key);

    /// <summary>Whether the key is stored. O(log n).</summary>
    public bool ContainsKey(TKey key) => Tree.Find(key).IsHeld;

    /// <summary>Whether the key is stored with an equal value. O(log n).</summary>
    public bool Contains(KeyValuePair<TKey, TValue> entry) => _core.Contains(entry);

    /// <summary>Whether any key holds an equal value. O(n).</summary>
    public bool ContainsValue(TValue value) => _core.ContainsValue(value);

    /// <summary>Finds the value of a key; false if the key is absent. O(log n).</summary>
    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        Tree.TryGetValueAt(Tree.Find(key), out value);

    /// <summary>
    /// Finds the stored key that equals this one, in its first spelling. If none does, it returns false and gives back
    /// the key that was passed. O(log n).
    /// </summary>
    public bool TryGetKey(TKey key, out TKey storedKey) => Found.Spelling(Tree.Find(key), key, out storedKey);

    /// <summary>Stores a value under a new key, or under one that already holds an equal value. O(log n).</summary>
    /// <exception cref="ArgumentException">The key holds another value.</exception>
    public TrieMap<TKey, TValue> Add(TKey key, TValue value) => With(_core.Add(key, value));

    /// <summary>Stores a value, replacing any that the key holds. O(log n).</summary>
    public TrieMap<TKey, TValue> SetItem(TKey key, TValue value) => With(Tree.Set(key, value));

    /// <summary>
    /// Stores <paramref name="addValue"/> if the key is absent, and otherwise replaces the key's value with the
    /// callback's result. O(log n).
    /// </summary>
    /// <param name="key">The key to add or update.</param>
    /// <param name="addValue">The value for an absent key. It is not passed to the callback.</param>
    /// <param name="update">Gets the value that the key holds, and returns its new one.</param>
    public TrieMap<TKey, TValue> AddOrUpdate(TKey key, TValue addValue, Func<TValue, TValue> update) =>
        With(_core.AddOrUpdate(key, addValue, update));

    /// <summary>
    /// Stores a value only if the key is absent; otherwise false, and the result is this version. O(log n).
    /// </summary>
    public bool TryInsert(TKey key, TValue value, out TrieMap<TKey, TValue> result) =>
        Found.Change(this, With(Tree.Insert(key, value)), out result);

    /// <summary>A version without the key. O(log n).</summary>
    public TrieMap<TKey, TValue> Remove(TKey key) => With(Tree.RemoveAt(Tree.Find(key)));

    /// <summary>
    /// Takes a key out and gives its value; false, and the result is this version, if it is absent. O(log n).
    /// </summary>
    public bool TryRemove(TKey key, [MaybeNullWhen(false)] out TValue value, out TrieMap<TKey, TValue> result) =>
        Found.Change(this, With(_core.Take(Tree.Find(key), out value)), out result);

    /// <summary>An empty version with the same comparers. O(1).</summary>
    public TrieMap<TKey, TValue> Clear() => With(Tree.Cleared());

    /// <summary>Stores many entries, each as <c>Add</c> would. O(m·log n), and less for a large batch.</summary>
    /// <exception cref="ArgumentException">A key would get two different values.</exception>
    public TrieMap<TKey, TValue> AddRange(IEnumerable<KeyValuePair<TKey, TValue>> entries) =>
        With(_core.AddRange(entries));

    /// <summary>Stores many entries; the last for each key wins. O(m·log n), and less for a large batch.</summary>
    public TrieMap<TKey, TValue> SetItems(IEnumerable<KeyValuePair<TKey, TValue>> entries) =>
        With(_core.SetItems(entries));

    /// <summary>A version without any of the keys. O(m·log n), and less for a large batch.</summary>
    public TrieMap<TKey, TValue> RemoveRange(IEnumerable<TKey> keys) => With(Tree.RemoveAll(keys));

    /// <summary>
    /// The entries that pass a test, which is called in key order. Nodes that lose nothing are shared. O(n).
    /// </summary>
    /// <param name="predicate">Gets a key and its value, and returns true to keep the entry.</param>
    public TrieMap<TKey, TValue> Filter(Func<TKey, TValue, bool> predicate) => With(Tree.Filter(predicate));

    /// <summary>
    /// The same keys with new values, computed in key order. The value comparer is kept if the type of the values is
    /// unchanged. O(n).
    /// </summary>
    /// <param name="selector">Gets a key and its value, and returns the key's new value.</param>
    public TrieMap<TKey, TResult> MapValues<TResult>(Func<TKey, TValue, TResult> selector) =>
        (this as TrieMap<TKey, TResult> ?? TrieMap<TKey, TResult>.Empty).With(_core.MapValues(selector));

    /// <summary>
    /// The same entries under another key comparer; null is the default. O(n·log n), or O(1) if it is the same.
    /// </summary>
    /// <param name="keyComparer">What orders the keys; null is the default, with strings ordinal.</param>
    /// <exception cref="ArgumentException">Keys that become equal hold different values.</exception>
    public TrieMap<TKey, TValue> WithComparers(IComparer<TKey>? keyComparer) =>
        WithComparers(keyComparer, ValueComparer);

    /// <summary>
    /// The same entries under other comparers; null is the default. O(n·log n), or O(1) if the key comparer stays.
    /// </summary>
    /// <param name="keyComparer">What orders the keys; null is the default, with strings ordinal.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <inheritdoc cref="WithComparers(IComparer{TKey})" path="/exception"/>
    public TrieMap<TKey, TValue> WithComparers(
        IComparer<TKey>? keyComparer, IEqualityComparer<TValue>? valueComparer) =>
        With(_core.WithComparers(Orders.OfWholeKeys(keyComparer), valueComparer));

    /// <summary>The entries from the greatest key down. Lazy; O(1) for each, amortised.</summary>
    public IEnumerable<KeyValuePair<TKey, TValue>> Reverse() => Tree.Reversed();

    /// <summary>Shows the count and the first few entries. O(log n).</summary>
    public override string ToString() => _core.Show(nameof(TrieMap));

    KeyOrder<TKey> IOrdered<TKey, TValue>.OrderOf(object? keyComparer) =>
        Orders.OfWholeKeys((IComparer<TKey>?)keyComparer);

    IOrdered<TKey, TValue> IOrdered<TKey, TValue>.With(Map<TKey, TValue> core) => With(core);

    internal TrieMap<TKey, TValue> With(Tree<TKey, TValue> tree) => With(_core.With(tree));

    private TrieMap<TKey, TValue> With(Map<TKey, TValue> core) =>
        core.IsSameAs(_core) ? this : core.IsBlank ? Empty : new(core);
}
