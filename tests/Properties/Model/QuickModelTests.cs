namespace PersistentTrie.Tests;

/// <summary>A few scripts for each kind of node, short enough to run against every mutant.</summary>
[Trait("Set", "Quick")]
public class QuickModelTests
{
    [Theory]
    [InlineData("map")]
    [InlineData("set ignoring case")]
    [InlineData("ints by a comparer")]
    [InlineData("int keys")]
    [InlineData("Danish keys")]
    public void Scripts_agree_with_SortedDictionary(string name)
    {
        Flavour flavour = Flavour.All[name];
        Arbitrary<Step[]> scripts = Step.Scripts(8, Step.OperationsOf(flavour));
        ModelTests.Check(scripts, 4, ModelTests.StreamOf(name) + 2, script => new Machine(flavour).Run(script));
    }
}
