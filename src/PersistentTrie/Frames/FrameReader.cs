using System.Buffers.Binary;

namespace PersistentTrie.Formats.Frames;

/// <summary>Reads and verifies what <see cref="FrameWriter"/> wrote. It reads no further than it must.</summary>
internal sealed class FrameReader
{
    private readonly Stream _stream;
    private readonly Envelope _envelope;

    /// <summary>Reads the header.</summary>
    public FrameReader(Stream stream, Envelope envelope)
    {
        (_stream, _envelope) = (stream, envelope);
        foreach (byte expected in envelope.Magic)
        {
            if ((Take(1) ?? throw envelope.CutShort())[0] != expected)
                throw new InvalidDataException($"This is not a trie {envelope.Name}, or its first bytes are damaged.");
        }

        if (TakeNumber() is not { } version || !TryVerify())
            throw envelope.CutShort();
        if (version == 0)
            throw envelope.Damaged("there is no format 0");
        if (version > envelope.Version)
        {
            throw new InvalidDataException(
                $"The {envelope.Name} has the newer format {version}; this release reads format {envelope.Version}.");
        }

        (Version, Checksum) = (version, envelope.FirstChecksum);
    }

    public uint Version { get; }

    /// <summary>That of all read so far, which a writer needs in order to go on from here.</summary>
    public uint Checksum { get; private set; }

    /// <summary>The length in a frame's first four bytes, or null if it fails its check.</summary>
    public static int? LengthIn(uint head) => (ushort)head == (ushort)~(head >> 16) ? (ushort)head : null;

    /// <summary>The content of the next frame, or null if the stream ends before that does.</summary>
    /// <param name="admit">Is given the content's length before it is allocated.</param>
    public byte[]? ReadFrame(Action<int> admit)
    {
        if (TakeNumber() is not { } head)
            return null;

        int length = LengthIn(head) ?? throw _envelope.Damaged("the length of a frame fails its check");
        admit(length);
        return Take(length) is { } content && TryVerify() ? content : null;
    }

    /// <summary>False if the stream ends first.</summary>
    private bool TryVerify()
    {
        uint expected = Checksum;
        uint? found = TakeNumber();
        Checksum = expected;
        if (found is not null && found != expected)
            throw _envelope.Damaged("a checksum does not match");
        return found is not null;
    }

    private uint? TakeNumber() =>
        Take(sizeof(uint)) is { } bytes ? BinaryPrimitives.ReadUInt32LittleEndian(bytes) : null;

    private byte[]? Take(int count)
    {
        byte[] bytes = new byte[count];
        if (_stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false) < count)
            return null;
        Checksum = Envelope.Checksum(Checksum, bytes);
        return bytes;
    }
}
