using static PersistentTrie.Tests.Generated;

namespace PersistentTrie.Tests;

/// <summary>The FsCheck package, as its users meet it.</summary>
public class ArbitraryTests
{
    [Fact]
    public void A_planted_bug_shrinks_to_two_short_keys()
    {
        // The bug: it takes a key's successor for an extension only if that is exactly one character longer.
        static bool HasExtension(Trie<int> trie, string key) =>
            trie.TryGetHigher(key, out var next) && next.Key.Length == key.Length + 1
                && next.Key.StartsWith(key, StringComparison.Ordinal);

        Trie<int> smallest = Smallest(
            Registered<Trie<int>>(),
            trie => trie.Keys.All(key => HasExtension(trie, key) == trie.StartingWith(key).Count > 1));
        Assert.Equal(2, smallest.Count);
        Assert.All(smallest, entry => Assert.True(entry.Key.Length <= 3 && entry.Value == 0));
    }

    [Fact]
    public void Every_kind_shrinks_to_its_least_failing_case()
    {
        Assert.Equal("\"aaa\"", Smallest(TrieArbitraries.Key(), key => key.Value.Length < 3).ToString());
        Assert.Equal(["aa"], Smallest(TrieArbitraries.TrieSet(), set => set.All(key => key.Length < 2)));
        Assert.Equal(
            "SequenceTrie(1) [[0, 0]: 0]",
            Smallest(Registered<SequenceTrie<int, int>>(), trie => trie.Keys.All(key => key.Length < 2)).ToString());
        Assert.Equal(
            "WeightedTrie(1) [[0]: 0]", Smallest(Registered<WeightedTrie<int>>(), trie => trie.IsLeaf).ToString());
        TrieFamily<int> family = Smallest(
            Registered<TrieFamily<int>>(), family => family.Versions.All(version => version == family.Ancestor));
        Assert.Equal((3, 0), (family.Versions.Length, family.Ancestor.Count));
    }

    [Fact]
    public void A_map_of_any_keys_shrinks_by_entries_keys_and_values()
    {
        Assert.Equal(
            "TrieMap(1) [5: 3]",
            Smallest(Registered<TrieMap<int, int>>(), map => !map.Any(entry => entry is { Key: >= 5, Value: >= 3 }))
                .ToString());
        Assert.Equal([5], Smallest(Registered<TrieSortedSet<int>>(), set => set.Max < 5));
        Assert.Equal(40, Smallest(Registered<TrieSortedSet<int>>(), set => set.Count < 40).Count);
        Assert.Equal([0, 0, 5], Smallest(Registered<TrieList<int>>(), list => list.Skip(2).All(item => item < 5)));
        Assert.Equal([5], Smallest(Registered<TrieHashSet<int>>(), set => set.All(item => item < 5)));
        Assert.Equal(40, Smallest(Registered<TrieHashSet<int>>(), set => set.Count < 40).Count);
        Assert.Equal(40, Smallest(Registered<TrieDictionary<int, int>>(), map => map.Count < 40).Count);
        Assert.Equal(40, Smallest(Registered<TrieMap<int, int>>(), map => map.Count < 40).Count);
        Assert.Equal(
            [0, 0],
            Smallest(Registered<TrieMap<int[], int>>(), map => map.Keys.All(key => key.Length < 2)).Keys.Single());
    }

    [Fact]
    public void A_history_shrinks_by_states_index_and_limit()
    {
        void AssertShrinks(UndoHistory<int> least, Func<UndoHistory<int>, bool> fails)
        {
            Arbitrary<UndoHistory<int>> histories = Registered<UndoHistory<int>>();
            UndoHistory<int>[] failures = [.. histories.Generator.Sample(60, new Rnd(1, 3), 60).Where(fails)];
            Assert.NotEmpty(failures);
            Assert.All(
                failures,
                failure => Assert.Equal(
                    least, Smallest(Arb.From(Gen.Constant(failure), histories.Shrinker), history => !fails(history))));
        }

        AssertShrinks(UndoHistory.Restore([0, 0], 0), history => history.CanRedo);
        AssertShrinks(UndoHistory.Restore([0, 0, 0], 1), history => history.CanUndo && history.CanRedo);
        AssertShrinks(UndoHistory.Restore([0, 0, 0], 0), history => history.Versions.Length > 2);
        AssertShrinks(UndoHistory.Start(7), history => history.Current >= 7);
        AssertShrinks(UndoHistory.Start(0, limit: 0), history => history.Limit == history.Versions.Length - 1);
    }

    [Fact]
    public void A_generated_history_loses_no_state_to_a_redo() => Assert.All(
        Registered<UndoHistory<int>>().Generator.Sample(100, new Rnd(1, 3), 60),
        history => Assert.Equal(history, history.GoTo(history.Versions.Length - 1).GoTo(history.Index)));

    [Fact]
    public void Generated_maps_of_numbers_reach_three_levels() => Assert.Contains(
        Registered<TrieMap<int, int>>().Generator.Sample(60, new Rnd(1, 3), 100),
        map => Invariants.ShapeOf(map).Height == 2);

    [Fact]
    public void Generated_tries_outgrow_one_node_and_hold_awkward_keys()
    {
        Trie<int>[] tries = Registered<Trie<int>>().Generator.Sample(60, new Rnd(1, 3), 100);
        Assert.Equal([0, 1, 2], tries.Select(trie => Invariants.ShapeOf(trie).Height).Distinct().Order());
        Assert.All(
            ['\0', '\uD83D', '東'],
            awkward => Assert.Contains(tries, trie => trie.Keys.Any(key => key.Contains(awkward))));
    }

    [Fact]
    public void Users_own_generators_are_used_and_that_of_string_is_left_alone()
    {
        Trie<int>[] tries = TrieArbitraries.Trie(Gen.Elements("x", null), Gen.Constant(7))
            .Generator.Sample(20, new Rnd(1, 3), 20);
        Assert.Equal([Pair("x", 7)], tries.SelectMany(trie => trie).Distinct());
        AssertSequence(
            ArbMap.Default.GeneratorFor<string>().Sample(20, new Rnd(1, 3), 20),
            Registered<string>().Generator.Sample(20, new Rnd(1, 3), 20));
    }
}
