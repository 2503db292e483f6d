namespace PersistentTrie.Tests;

public class BuilderModelTests
{
    [Theory]
    [MemberData(nameof(ModelTests.Flavours), MemberType = typeof(ModelTests))]
    public void Builders_agree_with_SortedDictionary(string name) => ModelTests.Check(
        Step.Scripts(3, Operation.Builder),
        Flavour.All[name].Scripts / 2,
        ModelTests.StreamOf(name) + 1,
        script => new Machine(Flavour.All[name]).Run(script));
}
