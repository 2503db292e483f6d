using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using PersistentTrie.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Dictionary<string, Func<KeySet, IEnumerable<Result?>>> suites = new()
{
    ["core"] = CoreSuite.Run,
    ["keys"] = KeySuite.Run,
    ["queries"] = QuerySuite.Run,
    ["versions"] = VersionSuite.Run,
    ["journal"] = JournalSuite.Run,
    ["search"] = SearchSuite.Run,
    ["paths"] = PathSuite.Run,
    ["cliffs"] = CliffSuite.Run,
};

List<string> rest = [.. args];
bool asJson = rest.Remove("--json");
string only = TakeOption("--only") ?? "";
if (!int.TryParse(TakeOption("--runs") ?? "1", out int runs) || runs < 1)
    return Refuse("--runs takes a positive number.");

string[] chosen = rest.Any(suites.ContainsKey) ? [.. rest.Where(suites.ContainsKey)] : [.. suites.Keys];
string[] sources = [.. rest.Where(arg => !suites.ContainsKey(arg)).DefaultIfEmpty("words")];
if (sources.FirstOrDefault(source => !KeySet.Exists(source)) is { } unknown)
{
    return Refuse(
        $"'{unknown}' is not --runs N, --only PATTERN, a suite ({string.Join(", ", suites.Keys)}), a file, "
        + $"or KIND[:COUNT] ({string.Join(", ", KeySet.Kinds.Keys)}).");
}

Race.IsWanted = new Regex(only).IsMatch;
foreach (string source in sources)
{
    var keys = KeySet.Load(source);
    IEnumerable<Result> results = chosen.SelectMany(name => suites[name](keys)).OfType<Result>();
    if (asJson)
    {
        Console.WriteLine(JsonSerializer.Serialize(results));
        continue;
    }

    Console.WriteLine($"\n{Path.GetFileName(source)}: {keys.Entries.Length:N0} keys\n\n{Result.Header}");
    IEnumerable<string> rows = runs == 1
        ? results.Select(result => Result.Row(result))
        : Enumerable.Range(0, runs).SelectMany(_ => RunApart(source))
            .GroupBy(result => result.Work, (_, same) => Result.Row([.. same]));
    foreach (string row in rows)
        Console.WriteLine(row);
}

return 0;

string? TakeOption(string name)
{
    int index = rest.IndexOf(name);
    if (index < 0 || index + 1 == rest.Count)
        return null;

    string value = rest[index + 1];
    rest.RemoveRange(index, 2);
    return value;
}

// Each run has a process of its own, since what the JIT inlines and where objects lie differ between processes.
Result[] RunApart(string source)
{
    string[] arguments = [typeof(Race).Assembly.Location, "--json", "--only", only, source, .. chosen];
    using Process run = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
    return JsonSerializer.Deserialize<Result[]>(run.StandardOutput.ReadToEnd())!;
}

static int Refuse(string reason)
{
    Console.Error.WriteLine(reason);
    return 2;
}
