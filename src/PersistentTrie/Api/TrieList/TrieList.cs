using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Keys;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie;

/// <summary>
/// An immutable list, with the members of <see cref="ImmutableList{T}"/>, that can be sliced, joined, and compared with
/// its other versions.
/// </summary>
/// <remarks>
/// An edit returns a new version that shares most of its nodes with this one, or this instance if it changed nothing.
/// Any version may be read from any thread. A null collection or callback is an <see cref="ArgumentNullException"/>, an
/// index or a range outside the list is an <see cref="ArgumentOutOfRangeException"/>, and growing past
/// <see cref="int.MaxValue"/> items is an <see cref="OverflowException"/>. A null comparer is the default.
/// In costs, n is the items held, m the items given or searched, and d the items in the nodes that two versions do not
/// share.
/// </remarks>
/// <typeparam name="T">Anything, null included.</typeparam>
/// <example><code>
/// TrieList&lt;string&gt; layers = ["sky", "hill"];
/// Console.WriteLine(layers.Add("tree").SetItem(0, "night")); // => TrieList(3) ["night", "hill", "tree"]
/// Console.WriteLine(layers[0]); // => sky
/// </code></example>
[CollectionBuilder(typeof(TrieList), nameof(TrieList.Create))]
[DebuggerTypeProxy(typeof(DebugView))]
public sealed partial class TrieList<T> : IImmutableList<T>, IList<T>, IList, IPersistentList<T>
{
    /// <summary>The list with no items. O(1).</summary>
    public static readonly TrieList<T> Empty = new(tree: ListTree<T>.Empty);

    private readonly ListTree<T> _tree;

    /// <summary>The items of a sequence, in its order. Serializers use this constructor. O(m).</summary>
    public TrieList(IEnumerable<T> items) => _tree = TreeOf(items);

    private TrieList(ListTree<T> tree) => _tree = tree;

    /// <summary>The number of items. O(1).</summary>
    public int Count => _tree.Count;

    /// <summary>Whether there are no items. O(1).</summary>
    public bool IsEmpty => Count == 0;

    internal ListTree<T> Tree => _tree;

    internal string Excerpt =>
        Describe.List(this.Select(item => item is string text ? Describe.Key(text) : Describe.Value(item)));

    /// <summary>The item at an index, counted from 0. O(log n).</summary>
    public T this[int index] => _tree.ItemRef(index);

    /// <summary>The item at an index, without a copy of it. O(log n).</summary>
    public ref readonly T ItemRef(int index) => ref _tree.ItemRef(index);

    /// <summary>A version with one more item at its end. O(1), amortised.</summary>
    [MethodImpl(Inlining.WholeEdit)]
    public TrieList<T> Add(T value) => new(_tree.Add(value));

    /// <summary>A version with the items at its end. O(log n) for another list of this type, and else O(m).</summary>
    public TrieList<T> AddRange(IEnumerable<T> items) => InsertRange(Count, items);

    /// <summary>A version with an item before the one at an index, or at the end. O(log n).</summary>
    /// <param name="index">From 0, for the front, to <c>Count</c>, for the end.</param>
    /// <param name="item">The new item.</param>
    [MethodImpl(Inlining.WholeEdit)]
    public TrieList<T> Insert(int index, T item)
    {
        Bounds.RequirePosition(index, Count);
        return new(_tree.Insert(index, item));
    }

    /// <summary>
    /// A version with the items before the one at an index, or at the end. O(log n) for another list of this type,
    /// whose nodes it shares, and else O(m + log n).
    /// </summary>
    /// <param name="index">From 0, for the front, to <c>Count</c>, for the end.</param>
    /// <param name="items">The new items.</param>
    /// <example><code>
    /// TrieList&lt;int&gt; outer = [1, 4], inner = [2, 3];
    /// Console.WriteLine(outer.InsertRange(1, inner)); // => TrieList(4) [1, 2, 3, 4]
    /// </code></example>
    public TrieList<T> InsertRange(int index, IEnumerable<T> items)
    {
        Bounds.RequirePosition(index, Count);
        if (IsEmpty)
            return items as TrieList<T> ?? With(TreeOf(items));
        return With(_tree.Splice(index, removed: 0, TreeOf(items)));
    }

    /// <summary>A version with another item at an index. O(log n).</summary>
    [MethodImpl(Inlining.WholeEdit)]
    public TrieList<T> SetItem(int index, T value)
    {
        Bounds.RequireItem(index, Count);
        return With(_tree.SetItem(index, value));
    }

