using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Tests;

/// <summary>Single edits on every kind of node. With no generator, they are quick enough for each mutant.</summary>
[Trait("Set", "Edits")]
public class EditPathTests
{
    private const int Count = 1100;

    [Fact]
    public void Keys_that_part_early() => GrowAndDrain(Trie<int>.Empty.Tree, i => $"{i * 7}");

    [Fact]
    public void Keys_that_part_in_later_columns_or_beyond_the_last() => GrowAndDrain(
        Trie<int>.Empty.Tree, i => $"shared/{i / 300}{new string('x', i / 300 * 50)}{i / 60 % 5}directory/{i}");

    [Fact]
    public void Keys_that_need_wide_windows() =>
        GrowAndDrain(TrieSet.Empty.Tree, i => $"{"a\u00FF\u0416\u0417"[i % 4]}{(char)(0xF0 + (i % 29))}{i}");

    [Fact]
    public void Numbers() => GrowAndDrain(TrieMap<int, int>.Empty.Tree, i => (i - 500) * 3);

    [Fact]
    public void Sequences_that_have_no_windows() =>
        GrowAndDrain(SequenceTrie<long, long>.Empty.Tree, i => [7, i / 400, 7, i / 50, i]);

    [Fact]
    public void Each_way_to_write_treats_a_held_key_as_it_says()
    {
        Tree<string, int> tree = TrieOf("a", "b").Tree;
        Assert.Same(tree.Root, tree.Set("b", 1).Root);
        Assert.Same(tree.Root, tree.Insert("b", 7).Root);
        Assert.Same(tree.Root, tree.Remove("c").Root);
        Assert.Equal(7, ValueOf(tree.Insert("c", 7), "c"));
        Assert.Equal(7, ValueOf(tree.Set("b", 7, resolve: null), "b"));
        Assert.Equal(8, ValueOf(tree.Set("b", 7, (_, held, incoming) => held + incoming), "b"));
        Assert.Equal(7, ValueOf(tree.Set("c", 7, (_, _, _) => -1), "c"));
        Assert.Equal((false, 0), (tree.Remove("a").TryGetValueAt(tree.Remove("a").Find("a"), out int none), none));

        static int ValueOf(Tree<string, int> tree, string key) => tree.ValueAt(tree.Find(key));
    }

    [Fact]
    public void An_emptied_tree_has_the_one_empty_root()
    {
        Tree<string, int> one = TrieOf("a").Tree, empty = Trie<int>.Empty.Tree;
        Assert.True(one.Remove("a").HasSameRoot(empty) && one.Cleared().HasSameRoot(empty) && !one.HasSameRoot(empty));
        Throws<ArgumentException>(
            "different key comparers. Convert",
            () => one.RequireSameOrder(Trie.Create<int>(StringComparer.OrdinalIgnoreCase).Tree));
    }

    [Fact]
    public void A_split_is_even_unless_the_keys_come_in_order()
    {
        Tree<string, int> full = Counting(32).Tree;
        Assert.Equal([17, 16], Widths(full.Set(Numbered(3) + "x", 0)));
        Assert.Equal([17, 16], Widths(full.Set(Numbered(15) + "x", 0)));
        Assert.Equal([16, 17], Widths(full.Set(Numbered(30) + "x", 0)));
        Assert.Equal([21, 12], Widths(full.Set(Numbered(32), 0)));
    }

    [Theory]
    [InlineData(21, new[] { 32 })]
    [InlineData(22, new[] { 16, 17 })]
    public void A_narrow_bucket_merges_if_it_fits_and_else_evens_out(int neighbour, int[] widths)
    {
        Tree<string, int> tree = Counting(56).Tree;
        foreach (int i in Enumerable.Range(28 + neighbour, 28 - neighbour).Concat(Enumerable.Range(1, 17)))
            tree = tree.Remove(Numbered(i));
        Assert.Equal(widths, Widths(tree));
    }

