namespace PersistentTrie.Tests;

internal enum Operation
{
    Set, Remove, Clear, Filter, From, Before, Range, StartingWith, RemoveStartingWith, ReplacePrefix,
    SetItems, RemoveRange, Grow, Drain, Builder, Union, Intersect, Except, SymmetricExcept,

    // Only maps have these.
    Add, AddOrUpdate, TryInsert, TryRemove, AddRange, MapValues, UnionWith, IntersectWith,

    // Only tall scripts have these.
    Climb, Descend,
}

/// <summary>
/// One operation of a script, on any version made so far. The seed chooses those versions, the culture, the values,
/// and the keys that are already held. The variant chooses among the operation's forms.
/// </summary>
internal sealed record Step(Operation Operation, TrieKey Key, TrieKey Other, int Variant, int Seed)
{
    private static readonly Gen<TrieKey> Keys = TrieArbitraries.Key().Generator;

    /// <summary>Batches draw on one large pool, so that they overlap and stay cheap to generate.</summary>
    public static string[] Pool { get; } =
        [.. Keys.Sample(6000, new Rnd(LongRun.Seed, 3), 50).Select(key => key.Value)];

    /// <summary>Whether it works on the latest of the tallest versions, and not on one that the seed chooses.</summary>
    public bool OnTallest { get; init; }

    public static Operation[] OperationsOf(Flavour flavour)
    {
        Operation end = flavour.Empty is MapSubject ? Operation.Climb : Operation.Add;
        Operation[] lacked =
            flavour.HasPrefixes ? [] : [Operation.StartingWith, Operation.RemoveStartingWith, Operation.ReplacePrefix];
        return [.. Enum.GetValues<Operation>().Where(operation => operation < end).Except(lacked)];
    }

    /// <summary>Every script starts with a batch, since most operations on an empty trie show nothing.</summary>
    public static Arbitrary<Step[]> Scripts(int length, params Operation[] operations) => Arb.From(
        from first in Gen.Elements(Operation.SetItems, Operation.Grow).SelectMany(Of)
        from rest in Gen.Elements(operations).SelectMany(Of).ArrayOf(length)
        select rest.Prepend(first).ToArray(),
        script => script.Select((_, dropped) => script.Where((_, i) => i != dropped).ToArray()));

    /// <summary>Up to height 3, down again, and then each operation once at that height.</summary>
    public static Arbitrary<Step[]> TallScripts(Operation[] operations) => Arb.From(
        from shuffled in Gen.Shuffle(operations)
        from steps in Gen.CollectToArray(shuffled.Prepend(Operation.Descend).Prepend(Operation.Climb), Of)
        select Array.ConvertAll(steps, step => step with { OnTallest = true }));

    private static Gen<Step> Of(Operation operation) =>
        from keys in Keys.Two()
        from variant in Gen.Choose(0, 2)
        from seed in Gen.Choose(0, 1_000_000)
        select new Step(operation, keys.Item1, keys.Item2, variant, seed);
}
