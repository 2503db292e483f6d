namespace Samples;

/// <summary>The commands, each as the lines that it prints. A key that ends with a slash is an empty folder.</summary>
internal sealed class FileTree(Trie<long> files)
{
    private const char Slash = '/';

    private readonly TrieSummary<long, Total> _totals = files.Summarize(
        default(Total),
        (path, size) => new(path.EndsWith(Slash) ? 0 : 1, size),
        (a, b) => new(a.Files + b.Files, a.Bytes + b.Bytes));

    public IEnumerable<string> List(string path) => Items(Existing(path)).Select(item => item.Path);

    /// <summary>The bytes and files under each item, and then their sum. No file is visited to find them.</summary>
    public IEnumerable<string> Usage(string path)
    {
        path = Existing(path);
        IEnumerable<string> items = Items(path).Select(item => $"{TotalOf(item.Path)}  {item.Path}");
        return items.Prepend($"{"Bytes",15} {"Files",9}").Append($"{TotalOf(path)}  in all");
    }

    public IEnumerable<string> Glob(string pattern) =>
        files.FindMatches(pattern.StartsWith("./", StringComparison.Ordinal) ? pattern[2..] : pattern, Slash)
            .Select(file => file.Key);

    /// <summary>What a move changes. It makes a new version, and the list on the disk stays as it is.</summary>
    public IEnumerable<string> Move(string from, string to)
    {
        (from, to) = (Existing(from).TrimEnd(Slash), PathList.Normal(to));
        if (from == "")
            throw new ArgumentException("The top folder cannot be moved.");

        // As in a shell, a folder as the target takes the item in under its own name.
        if (AsFolder(to) == to || files.ContainsPrefix(AsFolder(to)))
            to = AsFolder(to) + from[(from.LastIndexOf(Slash) + 1)..];
        if (!files.StartingWith(to, Slash).IsEmpty)
            throw new ArgumentException($"'{to}' exists already.");
        if (files.TryGetLongestPrefix(to, Slash, out var above) && !above.Key.EndsWith(Slash))
            throw new ArgumentException($"'{above.Key}' is a file, not a folder.");
        if (to.StartsWith(AsFolder(from), StringComparison.Ordinal))
            throw new ArgumentException($"'{from}' cannot be moved into itself.");

        return files.Diff(files.ReplacePrefix(from, to, Slash))
            .Select(change => $"{(change.Kind == TrieChangeKind.Removed ? '-' : '+')} {change.Key}");
    }

    private static string AsFolder(string path) => path == "" || path.EndsWith(Slash) ? path : path + Slash;

    /// <summary>The key of a file, or the prefix of a folder.</summary>
    private string Existing(string typed)
    {
        string path = PathList.Normal(typed);
        return files.ContainsKey(path) ? path
            : path == "" || files.ContainsPrefix(AsFolder(path)) ? AsFolder(path)
            : throw new ArgumentException($"There is no file or folder '{typed}'.");
    }

    private IEnumerable<Trie<long>.Cursor> Items(string path) =>
        AsFolder(path) == path ? files.List(path, Slash).Where(item => item.Path != path) : [files.Scout(path).At];

    private Total TotalOf(string path) => AsFolder(path) == path ? _totals.Of(path) : new(1, files[path]);

    /// <summary>Sizes that each fit in 64 bits need more for their sum.</summary>
    private readonly record struct Total(int Files, Int128 Bytes)
    {
        public override string ToString() => $"{Bytes,15:N0} {Files,9:N0}";
    }
}
