using System.Collections;
using static PersistentTrie.Tests.ListSamples;

namespace PersistentTrie.Tests;

/// <summary>How short a list's diff is, and how many items it compares. The scripts check that diffs apply.</summary>
[Trait("Set", "Lists")]
public class ListDiffTests
{
    private static readonly TrieList<long> Long = Numbers(0, 30_000);

    private int _calls;

    private IEqualityComparer<long> Counted =>
        field ??= EqualityComparer<long>.Create((a, b) => ++_calls > 0 && a == b);

    [Fact]
    public void A_short_list_gets_a_shortest_script()
    {
        Gen<int[]> lists = Gen.Choose(0, 30).SelectMany(Gen.Choose(0, 3).ArrayOf);
        ModelTests.Check(lists.Two().ToArbitrary(), 200, stream: 0, pair =>
        {
            (int[] a, int[] b) = pair;
            TrieListChange<int>[] changes = [.. a.ToTrieList().Diff([.. b])];
            Assert.Equal(b, a.ToTrieList().Apply(changes));
            Assert.Equal(
                a.Length + b.Length - (2 * LongestCommon(a, b)),
                changes.Sum(change => change.Removed.Count + change.Inserted.Count));
        });
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_edit_is_one_change_and_a_move_is_two(bool sharesNodes)
    {
        Assert.Empty(Diff(Long));
        Assert.Equal([Change(7, [], [-1])], Diff(Long.Insert(7, -1)));
        Assert.Equal([Change(29_999, [29_999], [])], Diff(Long.RemoveAt(29_999)));
        Assert.Equal([Change(640, [640], [-1])], Diff(Long.SetItem(640, -1)));
        Assert.Equal([Change(3, [3], []), Change(20_000, [], [3])], Diff(Long.Move(3, 20_000)));
        Assert.Equal([Change(1001, Long[1001..9001], [])], Diff(Long.RemoveRange(1001, 8000)));
        Assert.Equal([Change(77, [], Numbers(-5000, 5000))], Diff(Long.InsertRange(77, Numbers(-5000, 5000))));

        TrieListChange<long>[] Diff(TrieList<long> newer) => [.. Long.Diff(sharesNodes ? newer : [.. newer])];
    }

    [Fact]
    public void Shared_nodes_anchor_edits_that_are_far_past_the_budget()
    {
        TrieList<long> block = Numbers(-3000, 3000), newer = Long.InsertRange(5, block).SetItem(32_000, -1);
        Assert.Equal([Change(5, [], block), Change(32_000, [29_000], [-1])], Long.Diff(newer));

        TrieList<long> rotated = Long[3000..].AddRange(Long[..3000]);
        Assert.Equal([Change(0, Long[..3000], []), Change(27_000, [], Long[..3000])], Long.Diff(rotated));

        TrieList<long> thinned = Long.RemoveAll(item => item % 100 < 10);
        Assert.Equal(Enumerable.Repeat(10, 300), Long.Diff(thinned).Select(change => change.Removed.Count));
    }

    [Fact]
    public void What_two_versions_share_is_not_read()
    {
        TrieList<long> edited = Enumerable.Range(1, 10).Aggregate(Long, (list, i) => list.Insert(i * 2777, -i));
        Assert.Equal(10, Long.Diff(edited, Counted).Count());
        Assert.InRange(_calls, 0, 20);

        // A scan of these two billion items would outlast any run of the tests.
        TrieList<long> huge = Enumerable.Range(0, 16).Aggregate(Long, (list, _) => list.AddRange(list));
        TrieList<long> changed = huge.Insert(5, -1).SetItem(1_000_000_000, -2).RemoveAt(huge.Count - 5);
        Assert.Equal(3, huge.Diff(changed).Count());
        Assert.True(huge.Apply(huge.Diff(changed)) == changed && huge.CompareTo(huge.Add(0)) < 0);
    }

    [Theory]
    [InlineData(512, 512)]
    [InlineData(513, 1)]
    public void A_stretch_with_too_many_edits_is_one_change(int edits, int changes)
    {
        TrieList<long> newer = [.. Long.Select(item => item % 50 == 1 && item / 50 < edits ? -1 : item)];
        Assert.Equal(changes, Long.Diff(newer).Count());
        Assert.True(Long.Apply(Long.Diff(newer)) == newer);
    }

    [Fact]
    public void Unrelated_lists_take_comparisons_in_proportion_to_their_length()
    {
        Assert.Single(Long[..400].Diff(Numbers(-400, 400), Counted));
        Assert.InRange(_calls, 40 * 800, 65 * 800);

        // Every diagonal of these runs far before it fails.
        TrieList<object> zeros = Boxed(i => i % 500 == 0 ? i : 0), others = Boxed(i => i % 499 == 0 ? -i - 1 : 0);
        _calls = 0;
        var counted = EqualityComparer<object>.Create((a, b) => ++_calls > 0 && a.Equals(b));
        Assert.True(zeros.Apply([.. zeros.Diff(others, counted)]) == others);
        Assert.InRange(_calls, 0, 66 * 2 * zeros.Count);

        static TrieList<object> Boxed(Func<int, int> itemAt) =>
            [.. Enumerable.Range(0, 10_000).Select(i => (object)(i < 5000 ? itemAt(i) : itemAt(i) + (i % 2)))];
    }

    [Fact]
    public void Changes_apply_in_the_order_given_or_are_refused()
    {
        TrieList<long> list = [1, 2, 3];
        Assert.Equal([9, 2, 7, 8], list.Apply([Change(2, [3], [7, 8]), default, Change(0, [1], [9])]));
        Throws<InvalidOperationException>("the item at 2 is 3.", () => list.Apply([Change(1, [2, 4], [])]));
        Throws<InvalidOperationException>("has 3 items", () => list.Apply([Change(2, [3, 4], [])]));
        Throws<InvalidOperationException>("has 3 items", () => list.Apply([Change(int.MaxValue, [], [1])]));
        Assert.Throws<ArgumentOutOfRangeException>("index", () => Change(-1, [], []));

        TrieList<int[]> arrays = [[1]];
        TrieListChange<int[]>[] copy = [TrieListChange.Create<int[]>(0, [[1]], [])];
        Throws<InvalidOperationException>("a comparer of content", () => arrays.Apply(copy));
        Assert.Empty(arrays.Apply(copy, EqualityComparer<int[]>.Create((a, b) => a.SequenceEqual(b))));
        Assert.Equal("""At 1: ["a"] -> []""", $"{TrieListChange.Create<string>(1, ["a"], [])}");
    }

    [Fact]
    public void Lists_are_ordered_by_their_first_difference_and_then_by_length()
    {
        TrieList<string>[] ascending = [[], [null], ["B"], ["B", "a"], ["a"], ["a", "B"], ["a", "a"]];
        Assert.Equal(ascending, Enumerable.Reverse(ascending).Order());
        Assert.Equal((1, 0), (Long.CompareTo(null), Long.CompareTo([.. Long])));
        Assert.True(Long.SetItem(20_000, 0).Add(0).CompareTo(Long) < 0 && Long.CompareTo(Long[..^1]) > 0);
        Assert.NotEqual(Long.GetHashCode(), Long.Move(0, 1).GetHashCode());

        TrieList<int[]> one = [[1]], copy = [[1]];
        Assert.True(one != copy && StructuralComparisons.StructuralEqualityComparer.Equals(one, copy));
        Assert.True(StructuralComparisons.StructuralComparer.Compare(one, copy.Add([])) < 0);
    }

    private static TrieListChange<long> Change(int index, TrieList<long> removed, TrieList<long> inserted) =>
        TrieListChange.Create(index, removed, inserted);

    private static int LongestCommon(int[] a, int[] b)
    {
        var row = new int[b.Length + 1];
        foreach (int item in a)
        {
            int[] above = [.. row];
            for (int j = 1; j <= b.Length; j++)
                row[j] = item == b[j - 1] ? above[j - 1] + 1 : Math.Max(above[j], row[j - 1]);
        }

        return row[^1];
    }
}
