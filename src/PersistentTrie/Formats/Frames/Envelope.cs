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
    /// <summary>The CRC-32C of some bytes and then these, given that of the first. It is 0 for no bytes.</summary>
    public static uint Checksum(uint before, ReadOnlySpan<byte> bytes)
    {
        uint crc = ~before;
        foreach (byte next in bytes)
            crc = BitOperations.Crc32C(crc, next);
        return ~crc;
    }

    public InvalidDataException Damaged(string how, Exception? cause = null) =>
        new($"The {Name} is damaged: {how}.", cause);

    public InvalidDataException CutShort() => new($"The {Name} is cut short.");
}
