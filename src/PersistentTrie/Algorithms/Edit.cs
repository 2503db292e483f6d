using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie.Algorithms;

/// <summary>Chooses the value for a key that is held twice: in a tree and a write, or in two trees.</summary>
internal delegate TValue Resolver<TSymbol, TValue, in TOther>(Key<TSymbol> key, TValue held, TOther incoming);

/// <summary>Changes one entry, by copying its bucket and the branches above it.</summary>
internal static class Edit
{
    /// <summary>
    /// Stores a value. If the key is held, its spelling stays, and <paramref name="resolve"/>, if any, picks the value.
    /// </summary>
    public static Tree<TSymbol, TValue> Set<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, Key<TSymbol> key, TValue value, Resolver<TSymbol, TValue, TValue>? resolve = null)
    {
        if (!tree.Seek(key.Span, out Position<TSymbol, TValue> at))
            return tree.InsertAt(in at, key, value);

        if (resolve is not null)
            value = resolve(at.Key, at.Value, value);
        return Identity.Same(at.Value, value) ? tree : CopyPath(tree, in at, at.Bucket.WithValue(at.Slot, value), 0, false);
    }

    /// <summary>Leaves a key that is held as it is.</summary>
    public static Tree<TSymbol, TValue> Insert<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, Key<TSymbol> key, TValue value) =>
        tree.Seek(key.Span, out Position<TSymbol, TValue> at) ? tree : tree.InsertAt(in at, key, value);

    public static Tree<TSymbol, TValue> Remove<TSymbol, TValue>(this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key)
    {
        tree.TryRemove(key, out _, out Tree<TSymbol, TValue> result);
        return result;
    }

    public static bool TryRemove<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, ReadOnlySpan<TSymbol> key, [MaybeNullWhen(false)] out TValue value, out Tree<TSymbol, TValue> result)
    {
        if (!tree.Seek(key, out Position<TSymbol, TValue> at))
        {
            (value, result) = (default, tree);
            return false;
        }

        value = at.Value;
        result = CopyPath(tree, in at, at.Bucket.RemoveAt(at.Slot), -1, atEdge: at.Slot == 0 || at.Slot == at.Bucket.Count - 1);
        return true;
    }

    /// <summary>The rule of <c>Add</c>: a key may be written again only with an equal value.</summary>
    public static Resolver<TSymbol, TValue, TValue> RefuseConflicts<TSymbol, TValue>(IEqualityComparer<TValue> comparer) =>
        (key, held, incoming) => comparer.AreEqual(held, incoming)
            ? incoming
            : throw new ArgumentException($"The key {key} already holds a different value.");

    private static Tree<TSymbol, TValue> InsertAt<TSymbol, TValue>(
        this Tree<TSymbol, TValue> tree, in Position<TSymbol, TValue> at, Key<TSymbol> key, TValue value)
    {
        tree.Order.Admit(key);
        Bucket<TSymbol, TValue> bucket = at.Bucket;
        byte tag = Bucket.Tag(tree.Order.Hash(key.Span));
        int index = at.Slot;
        if (bucket.Count < Node.Capacity)
            return CopyPath(tree, in at, bucket.Insert(index, key, value, tag), 1, atEdge: index == 0 || index == bucket.Count);

        const int Half = Node.Capacity / 2;
        Bucket<TSymbol, TValue> left = bucket.Slice(0, Half), right = bucket.Slice(Half, Node.Capacity);
        Child<TSymbol, TValue>[] halves = index <= Half
            ? [new(left.Insert(index, key, value, tag)), new(right)]
            : [new(left), new(right.Insert(index - Half, key, value, tag))];
        return CopyPath(tree, in at, Branch<TSymbol, TValue>.Of(halves, tree.Order), 1, atEdge: index is 0 or Node.Capacity);
    }

    /// <summary>Puts a node, which may be any valid root, in the place of the position's bucket.</summary>
    /// <remarks>
    /// <c>added</c> is the change in entries, and <c>atEdge</c> tells whether the bucket's first or last key changed.
    /// </remarks>
    private static Tree<TSymbol, TValue> CopyPath<TSymbol, TValue>(
        Tree<TSymbol, TValue> tree, in Position<TSymbol, TValue> at, Node<TSymbol, TValue> node, int added, bool atEdge)
    {
        for (int level = 1; level <= at.Top; level++)
        {
            Branch<TSymbol, TValue> parent = at.BranchAt(level);
            int slot = at.SlotAt(level);
            if (node.Height != level - 1 || node.Width < Node.Minimum)
                node = Reassemble(parent, slot, node, tree.Order);
            else if (atEdge)
                node = parent.WithChildRerouted(slot, node, added, tree.Order);
            else
                node = parent.WithChild(slot, node, added);

            atEdge &= slot == 0 || slot == parent.Children.Length - 1;
        }

        return tree with { Root = node };
    }

    /// <summary>Takes in a child that split, or merges one that became too narrow with its neighbour.</summary>
    private static Node<TSymbol, TValue> Reassemble<TSymbol, TValue>(
        Branch<TSymbol, TValue> parent, int slot, Node<TSymbol, TValue> child, KeyOrder<TSymbol> order)
    {
        var assembler = new Assembler<TSymbol, TValue>(order);
        for (int i = 0; i < parent.Children.Length; i++)
            assembler.Add(i == slot ? child : parent.ChildAt(i));
        return assembler.Finish();
    }
}
