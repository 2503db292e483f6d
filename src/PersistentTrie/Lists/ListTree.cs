using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Lists;

/// <summary>One version of a list: a tree, and a last leaf that is held apart so that adding copies no path.</summary>
/// <remarks>
/// The tail may have any length up to a leaf's capacity. An operation that changes nothing returns the parts that it
/// was given. Indexes are checked by the caller, except by <see cref="ItemRef"/>.
/// </remarks>
/// <param name="Root">A leaf or a <see cref="ListBranch"/>.</param>
/// <param name="Tail">The items after the tree's.</param>
/// <param name="TailStart">The number of items in the tree.</param>
internal readonly record struct ListTree<T>(object Root, T[] Tail, int TailStart)
{
    public static ListTree<T> Empty => new(ListNodes<T>.Empty, [], 0);

    public int Count => TailStart + Tail.Length;

    private object Settled => ListNodes<T>.Settle(Root);

    /// <summary>Copies the items. Every leaf of the tree is full.</summary>
    public static ListTree<T> Of(ReadOnlySpan<T> items)
    {
        int inTree = Math.Max(items.Length - 1, 0) & -ListNodes<T>.LeafCapacity;
        return new(ListNodes<T>.Build(items[..inTree]), items[inTree..].ToArray(), inTree);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly T ItemRef(int index)
    {
        int inTail = index - TailStart;
        if ((uint)inTail < (uint)Tail.Length)
            return ref Tail[inTail];
        if ((uint)index >= (uint)TailStart)
            Bounds.ThrowNoItem(index, Count);

        object leaf = ListBranch.LeafAt(Root, ref index);
        return ref Cast.To<T[]>(leaf)[index];
    }

    /// <summary>The leaf that holds an index, and the index within it. The count is at the end of the tail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T[] LeafAt(int index, out int offset)
    {
        if (index >= TailStart)
        {
            offset = index - TailStart;
            return Tail;
        }

        offset = index;
        return Cast.To<T[]>(ListBranch.LeafAt(Root, ref offset));
    }

    /// <summary>As many of the items from an index up to an end as lie in one leaf.</summary>
    public ReadOnlySpan<T> SpanFrom(int index, int end)
    {
        T[] leaf = LeafAt(index, out int offset);
        return new(leaf, offset, Math.Min(leaf.Length - offset, end - index));
    }

    /// <summary>As many of the items before an end, back to a start, as lie in one leaf.</summary>
    public ReadOnlySpan<T> SpanBefore(int start, int end)
    {
        T[] leaf = LeafAt(end - 1, out int last);
        int length = Math.Min(last + 1, end - start);
        return new(leaf, last + 1 - length, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ListTree<T> SetItem(int index, T item)
    {
        T[] leaf = LeafAt(index, out int offset);
        T held = leaf[offset];
        if (Identity.SameBits(held, item))
            return this;

        // Two strings are compared by their text, which is seldom in the cache. It arrives while the path is copied.
        Prefetch.Key(held, depth: 0);
        ListTree<T> edited = WithLeaf(index, Arrays.Replace(leaf, offset, item), added: 0);
        return !typeof(T).IsValueType && Identity.Same(held, item) ? this : edited;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ListTree<T> Add(T item)
    {
        RequireRoomFor(1);
        return Tail.Length < ListNodes<T>.LeafCapacity
            ? new(Root, Arrays.Append(Tail, item), TailStart)
            : new(ListNodes<T>.Push(Root, Tail), [item], Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ListTree<T> Insert(int index, T item)
    {
        RequireRoomFor(1);
        T[] leaf = LeafAt(index, out int offset);
        return WithLeaf(index, Arrays.Insert(leaf, offset, item), added: 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ListTree<T> RemoveAt(int index)
    {
        T[] leaf = LeafAt(index, out int offset);
        return WithLeaf(index, Arrays.RemoveAt(leaf, offset), added: -1);
    }

    /// <summary>Takes an array, at most one over capacity, for the leaf that <see cref="LeafAt"/> gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ListTree<T> WithLeaf(int index, T[] leaf, int added)
    {
        if (index >= TailStart && leaf.Length <= ListNodes<T>.LeafCapacity)
            return new(Root, leaf, TailStart);

        return index < TailStart && ListNodes<T>.IsBalanced(leaf.Length)
            ? new(ListBranch.WithLeaf(Root, index, leaf, added), Tail, TailStart + added)
            : Rebalanced(index, leaf, added);
    }

    public ListTree<T> Slice(int start, int end)
    {
        if (end - start == Count)
            return this;

        int treeEnd = Math.Min(end, TailStart), tailStart = Math.Max(start, TailStart);
        object root = start < treeEnd ? ListNodes<T>.Slice(Settled, start, treeEnd) : ListNodes<T>.Empty;
        object tail = tailStart < end
            ? ListNodes<T>.Slice(Tail, tailStart - TailStart, end - TailStart)
            : ListNodes<T>.Empty;
        return new(root, (T[])tail, ListBranch.CountOf(root));
    }

    public ListTree<T> Concat(ListTree<T> other)
    {
        RequireRoomFor(other.Count);
        if (Count == 0 || other.Count == 0)
            return other.Count == 0 ? this : other;
        if (other.TailStart == 0 && Tail.Length + other.Tail.Length <= ListNodes<T>.LeafCapacity)
            return new(Root, [.. Tail, .. other.Tail], TailStart);

        object left = ListNodes<T>.Join(Settled, Tail);
        return new(ListNodes<T>.Join(left, other.Root), other.Tail, Count + other.TailStart);
    }

    /// <summary>Puts other items in the place of a range, which may be empty.</summary>
    public ListTree<T> Splice(int index, int removed, ListTree<T> inserted)
    {
        RequireRoomFor(inserted.Count - removed);
        if (removed == 0 && inserted.Count == 0)
            return this;

        // A keystroke, or any other edit that stays within one leaf, copies one path.
        ReadOnlySpan<T> leaf = LeafAt(index, out int offset);
        if (removed > leaf.Length - offset || inserted.Count - removed > ListNodes<T>.LeafCapacity + 1 - leaf.Length)
            return Slice(0, index).Concat(inserted).Concat(Slice(index + removed, Count));

        var edited = new T[leaf.Length - removed + inserted.Count];
        leaf[..offset].CopyTo(edited);
        inserted.CopyTo(0, edited.AsSpan(offset, inserted.Count));
        leaf[(offset + removed)..].CopyTo(edited.AsSpan(offset + inserted.Count));
        return WithLeaf(index, edited, inserted.Count - removed);
    }

    public ListTree<T> Filter(Predicate<T> keeps)
    {
        List<T> scratch = [];
        object root = ListNodes<T>.Filter(Settled, keeps, scratch);
        int inTree = ListBranch.CountOf(root);
        return new(inTree == TailStart ? Root : root, (T[])ListNodes<T>.Filter(Tail, keeps, scratch), inTree);
    }

    public void CopyTo(int index, Span<T> target)
    {
        while (!target.IsEmpty)
        {
            ReadOnlySpan<T> items = SpanFrom(index, index + target.Length);
            items.CopyTo(target);
            target = target[items.Length..];
            index += items.Length;
        }
    }

    public bool IsSameAs(ListTree<T> other) => ReferenceEquals(Root, other.Root) && ReferenceEquals(Tail, other.Tail);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RequireRoomFor(int added)
    {
        if (added > int.MaxValue - Count)
            ThrowTooMany(Count, added);
    }

    [DoesNotReturn]
    private static void ThrowTooMany(int count, int added) => throw new OverflowException(
        $"A list holds at most {int.MaxValue} items, so one of {count} has no room for {added} more.");

    private ListTree<T> Rebalanced(int index, T[] leaf, int added) => index < TailStart
        ? new(ListNodes<T>.ReplaceLeaf(Settled, index, ListNodes<T>.Build(leaf)), Tail, TailStart + added)
        : new(ListNodes<T>.Push(Root, leaf[..^1]), leaf[^1..], TailStart + leaf.Length - 1);
}
