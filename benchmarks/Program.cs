using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using PersistentTrie.Benchmarks;

if (args is [RatioCommand.Name, .. var rest])
    return RatioCommand.Run(rest);
if (args is [TraceCommand.Name, var path])
    return TraceCommand.Run(path);
if (args is [ChartCommand.Name, var tables, var chart])
    return ChartCommand.Run(tables, chart);

Summary[] summaries = [.. BenchmarkSwitcher.FromTypes(OperationBenchmark.Types).Run(args, StandardConfig.For(args))];
return summaries.Any(Failed) ? 1 : 0;

static bool Failed(Summary summary) =>
    summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success);
