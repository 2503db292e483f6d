using System.Runtime.CompilerServices;
using PersistentTrie.Nodes.Lists;
using static PersistentTrie.Tests.ListInvariants;
using static PersistentTrie.Tests.ListSamples;

namespace PersistentTrie.Tests;

/// <summary>Shapes of a list that random scripts seldom reach.</summary>
[Trait("Set", "Lists")]
public class ListShapeTests
{
    private const int Leaf = 32, Branch = 16 * Leaf;

    /// <summary>Adding leaves the last branch of each level thin, and other edits must mend those first.</summary>
    [Theory]
    [InlineData(Branch + Leaf)]
    [InlineData((16 * Branch) + Leaf)]
    [InlineData((16 * Branch) + (4 * Leaf))]
    [InlineData((19 * Branch) + Leaf)]
    [InlineData((20 * Branch) + Leaf)]
    public void A_thin_edge_is_mended_before_it_moves_inside(int inTree)
    {
        TrieList<long> list = Numbers(0, inTree + 1);
        AssertHolds([.. list, .. list], list.AddRange(list));
        AssertHolds(list.Skip(1).Take(inTree - 2), list[1..^2]);
        AssertHolds(list.Take(inTree - 30).Append(inTree), list.RemoveRange(inTree - 30, 30));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(Branch + 100)]
    [InlineData((2 * Branch) - 1)]
    public void Nodes_merge_with_a_neighbour_as_they_drain(int index)
    {
        TrieList<long> list = Numbers(0, 3 * Branch);
        for (List<long> model = [.. list]; model.Count > index; AssertHolds(model, list))
        {
            int count = Math.Min(5, model.Count - index);
            model.RemoveRange(index, count);
            list = Enumerable.Range(0, count).Aggregate(list, (rest, _) => rest.RemoveAt(index));
        }
    }

    [Theory]
    [InlineData(Leaf, Leaf - 1)]
    [InlineData(Leaf, Leaf)]
    [InlineData(Branch, Branch - Leaf)]
    [InlineData(Branch, Branch - (2 * Leaf))]
    [InlineData(Branch, Branch)]
    public void A_filter_that_thins_or_lowers_a_node_leaves_the_tree_level(int start, int count)
    {
        TrieList<long> list = Numbers(0, 4 * Branch);
        AssertHolds(
            list.Take(start).Concat(list.Skip(start + count)),
            list.RemoveAll(item => item >= start && item < start + count));
    }

    [Fact]
    public void An_edit_that_leaves_a_quarter_of_a_leaf_copies_just_its_path()
    {
        TrieList<long> list = Numbers(0, (4 * Branch) + 1);
        Assert.Equal(NodesOf(list).Count, NodesOf(list.RemoveRange(Leaf, Leaf * 3 / 4)).Count);
        Assert.InRange(BytesAllocatedBy(() => list.RemoveAll(item => item == 77)), 0, 2000);
    }

    /// <summary>A list that grows at one end will go on there, so that end gets the room.</summary>
    [Theory]
    [InlineData(0, 4)]
    [InlineData(Branch / 2, 8)]
    [InlineData(Branch - 1, 13)]
    public void A_full_branch_splits_towards_the_edit(int index, int firstWidth)
    {
        var root = (ListBranch)Numbers(0, Branch + 1).Insert(index, -1).Tree.Root;
        Assert.Equal(firstWidth, ((ListBranch)root[0]).Width);
    }

    [Fact]
    public void A_branch_finds_slots_by_a_shift_only_while_its_children_are_regular()
    {
        Assert.Equal(4, ShiftOf(Over(16, 16, 16)));
        Assert.Equal(4, ShiftOf(Over(16, 16, 16).With(0, new long[16])));
        Assert.Equal(4, ShiftOf(Over(16, 16, 16).With(2, new long[9])));
        ListBranch[] irregular = [Over(16, 16, 17), Over(16, 16, 64), Over(16, 16, 16).With(2, new long[17])];
        Assert.All(irregular, branch => Assert.Equal(2, branch.SlotAt(branch.Count - 1)));

        static ListBranch Over(params int[] lengths) => new([.. lengths.Select(length => new long[length])]);
    }

    [Fact]
    public void Lists_nested_too_deep_to_compare_are_an_exception() => OnSmallStack(() =>
    {
        (TrieList<object> left, TrieList<object> right) = (Nested(), Nested());
        EqualityComparer<object> forwards = null, backwards = null;
        forwards = EqualityComparer<object>.Create((a, b) => ((TrieList<object>)a).IndexOf(b, forwards) >= 0);
        backwards = EqualityComparer<object>.Create((a, b) => ((TrieList<object>)a).LastIndexOf(b, backwards) >= 0);
        Func<object>[] calls =
        [
            () => left == right, () => left.GetHashCode(),
            () => forwards.Equals(left, right), () => backwards.Equals(left, right),
        ];
        Assert.All(calls, call => Assert.Throws<InsufficientExecutionStackException>(call));

        static TrieList<object> Nested() =>
            Enumerable.Range(0, 20_000).Aggregate(TrieList<object>.Empty, (inner, _) => inner.Clear().Add(inner));
    });

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_shift")]
    private static extern ref byte ShiftOf(ListBranch branch);

    private static void AssertHolds(IEnumerable<long> expected, TrieList<long> list)
    {
        AssertValid(list);
        AssertSequence(expected, list);
    }
}
