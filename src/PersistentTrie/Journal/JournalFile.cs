using System.Buffers.Binary;
using PersistentTrie.Formats.Files;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>Where the whole records of a file end, and the checksum that stands last.</summary>
internal readonly record struct FileEnd(long Length, uint Checksum);

/// <summary>The one writer of a journal's file, which adds a record to it or replaces it with one.</summary>
/// <remarks>
/// The lock is on a file of its own, since the journal is replaced by renaming, and a lock on it would keep readers
/// out.
/// </remarks>
internal sealed class JournalFile : IDisposable
{
    private readonly FileStream _lock;
    private readonly string _draft;

    // Whether bytes after the end are known to be left from a save that did not finish.
    private bool _mayHaveTail;

    public JournalFile(string path)
    {
        var target = SaveTarget.Find(path);
        string hidden = Path.Join(target.Folder, $".{Path.GetFileName(target.FullName)}");
        (FullName, _draft) = (target.FullName, $"{hidden}.tmp");
        _lock = Sharing.Retry($"{hidden}.lock", () => Lock($"{hidden}.lock"));
        try
        {
            AtomicFile.Hide(_lock);
            RecoverDraft();
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    public string FullName { get; }

    public FileEnd End { get; private set; }

    /// <summary>Goes on from where a reader stopped.</summary>
    public void ResumeAt(FileEnd end)
    {
        (End, _mayHaveTail) = (end, true);

        // The journal has been read, so a draft is of no use, and would come back if the journal were deleted.
        AtomicFile.TryDelete(_draft);
    }

    public void Append(byte[] record, bool flushToDisk)
    {
        using var framed = new MemoryStream();
        uint checksum = Frame(new FrameWriter(framed, End.Checksum), record);

        using FileStream stream = Open(FullName);
        SeekEnd(stream);
        _mayHaveTail = true;
        try
        {
            Writing(() => framed.WriteTo(stream));
            if (flushToDisk)
                AtomicFile.Flush(stream, FullName);
        }
        catch
        {
            TryCutTail(stream);
            throw;
        }

        (End, _mayHaveTail) = (new(End.Length + framed.Length, checksum), false);
    }

    /// <summary>
    /// Lets records of the newest format follow the older ones. The header lies in one sector, so it is written
    /// whole or not at all.
    /// </summary>
    public void RaiseVersion()
    {
        using FileStream stream = Open(FullName);
        SeekEnd(stream);
        stream.Position = 0;
        stream.Write(JournalFormat.Envelope.Header(JournalFormat.Newest));
        AtomicFile.Flush(stream, FullName);
    }

    /// <summary>Makes sure that the file holds what was written to it, and no more.</summary>
    public void Confirm()
    {
        using FileStream stream = Open(FullName);
        SeekEnd(stream);
    }

    /// <summary>Replaces the file, and calls back as soon as it has, since the flush that follows may fail.</summary>
    public void Replace(byte[] record, Action replaced)
    {
        var target = SaveTarget.Find(FullName);
        FileEnd end = default;
        ClearDraft();
        Writing(() => AtomicFile.Swap(target, _draft, stream =>
        {
            uint checksum = Frame(new FrameWriter(stream, JournalFormat.Envelope), record);
            end = new(stream.Position, checksum);
        }));
        (End, _mayHaveTail) = (end, false);
        replaced();
        AtomicFile.FlushFolder(target);
    }

    /// <summary>The name of a copy that has the records up to a length. One is made if there is none.</summary>
    public string Backup(long length)
    {
        string? name = Backups.Find(FullName, length);
        if (name is null)
        {
            ClearDraft();
            Writing(() => name = Backups.Make(FullName, _draft));
        }

        return name!;
    }

    public void Dispose() => _lock.Dispose();

    /// <summary>Anew for each save, or one could go into a file that has been deleted.</summary>
    private static FileStream Open(string path) => Sharing.Retry(
        path, () => new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0));

    private static uint Frame(FrameWriter frames, byte[] record)
    {
        frames.Write(record);
        frames.Finish();
        return frames.Checksum;
    }

    /// <summary>Whether a file's first record is all there, which is all that a draft holds.</summary>
    private static bool IsWhole(Stream draft)
    {
        try
        {
            var frames = new FrameReader(draft, JournalFormat.Envelope);
            while (frames.ReadFrame(admit: _ => { }) is { } frame)
            {
                if (frame.Length == 0)
                    return true;
            }

            return false;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>
    /// A whole draft with no journal beside it is the only copy of the history: release 1.1.0 on Windows moves the
    /// journal aside before it renames the draft, and can be killed in between. A partial one is of a first save.
    /// </summary>
    private void RecoverDraft()
    {
        if (File.Exists(FullName) || new FileInfo(_draft) is not { Exists: true, Length: > 0, LinkTarget: null })
            return;

        using FileStream draft = Open(_draft);
        if (!IsWhole(draft))
            return;

        var target = SaveTarget.Find(FullName);
        AtomicFile.Commit(draft, target);
        AtomicFile.FlushFolder(target);
    }

    /// <summary>Only the lock's holder uses that name, so a draft there is one that a killed writer left.</summary>
    private void ClearDraft() => Sharing.Retry(_draft, () => File.Delete(_draft));

    /// <summary>The framework reports a limit on the size of files as a bad argument.</summary>
    private void Writing(Action write)
    {
        try
        {
            write();
        }
        catch (ArgumentOutOfRangeException fault)
        {
            throw new IOException($"Cannot save '{FullName}': the system allows no file so large.", fault);
        }
    }

    private FileStream Lock(string path)
    {
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (IOException fault) when (Sharing.IsViolation(fault) || Unix.IsWouldBlock(fault))
        {
            throw new IOException(
                $"Another writer has the journal '{FullName}' open. Close that one, or read with TrieJournal.Load.",
                fault);
        }
    }

    private void SeekEnd(FileStream stream)
    {
        Span<byte> last = stackalloc byte[sizeof(uint)];
        stream.Position = End.Length - last.Length;
        bool isAsLeft = stream.ReadAtLeast(last, last.Length, throwOnEndOfStream: false) == last.Length
            && BinaryPrimitives.ReadUInt32LittleEndian(last) == End.Checksum;
        if (!isAsLeft || (stream.Length > End.Length && !_mayHaveTail))
        {
            throw new IOException(
                $"Something else has changed the journal '{FullName}'. "
                    + "Open it again, or call Compact to write over it.");
        }

        // The cut must reach the disk first, or a power cut could leave a new record with the old tail behind it.
        if (stream.Length > End.Length)
        {
            stream.SetLength(End.Length);
            AtomicFile.Flush(stream, FullName);
        }
    }

    private void TryCutTail(FileStream stream)
    {
        try
        {
            stream.SetLength(End.Length);
        }
        catch (IOException)
        {
            // The next save cuts it, and the first fault is the one to report.
        }
    }
}
