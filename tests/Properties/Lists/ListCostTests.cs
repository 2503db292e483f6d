using System.Runtime.CompilerServices;
using PersistentTrie.Nodes.Lists;
using static PersistentTrie.Tests.ListInvariants;
using static PersistentTrie.Tests.ListSamples;

namespace PersistentTrie.Tests;

/// <summary>The shape of a list, what its versions share, and its limits, by counts.</summary>
[Trait("Set", "Lists")]
public class ListCostTests
{
    private static readonly TrieList<long> Long = Numbers(0, 20_000);

    [Fact]
    public void An_edit_a_slice_or_a_join_makes_a_few_nodes()
    {
        TrieList<long> other = Long.ConvertAll(item => -item);
        Assert.Equal(1, NewNodes(Long.SetItem(19_999, 0), Long));
        Assert.Equal(4, NewNodes(Long.SetItem(77, 0), Long));
        Assert.Equal(4, NewNodes(Long.RemoveRange(70, 3), Long));
        Assert.Equal(4, NewNodes(Long.RemoveRange(64, 3).InsertRange(64, [1, 2, 3]), Long));
        Assert.Equal(4, NewNodes(Long.RemoveAll(item => item == 77), Long));
        TrieList<long>[] made =
        [
            Long.Add(1), Long.Insert(777, 0), Long.Move(3, 15_000), Long[1001..19_001], Long.RemoveRange(1001, 9000),
            Long.InsertRange(1001, other), other.AddRange(Long), Long.Reverse(500, 40),
            Long.ConvertAll(item => item == 500 ? 0 : item), Long.SetItem(9, 10).SetItem(10, 9).Sort(),
        ];
        Assert.All(made, list => Assert.InRange(NewNodes(list, Long, other), 1, 20));
    }

    [Fact]
    public void An_edit_that_changes_nothing_gives_the_same_list()
    {
        TrieList<long>.Builder builder = Long.ToBuilder();
        builder[5] = 5;
        builder.Sort();
        TrieList<long>[] same =
        [
            Long.SetItem(5, 5), Long.Move(5, 5), Long.AddRange([]), Long.RemoveRange(5, 0), Long[..], Long.Remove(-1),
            Long.RemoveAll(item => item < 0), Long.Sort(), Long.Reverse(5, 1), Long.ConvertAll(item => item),
            Long.Apply([]), Long.Replace(5, 5), Long.ToTrieList(), Long.Clear().AddRange(Long), builder.ToImmutable(),
        ];
        Assert.All(same, list => Assert.Same(Long, list));
        TrieList<string> words = ["a", "b"];
        Assert.Same(words, words.SetItem(1, new('b', 1)));
        Assert.All([Long[5..5], Long.Clear(), Long[..1].RemoveAt(0)], list => Assert.Same(TrieList<long>.Empty, list));
        Assert.Equal(2, TrieList.Create(1.0m).SetItem(0, 1.00m)[0].Scale);
    }

    [Fact]
    public void Lists_that_grow_at_one_end_are_dense()
    {
        TrieList<long> added = Long.Aggregate(TrieList<long>.Empty, (list, item) => list.Add(item));
        TrieList<long> inPairs = Long.Chunk(2).Aggregate(TrieList<long>.Empty, (list, two) => list.AddRange(two));
        TrieList<long> backwards =
            Long.Chunk(64).Aggregate(TrieList<long>.Empty, (list, run) => list.InsertRange(0, run));
        TrieList<long>.Builder builder = TrieList.CreateBuilder<long>();
        Long.ForEach(builder.Add);
        Assert.All([Long, added, builder.ToImmutable()], list => Assert.Equal(625 + 39 + 3 + 1, NodesOf(list).Count));
        Assert.All([inPairs, backwards], list => Assert.InRange(NodesOf(list).Count, 668, 705));
    }

    [Fact]
    public void A_leaf_is_as_wide_as_its_items_allow() => Assert.Equal(
        [128, 64, 32, 32, 16],
        [
            ListNodes<char>.LeafCapacity, ListNodes<int>.LeafCapacity, ListNodes<string>.LeafCapacity,
            ListNodes<Guid>.LeafCapacity, ListNodes<(Guid, int)>.LeafCapacity,
        ]);

