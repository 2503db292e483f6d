using Microsoft.Win32.SafeHandles;

namespace PersistentTrie.Formats.Files;

/// <summary>Replaces a file so that its name always leads to the whole old content or the whole new.</summary>
/// <remarks>
/// A rename asks only whether the folder may be written, and puts a new file where the old one was. So whatever a plain
/// write would refuse or keep has to be refused or kept here.
/// </remarks>
internal static class AtomicFile
{
    /// <summary>
    /// Opens a file in a way that lets it be replaced meanwhile, which on Windows must be asked for. Close it soon,
    /// since a save has to wait for that where there is no <see cref="PosixRename"/>.
    /// </summary>
    public static FileStream OpenRead(string path, FileShare others = FileShare.Read) => Directory.Exists(path)
        ? throw new UnauthorizedAccessException($"'{path}' is a folder. Give the path of a file.")
        : Sharing.Retry(path, () => new FileStream(path, FileMode.Open, FileAccess.Read, others | FileShare.Delete));

    public static void Replace(string path, Action<Stream> write)
    {
        var target = SaveTarget.Find(path);
        Swap(target, Path.Join(target.Folder, $".{Path.GetRandomFileName()}.tmp"), write);
        FlushFolder(target);
    }

    /// <summary>The first half of <see cref="Replace"/>. If it throws, the old file is in place.</summary>
    /// <param name="target">What to replace or create.</param>
    /// <param name="draft">A free name in the same folder, since a rename is atomic only within a file system.</param>
    /// <param name="write">Gives the new content.</param>
    public static void Swap(SaveTarget target, string draft, Action<Stream> write) =>
        WithDraft(target, draft, stream =>
        {
            write(stream);
            Commit(stream, target);
        });

    /// <summary>Puts a whole copy of a file, with its owner and permissions, under a name that must be free.</summary>
    public static void Copy(SaveTarget source, string draft, string name)
    {
        WithDraft(source, draft, stream =>
        {
            using (FileStream content = OpenRead(source.FullName))
                content.CopyTo(stream);
            Close(stream, source);
            Sharing.Retry(name, () => File.Move(draft, name, overwrite: false));
        });
        FlushFolder(source);
    }

    /// <summary>Flushes and closes a whole draft, and gives it the target's name.</summary>
    public static void Commit(FileStream draft, SaveTarget target)
    {
        Close(draft, target);
        Sharing.Retry(target.FullName, () => Rename(draft.Name, target.FullName));
    }

    /// <summary>The second half of <see cref="Replace"/>, which makes the rename outlast a power cut.</summary>
    public static void FlushFolder(SaveTarget target)
    {
        if (Unix.IsAvailable)
            Unix.FlushFolder(target.Folder);
    }

    public static void Flush(FileStream stream, string path)
    {
        stream.Flush();
        if (Unix.IsAvailable)
            Unix.FlushFile(stream.SafeFileHandle, path);
        else
            stream.Flush(flushToDisk: true);
    }

    /// <summary>Does on Windows what a name's leading dot does elsewhere.</summary>
    public static void Hide(FileStream file)
    {
        SafeFileHandle handle = file.SafeFileHandle;
        if (OperatingSystem.IsWindows())
            Try(() => File.SetAttributes(handle, File.GetAttributes(handle) | FileAttributes.Hidden));
    }

    public static void TryDelete(string draft) => Try(() => File.Delete(draft));

    /// <summary>For tidiness, which is no reason to fail a save or to hide why one failed.</summary>
    private static void Try(Action tidy)
    {
        try
        {
            tidy();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A spare file stays, or stays in sight.
        }
    }

    /// <summary>Gives some work a new file with the target's access, which is deleted if the work fails.</summary>
    private static void WithDraft(SaveTarget target, string draft, Action<FileStream> work)
    {
        FileStream stream = CreateDraft(draft, target);
        try
        {
            using (stream)
            {
                Hide(stream);
                target.PassAccessTo(stream);
                work(stream);
            }
        }
        catch
        {
            TryDelete(draft);
            throw;
        }
    }

    private static void Close(FileStream draft, SaveTarget target)
    {
        target.PassAttributesTo(draft);
        Flush(draft, target.FullName);
        draft.Dispose();
    }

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

    /// <summary>Never <c>File.Replace</c>: on Windows that is two renames, with no file between them.</summary>
    private static void Rename(string draft, string target)
    {
        try
        {
            File.Move(draft, target, overwrite: true);
        }
        catch (UnauthorizedAccessException)
        {
            if (!OperatingSystem.IsWindows() || !PosixRename.Try(draft, target))
                throw;
        }
    }
}
