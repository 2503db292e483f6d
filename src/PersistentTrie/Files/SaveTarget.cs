using System.Runtime.Versioning;

namespace PersistentTrie.Formats.Files;

/// <summary>The file that a save will create or replace, once it is known that it may.</summary>
internal sealed class SaveTarget
{
    private const UnixFileMode AnyWrite = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    private const FileAttributes KeptAttributes =
        FileAttributes.Hidden | FileAttributes.System | FileAttributes.NotContentIndexed;

    private readonly FileInfo _file;
    private readonly FileStatus? _status;

    private SaveTarget(FileInfo file, FileStatus? status)
    {
        _file = file;
        _status = status;
        Exists = file.Exists;
    }

    public string FullName => _file.FullName;

    public string Folder => _file.DirectoryName!;

    public bool Exists { get; }

    public static SaveTarget Find(string path)
    {
        // This drops ".." with the name before it, as every file method of .NET does, and so as a load does.
        path = Path.GetFullPath(path);

        // Renaming over a link would cut it, and leave the file that it points to stale.
        var file = new FileInfo(Links.Resolve(path));
        if (Directory.Exists(file.FullName))
            throw new IOException($"Cannot save '{path}': it is a folder. Give the path of a file.");

        if (OperatingSystem.IsWindows())
        {
            if (file.DirectoryName is null or @"\\.\" or @"\\.\pipe")
                throw NotRegular(path);
            return file.Exists && file.IsReadOnly ? throw ReadOnly(path) : new(file, null);
        }

        FileStatus? status = FileStatus.Of(path);
        RequireReplaceable(path, file, status);
        return new(file, status);
    }

    /// <summary>Gives a new file this one's owner, group and permissions.</summary>
    public void PassAccessTo(FileStream draft)
    {
        if (!Exists || OperatingSystem.IsWindows())
            return;

        // Some file systems have one owner for all their files, and refuse to set even that one.
        if (_status is { } old
            && FileStatus.Of(draft.Name)?.Ownership != old.Ownership
            && !Unix.TrySetOwner(draft.SafeFileHandle, old.Ownership.User, old.Ownership.Group))
        {
            throw new UnauthorizedAccessException(
                $"Cannot save '{FullName}': this user cannot give a new file its owner and group, "
                    + $"{old.Ownership.User}:{old.Ownership.Group}. Save as that owner, or to another path.");
        }

        if (OperatingSystem.IsLinux())
            ExtendedAttributes.Copy(FullName, draft.SafeFileHandle);

        // Last, because a change of owner clears some of the bits.
        File.SetUnixFileMode(draft.SafeFileHandle, _file.UnixFileMode);
    }

    /// <summary>On Windows, leaves a draft hidden only if this file is. It comes last before the rename.</summary>
    public void PassAttributesTo(FileStream draft)
    {
        if (!OperatingSystem.IsWindows())
            return;

        // A file system that has no attributes is never asked to set them.
        FileAttributes own = File.GetAttributes(draft.SafeFileHandle);
        FileAttributes wanted = (own & ~FileAttributes.Hidden) | (Exists ? _file.Attributes & KeptAttributes : 0);
        if (wanted != own)
            File.SetAttributes(draft.SafeFileHandle, wanted | FileAttributes.Archive);
    }

    [UnsupportedOSPlatform("windows")]
    private static void RequireReplaceable(string path, FileInfo file, FileStatus? status)
    {
        if (status is { IsRegular: false } || (status is null && file.Exists && !SeemsRegular(file)))
            throw NotRegular(path);

        // The system follows some links that no text can: those under /proc, and those whose bytes are not UTF-8.
        // With no link there is nothing to compare, and another save between two looks would seem a difference.
        if (path != file.FullName && status?.Identity != FileStatus.Of(file.FullName)?.Identity)
            throw new IOException($"Cannot save '{path}': it leads to a file whose name is unknown. Give that name.");

        // Root could write to a file that has no write permission at all, but whoever marked it so meant it to stay.
        if (file.Exists && ((file.UnixFileMode & AnyWrite) == 0 || (Unix.IsAvailable && !Unix.MayWrite(file.FullName))))
            throw ReadOnly(path);

        if (status is { Names: > 1 })
        {
            throw new IOException(
                $"Cannot save '{path}': it has other names, by hard links, which would keep the old content. "
                    + "Make them symbolic links, or put a copy in this one's place.");
        }
    }

    /// <summary>For a system that gives no status. Opening a pipe for both reading and writing does not wait.</summary>
    private static bool SeemsRegular(FileInfo file)
    {
        if (file.Length > 0)
            return true;

        using var stream = new FileStream(file.FullName, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        try
        {
            // Only a regular file can be given a length, even the one that it has.
            stream.SetLength(stream.Length);
            return true;
        }
        catch (Exception fault) when (fault is IOException or NotSupportedException)
        {
            return false;
        }
    }

    private static IOException NotRegular(string path) =>
        new($"Cannot save '{path}': it is a pipe, socket or device. Open it yourself, and write to the stream.");

    private static UnauthorizedAccessException ReadOnly(string path) =>
        new($"Cannot save '{path}': it is read-only. Make it writable, or save to another path.");
}