    /// <summary>A version with one item at another index. The others keep their order. O(log n).</summary>
    /// <param name="fromIndex">Where the item is.</param>
    /// <param name="toIndex">Its index in the result.</param>
    /// <example><code>
    /// TrieList&lt;string&gt; layers = ["sky", "hill", "tree"];
    /// Console.WriteLine(layers.Move(0, 2)); // => TrieList(3) ["hill", "tree", "sky"]
    /// </code></example>
    public TrieList<T> Move(int fromIndex, int toIndex)
    {
        Bounds.RequireItem(fromIndex, Count);
        Bounds.RequireItem(toIndex, Count);
        return fromIndex == toIndex ? this : new(_tree.RemoveAt(fromIndex).Insert(toIndex, this[fromIndex]));
    }

    /// <summary>A version with a new item in the place of the first that equals an old one. O(n).</summary>
    /// <exception cref="ArgumentException">No item equals the old one.</exception>
    public TrieList<T> Replace(T oldValue, T newValue) => Replace(oldValue, newValue, null);

    /// <inheritdoc cref="Replace(T, T)"/>
    /// <param name="oldValue">The item to find.</param>
    /// <param name="newValue">What takes its place.</param>
    /// <param name="equalityComparer">Tells whether two items are equal; null is their default equality.</param>
    public TrieList<T> Replace(T oldValue, T newValue, IEqualityComparer<T>? equalityComparer) =>
        _tree.IndexOf(oldValue, 0, Count, equalityComparer) is >= 0 and int index
            ? SetItem(index, newValue)
            : throw new ArgumentException($"The list does not hold {Describe.AnyKey(oldValue)}.", nameof(oldValue));

    /// <summary>A version without the item at an index. O(log n).</summary>
    [MethodImpl(Inlining.WholeEdit)]
    public TrieList<T> RemoveAt(int index)
    {
        Bounds.RequireItem(index, Count);
        return With(_tree.RemoveAt(index));
    }

    /// <summary>A version without the first item that equals a value, if one does. O(n).</summary>
    public TrieList<T> Remove(T value) => Remove(value, null);

    /// <inheritdoc cref="Remove(T)"/>
    /// <param name="value">The item to find.</param>
    /// <param name="equalityComparer">Tells whether two items are equal; null is their default equality.</param>
    public TrieList<T> Remove(T value, IEqualityComparer<T>? equalityComparer) =>
        _tree.IndexOf(value, 0, Count, equalityComparer) is >= 0 and int index ? RemoveAt(index) : this;

    /// <summary>A version without a range of items. O(log n).</summary>
    /// <param name="index">Where the range starts, from 0.</param>
    /// <param name="count">The number of items in the range.</param>
    public TrieList<T> RemoveRange(int index, int count)
    {
        Bounds.RequireRange(index, count, Count);
        return With(_tree.Splice(index, count, Empty._tree));
    }

    /// <summary>A version in which each given item removes the first item that equals it. O(m·n).</summary>
    public TrieList<T> RemoveRange(IEnumerable<T> items) => RemoveRange(items, null);

    /// <inheritdoc cref="RemoveRange(IEnumerable{T})"/>
    /// <param name="items">The items to take out.</param>
    /// <param name="equalityComparer">Tells whether two items are equal; null is their default equality.</param>
    public TrieList<T> RemoveRange(IEnumerable<T> items, IEqualityComparer<T>? equalityComparer) =>
        NotNull(items).Aggregate(this, (list, item) => list.Remove(item, equalityComparer));

    /// <summary>A version without the items that pass a test. Nodes that lose nothing are shared. O(n).</summary>
    public TrieList<T> RemoveAll(Predicate<T> match)
    {
        ArgumentNullException.ThrowIfNull(match);
        return FindAll(item => !match(item));
    }

    /// <summary>The items that pass a test. Nodes that lose nothing are shared. O(n).</summary>
    public TrieList<T> FindAll(Predicate<T> match) => With(_tree.Filter(NotNull(match)));

    /// <summary>The empty list. O(1).</summary>
    public TrieList<T> Clear() => With(Empty._tree);

    /// <summary>A range of the items, which shares this list's nodes. O(log n).</summary>
    /// <param name="index">Where the range starts, from 0.</param>
    /// <param name="count">The number of items in the range.</param>
    public TrieList<T> GetRange(int index, int count)
    {
        Bounds.RequireRange(index, count, Count);
        return With(_tree.Slice(index, index + count));
    }

