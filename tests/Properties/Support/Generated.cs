namespace PersistentTrie.Tests;

/// <summary>Runs the FsCheck package as a user's property would.</summary>
internal static class Generated
{
    public static Arbitrary<T> Registered<T>() => ArbMap.Default.Merge(typeof(TrieArbitraries)).ArbFor<T>();

    public static T Smallest<T>(Arbitrary<T> inputs, Func<T, bool> holds)
    {
        // The seed is fixed even in a long run, since shrinking from another start may stop at another local minimum.
        Config config = Config.QuickThrowOnFailure.WithReplay(1, 67891).WithQuietOnSuccess(true);
        List<T> failures = [];
        Property property = Prop.ForAll(inputs, input =>
        {
            bool held = holds(input);
            if (!held)
                failures.Add(input);
            return held;
        });
        Assert.ThrowsAny<Exception>(() => property.Check(config));
        return failures[^1];
    }
}
