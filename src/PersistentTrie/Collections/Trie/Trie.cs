using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PersistentTrie;

/// <summary>
/// An immutable map from strings, in key order, that can be searched by prefix and compared with its other versions.
/// </summary>
/// <remarks>
/// An edit returns a new version that shares most of its nodes with this one, or this instance if it changed nothing.
/// Any version may be read from any thread. A null key, text, collection or callback is an <see cref="ArgumentNullException"/>.
/// In costs, k is the key's length, n the entries held, m the entries given or returned, and d the entries in the
/// nodes that two versions do not share.
/// </remarks>
/// <typeparam name="TValue">Any type. Values may be null.</typeparam>
[CollectionBuilder(typeof(Trie), nameof(Trie.Create))]
[DebuggerTypeProxy(typeof(DebugView))]
public sealed partial class Trie<TValue>
{
    private Trie(Tree<char, TValue> tree, IEqualityComparer<TValue> valueComparer) =>
        (Tree, ValueComparer) = (tree, valueComparer);

    /// <summary>The trie with no entries and the default comparers. O(1).</summary>
    public static Trie<TValue> Empty { get; } = new(new(OrdinalOrder.Instance), EqualityComparer<TValue>.Default);

    /// <summary>The number of entries. O(1).</summary>
    public int Count => Tree.Count;

    /// <summary>Whether there are no entries. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>What orders the keys and tells them apart. O(1).</summary>
    public StringComparer KeyComparer => (StringComparer)Tree.Order.Comparer;

    /// <summary>
    /// What compares values for <c>Add</c>, <c>Contains</c>, equality, <c>Diff</c>, <c>Apply</c> and <c>Merge</c>. It
    /// never drops a write. O(1).
    /// </summary>
    public IEqualityComparer<TValue> ValueComparer { get; }

    internal Tree<char, TValue> Tree { get; }

    /// <summary>The value of a key. O(k + log n).</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    public TValue this[string key] => TryGetValue(key, out TValue? value) ? value : throw Views.NotFound(Key.Of(key));

    /// <summary>Whether the key is stored. O(k + log n).</summary>
    public bool ContainsKey(string key) => Tree.Contains(Key.NotNull(key));

    /// <summary>Whether the key is stored with an equal value. O(k + log n).</summary>
    public bool Contains(KeyValuePair<string, TValue> entry) => Tree.Contains(Key.NotNull(entry.Key), entry.Value, ValueComparer);

    /// <summary>Finds the value of a key; false if the key is absent. O(k + log n).</summary>
    public bool TryGetValue(string key, [MaybeNullWhen(false)] out TValue value) => Tree.TryGetValue(Key.NotNull(key), out value);

    /// <summary>Finds a key as it was first spelled; false, with the key as given, if it is absent. O(k + log n).</summary>
    public bool TryGetKey(string key, out string storedKey)
    {
        Entry<char, TValue>? found = Tree.Find(Key.NotNull(key));
        storedKey = found?.Key.Text ?? key;
        return found is not null;
    }

    /// <summary>Stores a value under a key that is absent or holds an equal one. O(k + log n).</summary>
    /// <exception cref="ArgumentException">The key holds another value, or is outside the alphabet.</exception>
    public Trie<TValue> Add(string key, TValue value) => With(Tree.Set(Key.Of(key), value, RefuseConflicts));

    /// <summary>Stores a value, over any that the key holds. O(k + log n).</summary>
    /// <exception cref="ArgumentException">The key is outside the alphabet.</exception>
    public Trie<TValue> SetItem(string key, TValue value) => With(Tree.Set(Key.Of(key), value));

    /// <summary>
    /// Stores <paramref name="addValue"/> if the key is absent, and otherwise what the callback makes of its value.
    /// O(k + log n).
    /// </summary>
    /// <exception cref="ArgumentException">The key is outside the alphabet.</exception>
    public Trie<TValue> AddOrUpdate(string key, TValue addValue, Func<TValue, TValue> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        return With(Tree.Set(Key.Of(key), addValue, (_, held, _) => update(held)));
    }

    /// <summary>
    /// Stores a value only if the key is absent; otherwise false, and the result is this version. O(k + log n).
    /// </summary>
    /// <exception cref="ArgumentException">The key is outside the alphabet.</exception>
    public bool TryInsert(string key, TValue value, out Trie<TValue> result)
    {
        Trie<TValue> inserted = With(Tree.Insert(Key.Of(key), value));
        result = inserted;
        return inserted.Count > Count;
    }

    /// <summary>A version without the key. O(k + log n).</summary>
    public Trie<TValue> Remove(string key) => With(Tree.Remove(Key.NotNull(key)));

    /// <summary>
    /// Takes a key out and gives its value; false, and the result is this version, if it is absent. O(k + log n).
    /// </summary>
    public bool TryRemove(string key, [MaybeNullWhen(false)] out TValue value, out Trie<TValue> result)
    {
        bool removed = Tree.TryRemove(Key.NotNull(key), out value, out Tree<char, TValue> rest);
        result = With(rest);
        return removed;
    }

