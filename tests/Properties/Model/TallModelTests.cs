namespace PersistentTrie.Tests;

public class TallModelTests
{
    [Theory]
    [InlineData("map of objects")]
    [InlineData("set ignoring case")]
    [InlineData("ints by a comparer")]
    [InlineData("long keys")]
    public void Scripts_at_height_3_split_and_merge_every_level_and_agree_with_SortedDictionary(string name)
    {
        Flavour flavour = Flavour.All[name];
        HashSet<string> wanted =
        [
            "root 2 to 3", "root 3 to 2", "borrow under 3",
            "split at 0 under 3", "split at 1 under 3", "split at 2 under 3",
            "merge at 0 under 3", "merge at 1 under 3", "merge at 2 under 3",
        ];
        ModelTests.Check(Step.TallScripts(Step.OperationsOf(flavour)), 1, ModelTests.StreamOf(name), script =>
        {
            var machine = new Machine(flavour);
            machine.Run(script);
            Assert.Empty(wanted.Except(machine.Reached));
        });
    }
}
