namespace PersistentTrie.Benchmarks;

/// <summary>The time and memory of each scenario at each size. Figures are for one item.</summary>
internal static class ScenarioSuite
{
    private const int MostVersions = 1000;

    public static IEnumerable<Result?> Run(Scenario[] scenarios, KeySet keys) =>
        from scenario in scenarios
        from size in scenario.Sizes(keys)
        from row in Rows($"{size:N0} with {scenario.Title}", scenario.Workloads(keys, size))
        select row;

    private static IEnumerable<Result?> Rows(string title, Workload[] workloads)
    {
        (int size, int collections) = (workloads[0].Size, workloads[0].Collections);
        foreach (Operation operation in Enum.GetValues<Operation>())
        {
            string row = $"{operation}, {title}";
            if (Wanted(row, operation) is { } able)
                yield return Measure.Time(row, [.. able.Select(each => each.Prepare(operation, collections))]);
        }

        int steps = Math.Min(size, MostVersions);
        yield return Memory("Memory, grown", Operation.Insert, size, each => each.PrepareGrown());
        yield return Memory("Memory, by CreateRange", Operation.CreateRange, size, each => each.PrepareCreated());
        yield return KeptVersions("Memory of a kept update", Operation.Update);
        yield return KeptVersions("Memory of a kept removal", Operation.Remove);

        Workload[]? Wanted(string row, Operation operation) =>
            Measure.IsWanted(row) && workloads[0].Subject.Has(operation)
                ? [.. workloads.Where(each => each.Subject.Has(operation))]
                : null;

        Result? KeptVersions(string work, Operation edit) =>
            Memory(work, edit, steps, each => each.PrepareVersions(edit, steps));

        Result? Memory(string work, Operation operation, int count, Func<Workload, Func<object>> prepare)
        {
            string row = $"{work}, {title}";
            return Wanted(row, operation) is { } able
                ? Measure.Memory(
                    row,
                    count * collections,
                    [.. able.Select(each => (each.Subject.Name, prepare(each), each.Subject.IsPeer))])
                : null;
        }
    }
}
