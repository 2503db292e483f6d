using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Tests;

/// <summary>The parts under the collections, at sizes and shapes that generated scripts seldom reach.</summary>
[Trait("Set", "Quick")]
public class NodeTests
{
    private static readonly Trie<int> Large = Counting(30_016);

    [Fact]
    public void A_bulk_build_of_any_size_is_valid_and_leaves_room()
    {
        int[] counts = [.. Enumerable.Range(0, 130), .. Enumerable.Range(880, 60), .. Enumerable.Range(1110, 30)];
        foreach (int count in counts)
        {
            Trie<int> trie = Trie.CreateRange(Large.Take(count));
            Invariants.AssertHold(trie.Tree);
            AssertSequence(Large.Take(count), trie);
            Assert.Equal(
                count <= 32 ? 1 : (count + 23) / 28, Invariants.NodesOf(trie.Tree.Root).Count(node => node.IsBucket));
        }
    }

    [Fact]
    public void Slices_of_every_height_join_into_a_valid_tree()
    {
        int[] cuts = [0, 1, 11, 28, 45, 336, 784, 790, 1568, 9408, 21_952, 21_960, 22_736, 30_004, 30_016];
        HashSet<object> known = new(ReferenceEqualityComparer.Instance);
        var ranges = from start in cuts from end in cuts where end >= start select (start, end);
        foreach ((int start, int end) in ranges)
        {
            Tree<string, int> inner =
                Large.Tree.Slice(start, end), outer = Large.Tree.Without(start, end), whole = outer.Union(inner);
            Assert.All([inner, outer, whole], tree => Invariants.AssertHold(tree, known));
            Assert.True(inner.Count == end - start && whole.HasSameContent(Large.Tree, EqualityComparer<int>.Default));
        }
    }

    [Fact]
    [Trait("Set", "Edits")]
    public void Ranked_keys_are_found_and_sorted_with_few_whole_comparisons()
    {
        var order = new CountingOrder();
        string[] keys =
            [.. Enumerable.Range(0, 5000).Select(i => $"{new string('x', 90)}/{i * 7919 % 5000:D4}/\u0416{i % 3}")];
        Tree<string, int> tree = Bulk.Build<string, int>([.. keys.Select(Pair)], order);
        Assert.InRange(order.Ranks, 0, 30 * keys.Length);
        Assert.InRange(order.Comparisons, 0, keys.Length / 10);

        Assert.All(keys, key => Assert.True(tree.Find(key).IsHeld));
        Assert.InRange(order.Comparisons, 0, keys.Length / 5);
        Assert.InRange(
            Invariants.NodesOf(tree.Root).Where(node => !node.IsBucket).Max(node => node.AsBranch().Separators.Columns),
            1,
            2);
    }

    [Property]
    public void Sorting_agrees_with_the_framework_on_keys_that_part_late_in_either_byte(int seed)
    {
        var random = new System.Random(seed);
        string[] pieces = ["aaaaaaaaaaa", "\0\0\0\0\0\0\0\0\0", "aaaa", "a", "b", "\0", "\u0161", "\u00FF"];
        string AnyKey() => string.Concat(random.GetItems(pieces.AsSpan(0, 2 + (Math.Abs(seed) % 7)), random.Next(5)));
        string[] keys = [.. Enumerable.Range(0, random.Next(200)).Select(_ => AnyKey())];
        AssertSequence(
            keys.Select(Pair)
                .GroupBy(pair => pair.Key, (_, all) => all.Last())
                .OrderBy(pair => pair.Key, StringComparer.Ordinal),
            Trie.Create([.. keys.Select(Pair)]));
    }

    [Fact]
    [Trait("Set", "Edits")]
    public void A_key_that_leaves_a_shared_prefix_stands_before_or_after_all_that_have_it()
    {
        Trie<int> clusters = TrieOf(Enumerable.Range(0, 3 * 1568).Select(i => $"{"bdf"[i / 1568]}mmmm{i:D4}"));
        string[] keys = [.. clusters.Keys];
        string[] rests = ["", "a", "z", "mmma3000", "mmmz1000", "mmmz3000", "mmma5999"];
        foreach (string probe in "abcdefg".SelectMany(_ => rests, (first, rest) => first + rest))
            Assert.Equal(Array.BinarySearch(keys, probe, StringComparer.Ordinal), clusters.IndexOf(probe));
    }

    [Fact]
    public void Growing_and_draining_at_either_end_keeps_every_level_valid()
    {
        HashSet<object> known = new(ReferenceEqualityComparer.Instance);
        Trie<int> trie = [];
        string[] keys =
            [.. Enumerable.Range(0, 1600).Select(i => Numbered(i % 2 == 0 ? 1000 + (i / 2) : 999 - (i / 2)))];
        foreach (string key in keys)
            Invariants.AssertHold((trie = trie.Add(key, 0)).Tree, known);
        foreach (string key in Enumerable.Reverse(keys))
            Invariants.AssertHold((trie = trie.Remove(key)).Tree, known);
        Assert.Empty(trie);
    }

