namespace PersistentTrie;

/// <summary>Replaces a file so that, at every moment, its name leads to the whole old content or the whole new.</summary>
internal static class AtomicFile
{
    public static void Replace(string path, Action<Stream> write)
    {
        // Renaming over a link would cut it, and leave the file that it points to stale.
        var target = new FileInfo(path);
        if (target.LinkTarget is not null)
            target = new(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);

        // In the same folder, since a rename is atomic only within one file system.
        string draft = Path.Join(target.DirectoryName, $".{Path.GetRandomFileName()}.tmp");
        var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
        try
        {
            using (stream)
            {
                // A private file stays private.
                if (target.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        catch
        {
            File.Delete(draft);
            throw;
        }
    }
}
