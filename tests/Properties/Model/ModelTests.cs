using System.Globalization;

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

    internal static ulong StreamOf(string flavour) => (ulong)flavour.Sum(c => c);

    [Theory]
    [MemberData(nameof(Flavours))]
    public void Scripts_agree_with_SortedDictionary(string name)
    {
        Flavour flavour = Flavour.All[name];
        Arbitrary<Step[]> scripts = Step.Scripts(16, Step.OperationsOf(flavour));
        Check(scripts, flavour.Scripts, StreamOf(name), script => new Machine(flavour).Run(script));
    }

    [Fact]
    public void Single_edits_split_and_merge_every_kind_of_node_up_to_height_2()
    {
        HashSet<string> unreached =
        [
            "root 0 to 1", "root 1 to 0", "root 1 to 2", "root 2 to 1", "borrow under 1", "borrow under 2",
            "split at 0 under 1", "split at 0 under 2", "split at 1 under 2",
            "merge at 0 under 1", "merge at 0 under 2", "merge at 1 under 2",
        ];

        // A few dozen scripts reach them all from most seeds. The rest are run only from a seed that needs them.
        Check(Step.Scripts(8, Operation.Grow, Operation.Drain), 500, 7, script =>
        {
            if (unreached.Count == 0)
                return;

            var machine = new Machine(Flavour.All["map"]);
            machine.Run(script);
            unreached.ExceptWith(machine.Reached);
        });
        Assert.Empty(unreached);
    }

    /// <summary>Without ICU, the scripts could not see a result that depends on the culture.</summary>
    [Fact]
    public void The_cultures_of_the_scripts_reorder_and_merge_their_symbols()
    {
        using var cultures = new Cultures();
        (string, int) a = Symbols.Pairs.Of('a'), b = Symbols.Pairs.Of('b'), c = Symbols.Pairs.Of('c');
        Dictionary<string, (int, int)> signs = [];
        foreach (CultureInfo culture in Cultures.All)
        {
            CultureInfo.CurrentCulture = culture;
            signs[culture.Name] = (Math.Sign(a.CompareTo(b)), Math.Sign(b.CompareTo(c)));
        }

        Assert.True(signs.Count == 4, "The cultures are missing. Install ICU, and turn invariant globalization off.");
        Assert.Equal(((-1, 0), (1, 0)), (signs["en-US"], signs["da-DK"]));
    }
}
