using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using Perfolizer.Horology;

namespace PersistentTrie.Benchmarks;

/// <summary>How BenchmarkDotNet runs, unless its command line says otherwise.</summary>
internal static class StandardConfig
{
    // The usual job takes half a minute for a case, and an operation has about ninety.
    private static readonly Job Brief = Job.Default
        .WithWarmupCount(6).WithIterationCount(8).WithIterationTime(TimeInterval.FromMilliseconds(150));

    // BenchmarkDotNet builds the library again, and analyzers would be most of that time.
    private static readonly Job WithoutAnalyzers = Job.Default.WithMsBuildArguments("/p:RunAnalyzers=false");

    public static IConfig For(string[] args)
    {
        ManualConfig config = ManualConfig.Create(DefaultConfig.Instance)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddColumn(new SubjectColumn())
            .AddFilter(new SimpleFilter(benchmark => SubjectColumn.SubjectOf(benchmark) is not null))
            .AddJob(WithoutAnalyzers.AsMutator())
            .WithBuildTimeout(TimeSpan.FromMinutes(10));

        // A default job would win over the one that the command line names.
        bool namesJob = args.Any(arg => arg.Split('=')[0] is "--job" or "-j");
        return namesJob ? config : config.AddJob(Brief.AsDefault());
    }
}
