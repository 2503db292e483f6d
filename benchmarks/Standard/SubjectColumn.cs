using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace PersistentTrie.Benchmarks;

/// <summary>Names the collection in each row, since the method's name gives only its role.</summary>
internal sealed class SubjectColumn : IColumn
{
    public string Id => nameof(SubjectColumn);

    public string ColumnName => "Collection";

    public string Legend => "The type that is measured";

    public bool AlwaysShow => true;

    public ColumnCategory Category => ColumnCategory.Params;

    public int PriorityInCategory => 1;

    public bool IsNumeric => false;

    public UnitType UnitType => UnitType.Dimensionless;

    public static Subject? SubjectOf(BenchmarkCase benchmark) =>
        ((OperationBenchmark)Activator.CreateInstance(benchmark.Descriptor.Type)!)
            .SubjectIn(Enum.Parse<Role>(benchmark.Descriptor.WorkloadMethod.Name));

    public string GetValue(Summary summary, BenchmarkCase benchmarkCase) => SubjectOf(benchmarkCase)!.Name;

    public string GetValue(Summary summary, BenchmarkCase benchmarkCase, SummaryStyle style) =>
        GetValue(summary, benchmarkCase);

    public bool IsDefault(Summary summary, BenchmarkCase benchmarkCase) => false;

    public bool IsAvailable(Summary summary) => true;
}