    [Fact]
    public void Windows_and_tags_spare_an_edit_most_comparisons()
    {
        var order = new CountingOrder();
        string[] keys = [.. Enumerable.Range(0, Count).Select(i => $"a/{i / 100:D2}/a long folder/{i:D4}")];
        Tree<string, int> tree = Bulk.Build<string, int>([.. keys.Select(Pair)], order);
        long before = order.Comparisons;
        Assert.All(keys, key => Assert.True(tree.Seek(key).IsHeld));
        Assert.InRange(order.Comparisons - before, 0, Count / 20);

        // A new key's place in its bucket takes a bisection, and no more.
        Assert.All(keys, key => Assert.False(tree.Seek(key + "x").IsHeld));
        Assert.InRange(order.Comparisons - before, Count, 6 * Count);
    }

    [Theory]
    [InlineData(56, 0)]
    [InlineData(56, 4)]
    [InlineData(1568, 0)]
    [InlineData(1568, 4)]
    public void A_key_that_leaves_the_prefix_of_every_branch_above_it_is_stored_at_that_end(int count, int filling)
    {
        // Four more keys fill the bucket at each end, so that the new key splits it.
        Tree<string, int> tree = Counting(count).Tree;
        for (int i = 0; i < filling; i++)
            tree = tree.Set($"{Numbered(0)}{i}", 0).Set($"{Numbered(count - 1)}{i}", 0);

        foreach ((string key, int rank) in new[] { ("a000700", 0), ("z000700", tree.Count) })
        {
            Tree<string, int> edited = tree.Set(key, 0);
            Invariants.AssertHold(edited);
            Assert.Equal(rank, edited.Find(key).Rank(edited.Root));
        }
    }

    [Fact]
    public void An_edit_that_changes_no_shape_only_copies_its_path()
    {
        var order = new CountingOrder();
        foreach (int count in new[] { 8, 56 })
        {
            Tree<string, int> tree = Bulk.Build<string, int>([.. Counting(count)], order);
            long before = order.PathCopies;
            tree.Set(Numbered(5) + "x", 0).Remove(Numbered(5));
            Assert.Equal(2, order.PathCopies - before);
        }
    }

    [Fact]
    public void A_split_works_out_one_separator_and_shares_the_routing_above_it()
    {
        var order = new CountingOrder();
        Tree<string, int> tree = Bulk.Build<string, int>([.. Counting(1568)], order);
        tree = Enumerable.Range(0, 4).Aggregate(tree, (last, i) => last.Set($"{Numbered(99)}{i}", 0));
        long before = order.Ranks;
        Tree<string, int> split = tree.Set($"{Numbered(99)}x", 0);
        Assert.Equal(57, Widths(split).Length);
        Assert.InRange(order.Ranks - before, 1, 4 * 8);
        Assert.Same(tree.Root.KeyArray, split.Root.KeyArray);
    }

    [Fact]
    public void Nodes_keep_their_shape_down_to_the_minimum_and_up_to_the_capacity()
    {
        Tree<string, int> tree = Counting(56).Tree;
        Assert.Equal([12, 28], Widths(Enumerable.Range(0, 16).Select(Numbered).Aggregate(tree, Edit.Remove)));

        Node<string>[] buckets = [.. Invariants.NodesOf(Counting(1568).Tree.Root).Where(node => node.IsBucket)];
        Assert.Null(Branch<string>.Pack(buckets[..32], tree.Order).Second);
        Assert.Equal(17, Branch<string>.Pack(buckets[..33], tree.Order).Second.Width);
    }

    [Fact]
    public void A_separator_is_the_roundest_window_that_parts_its_neighbours()
    {
        Node<string>[] children = [TrieOf("cab", "carbon").Tree.Root, TrieOf("cardigan", "cat").Tree.Root];
        var separators = Separators.Of(children, Trie<int>.Empty.Tree.Order);
        Assert.Equal((2, Window.Of(['r', 'd'], WindowKind.Narrow)), (separators.Depth, separators.Lanes[1]));
    }

