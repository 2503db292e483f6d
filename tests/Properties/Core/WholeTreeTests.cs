using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Tests;

/// <summary>Slices, filters and maps at each height. With no generator, they can run against each mutant.</summary>
[Trait("Set", "Quick")]
public class WholeTreeTests
{
    public static TheoryData<int> Counts => [5, 70, 1200];

    [Theory]
    [MemberData(nameof(Counts))]
    public void A_slice_and_the_rest_hold_the_entries_of_their_ranks(int count)
    {
        Tree<string, int> tree = Counting(count).Tree;
        int[] all = [.. Enumerable.Range(0, count)];
        int[] cuts = [.. all.Append(count).Where(rank => Math.Min(rank, count - rank) < 3 || rank % 28 == 0)];
        foreach ((int start, int end) in from start in cuts from end in cuts where start <= end select (start, end))
        {
            AssertSequence(all[start..end], Values(tree.Slice(start, end)));
            AssertSequence([.. all[..start], .. all[end..]], Values(tree.Without(start, end)));
        }
    }

    [Theory]
    [MemberData(nameof(Counts))]
    public void A_filter_keeps_what_follows_the_last_entry_that_it_drops(int count)
    {
        Trie<int> trie = Counting(count);
        foreach (int dropped in new[] { 0, count / 2, count - 1 })
        {
            Trie<int> rest = trie.Filter((_, value) => value != dropped);
            AssertSequence(trie.Where(entry => entry.Value != dropped), rest);
            Invariants.AssertHold(rest.Tree);
        }
    }

    [Theory]
    [MemberData(nameof(Counts))]
    public void A_map_reaches_every_value_and_may_change_their_type(int count)
    {
        Trie<int> trie = Counting(count);
        AssertSequence(trie.Values.Select(value => -value), trie.MapValues((_, value) => -value).Values);
        AssertSequence(trie.Keys, trie.MapValues((key, _) => key).Values);
        Assert.Same(trie, trie.MapValues((_, value) => value));
    }

    [Fact]
    public void A_batch_of_keys_outside_the_alphabet_can_be_sought_but_not_stored()
    {
        var genes = TrieSet.CreateRange(Alphabet.Of("TGCA"), ["A", "T"]);
        Throws<ArgumentException>("'x'", () => genes.Union(["G", "x"]));
        AssertSequence(["T"], genes.Intersect(["T", "x"]));
        AssertSequence(["A"], genes.Except(["T", "x"]));
    }

    private static IEnumerable<int> Values(Tree<string, int> tree) => tree.Entries().Select(entry => entry.Value);
}
