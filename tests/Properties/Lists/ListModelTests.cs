namespace PersistentTrie.Tests;

/// <summary>Generated scripts on a list and on a <c>List</c>, for each width of leaf.</summary>
public class ListModelTests
{
    [Fact]
    public void Wide_structs() => Check(number => (number, 1m), mostItems: 4500, runs: 3, height: 3);

    [Fact]
    [Trait("Set", "Lists")]
    public void Short_lists() => Check(number => (number % 4, 1m), mostItems: 150, runs: 12, height: 1);

    [Fact]
    public void Text_and_null() => Check(number => number == 0 ? null : $"{number}", 12_000, runs: 8, height: 3);

    [Fact]
    public void Numbers() => Check(number => number, mostItems: 3000, runs: 20, height: 2);

    [Fact]
    public void Characters() => Check(number => (char)(number % 3), mostItems: 6000, runs: 8, height: 2);

    private static void Check<T>(Func<int, T> itemOf, int mostItems, int runs, int height)
    {
        int met = 0;
        ModelTests.Check(
            Gen.Choose(0, 1_000_000).ArrayOf(30).ToArbitrary(),
            runs,
            stream: (ulong)mostItems,
            seeds => met = Math.Max(met, new ListRun<T>(itemOf, mostItems).Play(seeds)));
        Assert.InRange(met, height, height + 1);
    }
}
