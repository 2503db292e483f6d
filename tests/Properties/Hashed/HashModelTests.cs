using static PersistentTrie.Tests.HashInvariants;

namespace PersistentTrie.Tests;

/// <summary>Generated scripts on the hashed collections, and on <c>Dictionary</c> and <c>HashSet</c>.</summary>
[Trait("Set", "Hashed")]
public class HashModelTests
{
    private const Shapes Usual = Shapes.BucketInSeveralSlots | Shapes.BranchInBranch;

    private const Shapes Deep = Usual | Shapes.EmptyBucket | Shapes.DeepestBranch;

    [Theory]
    [InlineData("default", 1500, (int)Usual)]
    [InlineData("one for all", 50, (int)(Deep | Shapes.Overflow))]
    [InlineData("a few", 150, (int)(Deep | Shapes.Overflow))]
    [InlineData("first bits only", 600, (int)Usual)]
    [InlineData("last bits only", 600, (int)Deep)]
    [InlineData("both ends", 200, (int)(Usual | Shapes.EmptyBucket))]
    public void Numbers(string hashes, int range, int shapes) =>
        Check(hashes, number => number, Hashes.ByName[hashes], range, (Shapes)shapes);

    [Fact]
    public void Text_and_null() => Check(
        "text",
        number => number == 0 ? null : new string('é', number % 50) + (number / 50),
        EqualityComparer<string>.Default,
        700,
        Usual);

    [Fact]
    public void Records() => Check("records", number => new Id(number), EqualityComparer<Id>.Default, 700, Usual);

    [Fact]
    public void Packed_coordinates() => Check(
        "packed", number => ((long)(number / 30) << 32) + (number % 30), EqualityComparer<long>.Default, 900, Usual);

    private static void Check<T>(string name, Func<int, T> keyOf, IEqualityComparer<T> keys, int range, Shapes expected)
    {
        (Shapes ofMaps, Shapes ofSets) = (Shapes.None, Shapes.None);
        Arbitrary<int[]> scripts = Gen.Choose(0, 1_000_000).ArrayOf(20).ToArbitrary();
        ModelTests.Check(scripts, 8, ModelTests.StreamOf(name), seeds =>
        {
            ofMaps |= new DictionaryRun<T>(keyOf, keys, range).Play(seeds);
            ofSets |= new HashSetRun<T>(keyOf, keys, range).Play(seeds);
        });
        Assert.Equal((expected, expected), (ofMaps & expected, ofSets & expected));
    }

    private sealed record Id(int Number);
}
