using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace PersistentTrie.Benchmarks;

/// <summary>The command line of the interleaved harness, which prints the tables of docs/figures.md.</summary>
internal static class RatioCommand
{
    public const string Name = "ratios";

    private static readonly Dictionary<string, Suite> Suites = new(
        Scenarios.BySuite.ToDictionary(
            suite => suite.Key, suite => (Suite)(keys => ScenarioSuite.Run(suite.Value, keys))))
    {
        ["queries"] = QuerySuite.Run,
        ["versions"] = VersionSuite.Run,
        ["hashes"] = HashSuite.Run,
        ["ranges"] = ListSuite.Run,
        ["loops"] = LoopSuite.Run,
        ["journal"] = JournalSuite.Run,
        ["upgrades"] = UpgradeSuite.Run,
        ["patches"] = PatchSuite.Run,
        ["search"] = SearchSuite.Run,
        ["paths"] = PathSuite.Run,
        ["cliffs"] = CliffSuite.Run,
    };

    /// <summary>Gives null for a row that is not wanted.</summary>
    private delegate IEnumerable<Result?> Suite(KeySet keys);

    public static int Run(string[] args)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        List<string> rest = [.. args];
        bool asJson = rest.Remove("--json");
        string only = TakeOption(rest, "--only") ?? "";
        if (!int.TryParse(TakeOption(rest, "--runs") ?? "1", out int runs) || runs < 1)
            return Refuse("--runs takes a positive number.");

        string[] chosen = rest.Any(Suites.ContainsKey) ? [.. rest.Where(Suites.ContainsKey)] : [.. Suites.Keys];
        string[] sources = [.. rest.Where(arg => !Suites.ContainsKey(arg)).DefaultIfEmpty("words")];
        if (sources.FirstOrDefault(source => !KeySet.Exists(source)) is { } unknown)
        {
            return Refuse(
                $"'{unknown}' is not --runs N, --only PATTERN, a suite ({string.Join(", ", Suites.Keys)}), a file, "
                + $"or KIND[:COUNT] ({string.Join(", ", KeySet.Kinds.Keys)}).");
        }

        Measure.IsWanted = new Regex(only).IsMatch;
        foreach (string source in sources)
        {
            var keys = KeySet.Load(source);
            IEnumerable<Result> results = chosen.SelectMany(name => Suites[name](keys)).OfType<Result>();
            if (asJson)
            {
                Console.WriteLine(JsonSerializer.Serialize(results));
                continue;
            }

            Console.WriteLine($"\n{Path.GetFileName(source)}: {keys.Entries.Length:N0} keys\n\n{Result.Header}");
            IEnumerable<string> rows = runs == 1
                ? results.Select(result => Result.Row(result))
                : Enumerable.Range(0, runs).SelectMany(_ => RunInNewProcess(["--only", only, source, .. chosen]))
                    .GroupBy(result => result.Work, (_, same) => Result.Row([.. same]));
            foreach (string row in rows)
                Console.WriteLine(row);
        }

        return 0;
    }

    private static string? TakeOption(List<string> args, string name)
    {
        int index = args.IndexOf(name);
        if (index < 0 || index + 1 == args.Count)
            return null;

        string value = args[index + 1];
        args.RemoveRange(index, 2);
        return value;
    }

    // Each run has a process of its own, since what the JIT inlines and where objects lie differ between processes.
    private static Result[] RunInNewProcess(string[] args)
    {
        string[] all = [typeof(RatioCommand).Assembly.Location, Name, "--json", .. args];
        using Process run = Process.Start(new ProcessStartInfo("dotnet", all) { RedirectStandardOutput = true })!;
        return JsonSerializer.Deserialize<Result[]>(run.StandardOutput.ReadToEnd())!;
    }

    private static int Refuse(string reason)
    {
        Console.Error.WriteLine(reason);
        return 2;
    }
}