    /// <summary>The same as <see cref="GetRange"/>. C# calls it for <c>list[a..b]</c>. O(log n).</summary>
    /// <param name="start">Where the range starts, from 0.</param>
    /// <param name="length">The number of items in the range.</param>
    /// <example><code>
    /// TrieList&lt;int&gt; numbers = [10, 20, 30, 40];
    /// Console.WriteLine(numbers.Slice(1, 2)); // => TrieList(2) [20, 30]
    /// Console.WriteLine(numbers[1..^1]); // => TrieList(2) [20, 30]
    /// </code></example>
    public TrieList<T> Slice(int start, int length)
    {
        Bounds.RequireRange(start, length, Count);
        return GetRange(start, length);
    }

    /// <summary>The results of a function for each item, in order. O(n).</summary>
    public TrieList<TOutput> ConvertAll<TOutput>(Func<T, TOutput> converter)
    {
        ArgumentNullException.ThrowIfNull(converter);
        (TOutput[] results, int done) = (new TOutput[Count], 0);
        foreach (T item in this)
            results[done++] = converter(item);
        return this is TrieList<TOutput> same ? same.Overwrite(0, results) : TrieList.Create(results);
    }

    /// <summary>The items from last to first. O(n).</summary>
    public TrieList<T> Reverse() => Reverse(0, Count);

    /// <summary>A version with a range of the items in the opposite order. O(m + log n).</summary>
    /// <param name="index">Where the range starts, from 0.</param>
    /// <param name="count">The number of items in the range.</param>
    public TrieList<T> Reverse(int index, int count) => Rearrange(index, count, Array.Reverse);

    /// <summary>
    /// The items in the default order, in which strings are ordinal. Equal items may change places. O(n·log n).
    /// </summary>
    /// <exception cref="InvalidOperationException">Two items cannot be compared.</exception>
    public TrieList<T> Sort() => Sort(comparer: null);

    /// <summary>The items in the order of a function. Equal items may change places. O(n·log n).</summary>
    /// <param name="comparison">
    /// Negative if its first argument comes first, positive if its second does, else zero.
    /// </param>
    /// <exception cref="InvalidOperationException">The function threw.</exception>
    public TrieList<T> Sort(Comparison<T> comparison) => Sort(Comparer<T>.Create(NotNull(comparison)));

    /// <summary>The items in the order of a comparer. Equal items may change places. O(n·log n).</summary>
    /// <param name="comparer">The order; null is the default, in which strings are ordinal.</param>
    /// <exception cref="InvalidOperationException">The comparer threw.</exception>
    public TrieList<T> Sort(IComparer<T>? comparer) => Sort(0, Count, comparer);

    /// <summary>A version with a range in the order of a comparer. O(m·log m + log n).</summary>
    /// <param name="index">Where the range starts, from 0.</param>
    /// <param name="count">The number of items in the range.</param>
    /// <param name="comparer">The order; null is the default, in which strings are ordinal.</param>
    /// <exception cref="InvalidOperationException">The comparer threw.</exception>
    public TrieList<T> Sort(int index, int count, IComparer<T>? comparer) =>
        Rearrange(index, count, items => Array.Sort(items, new Ordering<T>(comparer).Comparer));

    /// <summary>Shows the count and the first few items. O(log n).</summary>
    public override string ToString() => $"{nameof(TrieList)}({Count}) {Excerpt}";

    internal static TrieList<T> Of(T item) => new(ListTree<T>.Empty with { Tail = [item] });

    internal static TrieList<T> Of(ReadOnlySpan<T> items) => Empty.With(ListTree<T>.Of(items));

    private static ListTree<T> TreeOf(IEnumerable<T> items) => NotNull(items) switch
    {
        T[] array => ListTree<T>.Of(array),
        List<T> list when list.GetType() == typeof(List<T>) => ListTree<T>.Of(CollectionsMarshal.AsSpan(list)),
        TrieList<T> list => list._tree,
        Builder builder => builder.ToImmutable()._tree,
        _ => ListTree<T>.Of(Bulk.Gather(items)),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TrieList<T> With(ListTree<T> tree) => tree.IsSameAs(_tree) ? this : tree.Count == 0 ? Empty : new(tree);

    private TrieList<T> Rearrange(int index, int count, Action<T[]> rearrange)
    {
        Bounds.RequireRange(index, count, Count);
        var items = new T[count];
        _tree.CopyTo(index, items);
        rearrange(items);
        return Overwrite(index, items);
    }

    /// <summary>What is identical at either end keeps its nodes.</summary>
    private TrieList<T> Overwrite(int index, ReadOnlySpan<T> items)
    {
        for (; !items.IsEmpty && Identity.Same(this[index], items[0]); index++)
            items = items[1..];
        while (!items.IsEmpty && Identity.Same(this[index + items.Length - 1], items[^1]))
            items = items[..^1];
        return With(_tree.Splice(index, items.Length, ListTree<T>.Of(items)));
    }
}