    [Fact]
    public void The_assembler_keeps_whole_every_node_that_can_stand_alone()
    {
        Bucket<string> Run(int bucket, int count) =>
            Large.Tree.Slice(28 * bucket, (28 * bucket) + count).Root.AsBucket();
        Bucket<string> first = Run(0, 12), third = Run(2, 12);
        var assembler = new Assembler<string, int>(Large.Tree.Order, mostEntries: 48);
        Bucket<string>[] parts =
            [first, Run(1, 6), Run(1, 12).Slice<int>(6, 12), third, Run(3, 6), Run(3, 12).Slice<int>(6, 12)];
        foreach (Bucket<string> part in parts)
            assembler.Add(part);

        Node<string> root = assembler.Finish().Root;
        Assert.Equal([12, 12, 12, 12], root.AsBranch().Children.Select(child => child.Count));
        Assert.Same(first, root.ChildAt(0));
        Assert.Same(third, root.ChildAt(2));
    }

    [Fact]
    [Trait("Set", "Edits")]
    public void A_count_that_would_overflow_throws()
    {
        Branch<string> root = Large.Tree.Root.AsBranch();
        Branch<string> full = new(root.KeyArray, root.Children, root.Separators, int.MaxValue, root.Height);
        Assert.Throws<OverflowException>(() => full.WithChild(0, full.ChildAt(0), 1));
        Assert.Throws<OverflowException>(() => full.Splice(0, 1, new(full.ChildAt(0)), 1, Large.Tree.Order));
        Assert.Throws<OverflowException>(() => Branch<string>.Of([full, full], Large.Tree.Order));
    }

    [Fact]
    public void The_sort_reads_each_symbol_of_ASCII_keys_once()
    {
        var order = new CountingOrder();
        KeyValuePair<string, int>[] entries =
            [.. Enumerable.Range(0, 2000).Select(i => Pair($"{i % 3}aaaaaaa{i % 7}aaa{i:D4}tail", 0))];
        new KeySort<string, int>(entries, order).Sort(new SortItem[2000], new SortItem[2000]);
        Assert.Equal((16 * 2000, 0), (order.Ranks, order.Comparisons));
    }

    [Fact]
    [Trait("Set", "Edits")]
    public void Tags_shift_at_every_slot()
    {
        byte[] bytes = [.. Enumerable.Range(1, 32).Select(i => (byte)i)];
        Tags tags = Tags.Read(bytes);
        static IEnumerable<byte> First(Tags tags, int count) => Enumerable.Range(0, count).Select(i => tags[i]);
        for (int i = 0; i < 32; i++)
        {
            AssertSequence([.. bytes[..i], (byte)200, .. bytes[i..^1]], First(tags.Insert(i, 200), 32));
            AssertSequence([.. bytes[..i], .. bytes[(i + 1)..]], First(tags.RemoveAt(i), 31));
            Assert.Equal((1u << i, 0u), (tags.Match(bytes[i], i + 1), tags.Match(bytes[i], i)));
        }
    }

    [Property]
    public void Text_gives_the_windows_of_its_units_at_every_depth(TrieKey key)
    {
        string text = key.Value + "\u00FE\u00FF\u0100\u8000\uFFFF"[..(key.Value.Length % 6)];
        foreach (WindowKind kind in Enum.GetValues<WindowKind>())
        {
            for (int depth = 0; depth < text.Length + 10; depth++)
            {
                ushort[] units = [.. text.Skip(depth).Select(unit => (ushort)unit)];
                Assert.Equal(Window.Of(units, kind), Keys.OrdinalWindow.At(text, depth, kind));
            }
        }
    }

    [Fact]
    [Trait("Set", "Edits")]
    public void Keys_that_part_beyond_the_last_column_are_told_apart_whole()
    {
        string[] keys = [.. Enumerable.Range(0, 600).Select(i => $"{i / 300}{new string('x', 300)}{i:D3}")];
        Trie<int> trie = keys.Index()
            .Reverse()
            .Aggregate(Trie<int>.Empty, (last, key) => last.Add(key.Item, key.Index));
        Invariants.AssertHold(trie.Tree);
        AssertSequence(Enumerable.Range(0, 600), keys.Select(key => trie[key]));
        Assert.Contains(
            Invariants.NodesOf(trie.Tree.Root).OfType<Branch<string>>(),
            branch => branch.Separators.Columns == Separators.MostColumns);
    }
}
