using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie;

/// <summary>
/// An immutable map from any key that has a hash code, with the members of
/// <see cref="ImmutableDictionary{TKey, TValue}"/>, that can be compared with its other versions.
/// </summary>
/// <remarks>
/// <para>
/// An edit returns a new version that shares most of its nodes with this one, or this instance if it changed nothing.
/// Any version may be read from any thread. A null collection or callback is an <see cref="ArgumentNullException"/>.
/// </para>
/// <para>
/// Within a process, the order of the entries depends only on the keys, except among keys with one hash code. Those
/// also cost a scan. In the costs, n is the entries held, m the entries given or returned, and d the entries in the
/// nodes that two versions do not share.
/// </para>
/// </remarks>
/// <typeparam name="TKey">Any type. Null is a key.</typeparam>
/// <typeparam name="TValue">Any type. Values may be null.</typeparam>
/// <example><code>
/// TrieDictionary&lt;string, int&gt; stock = [new("milk", 2), new("tea", 1)];
/// var restocked = stock.SetItem("tea", 9);
/// Console.WriteLine($"{stock["tea"]}, then {restocked["tea"]}"); // => 1, then 9
/// </code></example>
[CollectionBuilder(typeof(TrieDictionary), nameof(TrieDictionary.CreateRangeWithOverwrite))]
[DebuggerTypeProxy(typeof(DebugView))]
public sealed partial class TrieDictionary<TKey, TValue>
    : IImmutableDictionary<TKey, TValue>, IDictionary<TKey, TValue>, IDictionary, IHashed<TKey, TValue>,
        IUntypedMap<TKey, TValue>
{
    /// <summary>The dictionary with no entries and the default comparers. O(1).</summary>
    public static readonly TrieDictionary<TKey, TValue> Empty = new(trie: HashTrie<TKey, TValue>.Empty);

    private readonly HashTrie<TKey, TValue> _trie;

    /// <summary>
    /// The entries of a sequence, as <c>CreateRange</c> gives them. Serializers use this constructor. O(m).
    /// </summary>
    /// <exception cref="ArgumentException">A key comes with two different values.</exception>
    public TrieDictionary(IEnumerable<KeyValuePair<TKey, TValue>> items) =>
        _trie = Empty._trie.AddRange(NotNull(items));

    private TrieDictionary(HashTrie<TKey, TValue> trie) => _trie = trie;

    /// <summary>The number of entries. O(1).</summary>
    public int Count => _trie.Count;

    /// <summary>Whether there are no entries. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>What hashes the keys and tells them apart. It is never asked about null. O(1).</summary>
    public IEqualityComparer<TKey> KeyComparer => _trie.Comparers.Comparer;

    /// <summary>
    /// What compares values for <c>Add</c>, <c>Contains</c>, equality, <c>Diff</c>, <c>Apply</c> and <c>Merge</c>. A
    /// write is stored even if the new value is equal to the old one. O(1).
    /// </summary>
    public IEqualityComparer<TValue> ValueComparer => _trie.Comparers.Values;

    /// <summary>Just the keys, in the order of the entries. Lazy; O(1) for each, amortised.</summary>
    public IEnumerable<TKey> Keys => _trie.Entries().Select(entry => entry.Key);

    /// <summary>Just the values, in the order of the entries. Lazy; O(1) for each, amortised.</summary>
    public IEnumerable<TValue> Values => _trie.Entries().Select(entry => entry.Value);

    internal HashTrie<TKey, TValue> Trie => _trie;

    HashTrie<TKey, TValue> IHashed<TKey, TValue>.Trie => _trie;

    CollectionKind IPersistent<TKey, TValue>.Kind => CollectionKind.TrieDictionary;

    /// <summary>The value of a key. O(log n).</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    public TValue this[TKey key] => TryGetValue(key, out TValue? value) ? value : throw Found.Nothing(key);

    // Unlike Dictionary, the twin throws for a key that is absent or of another type.
    object? IDictionary.this[object key]
    {
        get => this[Views.Typed<TKey>(key)];
        set => throw Views.ReadOnly();
    }

    /// <summary>Whether the key is stored. O(log n).</summary>
    public bool ContainsKey(TKey key) => _trie.Find(key).IsHeld;

    /// <summary>Whether the key is stored with an equal value. O(log n).</summary>
    public bool Contains(KeyValuePair<TKey, TValue> pair) =>
        TryGetValue(pair.Key, out TValue? held) && ValueComparer.AreEqual(held, pair.Value);

    /// <summary>Whether any key holds an equal value. O(n).</summary>
    public bool ContainsValue(TValue value) => Views.ContainsValue(_trie.Entries(), value, ValueComparer);

    /// <summary>Finds the value of a key; false if the key is absent. O(log n).</summary>
    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        HashTrie<TKey, TValue>.TryGetValueAt(_trie.Find(key), out value);

    /// <summary>Finds the stored key that equals one; false, with the key as given, if none does. O(log n).</summary>
    public bool TryGetKey(TKey equalKey, out TKey actualKey) =>
        Found.Spelling(_trie.Lookup(equalKey), equalKey, out actualKey);

    /// <summary>Stores a value under a new key, or under one that already holds an equal value. O(log n).</summary>
    /// <exception cref="ArgumentException">The key holds another value.</exception>
    [MethodImpl(Inlining.WholeEdit)]
    public TrieDictionary<TKey, TValue> Add(TKey key, TValue value) => With(_trie.Add(new(key, value)).Root);

    /// <summary>
    /// Stores a value, replacing any that the key holds. If the two values differ, this key also replaces the stored
    /// key. O(log n).
    /// </summary>
    [MethodImpl(Inlining.WholeEdit)]
    public TrieDictionary<TKey, TValue> SetItem(TKey key, TValue value) => With(_trie.Set(new(key, value)).Root);

    /// <summary>
    /// Stores <paramref name="addValue"/> if the key is absent, and otherwise replaces the key's value with the
    /// callback's result. O(log n).
    /// </summary>
    /// <param name="key">The key to add or update.</param>
    /// <param name="addValue">The value for an absent key. It is not passed to the callback.</param>
    /// <param name="update">Gets the value that the key holds, and returns its new one.</param>
    /// <example><code>
    /// TrieDictionary&lt;string, int&gt; counts = [new("tea", 1)];
    /// counts = counts.AddOrUpdate("tea", 1, count => count + 1).AddOrUpdate("milk", 1, count => count + 1);
    /// Console.WriteLine($"{counts["tea"]} {counts["milk"]}"); // => 2 1
    /// </code></example>
    public TrieDictionary<TKey, TValue> AddOrUpdate(TKey key, TValue addValue, Func<TValue, TValue> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        HashPlace place = _trie.Find(key);
        if (!place.IsHeld)
            return With(_trie.InsertAt(place, new(key, addValue)).Root);

        (TKey heldKey, TValue held) = HashTrie<TKey, TValue>.EntryAt(place);
        return With(_trie.ReplaceAt(place, new(heldKey, update(held))).Root);
    }

    /// <summary>
    /// Stores a value only if the key is absent; otherwise false, and the result is this version. O(log n).
    /// </summary>
    public bool TryInsert(TKey key, TValue value, out TrieDictionary<TKey, TValue> result) =>
        Found.Change(this, With(_trie.Insert(new(key, value)).Root), out result);

    /// <summary>A version without the key. O(log n).</summary>
    [MethodImpl(Inlining.WholeEdit)]
    public TrieDictionary<TKey, TValue> Remove(TKey key) => With(_trie.RemoveAt(_trie.Find(key)).Root);

    /// <summary>
    /// Takes a key out and gives its value; false, and the result is this version, if it is absent. O(log n).
    /// </summary>
    public bool TryRemove(TKey key, [MaybeNullWhen(false)] out TValue value, out TrieDictionary<TKey, TValue> result)
    {
        HashPlace place = _trie.Find(key);
        result = With(_trie.RemoveAt(place).Root);
        return HashTrie<TKey, TValue>.TryGetValueAt(place, out value);
    }

    /// <summary>An empty version with the same comparers. O(1).</summary>
    public TrieDictionary<TKey, TValue> Clear() => With(_trie.Cleared());

    /// <summary>
    /// Stores many entries, each as <c>Add</c> would. O(d) for a dictionary with an equal key comparer, and otherwise
    /// O(m·log n).
    /// </summary>
    /// <exception cref="ArgumentException">A key would get two different values.</exception>
    public TrieDictionary<TKey, TValue> AddRange(IEnumerable<KeyValuePair<TKey, TValue>> pairs) =>
        With(_trie.AddRange(NotNull(pairs)));

    /// <summary>Stores many entries, each as <c>SetItem</c> would. Costs as <see cref="AddRange"/> does.</summary>
    public TrieDictionary<TKey, TValue> SetItems(IEnumerable<KeyValuePair<TKey, TValue>> items) =>
        With(_trie.SetItems(NotNull(items)));

    /// <summary>A version without any of the keys. O(m·log n).</summary>
    public TrieDictionary<TKey, TValue> RemoveRange(IEnumerable<TKey> keys) => With(_trie.EraseAll(keys));

    /// <summary>The entries that pass a test. Nodes that lose nothing are shared. O(n).</summary>
    /// <param name="predicate">Gets a key and its value, and returns true to keep the entry.</param>
    public TrieDictionary<TKey, TValue> Filter(Func<TKey, TValue, bool> predicate) => With(_trie.Filter(predicate));

    /// <summary>
    /// The same keys with new values. The value comparer is kept if the type of the values is unchanged. O(n).
    /// </summary>
    /// <param name="selector">Gets a key and its value, and returns the key's new value.</param>
    public TrieDictionary<TKey, TResult> MapValues<TResult>(Func<TKey, TValue, TResult> selector) =>
        (this as TrieDictionary<TKey, TResult> ?? TrieDictionary<TKey, TResult>.Empty).With(_trie.MapValues(selector));

    /// <summary>
    /// The same entries under another key comparer; null is the default. O(n), or O(1) if it is the same.
    /// </summary>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <exception cref="ArgumentException">Keys that become equal hold different values.</exception>
    public TrieDictionary<TKey, TValue> WithComparers(IEqualityComparer<TKey>? keyComparer) =>
        WithComparers(keyComparer, ValueComparer);

    /// <summary>
    /// The same entries under other comparers; null is the default. O(n), or O(1) if the key comparer stays.
    /// </summary>
    /// <param name="keyComparer">What hashes and compares the keys; null is their default equality.</param>
    /// <param name="valueComparer">Tells whether two values are equal; null is their default equality.</param>
    /// <inheritdoc cref="WithComparers(IEqualityComparer{TKey})" path="/exception"/>
    public TrieDictionary<TKey, TValue> WithComparers(
        IEqualityComparer<TKey>? keyComparer, IEqualityComparer<TValue>? valueComparer) =>
        With(_trie.WithComparers(keyComparer, valueComparer));

    /// <summary>Shows the count and the first few entries. O(log n).</summary>
    public override string ToString() => Views.Show(nameof(TrieDictionary), Count, _trie.Entries());

    bool IDictionary.Contains(object key) => ContainsKey(Views.Typed<TKey>(key));

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.SetItem(TKey key, TValue value) =>
        SetItem(key, value);

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.SetItems(
        IEnumerable<KeyValuePair<TKey, TValue>> items) => SetItems(items);

    IHashed<TKey, TValue> IHashed<TKey, TValue>.With(HashTrie<TKey, TValue> trie) => With(trie);

    internal TrieDictionary<TKey, TValue> With(HashTrie<TKey, TValue> trie) =>
        trie.IsSameAs(_trie) ? this : trie.IsBlank ? Empty : new(trie);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TrieDictionary<TKey, TValue> With(HashNode root) =>
        ReferenceEquals(root, _trie.Root) ? this : root.Count > 0 ? new(_trie.With(root)) : Clear();
}
