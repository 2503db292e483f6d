using System.Globalization;

[assembly: PersistentTrie.Tests.SeededProperties]

namespace PersistentTrie.Tests;

/// <summary>
/// How many cases the properties try, and from which seed. Unset, <c>TRIE_LONG_RUN</c> leaves them quick and the same
/// every time. <c>20</c> tries twenty times as many from a fresh seed, and <c>20,SEED</c> repeats that run.
/// </summary>
/// <remarks>
/// A failure prints the seed as the first number of the pair after "Falsifiable". The F# tests read the same setting.
/// </remarks>
internal static class LongRun
{
    private static readonly ulong[] Setting = Read(Environment.GetEnvironmentVariable("TRIE_LONG_RUN"));

    public static int Times => checked((int)Setting[0]);

    /// <summary>All randomness in the properties must come from this, or a failure could not be replayed.</summary>
    public static ulong Seed => Setting[1];

    private static ulong[] Read(string setting)
    {
        if (string.IsNullOrEmpty(setting))
            return [1, 12345];

        ulong[] numbers = [.. setting.Split(',').Select(number => ulong.Parse(number, CultureInfo.InvariantCulture))];
        return numbers switch
        {
            [> 0 and var times] => [times, (ulong)System.Random.Shared.NextInt64()],
            [> 0, _] => numbers,
            _ => throw new FormatException($"TRIE_LONG_RUN must be TIMES or TIMES,SEED, but is \"{setting}\"."),
        };
    }
}

/// <summary>Gives every <c>[Property]</c> the trie generators, and the seed and length of the run.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class SeededPropertiesAttribute : PropertiesAttribute
{
    public SeededPropertiesAttribute()
    {
        Arbitrary = [typeof(TrieArbitraries)];
        Replay = $"{LongRun.Seed},67891";
        MaxTest = 60 * LongRun.Times;
        QuietOnSuccess = true;
    }
}
