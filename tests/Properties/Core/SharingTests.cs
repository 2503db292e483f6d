using PersistentTrie.Algorithms;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie.Tests;

/// <summary>What operations cost, counted in nodes, bytes and calls.</summary>
public class SharingTests
{
    private static readonly Trie<int> Large = Counting(30_016);
    private static readonly int Levels = Large.Tree.Root.Height + 1;

    [Fact]
    public void An_insert_an_update_or_an_erase_copies_one_path()
    {
        Assert.Equal(4, Levels);
        foreach (string key in new[] { 0, 27, 28, 15_001, 30_015 }.Select(Numbered))
        {
            Assert.Equal(Levels, Invariants.NewNodes(Large.SetItem(key + "x", 0), Large));
            Assert.Equal(Levels, Invariants.NewNodes(Large.SetItem(key, -1), Large));
            Assert.Equal(Levels, Invariants.NewNodes(Large.Remove(key), Large));
        }
    }

    [Fact]
    public void An_edit_shares_the_routing_that_it_leaves_alone()
    {
        Trie<int>[] edited = [Large.SetItem(Numbered(5) + "x", 0), Large.Remove(Numbered(27)), Large.Remove(Numbered(30_015)), Large.MapValues((_, value) => -value)];
        Assert.All(edited, trie => Assert.Same(Large.Tree.Root.AsBranch().Bounds, trie.Tree.Root.AsBranch().Bounds));
    }

    [Fact]
    public void A_union_makes_nodes_only_where_the_tries_meet()
    {
        Trie<int> ours = Large.SetItem(Numbered(10), -1), theirs = Large.SetItem(Numbered(20_000) + "x", -1);
        Assert.InRange(Invariants.NewNodes(ours + theirs, ours, theirs), 1, 2 * Levels);

        Trie<int> low = Large.Before(Numbered(12_345)), high = Counting(30_016).From(Numbered(12_345));
        Assert.InRange(Invariants.NewNodes(low + high, low, high), 1, 2 * Levels);
        Assert.InRange(Invariants.NewNodes(high + low, low, high), 1, 2 * Levels);
        Assert.Equal(0, Invariants.NewNodes(Trie<int>.Empty + Large, Large));
    }

    [Fact]
    public void Slices_and_filters_make_nodes_only_along_their_cuts()
    {
        Trie<int>[] parts =
        [
            Large.Range(Numbered(333), Numbered(25_000)), Large.StartingWith("k01"), Large.RemoveStartingWith("k01"),
            Large.Filter((_, value) => value != 777),
            Large.Except(TrieOf(Numbered(777))), Large.RemoveRange([Numbered(777)]), Large.SetItems([Pair(Numbered(777), 0)]),
        ];
        Assert.All(parts, part => Assert.InRange(Invariants.NewNodes(part, Large), 1, 4 * Levels));
        Assert.Equal(0, Invariants.NewNodes(Large.Range(Numbered(28), Numbered(56)), Large));
    }

    [Fact]
    public void Cuts_between_buckets_and_edits_that_need_no_merge_keep_all_that_they_can()
    {
        Assert.Equal(1, Invariants.NewNodes(Large.Range(Numbered(28), Numbered(140)), Large));
        Assert.InRange(BytesAllocatedBy(() => Large.Tree.Slice(840, 868)), 0, 0);
        Assert.InRange(BytesAllocatedBy(() => Large.Tree.Slice(840, 842)), 1, 200);
        Assert.Same(Large.Tree.Root.AsBranch().Columns.Ranks, Large.Remove(Numbered(0)).Tree.Root.AsBranch().Columns.Ranks);

        Trie<int> small = Counting(56), narrowest = Enumerable.Range(1, 16).Aggregate(small, (trie, i) => trie.Remove(Numbered(i)));
        Assert.Same(small.Tree.Root.AsBranch().Bounds, narrowest.Tree.Root.AsBranch().Bounds);

        Trie<int> emptied = TrieOf("a").WithComparers(StringComparer.OrdinalIgnoreCase).Remove("a");
        Assert.All([emptied.Clear(), emptied + emptied.Add("b", 0).Clear()], result => Assert.Same(emptied, result));
    }

    [Fact]
    public void A_sparse_batch_copies_paths_and_a_dense_one_rebuilds()
    {
        KeyValuePair<string, int>[] Batch(int count) => [.. Enumerable.Range(0, count).Select(i => Pair(Numbered((i * (30_000 / count)) + 5), -1))];
        KeyValuePair<string, int>[] one = Batch(1), sparse = Batch(3), dense = Batch(10_000);
        Assert.InRange(BytesAllocatedBy(() => Large.SetItems(one)), 1, 1500);
        Assert.InRange(BytesAllocatedBy(() => Large.SetItems(sparse)), 1, 6000);
        Assert.InRange(BytesAllocatedBy(() => Large.RemoveRange(sparse.Select(entry => entry.Key))), 1, 6000);
        Assert.InRange(BytesAllocatedBy(() => Large.SetItems(dense)), 1, 110 * dense.Length);
        Assert.InRange(BytesAllocatedBy(() => Large.RemoveRange(dense.Select(entry => entry.Key))), 1, 110 * dense.Length);
    }

