namespace PersistentTrie.Formats.Files;

/// <summary>Finds the file that opening a path would reach, or create.</summary>
internal static class Links
{
    // As many as Linux follows.
    private const int MostLinks = 40;

    /// <summary>The path must be full. Each folder on the way must exist, but the file need not.</summary>
    public static string Resolve(string path)
    {
        if (!OperatingSystem.IsWindows())
            return Walk(path);

        var file = new FileInfo(path);
        return file.LinkTarget is null ? path : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    /// <summary>
    /// Goes a name at a time, so that <c>..</c> in a link leaves the folder that the link is really in. The framework
    /// would cut the last name from the text of the path, though that name may itself be a link.
    /// </summary>
    private static string Walk(string path)
    {
        Stack<string> names = [];
        PushNames(names, path);
        string reached = "/";
        int links = 0;
        while (names.TryPop(out string? name))
        {
            if (!Directory.Exists(reached))
                throw new DirectoryNotFoundException($"Cannot reach '{path}': there is no folder '{reached}'.");

            // No part of what was reached is a link, so here the text does tell what "." and ".." mean.
            string next = Path.GetFullPath(Path.Join(reached, name));
            string? target = new FileInfo(next).LinkTarget;
            if (target is null)
            {
                reached = next;
                continue;
            }

            links++;
            if (links > MostLinks)
                throw new IOException($"Cannot reach '{path}': its links form a loop, or are more than {MostLinks}.");

            PushNames(names, target);
            if (Path.IsPathRooted(target))
                reached = "/";
        }

        return reached;
    }

    private static void PushNames(Stack<string> names, string path)
    {
        foreach (string name in Enumerable.Reverse(path.Split('/')))
            names.Push(name);
    }
}
