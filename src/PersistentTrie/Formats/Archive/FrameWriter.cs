using System.Buffers.Binary;

namespace PersistentTrie.Formats.Archive;

/// <summary>
/// Writes an archive's envelope: a header, then the content in frames that each end with a checksum of all so far.
/// </summary>
internal sealed class FrameWriter
{
    private readonly Stream _stream;
    private uint _checksum;

    public FrameWriter(Stream stream)
    {
        _stream = stream;
        Put(ArchiveFormat.Magic);
        Put(ArchiveFormat.Version);
        PutChecksum();
    }

    public void Write(ReadOnlySpan<byte> content)
    {
        while (!content.IsEmpty)
        {
            int length = Math.Min(content.Length, ushort.MaxValue);
            PutFrame(content[..length]);
            content = content[length..];
        }
    }

    /// <summary>Without the empty frame that this writes, an archive reads as cut short.</summary>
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
        uint checksum = _checksum;
        Put(checksum);
        _checksum = checksum;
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
        _checksum = ArchiveFormat.Checksum(_checksum, bytes);
    }
}
