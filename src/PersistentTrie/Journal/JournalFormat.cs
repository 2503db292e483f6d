using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>
/// The constants of the format that docs/journal-format.md defines. Stored files depend on every one of them.
/// </summary>
internal static class JournalFormat
{
    public const int Newest = 2;

    /// <summary>The most collections inside one another.</summary>
    public const int DeepestNesting = 10_000;

    /// <summary>The least JSON, in bytes, of a member that is stored apart from the value that holds it.</summary>
    public const int LargeMember = 1024;

    public static readonly Envelope Envelope = new("journal", [0x89, .. "PTJNL\r\n"u8], Newest);

    /// <summary>
    /// Starts each record of format 2, which may follow records of format 1. Those start with a count, which is never
    /// spelled so.
    /// </summary>
    public static ReadOnlySpan<byte> RecordMark => [0x80, 0x00];
}

/// <summary>Where a reader finds a stored collection's comparer.</summary>
internal enum ComparerSource : byte
{
    Default = 0,
    Converter = 1,
    IgnoreCase = 2,
    Alphabet = 3,
    Ordinal = 4,
}

/// <summary>How a key or a symbol is spelled.</summary>
internal enum AtomForm : byte
{
    Fragment = 0,
    Text = 1,
}

/// <summary>What a change does to its key.</summary>
internal enum ChangeForm : byte
{
    Remove = 0,
    Set = 1,
}
