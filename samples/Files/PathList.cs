namespace Samples;

/// <summary>Reads paths and their sizes, as find, du, wc, dir or a spreadsheet writes them.</summary>
internal static class PathList
{
    public static Trie<long> Read(IEnumerable<Line> source)
    {
        List<Row> rows = Table.Read(source, marks: "\t;|,");
        if (rows.Count == 0)
            throw new InvalidDataException("The file lists no paths. Put one on each line.");

        // A list with no slash in it may be from Windows.
        char slash = rows.Any(row => row.Name.Contains('/')) ? '/' : '\\';
        rows = [.. rows.Select(row => row with { Name = Normal(row.Name.Replace(slash, '/')) })];

        // A folder's own line goes, since du gives it the size of all that is inside.
        var paths = rows.Select(row => row.Name).ToTrieSet();
        Trie<long>.Builder files = Trie<long>.Empty.ToBuilder();
        foreach ((Line line, string path, long size) in rows.Where(row => row.Name != "" && !HasContents(row.Name)))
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
