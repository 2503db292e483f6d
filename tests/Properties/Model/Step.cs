namespace PersistentTrie.Tests;

internal enum Operation
{
    Set, Add, Increment, TryInsert, Remove, TryRemove, Clear, SetItems, AddRange, RemoveRange, Builder, Filter, MapValues,
    StartingWith, RemoveStartingWith, ReplacePrefix, From, Before, Range,
    Union, UnionWith, Intersect, IntersectWith, Except, SymmetricExcept,
    Grow, Drain,
}

/// <summary>
/// One operation of a script, on any version made so far. The seed chooses those versions, and the keys that are
/// already held.
/// </summary>
internal sealed record Step(Operation Operation, TrieKey Key, TrieKey Other, int Value, int Seed)
{
    private static readonly Gen<TrieKey> Keys = TrieArbitraries.Key().Generator;

    /// <summary>Batches draw on one large pool, so that they overlap and stay cheap to generate.</summary>
    public static string[] Pool { get; } =
        [.. Keys.Sample(6000, new Rnd(LongRun.Seed, 3), 50).Select(key => key.Value)];

    /// <summary>Every script starts with a batch, since most operations on an empty trie show nothing.</summary>
    public static Arbitrary<Step[]> Scripts { get; } = Arb.From(
        from first in Of(Gen.Elements(Operation.SetItems, Operation.Grow))
        from rest in Of(Gen.Elements(Enum.GetValues<Operation>())).ArrayOf(16)
        select rest.Prepend(first).ToArray(),
        script => script.Select((_, dropped) => script.Where((_, i) => i != dropped).ToArray()));

    private static Gen<Step> Of(Gen<Operation> operations) =>
        from operation in operations
        from keys in Keys.Two()
        from value in Gen.Choose(0, 2)
        from seed in Gen.Choose(0, 1_000_000)
        select new Step(operation, keys.Item1, keys.Item2, value, seed);
}
