namespace PersistentTrie.Tests;

public class ModelTests
{
    public static TheoryData<string> Flavours => [.. Flavour.All.Keys];

    /// <summary>Runs a property as <see cref="LongRun"/> says. Each stream draws other inputs from the seed.</summary>
    internal static void Check<T>(Arbitrary<T> inputs, int runs, ulong stream, Action<T> test) =>
        Prop.ForAll(inputs, test).Check(Config.QuickThrowOnFailure
            .WithReplay(LongRun.Seed, 67891 + (2 * stream))
            .WithMaxTest(runs * LongRun.Times)
            .WithQuietOnSuccess(true));

    [Theory]
    [MemberData(nameof(Flavours))]
    public void Scripts_agree_with_SortedDictionary(string flavour) =>
        Check(Step.Scripts, 25, (ulong)flavour.Sum(c => c), script => new Machine(Flavour.All[flavour]).Run(script));

    [Fact]
    public void Scripts_reach_every_kind_of_node_split_and_merge()
    {
        SortedSet<string> reached = [];
        (Subject Trie, int[] Nodes) last = default;
        void Observe(Subject before, Subject after)
        {
            int[] was = last.Trie == before ? last.Nodes : before.NodesByHeight(), now = after.NodesByHeight();
            last = (after, now);
            reached.Add($"height {after.Height}");
            if (after.Height != before.Height)
                reached.Add($"root {before.Height} to {after.Height}");
            foreach (int height in Enumerable.Range(0, 2).Where(height => was[height] > 0 && now[height] > 0 && was[height] != now[height]))
                reached.Add($"{(height == 0 ? "bucket" : "branch")} {(now[height] > was[height] ? "split" : "merge")}");
            if (was[0] == now[0] && after.Count < before.Count && Invariants.NewNodes((Trie<int>)after.Instance, (Trie<int>)before.Instance) > after.Height + 1)
                reached.Add("borrow");
        }

        Check(Step.Scripts, 60, 7, script => new Machine(Flavour.All["map"], Observe).Run(script));
        Assert.Equal(
            ["borrow", "branch merge", "branch split", "bucket merge", "bucket split", "height 0", "height 1", "height 2", "root 0 to 1", "root 1 to 0", "root 1 to 2", "root 2 to 1"],
            reached);
    }
}
