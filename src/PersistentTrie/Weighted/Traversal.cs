using PersistentTrie.Algorithms;

namespace PersistentTrie.Weighted;

/// <summary>
/// The two ways through a weighted trie, down and back up, on explicit stacks: its depth is the user's to choose.
/// </summary>
internal static class Traversal
{
    /// <summary>Every node before its children. The path is one list, which the next step changes.</summary>
    public static IEnumerable<(List<TLabel> Path, WeightedTrie<TLabel> Node)> Preorder<TLabel>(
        this WeightedTrie<TLabel> root)
    {
        List<TLabel> path = [];
        yield return (path, root);

        Stack<IEnumerator<KeyValuePair<TLabel, WeightedTrie<TLabel>>>> open = new([root.Children.GetEnumerator()]);
        while (open.TryPeek(out IEnumerator<KeyValuePair<TLabel, WeightedTrie<TLabel>>>? siblings))
        {
            if (!siblings.MoveNext())
            {
                open.Pop();
                continue;
            }

            (TLabel label, WeightedTrie<TLabel> node) = siblings.Current;
            path.RemoveRange(open.Count - 1, path.Count - open.Count + 1);
            path.Add(label);
            yield return (path, node);
            if (!node.IsLeaf)
                open.Push(node.Children.GetEnumerator());
        }
    }

    /// <summary>Carries out a plan: children first, then the branch that holds them.</summary>
    public static WeightedTrie<TLabel> Build<TLabel>(this Plan<TLabel> plan)
    {
        Stack<OpenBranch<TLabel>> open = [];
        WeightedTrie<TLabel>? finished = Begin(plan);
        while (open.TryPeek(out OpenBranch<TLabel>? top))
        {
            if (finished is not null)
                top.Built.Add(WeightedTrie<TLabel>.Edge(top.Children.Current.Label, finished));
            finished = top.Children.MoveNext()
                ? Begin(top.Children.Current.Plan)
                : Finish(open.Pop().Original, top.Built);
        }

        return finished!;

        WeightedTrie<TLabel>? Begin(Plan<TLabel> next)
        {
            if (next.Children is null)
                return next.Original;
            open.Push(new(next.Original, next.Children.GetEnumerator(), []));
            return null;
        }
    }

    private static WeightedTrie<TLabel> Finish<TLabel>(
        WeightedTrie<TLabel>? original, List<KeyValuePair<TLabel, WeightedTrie<TLabel>>> edges)
    {
        bool unchanged = original?.Edges.Count == edges.Count && original.Edges.Entries().Zip(edges).All(
            pair => ReferenceEquals(pair.First.Value, pair.Second.Value)
                && Identity.Same(pair.First.Key, pair.Second.Key));
        return unchanged ? original! : new(Bulk.Build(
            Bulk.Gather(edges),
            WeightedTrie<TLabel>.Order,
            (label, _, _) => throw new InvalidOperationException(
                $"Two siblings would both have the label {Describe.AnyKey(label)}.")));
    }

    private sealed record OpenBranch<TLabel>(
        WeightedTrie<TLabel>? Original,
        IEnumerator<(TLabel Label, Plan<TLabel> Plan)> Children,
        List<KeyValuePair<TLabel, WeightedTrie<TLabel>>> Built);
}

/// <summary>
/// How to make a node: take <paramref name="Original"/> as it is, or make a branch of <paramref name="Children"/>.
/// </summary>
/// <param name="Original">With children too, it is kept if they come out the same as its own.</param>
/// <param name="Children">Lazy, which is what keeps the plans of a deep tree from recursing.</param>
internal readonly record struct Plan<TLabel>(
    WeightedTrie<TLabel>? Original, IEnumerable<(TLabel Label, Plan<TLabel> Plan)>? Children = null);
