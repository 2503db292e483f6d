using System.Text.Json;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie;

/// <summary>How a journal is written and read.</summary>
public sealed class TrieJournalOptions
{
    /// <summary>
    /// What serializes the states; it becomes read-only when first used. Null is the serializer's defaults, with fields
    /// included and NaN allowed. A converter here gives the comparers that the file cannot name. O(1).
    /// </summary>
    public JsonSerializerOptions? Json { get; init; }

    /// <summary>
    /// The most memory that a file may take once decoded, by an estimate; 1 GiB unless set. A save that would pass it
    /// is refused. O(1).
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is set to zero or less.</exception>
    public long MaxDecodedBytes
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
            field = value;
        }
    } = Budget.DefaultLimit;

    /// <summary>
    /// Whether a save waits for the disk; true unless set. If not, it outlives the process, but perhaps not a power
    /// cut. O(1).
    /// </summary>
    public bool FlushToDisk { get; init; } = true;
}
