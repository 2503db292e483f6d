using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using PersistentTrie.Collections;
using PersistentTrie.Nodes;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie;

/// <summary>
/// An immutable set of any items that have a hash code, with the members of <see cref="ImmutableHashSet{T}"/>, that can
/// be compared with its other versions.
/// </summary>
/// <remarks>
/// <para>
/// An edit returns a new version that shares most of its nodes with this one, or this instance if it changed nothing.
/// Any version may be read from any thread. A null collection or callback is an <see cref="ArgumentNullException"/>.
/// </para>
/// <para>
/// Within a process, the order depends only on the items, except among items with one hash code. Those also cost a
/// scan. In the costs, n is the items held, m the items given or returned, and d the items in the nodes that two
/// versions do not share.
/// </para>
/// </remarks>
/// <typeparam name="T">Any type. Null is an item.</typeparam>
/// <example><code>
/// TrieHashSet&lt;string&gt; tags = ["red", "round"];
/// var more = tags.Add("ripe");
/// Console.WriteLine($"{tags.Contains("ripe")}, then {more.Contains("ripe")}"); // => False, then True
/// </code></example>
[CollectionBuilder(typeof(TrieHashSet), nameof(TrieHashSet.Create))]
[DebuggerTypeProxy(typeof(DebugView))]
public sealed partial class TrieHashSet<T> : ICollection, IHashedSet<T>
{
    /// <summary>The set with no items and the default comparer. O(1).</summary>
    public static readonly TrieHashSet<T> Empty = new(trie: HashTrie<T, NoValue>.Empty);

    private readonly HashTrie<T, NoValue> _trie;

    /// <summary>The items of a sequence, which may repeat. Serializers use this constructor. O(m).</summary>
    public TrieHashSet(IEnumerable<T> items) => _trie = TrieHashSet.CreateRange(items)._trie;

    private TrieHashSet(HashTrie<T, NoValue> trie) => _trie = trie;

    /// <summary>The number of items. O(1).</summary>
    public int Count => _trie.Count;

    /// <summary>Whether there are no items. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>What hashes the items and tells them apart. It is never asked about null. O(1).</summary>
    public IEqualityComparer<T> KeyComparer => _trie.Comparers.Comparer;

    internal HashTrie<T, NoValue> Trie => _trie;

    HashTrie<T, NoValue> IHashed<T, NoValue>.Trie => _trie;

    CollectionKind IPersistent<T, NoValue>.Kind => CollectionKind.TrieHashSet;

    /// <summary>Whether an equal item is stored. O(log n).</summary>
    public bool Contains(T item) => _trie.Find(item).IsHeld;

    /// <summary>Finds the stored item that equals a value; false, with that value, if none does. O(log n).</summary>
    public bool TryGetValue(T equalValue, out T actualValue) =>
        Found.Spelling(_trie.Lookup(equalValue), equalValue, out actualValue);

    /// <summary>A version with the item. An equal one that is stored stays. O(log n).</summary>
    [MethodImpl(Inlining.WholeEdit)]
    public TrieHashSet<T> Add(T item) => With(_trie.Insert(new(item, default)).Root);

    /// <summary>A version without the item. O(log n).</summary>
    [MethodImpl(Inlining.WholeEdit)]
    public TrieHashSet<T> Remove(T item) => With(_trie.RemoveAt(_trie.Find(item)).Root);

    /// <summary>An empty version with the same comparer. O(1).</summary>
    public TrieHashSet<T> Clear() => With(_trie.Cleared());

    /// <summary>The items that pass a test. Nodes that lose nothing are shared. O(n).</summary>
    public TrieHashSet<T> Filter(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return With(_trie.Filter((item, _) => predicate(item)));
    }

    /// <summary>
    /// The same items under another comparer; null is the default. Of items that become equal, the first stays. O(n),
    /// or O(1) if it is the same.
    /// </summary>
    /// <param name="equalityComparer">What hashes and compares the items; null is their default equality.</param>
    public TrieHashSet<T> WithComparer(IEqualityComparer<T>? equalityComparer) =>
        With(_trie.WithComparers(equalityComparer, values: null));

    /// <summary>Shows the count and the first few items. O(log n).</summary>
    public override string ToString() => Views.Show(nameof(TrieHashSet), Count, _trie.Entries());

    IHashed<T, NoValue> IHashed<T, NoValue>.With(HashTrie<T, NoValue> trie) => With(trie);

    private TrieHashSet<T> With(HashTrie<T, NoValue> trie) =>
        trie.IsSameAs(_trie) ? this : trie.IsBlank ? Empty : new(trie);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TrieHashSet<T> With(HashNode root) =>
        ReferenceEquals(root, _trie.Root) ? this : root.Count > 0 ? new(_trie.With(root)) : Clear();
}