    [Fact]
    public void A_cursor_makes_no_string_that_it_can_do_without()
    {
        Trie<int>.Cursor at = Large.Scout("k01").At;
        Assert.Equal(0, BytesAllocatedBy(() => at.ContainsKey("2345".AsSpan())));
        Assert.Same(Large.EntryAt(7).Key, Large.Scout(Numbered(7)).At.Path);
    }

    [Fact]
    public void Walks_over_two_versions_skip_what_they_share()
    {
        int calls = 0;
        var symbols = Comparer<char>.Create((a, b) => ++calls > 0 ? a.CompareTo(b) : 0);
        var values = EqualityComparer<int>.Create((a, b) => ++calls > 0 && a == b, value => value);
        SequenceTrie<char, int> older = AsSequences(Large)
            .WithComparers(symbols, values), newer = older.SetItem(Numbered(29_990), -1);
        Action[] walks = [() => older.Union(newer), () => older.Intersect(newer), () => older.Except(newer), () => _ = older.Equals(newer), () => _ = older.Diff(newer).Count()];
        Assert.All(walks, walk =>
        {
            calls = 0;
            walk();
            Assert.InRange(calls, 0, 100);
        });
    }

    [Fact]
    public void Removals_leave_a_trie_shallow_and_compact()
    {
        Trie<int> sparse = Large.Where(entry => entry.Value % 200 != 0).Aggregate(Large, (trie, entry) => trie.Remove(entry.Key));
        Invariants.AssertHold(sparse.Tree);
        Assert.Equal((151, 1), (sparse.Count, sparse.Tree.Root.Height));
    }

    [Fact]
    public void A_million_siblings_make_no_wide_node()
    {
        var siblings = SequenceTrie.CreateRange(
            Enumerable.Range(0, 1_000_000).Select(i => KeyValuePair.Create(ImmutableArray.Create(2 * i), i)));
        Assert.InRange(BytesAllocatedBy(() => siblings.SetItem([777_777], 0)), 1, 2500);
    }

    [Fact]
    public void Reading_and_scanning_allocate_nothing()
    {
        string key = Numbered(12_345), text = key + "/rest";
        Trie<int> folded = Counting(2000).WithComparers(StringComparer.OrdinalIgnoreCase);
        int sum = 0;
        Assert.Equal(0, BytesAllocatedBy(() =>
        {
            sum = Large[key] + Large.IndexOf(text.AsSpan(0, 7));
            _ = Large.ContainsKey(text.AsSpan(0, 7)) & Large.TryGetKey(key, out _) & Large.Contains(Pair(key, 0)) & folded.ContainsKey("K001000");
            _ = Large.TryGetLongestPrefix(text, out _) & Large.TryGetLongestPrefix(text, '/', out _) & Large.TryGetFloor(text.AsSpan(), out _);
            foreach (KeyValuePair<string, int> entry in Large)
                sum++;
            foreach (string each in Large.Keys)
                sum++;
            foreach (int each in Large.Values)
                sum++;
        }));
        Assert.Equal((2 * 12_345) + (3 * 30_016), sum);
    }

    [Fact]
    public void A_set_has_one_array_of_values_for_all_its_buckets() => Assert.Single(
        Invariants.NodesOf(Large.Keys.ToTrieSet().Add("x").Remove(Numbered(3)).From(Numbered(5)).Tree.Root)
            .Where(node => node.IsBucket).Select(node => node.AsBucket().Values).Distinct());

    [Fact]
    public void The_checker_names_each_broken_invariant()
    {
        Tree<char, int> tree = Counting(100).Tree;
        Branch<char, int> root = tree.Root.AsBranch();
        Bucket<char, int> bucket = root.ChildAt(1).AsBucket();
        (string, Node<char, int>)[] faults =
        [
            ("1: order", bucket with { Keys = [.. Enumerable.Reverse(bucket.Keys)] }),
            ("2: width", root.WithChild(1, bucket.Slice(0, 5), 5 - bucket.Count)),
            ("3: height", root with { Height = 2 }),
            ("4: count", root with { Count = 99 }),
            ("5: tags", bucket with { Tags = default }),
            ("5: values", bucket with { Values = [] }),
            ("6: depth", root with { Depth = 1 }),
            ("7: bounds", root with { Bounds = [.. root.Bounds.Select(bound => Key.Of(new string(bound.Span)))] }),
            ("8: columns", root with { Columns = new(new ushort[32]) }),
        ];
        Assert.All(faults, fault => Assert.Contains(fault.Item1, Invariants.Broken(tree with { Root = fault.Item2 })));
    }
}
