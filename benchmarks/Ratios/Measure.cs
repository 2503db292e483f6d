using System.Diagnostics;

namespace PersistentTrie.Benchmarks;

/// <summary>Measures the time or memory of contenders, interleaved in one process. The first is ours.</summary>
/// <remarks>
/// A shared machine's speed drifts by more than the differences being measured. So each round times every contender
/// briefly, and the ratio reported is the median of the rounds' own ratios.
/// </remarks>
internal static class Measure
{
    private const int Rounds = 7;

    // Long enough for the JIT to finish its tiers, and for a turn to pay for its own collections.
    private static readonly TimeSpan WarmUp = TimeSpan.FromMilliseconds(150), Turn = TimeSpan.FromMilliseconds(25);

    /// <summary>Which rows to measure, by their work.</summary>
    public static Predicate<string> IsWanted { get; set; } = _ => true;

    public static Result? Time(string work, params Contender[] contenders)
    {
        if (!IsWanted(work))
            return null;

        // One full collection settles the data.
        GC.Collect();

        // Twice, since the JIT puts off one contender's later tiers while it is still meeting another's methods.
        foreach (Contender contender in contenders.Concat(contenders))
            Nanoseconds(contender, WarmUp);

        double[][] rounds = new double[Rounds][];
        for (int round = 0; round < Rounds; round++)
            rounds[round] = [.. contenders.Select(contender => Nanoseconds(contender, Turn))];
        return Tabulate(work, "ns", [.. contenders.Select(contender => (contender.Name, contender.IsPeer))], rounds);
    }

    /// <summary>The bytes that each collection keeps alive, its keys and values aside, divided by some count.</summary>
    public static Result? Memory(
        string work, int count, params (string Name, Func<object> Make, bool IsPeer)[] contenders)
    {
        if (!IsWanted(work))
            return null;

        double[] bytes = [.. contenders.Select(contender => Retained(contender.Make) / count)];
        return Tabulate(work, "B", [.. contenders.Select(contender => (contender.Name, contender.IsPeer))], [bytes]);
    }

    /// <summary>The median of three, since the heap can change for other reasons during one.</summary>
    public static double Retained(Func<object> make) => Result.Median(Enumerable.Range(0, 3).Select(_ =>
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        object kept = make();
        long after = GC.GetTotalMemory(forceFullCollection: true);
        GC.KeepAlive(kept);
        return (double)(after - before);
    }));

    private static double Nanoseconds(Contender contender, TimeSpan atLeast)
    {
        long runs = 0;
        var clock = Stopwatch.StartNew();
        for (; clock.Elapsed < atLeast; runs++)
            contender.Run();
        return clock.Elapsed.TotalNanoseconds / (runs * contender.Operations);
    }

    private static Result Tabulate(
        string work, string unit, (string Name, bool IsPeer)[] contenders, double[][] rounds)
    {
        double RatioIn(double[] round) => round.Where((_, i) => i > 0 && contenders[i].IsPeer).Min() / round[0];
        double MedianOf(int contender) => Result.Median(rounds.Select(round => round[contender]));
        Figure[] figures = [.. contenders.Select((contender, i) => new Figure(contender.Name, MedianOf(i)))];
        return new(work, unit, figures, Result.Median(rounds.Select(RatioIn)));
    }
}
