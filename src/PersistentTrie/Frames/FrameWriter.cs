using System.Buffers.Binary;

namespace PersistentTrie.Formats.Frames;

/// <summary>
/// Writes a header, then the content in frames that each end with a checksum of all so far.
/// </summary>
internal sealed class FrameWriter
{
    public const int LongestContent = ushort.MaxValue;

    private readonly Stream _stream;

    /// <summary>Begins a file.</summary>
    public FrameWriter(Stream stream, Envelope envelope)
        : this(stream, envelope.FirstChecksum) => stream.Write(envelope.Header(envelope.Version));

    /// <summary>Goes on with a file whose last frame had this checksum.</summary>
    public FrameWriter(Stream stream, uint checksum) => (_stream, Checksum) = (stream, checksum);

    public uint Checksum { get; private set; }

    public void Write(ReadOnlySpan<byte> content)
    {
        while (!content.IsEmpty)
        {
            int length = Math.Min(content.Length, LongestContent);
            PutFrame(content[..length]);
            content = content[length..];
        }
    }

    /// <summary>Without the empty frame that this writes, the content before it reads as cut short.</summary>
    public void Finish()
    {
        PutFrame([]);
        _stream.Flush();
    }

    private void PutFrame(ReadOnlySpan<byte> content)
    {
        // The complement lets a reader tell a damaged length from a cut file.
        Put((uint)(content.Length | (~content.Length << 16)));
        Put(content);
        PutChecksum();
    }

    private void PutChecksum()
    {
        uint checksum = Checksum;
        Put(checksum);
        Checksum = checksum;
    }

    private void Put(uint number)
    {
        Span<byte> bytes = stackalloc byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32LittleEndian(bytes, number);
        Put(bytes);
    }

    private void Put(ReadOnlySpan<byte> bytes)
    {
        _stream.Write(bytes);
        Checksum = Envelope.Checksum(Checksum, bytes);
    }
}
