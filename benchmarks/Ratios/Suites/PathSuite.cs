using System.Text.RegularExpressions;

namespace PersistentTrie.Benchmarks;

/// <summary>Listings and globs, on keys that are paths. Other keys give no rows.</summary>
internal static class PathSuite
{
    public static IEnumerable<Result?> Run(KeySet keys)
    {
        Trie<int> trie = Trie.CreateRange(keys.Entries);
        string[] sorted = [.. trie.Keys];

        // The top folder is the deepest that holds every key.
        string shared = sorted[0][..sorted[0].AsSpan().CommonPrefixLength(sorted[^1])];
        string top = shared[..(shared.LastIndexOf('/') + 1)];
        string[] folders = [.. trie.List(top, '/').Select(item => item.Path).Where(path => path.EndsWith('/'))];
        if (folders.Length == 0)
            yield break;

        yield return Measure.Time(
            "List the top folder",
            Each(Ours, [top], folder => trie.List(folder, '/').Sum(item => item.Path.Length), 100),
            Each("Scan of the sorted keys", [top], folder => ListByScan(sorted, folder), 1));

        // Every top folder gets a large subfolder, which the first two globs need not enter.
        Trie<int> larger = trie.SetItems(
            from copy in Enumerable.Range(0, 9)
            from entry in trie
            select KeyValuePair.Create($"{folders[copy % folders.Length]}more/{copy}/{entry.Key}", entry.Value));
        (string Glob, string Regex)[] patterns =
            [("*/*.md", @"[^/]*/[^/]*\.md"), ("{lib,src}/*.{js,h}", @"(lib|src)/[^/]*\.(js|h)")];
        foreach ((string glob, string regex) in patterns)
        {
            yield return Measure.Time(
                $"Glob {glob}",
                Glob(Ours, trie, top, glob),
                Scan(sorted, top, regex),
                Glob("Trie of ten times the keys", larger, top, glob) with { IsPeer = false });
        }

        // These must look at every key. Few paths end as the first does, and most as the second.
        (string Glob, string Regex)[] anywhere =
            [("**/*.md", @".*\.md"), ("**/*.js", @".*\.js"), ("**/test/**", "(.*/)?test/.*")];
        foreach ((string glob, string regex) in anywhere)
            yield return Measure.Time($"Glob {glob}", Glob(Ours, trie, top, glob), Scan(sorted, top, regex));
    }

    private static Contender Glob(string name, Trie<int> trie, string top, string glob) => Each(
        name, [Regex.Replace(top, @"[*?[{}\\]", @"\$0") + glob], pattern => trie.FindMatches(pattern, '/').Count(), 1);

    private static Contender Scan(string[] sorted, string top, string regex) => Each(
        "Scan with a compiled Regex",
        [new Regex($@"\A{Regex.Escape(top)}{regex}\z", RegexOptions.Compiled | RegexOptions.ExplicitCapture)],
        compiled => sorted.Count(compiled.IsMatch),
        1);

    private static long ListByScan(string[] sorted, string folder)
    {
        long lengths = 0;
        ReadOnlySpan<char> previous = default;
        foreach (string key in sorted)
        {
            if (!key.StartsWith(folder, StringComparison.Ordinal))
                continue;

            int separator = key.IndexOf('/', folder.Length);
            ReadOnlySpan<char> item = separator < 0 ? key : key.AsSpan(0, separator + 1);
            lengths += item.SequenceEqual(previous) ? 0 : item.Length;
            previous = item;
        }

        return lengths;
    }
}
