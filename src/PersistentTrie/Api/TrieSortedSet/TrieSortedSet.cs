using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie;

/// <summary>
/// An immutable set of any ordered items, with the members of <see cref="ImmutableSortedSet{T}"/>, that can be compared
/// with its other versions.
/// </summary>
/// <remarks>
/// An edit returns a new version that shares most of its nodes with this one, or this instance if it changed nothing.
/// Any version may be read from any thread. A null collection or callback is an <see cref="ArgumentNullException"/>,
/// and storing an item that cannot be ordered is an <see cref="ArgumentException"/>.
/// Costs count comparisons: n is the items held, m the items given or returned, and d the items in the nodes that two
/// versions do not share.
/// </remarks>
/// <typeparam name="T">Anything that the comparer can order. Null is an item, and the least.</typeparam>
/// <example><code>
/// TrieSortedSet&lt;int&gt; ids = [30, 10];
/// Console.WriteLine(ids.Add(20)); // => TrieSortedSet(3) [10, 20, 30]
/// Console.WriteLine(ids.Contains(20)); // => False
/// </code></example>
[CollectionBuilder(typeof(TrieSortedSet), nameof(TrieSortedSet.Create))]
[DebuggerTypeProxy(typeof(DebugView))]
public sealed partial class TrieSortedSet<T> : IReadOnlyList<T>, IList<T>, IList, IOrderedSet<T>, IIndexed<T>
{
    /// <summary>The set with no items and the default comparer. O(1).</summary>
    public static readonly TrieSortedSet<T> Empty = new(tree: new(Orders.OfWholeKeys<T>(null)));

    /// <summary>The items of a sequence, which may repeat. Serializers use this constructor. O(m·log m).</summary>
    public TrieSortedSet(IEnumerable<T> items) => Tree = TrieSortedSet.CreateRange(items).Tree;

    private TrieSortedSet(Tree<T, NoValue> tree) => Tree = tree;

    /// <summary>The number of items. O(1).</summary>
    public int Count => Tree.Count;

    /// <summary>Whether there are no items. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>
    /// What orders the items and tells them apart. The default is <see cref="Comparer{T}.Default"/>, except that
    /// strings are ordinal, in tuples too, and arrays go by length and then by element. O(1).
    /// </summary>
    public IComparer<T> KeyComparer => (IComparer<T>)Tree.Order.Comparer;

    internal Tree<T, NoValue> Tree { get; }

    private Map<T, NoValue> Core => new(Tree);

    Map<T, NoValue> IOrdered<T, NoValue>.Core => Core;

    CollectionKind IPersistent<T, NoValue>.Kind => CollectionKind.TrieSortedSet;

    /// <summary>Whether an equal item is stored. O(log n).</summary>
    public bool Contains(T value) => Tree.Find(value).IsHeld;

    /// <summary>Finds the stored item that equals a value; false, with that value, if none does. O(log n).</summary>
    public bool TryGetValue(T equalValue, out T actualValue) =>
        Found.Spelling(Tree.Find(equalValue), equalValue, out actualValue);

    /// <summary>A version with the item. An equal one that is stored stays. O(log n).</summary>
    public TrieSortedSet<T> Add(T value) => With(Tree.Insert(value, default));

    /// <summary>A version without the item. O(log n).</summary>
    public TrieSortedSet<T> Remove(T value) => With(Tree.Remove(value));

    /// <summary>An empty version with the same comparer. O(1).</summary>
    public TrieSortedSet<T> Clear() => With(Tree.Cleared());

    /// <summary>
    /// The items that pass a test, which is called in order. Nodes that lose nothing are shared. O(n).
    /// </summary>
    public TrieSortedSet<T> Filter(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return With(Tree.Filter((item, _) => predicate(item)));
    }

    /// <summary>
    /// The same items under another comparer; null is the default. Of items that become equal, the first stays.
    /// O(n·log n), or O(1) if it is the same.
    /// </summary>
    /// <param name="comparer">What orders the items; null is the default, with strings ordinal.</param>
    public TrieSortedSet<T> WithComparer(IComparer<T>? comparer) =>
        With(Core.WithComparers(Orders.OfWholeKeys(comparer), valueComparer: null).Tree);

    /// <summary>Shows the count and the first few items. O(log n).</summary>
    public override string ToString() => Core.Show(nameof(TrieSortedSet));

    KeyOrder<T> IOrdered<T, NoValue>.OrderOf(object? keyComparer) => Orders.OfWholeKeys((IComparer<T>?)keyComparer);

    IOrdered<T, NoValue> IOrdered<T, NoValue>.With(Map<T, NoValue> core) => With(core.Tree);

    private TrieSortedSet<T> With(Tree<T, NoValue> tree) =>
        Core.With(tree).IsSameAs(Core) ? this : Core.With(tree).IsBlank ? Empty : new(tree);
}
