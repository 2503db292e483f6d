using System.Text;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Archive;

/// <summary>
/// The constants of the format that docs/formats.md defines. Stored files depend on every one of them.
/// </summary>
internal static class ArchiveFormat
{
    public static readonly Envelope Envelope = new("archive", [0x89, .. "PTRIE\r\n"u8], Version: 1);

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

    public static InvalidDataException Damaged(string how, Exception? cause = null) => Envelope.Damaged(how, cause);
}