    [Fact]
    public void A_list_doubles_up_to_the_greatest_count_and_no_further()
    {
        TrieList<long> full = ListJoinTests.Longest();
        Assert.InRange(AssertValid(full), 7, ListBranch.MostHeight);
        Assert.Equal([0, 0, 1, 0, 0, 1, 3], full.Take(7));
        Assert.Equal(int.MaxValue / 2, full[^1]);
        Assert.Equal(int.MaxValue - 100, full.Diff(full.SetItem(int.MaxValue - 100, -1)).Single().Index);
        Assert.Equal(int.MaxValue, full.Apply([TrieListChange.Create<long>(0, [0], [7])]).Count);
        Action[] growths =
        [
            () => full.Add(0), () => full.Insert(0, 0), () => full.AddRange(full), () => full.InsertRange(5, [1]),
            () => full.RemoveAt(40).ToBuilder().AddRange([1, 2]), () => full.ToBuilder().Insert(0, 0),
            () => full.RemoveAt(40).Add(0).ToBuilder().Insert(40, 0),
        ];
        Assert.All(growths, grow => Throws<OverflowException>("at most 2147483647 items", grow));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => full.GetRange(2, int.MaxValue));
        Assert.Throws<ArgumentOutOfRangeException>("index", () => full[int.MinValue]);
    }

    [Fact]
    public void Reads_and_walks_allocate_nothing()
    {
        long sum = 0;
        Assert.Equal(0, BytesAllocatedBy(() =>
        {
            sum = Long.IndexOf(19_999);
            foreach (long item in Long)
                sum += item - Long[(int)item];
        }));
        Assert.Equal(19_999, sum);
    }

    [Fact]
    public void A_builder_edits_neighbours_in_place() => Assert.InRange(
        BytesAllocatedBy(() =>
        {
            TrieList<long>.Builder builder = Long.ToBuilder();
            for (int i = 0; i < 3200; i++)
                builder[i] = -1;
            for (int i = 0; i < 1000; i++)
            {
                builder.RemoveAt(31);
                builder.Insert(31, i);
            }
        }),
        0,
        110_000);

    [Fact]
    public void Removed_items_can_be_collected()
    {
        (WeakReference[] removed, object[] lists) = Removing();
        GC.Collect();
        Assert.DoesNotContain(removed, item => item.IsAlive);
        GC.KeepAlive(lists);

        [MethodImpl(MethodImplOptions.NoInlining)]
        static (WeakReference[], object[]) Removing()
        {
            TrieList<object> all = [.. Enumerable.Range(0, 1000).Select(_ => new object())];
            TrieList<object>.Builder builder = all[..998].ToBuilder();
            builder.RemoveAt(31);
            builder.RemoveAt(0);
            builder.ToImmutable();
            object[] lists = [all[1..^2].RemoveAt(30), all[32..^2], all.RemoveAt(999).RemoveAt(998)[33..], builder];
            return ([new(all[0]), new(all[31]), new(all[998]), new(all[999])], lists);
        }
    }

    [Fact]
    public void A_walk_has_an_item_only_between_its_ends()
    {
        TrieList<long>.Enumerator walk = Long[..1].GetEnumerator();
        Throws<InvalidOperationException>("before the first", () => walk.Current);
        Assert.Equal((true, 0, false, false), (walk.MoveNext(), walk.Current, walk.MoveNext(), walk.MoveNext()));
        Throws<InvalidOperationException>("after the last", () => walk.Current);
        walk.Reset();
        Assert.Equal((true, false), (walk.MoveNext(), default(TrieList<long>.Enumerator).MoveNext()));
    }
}

public class ListJoinTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    [InlineData(1, 1)]
    public void The_height_stays_logarithmic(int left, int right)
    {
        var random = new Random(1);
        TrieList<int> source = [.. Enumerable.Range(0, 200)], list = [];
        for (int joins = 0; joins < 100_000; joins++)
        {
            TrieList<int> piece = source[..random.Next(1, joins % 2 == 0 ? 4 : 200)];
            list = random.Next(left + right) < left ? piece.AddRange(list) : list.AddRange(piece);
        }

        Assert.InRange(AssertValid(list), 4, 6);
    }

    [Fact]
    public void A_move_is_found_among_nodes_that_repeat()
    {
        TrieList<long> full = Longest();
        Assert.Equal(2, full.Diff(full.Move(2, int.MaxValue - 100)).Count());
    }

    /// <summary>It is joined with itself again and again, so it takes little memory.</summary>
    internal static TrieList<long> Longest()
    {
        TrieList<long> list = [0];
        while (list.Count < int.MaxValue)
            list = list.AddRange(list).Add(list.Count);
        return list;
    }
}
