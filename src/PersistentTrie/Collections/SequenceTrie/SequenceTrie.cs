using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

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
[CollectionBuilder(typeof(SequenceTrie), nameof(SequenceTrie.Create))]
[DebuggerTypeProxy(typeof(DebugView))]
public sealed partial class SequenceTrie<TSymbol, TValue>
{
    private SequenceTrie(Tree<TSymbol, TValue> tree, IEqualityComparer<TValue> valueComparer) =>
        (Tree, ValueComparer) = (tree, valueComparer);

    /// <summary>The trie with no entries and the default comparers. O(1).</summary>
    public static SequenceTrie<TSymbol, TValue> Empty { get; } =
        new(new(Orders.OfSymbols<TSymbol>(null)), EqualityComparer<TValue>.Default);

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
    /// What compares values for <c>Add</c>, <c>Contains</c>, equality, <c>Diff</c>, <c>Apply</c> and <c>Merge</c>. It
    /// never drops a write. O(1).
    /// </summary>
    public IEqualityComparer<TValue> ValueComparer { get; }

    internal Tree<TSymbol, TValue> Tree { get; }

    /// <summary>The value of a key. O(k + log n).</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    public TValue this[ReadOnlySpan<TSymbol> key] =>
        TryGetValue(key, out TValue? value) ? value : throw Views.NotFound(Key.Copy(key));

    /// <summary>The indexer as a method, so that it can have the other forms of key too. O(k + log n).</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    public TValue GetValue(ReadOnlySpan<TSymbol> key) => this[key];

    /// <summary>Whether the key is stored. O(k + log n).</summary>
    public bool ContainsKey(ReadOnlySpan<TSymbol> key) => Tree.Contains(key);

