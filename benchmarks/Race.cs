using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace PersistentTrie.Benchmarks;

/// <summary>Times contenders with BenchmarkDotNet, taking turns.</summary>
/// <remarks>
/// A shared machine's speed drifts by more than the differences being measured. So each round times every contender
/// briefly, and the ratio reported is the median of the rounds' own ratios.
/// </remarks>
public class Race
{
    private const int Rounds = 7;

    private static readonly IConfig Config = ManualConfig.CreateEmpty()
        .AddLogger(NullLogger.Instance)
        .WithOptions(ConfigOptions.DisableLogFile)
        .WithArtifactsPath(Path.Join(Path.GetTempPath(), "PersistentTrie.Benchmarks"))
        .AddJob(Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance).WithUnrollFactor(1).WithEvaluateOverhead(false).WithGcForce(false)
            .WithIterationTime(TimeInterval.FromMilliseconds(15)).WithMinInvokeCount(1).WithWarmupCount(1).WithIterationCount(3));

    private static Contender[] _contenders = [];

    public static IEnumerable<int> Turns => Enumerable.Range(0, Rounds * _contenders.Length);

    [ParamsSource(nameof(Turns))]
    public int Turn { get; set; }

    [Benchmark]
    public long TakeTurn() => _contenders[Turn % _contenders.Length].Run();

    /// <summary>The first contender is the trie, and the ratio is its speed over that of the fastest rival.</summary>
    internal static Result Time(string work, params Contender[] contenders)
    {
        // One full collection settles the data, and the warm-up lets the JIT finish its tiers.
        GC.Collect();
        foreach (Contender contender in _contenders = contenders)
        {
            for (var clock = Stopwatch.StartNew(); clock.ElapsedMilliseconds < 400;)
                contender.Run();
        }

        double[][] rounds = [.. BenchmarkRunner.Run<Race>(Config).Reports
            .Select(report => (Turn: (int)report.BenchmarkCase.Parameters[nameof(Turn)], report.ResultStatistics!.Mean))
            .OrderBy(turn => turn.Turn)
            .Select(turn => turn.Mean / contenders[turn.Turn % contenders.Length].Operations)
            .Chunk(contenders.Length)];
        _contenders = [];
        return Tabulate(work, [.. contenders.Select(contender => (contender.Name, contender.IsRival))], rounds, ShowTime);
    }

    /// <summary>
    /// The bytes per entry that each collection keeps alive, its keys aside. The ratio is over the smallest rival.
    /// </summary>
    internal static Result Weigh(string work, int entries, params (string Name, Func<object> Make, bool IsRival)[] contenders) =>
        Tabulate(
        work,
        [.. contenders.Select(contender => (contender.Name, contender.IsRival))],
        [[.. contenders.Select(contender => Retained(contender.Make, Math.Max(10_000 / entries, 1)) / entries)]],
        bytes => $"{bytes:0.0} B");

    /// <summary>
    /// The median of three, since the heap can change for other reasons during one. Small things are made many times.
    /// </summary>
    internal static double Retained(Func<object> make, int copies = 1) => Median(Enumerable.Range(0, 3).Select(_ =>
    {
        object[] kept = new object[copies];
        long before = GC.GetTotalMemory(forceFullCollection: true);
        for (int i = 0; i < copies; i++)
            kept[i] = make();
        long after = GC.GetTotalMemory(forceFullCollection: true);
        GC.KeepAlive(kept);
        return (double)(after - before) / copies;
    }));

    private static Result Tabulate(
        string work, (string Name, bool IsRival)[] contenders, double[][] rounds, Func<double, string> show)
    {
        string Typical(int i) => show(Median(rounds.Select(round => round[i])));
        double ratio = Median(rounds.Select(round => round.Where((_, i) => i > 0 && contenders[i].IsRival).Min() / round[0]));
        return new(
            work,
            Typical(0),
            ratio < 10 ? $"{ratio:0.00}×" : $"{ratio:N0}×",
            string.Join(", ", contenders.Select((peer, i) => $"{peer.Name} {Typical(i)}").Skip(1)));
    }

    private static string ShowTime(double ns) => ns < 100 ? $"{ns:0.0} ns" : ns < 1e4 ? $"{ns:N0} ns" : $"{ns / 1e3:N0} µs";

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }
}
