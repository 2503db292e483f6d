using BenchmarkDotNet.Attributes;

namespace PersistentTrie.Benchmarks;

/// <summary>One operation of one scenario, for BenchmarkDotNet. Each method is named after its role.</summary>
public abstract class OperationBenchmark(Scenario scenario, Operation operation)
{
    // Every size divides it, so that an invocation covers whole collections and the figures are for one item.
    private const int Items = KeySet.DefaultCount;

    private Func<long> _run = null!;

    /// <summary>Each operation, for each scenario.</summary>
    public static Type[] Types =>
    [
        .. from scenario in Scenarios.BySuite.Values.SelectMany(suite => suite)
           from type in typeof(OperationBenchmark).Assembly.ExportedTypes
           where type.BaseType == typeof(OperationBenchmark)
           select type.MakeGenericType(scenario.GetType()),
    ];

    public static IEnumerable<int> Sizes => Scenario.SmallSizes.Append(Items);

    [ParamsSource(nameof(Sizes))]
    public int Size { get; set; }

    [Benchmark(OperationsPerInvoke = Items, Baseline = true)]
    public long Peer() => _run();

    [Benchmark(OperationsPerInvoke = Items)]
    public long FSharpPeer() => _run();

    [Benchmark(OperationsPerInvoke = Items)]
    public long Ours() => _run();

    [GlobalSetup(Target = nameof(Peer))]
    public void SetUpPeer() => SetUp(Role.Peer);

    [GlobalSetup(Target = nameof(FSharpPeer))]
    public void SetUpFSharpPeer() => SetUp(Role.FSharpPeer);

    [GlobalSetup(Target = nameof(Ours))]
    public void SetUpOurs() => SetUp(Role.Ours);

    /// <summary>The subject in a role. Null if there is none, or if it or ours lacks the operation.</summary>
    public Subject? SubjectIn(Role role) => scenario.Subjects[0].Has(operation)
        ? scenario.Subjects.SingleOrDefault(subject => subject.Role == role && subject.Has(operation))
        : null;

    private void SetUp(Role role) => _run = scenario.Workloads(KeySet.Load("words"), Size)
        .Single(workload => workload.Subject.Role == role).Prepare(operation, Items / Size).Run;
}
