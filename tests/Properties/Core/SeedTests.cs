using System.Reflection;

namespace PersistentTrie.Tests;

/// <summary>A test that draws without a seed fails now and then, and cannot be run again.</summary>
public class SeedTests
{
    [Fact]
    public void Only_a_long_run_draws_without_a_seed() => Assert.Equal(
        [typeof(LongRun)],
        Dependencies.Calls(typeof(SeedTests).Assembly).Where(call => HasNoSeed(call.Called)).Select(call => call.User));

    private static bool HasNoSeed(MethodBase method) => (method.DeclaringType.Name, method.Name) switch
    {
        (nameof(System.Random), ".ctor" or "get_Shared") => method.GetParameters() is [],
        (nameof(Gen), nameof(Gen.Sample)) => method.GetParameters().All(each => each.ParameterType != typeof(Rnd)),
        (nameof(Check), nameof(Check.Quick) or nameof(Check.QuickThrowOnFailure)) => true,
        (_, "QuickCheck" or "QuickCheckThrowOnFailure" or nameof(Guid.NewGuid)) => true,
        _ => false,
    };
}
