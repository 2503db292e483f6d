using System.Runtime.CompilerServices;
using static PersistentTrie.Nodes.Lists.ListBranch;

namespace PersistentTrie.Nodes.Lists;

/// <summary>Builds, joins and slices the trees of one type of item. All rebalancing is done by joining.</summary>
/// <remarks>
/// <see cref="Build"/> and <see cref="Push"/> may leave the right edge underfull. The other methods need a tree that
/// has been through <see cref="Settle"/>, except on the right of a join. A node that overflows comes back as a branch
/// over its two halves, so the caller tells a split by the height.
/// </remarks>
internal static class ListNodes<T>
{
    /// <summary>A leaf is about as many bytes whatever its items, since an edit copies all of it.</summary>
    public static int LeafCapacity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.SizeOf<T>() switch { <= 2 => 128, <= 4 => 64, <= 16 => 32, _ => 16 };
    }

    public static T[] Empty => [];

    /// <summary>Whether a leaf of some length may be a child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBalanced(int length) => length >= LeafCapacity / 4 && length <= LeafCapacity;

    /// <summary>Copies the items, into as few leaves as will hold them.</summary>
    public static object Build(ReadOnlySpan<T> items)
    {
        if (items.Length <= LeafCapacity)
            return items.ToArray();

        var level = new object[Parts(items.Length, LeafCapacity)];
        for (int i = 0; i < level.Length; i++)
            level[i] = items[Part(i, level.Length, items.Length)].ToArray();

        // Each level overwrites the front of the one below it, which it has already read.
        for (int count = level.Length, parents; count > 1; count = parents)
        {
            parents = Parts(count, Capacity);
            for (int i = 0; i < parents; i++)
                level[i] = new ListBranch(level.AsSpan(i * Capacity, Math.Min(Capacity, count - (i * Capacity))));
        }

        return level[0];
    }

    /// <summary>Adds a full leaf at the end. It fills each branch before it starts the next.</summary>
    public static object Push(object root, T[] leaf)
    {
        if (root is not ListBranch branch)
            return Join(root, leaf);
        return TryPush(branch, leaf) ?? new ListBranch([root, Above(leaf, branch.Height)]);
    }

    /// <summary>The same items, with no underfull node but the root.</summary>
    public static object Settle(object node)
    {
        if (node is not ListBranch branch)
            return node;

        object last = Settle(branch.Children[^1]);
        bool isSettled = branch.Width > 1 && last == branch.Children[^1] && IsBalanced(last);
        return isSettled ? branch : Join(Over(branch.Children[..^1]), last);
    }

    /// <summary>O(1), and one step more for each level by which their heights differ.</summary>
    public static object Join(object left, object right)
    {
        if (CountOf(left) == 0 || CountOf(right) == 0)
            return CountOf(left) == 0 ? right : left;
        if (left is ListBranch higher && higher.Height > HeightOf(right))
            return Graft(higher, higher.Width - 1, 1, Join(higher[higher.Width - 1], right));
        if (right is ListBranch other && other.Height > HeightOf(left))
            return Graft(other, 0, 1, Join(left, other[0]));
        if (IsBalanced(left) && IsBalanced(right))
            return new ListBranch([left, right]);

        return left is ListBranch branch
            ? Pack(branch.Children, [], ((ListBranch)right).Children)
            : Build([.. (T[])left, .. (T[])right]);
    }

    /// <summary>The range must not be empty. The nodes within it are shared, but for a few at its ends.</summary>
    public static object Slice(object node, int start, int end)
    {
        if (end - start == CountOf(node))
            return node;
        if (node is not ListBranch branch)
            return ((T[])node)[start..end];

        (int first, int last) = (branch.SlotAt(start), branch.SlotAt(end - 1));
        if (first == last)
            return Slice(branch[first], start - branch.StartOf(first), end - branch.StartOf(first));

        object left = Slice(branch[first], start - branch.StartOf(first), CountOf(branch[first]));
        object right = Slice(branch[last], 0, end - branch.StartOf(last));
        return Join(Join(left, Over(branch.Children[(first + 1)..last])), right);
    }

    /// <summary>Puts a tree of any number of items, up to two leaves' worth, in the place of an index's leaf.</summary>
    public static object ReplaceLeaf(object node, int index, object items)
    {
        if (node is not ListBranch branch)
            return items;

        int slot = branch.SlotAt(index);
        object child = ReplaceLeaf(branch[slot], index - branch.StartOf(slot), items);
        if (HeightOf(child) == branch.Height || IsBalanced(child))
            return Graft(branch, slot, 1, child);

        return slot > 0
            ? Graft(branch, slot - 1, 2, Join(branch[slot - 1], child))
            : Graft(branch, slot, 2, Join(child, branch[slot + 1]));
    }

    /// <summary>The items that pass a test, which is called in order. A node that loses nothing is shared.</summary>
    public static object Filter(object node, Predicate<T> keeps, List<T> scratch)
    {
        if (node is not ListBranch branch)
        {
            scratch.Clear();
            foreach (T item in (T[])node)
            {
                if (keeps(item))
                    scratch.Add(item);
            }

            return scratch.Count == CountOf(node) ? node : scratch.ToArray();
        }

        Room room = default;
        Span<object> children = room[..branch.Width];
        (int count, bool areAllChildren) = (0, true);
        for (int slot = 0; slot < children.Length; slot++)
        {
            children[slot] = Filter(branch[slot], keeps, scratch);
            count += CountOf(children[slot]);
            areAllChildren &= HeightOf(children[slot]) == branch.Height - 1 && IsBalanced(children[slot]);
        }

        if (count == branch.Count)
            return branch;
        return areAllChildren ? new ListBranch(children) : children.ToArray().Aggregate(Join);
    }

    /// <summary>Null if the branch is full, down to its last leaf.</summary>
    private static ListBranch? TryPush(ListBranch branch, T[] leaf)
    {
        if (branch.Children[^1] is ListBranch last && TryPush(last, leaf) is { } pushed)
            return branch.With(branch.Width - 1, pushed);
        if (branch.Width == Capacity)
            return null;

        Room room = default;
        branch.Children.CopyTo(room);
        room[branch.Width] = Above(leaf, branch.Height - 1);
        return new(room[..(branch.Width + 1)]);
    }

    /// <summary>A chain of branches that ends in a leaf.</summary>
    private static object Above(T[] leaf, int height) => height == 0 ? leaf : new ListBranch([Above(leaf, height - 1)]);

    private static bool IsBalanced(object node) =>
        node is ListBranch branch ? branch.Width >= Fewest : IsBalanced(CountOf(node));

    /// <summary>Replaces some children by a node of their height, or by the children of a higher one.</summary>
    private static object Graft(ListBranch branch, int slot, int replaced, object node)
    {
        bool isSplit = HeightOf(node) == branch.Height;
        if (!isSplit && replaced == 1)
            return branch.With(slot, node);

        ReadOnlySpan<object> middle = isSplit ? ((ListBranch)node).Children : new(in node);
        return Pack(branch.Children[..slot], middle, branch.Children[(slot + replaced)..]);
    }

    /// <summary>One branch, or two under a third. Growth at one end leaves the fuller half behind it.</summary>
    private static object Pack(ReadOnlySpan<object> before, ReadOnlySpan<object> edited, ReadOnlySpan<object> after)
    {
        Room room = default;
        Span<object> all = room[..(before.Length + edited.Length + after.Length)];
        before.CopyTo(all);
        edited.CopyTo(all[before.Length..]);
        after.CopyTo(all[^after.Length..]);
        if (all.Length <= Capacity)
            return Over(all);

        int cut = after.IsEmpty ? all.Length - Fewest : before.IsEmpty ? Fewest : all.Length / 2;
        return new ListBranch([new ListBranch(all[..cut]), new ListBranch(all[cut..])]);
    }

    private static object Over(ReadOnlySpan<object> children) =>
        children switch { [] => Empty, [var only] => only, _ => new ListBranch(children) };

    private static int Parts(int count, int capacity) => ((count - 1) / capacity) + 1;

    /// <summary>One of some parts of a count, which differ in length by one at most.</summary>
    private static Range Part(int index, int parts, long count) =>
        (int)(count * index / parts)..(int)(count * (index + 1) / parts);

    /// <summary>For the children of a full branch and an underfull one.</summary>
    [InlineArray(Capacity + Fewest)]
    private struct Room
    {
        private object _first;
    }
}