    /// <summary>An empty version with the same comparers. O(1).</summary>
    public Trie<TValue> Clear() => With(Tree.Cleared());

    /// <summary>Stores many entries, each as <c>Add</c> would. O(m·(k + log n)), and less for a large batch.</summary>
    /// <exception cref="ArgumentException">A key would get two different values, or is outside the alphabet.</exception>
    public Trie<TValue> AddRange(IEnumerable<KeyValuePair<string, TValue>> entries) => SetAll(entries, RefuseConflicts);

    /// <summary>Stores many entries; the last for each key wins. O(m·(k + log n)), and less for a large batch.</summary>
    /// <exception cref="ArgumentException">A key is outside the alphabet.</exception>
    public Trie<TValue> SetItems(IEnumerable<KeyValuePair<string, TValue>> entries) => SetAll(entries, null);

    /// <summary>A version without any of the keys. O(m·(k + log n)), and less for a large batch.</summary>
    public Trie<TValue> RemoveRange(IEnumerable<string> keys)
    {
        ArgumentNullException.ThrowIfNull(keys);
        return With(Tree.RemoveAll([.. keys.Select(key => Key.Of(key))]));
    }

    /// <summary>The entries that pass a test, which is called in key order. Nodes that lose nothing are shared. O(n).</summary>
    public Trie<TValue> Filter(Func<string, TValue, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return With(Tree.Filter((key, value) => predicate(key.Text, value)));
    }

    /// <summary>The same keys with new values, computed in key order. The value comparer stays if the type does. O(n).</summary>
    public Trie<TResult> MapValues<TResult>(Func<string, TValue, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        Tree<char, TResult> mapped = Tree.Map((key, value) => selector(key.Text, value));
        return this is Trie<TResult> same ? same.With(mapped) : Trie<TResult>.Of(mapped, null);
    }

    /// <summary>The same entries under another key comparer; null is the default. O(n·k), or O(1) if it is the same.</summary>
    /// <exception cref="ArgumentException">
    /// The comparer is not <see cref="StringComparer.Ordinal"/>, <see cref="StringComparer.OrdinalIgnoreCase"/> or an <see cref="Alphabet"/>;
    /// a key is outside the alphabet; or keys that become equal hold different values.
    /// </exception>
    public Trie<TValue> WithComparers(StringComparer? keyComparer) => WithComparers(keyComparer, ValueComparer);

    /// <summary>The same entries under other comparers; null is the default. O(n·k), or O(1) if the key comparer stays.</summary>
    /// <inheritdoc cref="WithComparers(StringComparer)" path="/exception"/>
    public Trie<TValue> WithComparers(StringComparer? keyComparer, IEqualityComparer<TValue>? valueComparer)
    {
        valueComparer ??= EqualityComparer<TValue>.Default;
        Tree<char, TValue> tree = Tree.Reorder(Orders.OfText(keyComparer), valueComparer);
        return tree.Order == Tree.Order && valueComparer.Equals(ValueComparer) ? this : Of(tree, valueComparer);
    }

    /// <summary>Shows the count and the first few entries. O(log n).</summary>
    public override string ToString() => Views.Show(nameof(Trie), Tree);

    internal static Trie<TValue> Of(Tree<char, TValue> tree, IEqualityComparer<TValue>? valueComparer)
    {
        valueComparer ??= EqualityComparer<TValue>.Default;
        return tree.Count == 0 && tree.Order == Empty.Tree.Order && valueComparer == Empty.ValueComparer
            ? Empty
            : new(tree, valueComparer);
    }

    internal static KeyValuePair<string, TValue> Pair(Entry<char, TValue> entry) => new(entry.Key.Text, entry.Value);

    internal static bool Found(Entry<char, TValue>? found, out KeyValuePair<string, TValue> entry)
    {
        entry = found is null ? default : Pair(found.Value);
        return found is not null;
    }

    /// <summary>The one place that decides whether a result is a new instance.</summary>
    internal Trie<TValue> With(Tree<char, TValue> tree) => tree.HasSameRoot(Tree) ? this : Of(tree, ValueComparer);

    private Resolver<char, TValue, TValue> RefuseConflicts => Edit.RefuseConflicts<char, TValue>(ValueComparer);

    private Trie<TValue> SetAll(IEnumerable<KeyValuePair<string, TValue>> entries, Resolver<char, TValue, TValue>? resolve)
    {
        ArgumentNullException.ThrowIfNull(entries);
        return With(entries is Trie<TValue> other && other.Tree.Order.IsSameAs(Tree.Order)
            ? Tree.Union(other.Tree, resolve)
            : Tree.SetAll([.. entries.Select(entry => new Entry<char, TValue>(Key.Of(entry.Key), entry.Value))], resolve));
    }
}
