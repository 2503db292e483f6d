using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>Reads a file's whole records, and passes over what a save that was cut off left after them.</summary>
internal sealed class RecordReader(Stream stream, long maxDecodedBytes)
{
    // A whole record ends in a frame's head, which has two bytes of ones, and a checksum.
    private const int LastFrame = 8;

    private readonly FrameReader _frames = new(stream, JournalFormat.Envelope);
    private readonly Budget _budget = new(JournalFormat.Envelope, maxDecodedBytes);

    public FileEnd End { get; private set; }

    /// <summary>What the records so far count for.</summary>
    public long Cost { get; private set; }

    public Record? Next()
    {
        // The first record is put in place whole, so no crash can explain a fault in it.
        bool isFirst = End.Length == 0;
        byte[]? content;
        try
        {
            content = ReadContent();
        }
        catch (InvalidDataException) when (!isFirst && EndsInZeros())
        {
            return null;
        }

        if (content is null)
            return isFirst ? throw JournalFormat.Envelope.CutShort() : null;

        var record = Record.Read(new(content), _budget.Spend);
        Cost += record.CostWith(content.Length);
        End = new(stream.Position, _frames.Checksum);
        return record;
    }

    private byte[]? ReadContent()
    {
        using var content = new MemoryStream();
        while (_frames.ReadFrame(length => _budget.Spend(Record.CostOfByte * length)) is { } frame)
        {
            if (frame.Length == 0)
                return content.ToArray();
            content.Write(frame);
        }

        return null;
    }

    /// <summary>
    /// Whether all is zero from the last byte read, and the file's last frame too. After a power cut, some file systems
    /// show that for bytes that never reached the disk.
    /// </summary>
    private bool EndsInZeros()
    {
        stream.Position = Math.Min(stream.Position - 1, stream.Length - LastFrame);
        stream.Position = Math.Max(stream.Position, End.Length);
        int next = 0;
        while (next == 0)
            next = stream.ReadByte();
        return next < 0;
    }
}
