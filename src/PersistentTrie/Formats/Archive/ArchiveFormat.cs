using System.Numerics;
using System.Text;

namespace PersistentTrie.Formats.Archive;

/// <summary>
/// The constants of the format that docs/formats.md defines. Stored files depend on every one of them.
/// </summary>
internal static class ArchiveFormat
{
    public const uint Version = 1;

    public static readonly Encoding StrictUtf8 =
        new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>
    /// What a version's changes are applied to: the version before it, or an empty trie with some comparer.
    /// </summary>
    public enum Start : byte
    {
        Previous = 0,
        Ordinal = 1,
        IgnoreCase = 2,
        Alphabet = 3,
    }

    public enum Change : byte
    {
        End = 0,
        Set = 1,
        Remove = 2,
    }

    /// <summary>The high bit and the line ending give away a file that was copied as text.</summary>
    public static ReadOnlySpan<byte> Magic =>
        [0x89, (byte)'P', (byte)'T', (byte)'R', (byte)'I', (byte)'E', (byte)'\r', (byte)'\n'];

    /// <summary>The CRC-32C of some bytes and then these, given that of the first. It is 0 for no bytes.</summary>
    public static uint Checksum(uint before, ReadOnlySpan<byte> bytes)
    {
        uint crc = ~before;
        foreach (byte next in bytes)
            crc = BitOperations.Crc32C(crc, next);
        return ~crc;
    }

    public static InvalidDataException Damaged(string how, Exception? cause = null) =>
        new($"The archive is damaged: {how}.", cause);
}
