using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Archive;

/// <summary>Reads and verifies an archive's whole envelope, and only then hands out its content.</summary>
internal sealed class ContentReader
{
    private readonly Budget _budget;
    private readonly Queue<byte[]> _frames = [];
    private ReadOnlyMemory<byte> _frame;

    public ContentReader(Stream stream, Budget budget)
    {
        _budget = budget;
        var reader = new FrameReader(stream, ArchiveFormat.Envelope);
        byte[] frame;
        do
        {
            frame = reader.ReadFrame(length => budget.Spend(SizeEstimate.Frame(length)))
                ?? throw ArchiveFormat.Envelope.CutShort();
            _frames.Enqueue(frame);
            Remaining += frame.Length;
        }
        while (frame.Length > 0);
    }

    /// <summary>The bytes of content not yet handed out.</summary>
    public long Remaining { get; private set; }

    public byte ReadByte()
    {
        Require(1);
        return Next(1)[0];
    }

    /// <summary>Seven bits a byte, lowest first, as <see cref="BinaryWriter.Write7BitEncodedInt"/> writes.</summary>
    public int ReadNumber(int most = int.MaxValue)
    {
        long number = 0;
        for (int shift = 0; shift < 35; shift += 7)
        {
            byte next = ReadByte();
            number |= (long)(next & 0x7F) << shift;
            if (next < 0x80)
            {
                return number <= most
                    ? (int)number
                    : throw ArchiveFormat.Damaged($"it has {number} where the most possible is {most}");
            }
        }

        throw ArchiveFormat.Damaged("a number runs past five bytes");
    }

    /// <summary>A count of items that each take a byte or more, and so cannot outnumber the bytes left.</summary>
    public int ReadLength()
    {
        int length = ReadNumber();
        Require(length);
        return length;
    }

    /// <summary>The count must come from <see cref="ReadLength"/>.</summary>
    public void CopyTo(Stream target, int count)
    {
        while (count > 0)
        {
            ReadOnlySpan<byte> part = Next(count);
            target.Write(part);
            count -= part.Length;
        }
    }

    private void Require(int count)
    {
        if (count > Remaining)
            throw ArchiveFormat.Damaged("its content ends inside a version");
    }

    private ReadOnlySpan<byte> Next(int most)
    {
        if (_frame.IsEmpty)
        {
            _frame = _frames.Dequeue();
            _budget.Refund(SizeEstimate.Frame(_frame.Length));
        }

        ReadOnlySpan<byte> part = _frame.Span[..Math.Min(most, _frame.Length)];
        _frame = _frame[part.Length..];
        Remaining -= part.Length;
        return part;
    }
}