    [Fact]
    public void A_narrow_window_saturates_at_255_and_no_sooner()
    {
        ulong saturated = Window.Of([2, 0x416], WindowKind.Narrow);
        Assert.Equal(0x02FF_0000_0000_0000UL, saturated);
        Assert.True(Window.IsSaturated(saturated, WindowKind.Narrow));
        Assert.False(Window.IsSaturated(Window.Of([0xFE, 0x7F, 0x80], WindowKind.Narrow), WindowKind.Narrow));
        Assert.Equal(0xAB, Tags.Of(0xAB12_3456));
    }

    [Fact]
    public void An_entry_has_a_gap_on_each_side_and_a_gap_is_its_own()
    {
        Tree<string, int> tree = TrieOf("a", "c", "e").Tree;
        Place<string> entry = tree.Seek("c"), gap = tree.Seek("d");
        Place<string>[] gaps = [entry.GapBefore, entry.GapAfter, gap.GapBefore, gap.GapAfter];
        Assert.Equal([1, 2, 2, 2], gaps.Select(place => place.SlotAt(0)));
        Assert.DoesNotContain(gaps, place => place.IsHeld);
    }

    [Fact]
    public void An_update_keeps_a_bucket_without_tags_so() =>
        Invariants.AssertHold(TrieMap<int, int>.Empty.Add(1, 1).SetItem(1, 2).Tree);

    private static int[] Widths(Tree<string, int> tree) =>
        [.. Invariants.NodesOf(tree.Root).Where(node => node.IsBucket).Select(node => node.Width)];

    /// <summary>It grows from the middle, so that new keys leave the prefixes that the old ones share.</summary>
    private static void GrowAndDrain<TKey, TValue>(Tree<TKey, TValue> tree, Func<int, TKey> keyOf)
    {
        var random = new System.Random(1);
        var comparer = Comparer<TKey>.Create(tree.Order.Compare);
        TKey[] sorted = [.. Enumerable.Range(0, Count).Select(keyOf).Order(comparer)];
        int[] growing =
            [.. Enumerable.Range(0, Count).OrderBy(i => Math.Abs(i - (Count / 2)) + random.Next(150))];
        int[] draining = [.. growing];
        random.Shuffle(draining);

        List<int> held = [];
        HashSet<object> known = new(ReferenceEqualityComparer.Instance);
        int greatestHeight = 0;
        foreach ((int step, int number) in growing.Concat(draining).Index())
        {
            int rank = held.BinarySearch(number);
            if (rank < 0)
                held.Insert(~rank, number);
            else
                held.RemoveAt(rank);
            tree = rank < 0 ? tree.Set(sorted[number], ValueOf(number)) : tree.Remove(sorted[number]);
            greatestHeight = Math.Max(greatestHeight, tree.Root.Height);

            Assert.Equal(held.Count, tree.Count);
            AssertFinds(number);
            AssertFinds(random.Next(Count));
            if (step % 16 == 0 || held.Count < 40)
                Invariants.AssertHold(tree, known);
        }

        Assert.Equal(2, greatestHeight);

        void AssertFinds(int number)
        {
            Place<TKey> place = tree.Seek(sorted[number]);
            int rank = held.BinarySearch(number);
            Assert.True(rank == (place.IsHeld ? place.Rank(tree.Root) : ~place.Rank(tree.Root)));
            Assert.True(rank >= 0 == tree.TryGetValueAt(tree.Find(sorted[number]), out TValue value));
            Assert.True(rank < 0 || ValueOf(number).Equals(value));
        }

        static TValue ValueOf(int number) => default(TValue) switch
        {
            int => (TValue)(object)number,
            long => (TValue)(object)(long)number,
            _ => default,
        };
    }
}
