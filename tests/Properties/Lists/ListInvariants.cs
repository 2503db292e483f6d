using PersistentTrie.Nodes.Lists;

namespace PersistentTrie.Tests;

/// <summary>The invariants that <see cref="ListBranch"/> lists, by their numbers.</summary>
internal static class ListInvariants
{
    /// <summary>Gives the height. A node that stands in several places is checked once.</summary>
    public static int AssertValid<T>(TrieList<T> list)
    {
        (object root, T[] tail, int tailStart) = list.Tree;
        HashSet<(ListBranch, bool)> seen = [];
        Assert.True(tail.Length <= ListNodes<T>.LeafCapacity && tailStart == ListBranch.CountOf(root), "The tail");
        Assert.True(root is not ListBranch { Width: < 2 }, "4");
        Check(root, mayBeThin: true);
        return ListBranch.HeightOf(root);

        void Check(object node, bool mayBeThin)
        {
            (int size, int capacity) = node is ListBranch wide
                ? (wide.Width, ListBranch.Capacity)
                : (((T[])node).Length, ListNodes<T>.LeafCapacity);
            Assert.True(size <= capacity && (mayBeThin || size >= capacity / 4), "3");
            if (node is not ListBranch branch || !seen.Add((branch, mayBeThin)))
                return;

            int start = 0;
            for (int slot = 0; slot < ListBranch.Capacity; slot++)
            {
                Assert.True(branch.StartOf(slot) == start, "2");
                if (slot >= branch.Width)
                    continue;

                Assert.True(ListBranch.HeightOf(branch[slot]) == branch.Height - 1, "1");
                Assert.True(branch.SlotAt(start) == slot, "2");
                Assert.True(branch.SlotAt(start + ListBranch.CountOf(branch[slot]) - 1) == slot, "2");
                Check(branch[slot], mayBeThin && slot == branch.Width - 1 && branch.Height > 1);
                start += ListBranch.CountOf(branch[slot]);
            }

            Assert.True(branch.Count == start, "2");
        }
    }

    /// <summary>Each node once, the tail included.</summary>
    public static HashSet<object> NodesOf<T>(TrieList<T> list)
    {
        HashSet<object> nodes = new(ReferenceEqualityComparer.Instance);
        for (Stack<object> pending = new([list.Tree.Root, list.Tree.Tail]); pending.TryPop(out object node);)
        {
            if (nodes.Add(node) && node is ListBranch branch)
                Array.ForEach(branch.Children.ToArray(), pending.Push);
        }

        return nodes;
    }

    /// <summary>The nodes of a list that none of the others has.</summary>
    public static int NewNodes<T>(TrieList<T> list, params TrieList<T>[] others) =>
        NodesOf(list).Except(others.SelectMany(NodesOf)).Count();
}
