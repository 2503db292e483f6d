using System.Globalization;
using PersistentTrie.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Dictionary<string, Func<KeySet, IEnumerable<Result>>> suites = new()
{
    ["core"] = CoreSuite.Run,
    ["queries"] = QuerySuite.Run,
    ["versions"] = VersionSuite.Run,
    ["search"] = SearchSuite.Run,
    ["cliffs"] = CliffSuite.Run,
};

string[] chosen = args.Any(suites.ContainsKey) ? [.. args.Where(suites.ContainsKey)] : [.. suites.Keys];
string[] sources = [.. args.Where(arg => !suites.ContainsKey(arg)).DefaultIfEmpty("words")];
if (sources.FirstOrDefault(source => !KeySet.Exists(source)) is { } unknown)
{
    Console.Error.WriteLine(
        $"'{unknown}' is not a suite ({string.Join(", ", suites.Keys)}), a file, "
        + $"or KIND[:COUNT] ({string.Join(", ", KeySet.Kinds.Keys)}).");
    return 2;
}

foreach (string source in sources)
{
    var keys = KeySet.Load(source);
    Console.WriteLine(
        $"\n{Path.GetFileName(source)}: {keys.Entries.Length:N0} keys\n\n| Work | Trie | Ratio | Peers |\n|---|---|---|---|");
    foreach (Result result in chosen.SelectMany(name => suites[name](keys)))
        Console.WriteLine($"| {result.Work} | {result.Trie} | {result.Ratio} | {result.Peers} |");
}

return 0;
