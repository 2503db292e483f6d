using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>Reads a file's whole records, and passes over what a save that was cut off left after them.</summary>
internal sealed class RecordReader(Stream stream, Budget budget)
{
    private readonly FrameReader _frames = new(stream, JournalFormat.Envelope);
    private long _frameStart;

    /// <summary>The format that the header names.</summary>
    public uint Version => _frames.Version;

    public FileEnd End { get; private set; }

    /// <summary>What the records so far count for.</summary>
    public long Cost { get; private set; }

    public Record? Next(int earlierSteps)
    {
        // The first record is put in place whole, so no crash can explain a fault in it.
        bool isFirst = End.Length == 0;
        byte[]? content;
        try
        {
            content = ReadContent();
        }
        catch (InvalidDataException) when (!isFirst && PowerCut.Explains(stream, End.Length, _frameStart))
        {
            return null;
        }

        if (content is null)
            return isFirst ? throw JournalFormat.Envelope.CutShort() : null;

        budget.Refund(Costs.OfUnparsedByte * content.Length);
        var record = Record.Read(content, stream.Position, earlierSteps, cost =>
        {
            budget.Spend(cost);
            Cost += cost;
        });
        End = new(stream.Position, _frames.Checksum);
        return record;
    }

    private byte[]? ReadContent()
    {
        using var content = new MemoryStream();
        while (true)
        {
            _frameStart = stream.Position;
            if (_frames.ReadFrame(length => budget.Spend(Costs.OfUnparsedByte * length)) is not { } frame)
                return null;
            if (frame.Length == 0)
                return content.ToArray();
            content.Write(frame);
        }
    }
}
