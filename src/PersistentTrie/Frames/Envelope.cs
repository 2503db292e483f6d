using System.Buffers.Binary;
using System.Numerics;

namespace PersistentTrie.Formats.Frames;

/// <summary>
/// One kind of file that is made of a header and checksummed frames, as docs/formats.md defines them.
/// </summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Magic">Its first bytes. A high bit and a line ending give away a file that was copied as text.</param>
/// <param name="Version">The newest format, which is the one written.</param>
internal sealed record Envelope(string Name, byte[] Magic, uint Version)
{
    /// <summary>
    /// What the frames' checksums run on from: that of a header of version 1, whatever the file's own is. So a version
    /// can be raised by writing the header alone.
    /// </summary>
    public uint FirstChecksum => BinaryPrimitives.ReadUInt32LittleEndian(Header(1).AsSpan(^sizeof(uint)));

    /// <summary>The CRC-32C of some bytes and then these, given that of the first. It is 0 for no bytes.</summary>
    public static uint Checksum(uint before, ReadOnlySpan<byte> bytes)
    {
        uint crc = ~before;
        foreach (byte next in bytes)
            crc = BitOperations.Crc32C(crc, next);
        return ~crc;
    }

    /// <summary>The magic, a version, and their checksum.</summary>
    public byte[] Header(uint version)
    {
        byte[] header = [.. Magic, .. new byte[2 * sizeof(uint)]];
        BinaryPrimitives.WriteUInt32LittleEndian(header.AsSpan(Magic.Length), version);
        uint checksum = Checksum(0, header.AsSpan(..^sizeof(uint)));
        BinaryPrimitives.WriteUInt32LittleEndian(header.AsSpan(^sizeof(uint)), checksum);
        return header;
    }

    public InvalidDataException Damaged(string how, Exception? cause = null) =>
        new($"The {Name} is damaged: {how}.", cause);

    public InvalidDataException CutShort() => new($"The {Name} is cut short.");
}
