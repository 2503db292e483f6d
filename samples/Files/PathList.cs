namespace Samples;

/// <summary>Reads paths and their sizes, as find, du, wc, dir or a spreadsheet writes them.</summary>
internal static class PathList
{
    public static Trie<long> Read(IEnumerable<Line> source)
    {
        // A spreadsheet saves an empty row as its separators.
        List<Row> rows = SizeColumn.Read([.. source.Where(line => !line.Text.All(c => c is ',' or ';' or '"'))]);
        if (rows.Count == 0)
            throw new InvalidDataException("The file lists no paths. Put one on each line.");

        // What wc prints last is no file.
        if (rows is [_, .., { Path: "total" } last] && last.Size == rows.SkipLast(1).Sum(row => (decimal)row.Size))
            rows.RemoveAt(rows.Count - 1);

        // A list with no slash in it may be from Windows.
        char slash = rows.Any(row => row.Path.Contains('/')) ? '/' : '\\';
        rows = [.. rows.Select(row => row with { Path = Normal(row.Path.Replace(slash, '/')) })];

        // A folder's own line goes, since du gives it the size of all that is inside.
        var paths = rows.Select(row => row.Path).ToTrieSet();
        Trie<long>.Builder files = Trie<long>.Empty.ToBuilder();
        foreach ((Line line, string path, long size) in rows.Where(row => row.Path != "" && !HasContents(row.Path)))
        {
            if (files.TryGetValue(path, out long earlier) && earlier != size)
                throw line.Fault($"'{path}' was listed before with the size {earlier}. Keep one of the two.");
            files[path] = size;
        }

        return files.ToImmutable();

        bool HasContents(string path) =>
            path.EndsWith('/') ? paths.StartingWith(path).Count > 1 : paths.ContainsPrefix(path + '/');
    }

    /// <summary>Without the start that names the top folder.</summary>
    public static string Normal(string path) =>
        path == "." ? ""
        : path.StartsWith("./", StringComparison.Ordinal) ? path["./".Length..]
        : path.StartsWith("file://", StringComparison.Ordinal) ? path["file://".Length..]
        : path;
}

/// <summary>What a line says. The size is 0 if it has none.</summary>
internal sealed record Row(Line Line, string Path, long Size);