    /// <summary>Whether the key is stored with an equal value. O(k + log n).</summary>
    public bool Contains(KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        Tree.Contains(entry.Key.AsSpan(), entry.Value, ValueComparer);

    /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
    public bool TryGetValue(ReadOnlySpan<TSymbol> key, [MaybeNullWhen(false)] out TValue value) =>
        Tree.TryGetValue(key, out value);

    /// <summary>Finds a key as it was first spelled; false, with the key as given, if it is absent. O(k + log n).</summary>
    public bool TryGetKey(ReadOnlySpan<TSymbol> key, out ImmutableArray<TSymbol> storedKey)
    {
        Entry<TSymbol, TValue>? found = Tree.Find(key);
        storedKey = found?.Key.Symbols ?? [.. key];
        return found is not null;
    }

    /// <summary>Stores a value under a key that is absent or holds an equal one. O(k + log n).</summary>
    /// <exception cref="ArgumentException">The key holds another value.</exception>
    public SequenceTrie<TSymbol, TValue> Add(ReadOnlySpan<TSymbol> key, TValue value) =>
        With(Tree.Set(Key.Copy(key), value, RefuseConflicts));

    /// <summary>Stores a value, over any that the key holds. O(k + log n).</summary>
    public SequenceTrie<TSymbol, TValue> SetItem(ReadOnlySpan<TSymbol> key, TValue value) => With(Tree.Set(Key.Copy(key), value));

    /// <summary>
    /// Stores <paramref name="addValue"/> if the key is absent, and otherwise what the callback makes of its value.
    /// O(k + log n).
    /// </summary>
    public SequenceTrie<TSymbol, TValue> AddOrUpdate(ReadOnlySpan<TSymbol> key, TValue addValue, Func<TValue, TValue> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        return With(Tree.Set(Key.Copy(key), addValue, (_, held, _) => update(held)));
    }

    /// <summary>
    /// Stores a value only if the key is absent; otherwise false, and the result is this version. O(k + log n).
    /// </summary>
    public bool TryInsert(ReadOnlySpan<TSymbol> key, TValue value, out SequenceTrie<TSymbol, TValue> result)
    {
        SequenceTrie<TSymbol, TValue> inserted = With(Tree.Insert(Key.Copy(key), value));
        result = inserted;
        return inserted.Count > Count;
    }

    /// <summary>A version without the key. O(k + log n).</summary>
    public SequenceTrie<TSymbol, TValue> Remove(ReadOnlySpan<TSymbol> key) => With(Tree.Remove(key));

    /// <summary>
    /// Takes a key out and gives its value; false, and the result is this version, if it is absent. O(k + log n).
    /// </summary>
    public bool TryRemove(
        ReadOnlySpan<TSymbol> key, [MaybeNullWhen(false)] out TValue value, out SequenceTrie<TSymbol, TValue> result)
    {
        bool removed = Tree.TryRemove(key, out value, out Tree<TSymbol, TValue> rest);
        result = With(rest);
        return removed;
    }

    /// <summary>An empty version with the same comparers. O(1).</summary>
    public SequenceTrie<TSymbol, TValue> Clear() => With(Tree.Cleared());

    /// <summary>Stores many entries, each as <c>Add</c> would. O(m·(k + log n)), and less for a large batch.</summary>
    /// <exception cref="ArgumentException">A key would get two different values.</exception>
    public SequenceTrie<TSymbol, TValue> AddRange(IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        SetAll(entries, RefuseConflicts);

    /// <summary>Stores many entries; the last for each key wins. O(m·(k + log n)), and less for a large batch.</summary>
    public SequenceTrie<TSymbol, TValue> SetItems(IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries) =>
        SetAll(entries, null);

    /// <summary>A version without any of the keys. O(m·(k + log n)), and less for a large batch.</summary>
    public SequenceTrie<TSymbol, TValue> RemoveRange(IEnumerable<ImmutableArray<TSymbol>> keys)
    {
        ArgumentNullException.ThrowIfNull(keys);
        return With(Tree.RemoveAll([.. keys.Select(key => Key.Of(key))]));
    }

    /// <summary>The entries that pass a test, which is called in key order. Nodes that lose nothing are shared. O(n).</summary>
    public SequenceTrie<TSymbol, TValue> Filter(Func<ImmutableArray<TSymbol>, TValue, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return With(Tree.Filter((key, value) => predicate(key.Symbols, value)));
    }

    /// <summary>The same keys with new values, computed in key order. The value comparer stays if the type does. O(n).</summary>
    public SequenceTrie<TSymbol, TResult> MapValues<TResult>(Func<ImmutableArray<TSymbol>, TValue, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        Tree<TSymbol, TResult> mapped = Tree.Map((key, value) => selector(key.Symbols, value));
        return this is SequenceTrie<TSymbol, TResult> same ? same.With(mapped) : SequenceTrie<TSymbol, TResult>.Of(mapped, null);
    }

    /// <summary>The same entries under another key comparer; null is the default. O(n·k), or O(1) if it is the same.</summary>
    /// <exception cref="ArgumentException">Keys that become equal hold different values.</exception>
    public SequenceTrie<TSymbol, TValue> WithComparers(IComparer<TSymbol>? keyComparer) =>
        WithComparers(keyComparer, ValueComparer);

    /// <summary>The same entries under other comparers; null is the default. O(n·k), or O(1) if the key comparer stays.</summary>
    /// <inheritdoc cref="WithComparers(IComparer{TSymbol})" path="/exception"/>
    public SequenceTrie<TSymbol, TValue> WithComparers(IComparer<TSymbol>? keyComparer, IEqualityComparer<TValue>? valueComparer)
    {
        valueComparer ??= EqualityComparer<TValue>.Default;
        Tree<TSymbol, TValue> tree = Tree.Reorder(Orders.OfSymbols(keyComparer), valueComparer);
        return tree.Order == Tree.Order && valueComparer.Equals(ValueComparer) ? this : Of(tree, valueComparer);
    }

    /// <summary>Shows the count and the first few entries. O(log n).</summary>
    public override string ToString() => Views.Show(nameof(SequenceTrie), Tree);

    internal static SequenceTrie<TSymbol, TValue> Of(Tree<TSymbol, TValue> tree, IEqualityComparer<TValue>? valueComparer)
    {
        valueComparer ??= EqualityComparer<TValue>.Default;
        return tree.Count == 0 && tree.Order == Empty.Tree.Order && valueComparer == Empty.ValueComparer
            ? Empty
            : new(tree, valueComparer);
    }

    internal static KeyValuePair<ImmutableArray<TSymbol>, TValue> Pair(Entry<TSymbol, TValue> entry) =>
        new(entry.Key.Symbols, entry.Value);

    internal static bool Found(Entry<TSymbol, TValue>? found, out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry)
    {
        entry = found is null ? default : Pair(found.Value);
        return found is not null;
    }

    /// <summary>The one place that decides whether a result is a new instance.</summary>
    internal SequenceTrie<TSymbol, TValue> With(Tree<TSymbol, TValue> tree) =>
        tree.HasSameRoot(Tree) ? this : Of(tree, ValueComparer);

    private Resolver<TSymbol, TValue, TValue> RefuseConflicts => Edit.RefuseConflicts<TSymbol, TValue>(ValueComparer);

    private SequenceTrie<TSymbol, TValue> SetAll(
        IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> entries, Resolver<TSymbol, TValue, TValue>? resolve)
    {
        ArgumentNullException.ThrowIfNull(entries);
        return With(entries is SequenceTrie<TSymbol, TValue> other && other.Tree.Order.IsSameAs(Tree.Order)
            ? Tree.Union(other.Tree, resolve)
            : Tree.SetAll([.. entries.Select(entry => new Entry<TSymbol, TValue>(Key.Of(entry.Key), entry.Value))], resolve));
    }
}
