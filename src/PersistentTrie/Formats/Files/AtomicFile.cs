namespace PersistentTrie.Formats.Files;

/// <summary>Replaces a file so that its name always leads to the whole old content or the whole new.</summary>
/// <remarks>
/// A rename asks only whether the folder may be written, and puts a new file where the old one was. So whatever a plain
/// write would refuse or keep has to be refused or kept here.
/// </remarks>
internal static class AtomicFile
{
    /// <summary>Opens a file in a way that lets it be replaced meanwhile, which on Windows must be asked for.</summary>
    public static FileStream OpenRead(string path, FileShare others = FileShare.Read) => Directory.Exists(path)
        ? throw new UnauthorizedAccessException($"'{path}' is a folder. Give the path of a file.")
        : new(path, FileMode.Open, FileAccess.Read, others | FileShare.Delete);

    public static void Replace(string path, Action<Stream> write)
    {
        var target = SaveTarget.Find(path);
        Swap(target, HiddenNameIn(target.Folder), write);
        FlushFolder(target);
    }

    /// <summary>The first half of <see cref="Replace"/>. If it throws, the old file is in place.</summary>
    /// <param name="target">What to replace or create.</param>
    /// <param name="draft">A free name in the same folder, since a rename is atomic only within a file system.</param>
    /// <param name="write">Gives the new content.</param>
    public static void Swap(SaveTarget target, string draft, Action<Stream> write)
    {
        FileStream stream = CreateDraft(draft, target);
        try
        {
            using (stream)
            {
                target.PassAccessTo(stream);
                write(stream);
                Flush(stream, target.FullName);
            }

            Rename(draft, target);
        }
        catch
        {
            File.Delete(draft);
            throw;
        }
    }

    /// <summary>The second half, which makes the rename outlast a power cut.</summary>
    public static void FlushFolder(SaveTarget target)
    {
        if (!OperatingSystem.IsWindows())
            Unix.FlushFolder(target.Folder);
    }

    private static string HiddenNameIn(string folder) => Path.Join(folder, $".{Path.GetRandomFileName()}.tmp");

    private static FileStream CreateDraft(string draft, SaveTarget target)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };

        // Whoever opened the draft before it had the old file's permissions could read all that follows.
        if (target.Exists && !OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;

        try
        {
            return new(draft, options);
        }
        catch (UnauthorizedAccessException denied)
        {
            throw new UnauthorizedAccessException(
                $"Cannot save '{target.FullName}': a save makes a new file in its folder, which may not be written to.",
                denied);
        }
    }

    public static void Flush(FileStream stream, string path)
    {
        // On Unix the framework's flush passes over a failure, and the rename would then put a broken file in place
        // of a whole one. It is still needed, as on macOS it alone empties the drive's cache.
        stream.Flush();
        if (!OperatingSystem.IsWindows())
            Unix.FlushFile(stream.SafeFileHandle, path);
        stream.Flush(flushToDisk: true);
    }

    private static void Rename(string draft, SaveTarget target)
    {
        try
        {
            File.Move(draft, target.FullName, overwrite: true);
        }
        catch (UnauthorizedAccessException) when (OperatingSystem.IsWindows() && target.Exists)
        {
            ReplaceOpenFile(draft, target);
        }
    }

    /// <summary>Windows moves nothing over a file that is open, but will move that file aside first.</summary>
    private static void ReplaceOpenFile(string draft, SaveTarget target)
    {
        string aside = HiddenNameIn(target.Folder);
        try
        {
            File.Replace(draft, target.FullName, aside);
        }
        catch when (File.Exists(aside) && !File.Exists(target.FullName))
        {
            File.Move(aside, target.FullName);
            throw;
        }

        File.Delete(aside);
    }
}
