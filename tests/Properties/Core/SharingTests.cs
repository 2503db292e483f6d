using static PersistentTrie.Tests.Invariants;

namespace PersistentTrie.Tests;

/// <summary>What operations cost, counted in nodes, bytes and calls.</summary>
public class SharingTests
{
    private static readonly Trie<int> Large = Counting(30_016);
    private static readonly int Levels = ShapeOf(Large).Height + 1;

    [Fact]
    [Trait("Set", "Edits")]
    public void An_insert_an_update_or_an_erase_copies_one_path()
    {
        Assert.Equal(4, Levels);
        foreach (string key in new[] { 0, 27, 28, 15_001, 30_015 }.Select(Numbered))
        {
            Assert.Equal(Levels, NewNodes(Large.SetItem(key + "x", 0), Large));
            Assert.Equal(Levels, NewNodes(Large.SetItem(key, -1), Large));
            Assert.Equal(Levels, NewNodes(Large.Remove(key), Large));
        }
    }

    [Fact]
    [Trait("Set", "Edits")]
    public void An_edit_shares_the_routing_that_it_leaves_alone()
    {
        Trie<int>[] edited =
        [
            Large.SetItem(Numbered(5) + "x", 0), Large.Remove(Numbered(27)), Large.Remove(Numbered(30_015)),
            Large.MapValues((_, value) => -value),
        ];
        Assert.All(edited, trie => Assert.Same(ShapeOf(Large).RootKeys, ShapeOf(trie).RootKeys));
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void A_union_makes_nodes_only_where_the_tries_meet()
    {
        Trie<int> ours = Large.SetItem(Numbered(10), -1), theirs = Large.SetItem(Numbered(20_000) + "x", -1);
        Assert.InRange(NewNodes(ours + theirs, ours, theirs), 1, 2 * Levels);

        Trie<int> low = Large.Before(Numbered(12_345)), high = Counting(30_016).From(Numbered(12_345));
        Assert.InRange(NewNodes(low + high, low, high), 1, 2 * Levels);
        Assert.InRange(NewNodes(high + low, low, high), 1, 2 * Levels);
        Assert.Equal(0, NewNodes(Trie<int>.Empty + Large, Large));
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void Slices_and_filters_make_nodes_only_along_their_cuts()
    {
        Trie<int>[] parts =
        [
            Large.Range(Numbered(333), Numbered(25_000)), Large.StartingWith("k01"), Large.RemoveStartingWith("k01"),
            Large.Filter((_, value) => value != 777), Large.Intersect(Large.Remove(Numbered(777))),
            Large.Except(TrieOf(Numbered(777))), Large.RemoveRange([Numbered(777)]),
            Large.SetItems([Pair(Numbered(777), 0)]),
        ];
        Assert.All(parts, part => Assert.InRange(NewNodes(part, Large), 1, 4 * Levels));
        Assert.Equal(0, NewNodes(Large.Range(Numbered(28), Numbered(56)), Large));
    }

    [Fact]
    [Trait("Set", "Edits")]
    public void Cuts_between_buckets_and_edits_that_need_no_merge_keep_all_that_they_can()
    {
        Assert.Equal(1, NewNodes(Large.Range(Numbered(28), Numbered(140)), Large));
        Assert.Same(ShapeOf(Large).RootSeparators, ShapeOf(Large.Remove(Numbered(0))).RootSeparators);

        // Another value comparer makes a new instance on the same nodes, which is the least that a new version costs.
        var other = EqualityComparer<int>.Create((a, b) => a == b);
        long instance = BytesAllocatedBy(() => Large.WithComparers(null, other));
        string start = Numbered(840), within = Numbered(842), end = Numbered(868);
        Assert.Equal(instance, BytesAllocatedBy(() => Large.Range(start, end)));
        Assert.InRange(BytesAllocatedBy(() => Large.Range(start, within)) - instance, 1, 200);

        Trie<int> small = Counting(56);
        Trie<int> narrowest = Enumerable.Range(1, 16).Aggregate(small, (trie, i) => trie.Remove(Numbered(i)));
        Assert.Same(ShapeOf(small).RootKeys, ShapeOf(narrowest).RootKeys);

        Trie<int> emptied = TrieOf("a").WithComparers(StringComparer.OrdinalIgnoreCase).Remove("a");
        Assert.All([emptied.Clear(), emptied + emptied.Add("b", 0).Clear()], result => Assert.Same(emptied, result));
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void A_sparse_batch_copies_paths_and_a_dense_one_rebuilds()
    {
        KeyValuePair<string, int>[] one = Batch(1), sparse = Batch(3), dense = Batch(10_000);
        int most = 110 * dense.Length;
        Assert.InRange(BytesAllocatedBy(() => Large.SetItems(one)), 1, 1500);
        Assert.InRange(BytesAllocatedBy(() => Large.SetItems(sparse)), 1, 6000);
        Assert.InRange(BytesAllocatedBy(() => Large.RemoveRange(sparse.Select(entry => entry.Key))), 1, 6000);
        Assert.InRange(BytesAllocatedBy(() => Large.SetItems(dense)), 1, most);
        Assert.InRange(BytesAllocatedBy(() => Large.RemoveRange(dense.Select(entry => entry.Key))), 1, most);

        static KeyValuePair<string, int>[] Batch(int count) =>
            [.. Enumerable.Range(0, count).Select(i => Pair(Numbered((i * (30_000 / count)) + 5), -1))];
    }

    [Fact]
    public void A_cursor_makes_no_string_that_it_can_do_without()
    {
        Trie<int>.Cursor at = Large.Scout("k01").At;
        Assert.Equal(0, BytesAllocatedBy(() => at.ContainsKey("2345".AsSpan())));
        Assert.Same(Large.EntryAt(7).Key, Large.Scout(Numbered(7)).At.Path);
    }

    /// <summary>The same walks over a copy that shares nothing show that the count would notice.</summary>
    [Fact]
    public void Walks_over_two_versions_skip_what_they_share()
    {
        int calls = 0;
        T Counted<T>(T result)
        {
            calls++;
            return result;
        }

        var symbols = Comparer<char>.Create((a, b) => Counted(a.CompareTo(b)));
        var values = EqualityComparer<int>.Create((a, b) => Counted(a == b), value => value);
        SequenceTrie<char, int> Fresh() => AsSequences(Large).WithComparers(symbols, values);

        // One key takes another's place near the end, so that every walk must compare keys, and none can stop early.
        static SequenceTrie<char, int> Edited(SequenceTrie<char, int> trie) =>
            trie.Remove(Numbered(29_990)).Add(Numbered(29_990) + "x", 0);

        SequenceTrie<char, int> older = Fresh(), related = Edited(older), unrelated = Edited(Fresh());
        Func<SequenceTrie<char, int>, object>[] walks =
        [
            other => older.Union(other), other => older.Intersect(other), other => older.Except(other),
            other => older.Equals(other), other => older.Diff(other).Count(),
        ];
        Assert.All(walks, walk =>
        {
            calls = 0;
            walk(related);
            Assert.InRange(calls, 1, 100);
            walk(unrelated);
            Assert.InRange(calls, 29_990, int.MaxValue);
        });
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void Removals_leave_a_trie_shallow_and_compact()
    {
        Trie<int> sparse = Large.Where(entry => entry.Value % 200 != 0)
            .Aggregate(Large, (trie, entry) => trie.Remove(entry.Key));
        ShapeOf(sparse).AssertValid();
        Assert.Equal((151, 1), (sparse.Count, ShapeOf(sparse).Height));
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
            _ = Large.ContainsKey(text.AsSpan(0, 7)) & Large.TryGetKey(key, out _) & Large.Contains(Pair(key, 0));
            _ = Large.TryGetLongestPrefix(text, out _) & Large.TryGetLongestPrefix(text, '/', out _);
            _ = Large.TryGetFloor(text.AsSpan(), out _) & folded.ContainsKey("K001000");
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
    [Trait("Set", "Edits")]
    public void A_set_has_one_array_of_values_for_all_its_buckets() => Assert.Single(
        ShapeOf(Large.Keys.ToTrieSet().Add("x").Remove(Numbered(3)).From(Numbered(5))).ValueArrays.Distinct());

    [Fact]
    public void The_checker_names_each_broken_invariant() =>
        Assert.All(PlantFaults(), fault => Assert.Contains(fault.Planted, fault.Found));
}
