using System.Runtime.Serialization;
using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Frames;
using PersistentTrie.Formats.Journal;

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
    /// Whether a save waits for the disk; true unless set. If false, a save survives the end of the process, but
    /// perhaps not a power cut. O(1).
    /// </summary>
    public bool FlushToDisk { get; init; } = true;

    /// <summary>
    /// The version of the program's own types, which the file keeps; 0 unless set. A file of a lower one goes through
    /// <see cref="Upgrades"/>, and one of a higher one is refused. O(1).
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is set to less than zero.</exception>
    public int SchemaVersion
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            field = value;
        }
    }

    /// <summary>
    /// The changes that bring an older file to <see cref="SchemaVersion"/>. They run from the lowest version up, and
    /// within one version in the order given. They are code, so a serializer of these options leaves them out. O(1) to
    /// get; setting it takes a copy.
    /// </summary>
    /// <exception cref="ArgumentNullException">It is set to null, or to a list that holds null.</exception>
    [JsonIgnore]
    [IgnoreDataMember]
    public IReadOnlyList<TrieJournalUpgrade> Upgrades
    {
        get;
        init => field = [.. NotNull(value).Select(each => each ?? throw new ArgumentNullException(nameof(value)))];
    } = [];

    /// <summary>Null is the defaults. It checks what no one property can, since they may be set in any order.</summary>
    internal static TrieJournalOptions Checked(TrieJournalOptions? options)
    {
        options ??= new();
        int newest = options.SchemaVersion;
        if (options.Upgrades.FirstOrDefault(each => each.ToVersion < 1 || each.ToVersion > newest) is { } stray)
            throw new ArgumentException($"The {stray} is outside 1 to the SchemaVersion, {newest}.", nameof(options));

        // Options that cannot serialize are refused before any file is touched.
        JournalJson.From(options.Json);
        return options;
    }

    internal TrieJournalUpgrade[] UpgradesAfter(int version) =>
        [.. Upgrades.Where(upgrade => upgrade.ToVersion > version).OrderBy(upgrade => upgrade.ToVersion)];
}
