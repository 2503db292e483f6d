using PersistentTrie.Formats.Archive;
using PersistentTrie.Formats.Files;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie;

/// <summary>
/// Stores many versions of a trie in one stream, each as its changes from the one before. The loaded versions share
/// structure again.
/// </summary>
/// <remarks>
/// Each version comes back with its key comparer, the spelling of its keys, and values that differ though they compare
/// equal. Streams need not seek, and are left open. A null argument is an <see cref="ArgumentNullException"/>.
/// </remarks>
/// <example><code>
/// Trie&lt;int&gt; first = [new("tea", 1)];
/// var stream = new MemoryStream();
/// TrieArchive.Write(stream, [first, first.Add("milk", 2)], (writer, value) => writer.Write(value));
/// stream.Position = 0;
/// Console.WriteLine(TrieArchive.Read(stream, reader => reader.ReadInt32())[1]); // => Trie(2) ["milk": 2, "tea": 1]
/// </code></example>
public static class TrieArchive
{
    /// <summary>
    /// Stores the first version whole, and each later one as its changes from the one before. O(n·k), plus O(d·k) for
    /// each.
    /// </summary>
    /// <param name="stream">Where to write, from its position on.</param>
    /// <param name="versions">Any tries, related or not, and any number.</param>
    /// <param name="writeValue">
    /// It must write the same bytes for the same value, and may be called more than once for it.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A version is null, or a value holds text that UTF-8 cannot encode.
    /// </exception>
    public static void Write<TValue>(
        Stream stream, IEnumerable<Trie<TValue>> versions, Action<BinaryWriter, TValue> writeValue)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(versions);
        ArgumentNullException.ThrowIfNull(writeValue);
        using var writer = new ArchiveWriter<TValue>(stream, writeValue);
        writer.Write(versions);
    }

    /// <summary>
    /// Verifies a whole archive, then decodes its versions, and leaves the stream just after it. O(decoded size).
    /// </summary>
    /// <param name="stream">Where to read, from its position on.</param>
    /// <param name="readValue">It must read exactly what was written for one value.</param>
    /// <param name="options">The comparers and the limit on size; null for the defaults.</param>
    /// <exception cref="InvalidDataException">
    /// The archive is cut short, damaged, too large or of a newer format; a value was not read as it was written; or
    /// the key comparer cannot hold all the keys of a version.
    /// </exception>
    public static ImmutableArray<Trie<TValue>> Read<TValue>(
        Stream stream, Func<BinaryReader, TValue> readValue, TrieArchiveOptions<TValue>? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(readValue);
        using var reader = new ArchiveReader<TValue>(stream, readValue, options ?? new());
        return reader.ReadVersions();
    }

    /// <summary>
    /// Like <see cref="Write"/>, but to a temporary file that then replaces the target. A failed or killed save leaves
    /// the old file whole. Symbolic links are followed. On Unix the owner, group and permissions stay, and on Windows a
    /// hidden file stays hidden.
    /// </summary>
    /// <param name="path">The archive's file.</param>
    /// <param name="versions">Any tries, related or not, and any number.</param>
    /// <param name="writeValue">
    /// It must write the same bytes for the same value, and may be called more than once for it.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A version is null, or a value holds text that UTF-8 cannot encode.
    /// </exception>
    /// <exception cref="IOException">
    /// The file cannot be written, is not a regular file, or has another name by a hard link. On Windows, also if
    /// another program keeps it open for two seconds.
    /// </exception>
    /// <exception cref="UnauthorizedAccessException">
    /// The file is read-only, its folder may not be written to, or its owner and group could not be kept.
    /// </exception>
    public static void Save<TValue>(
        string path, IEnumerable<Trie<TValue>> versions, Action<BinaryWriter, TValue> writeValue)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(versions);
        ArgumentNullException.ThrowIfNull(writeValue);
        AtomicFile.Replace(path, stream => Write(stream, versions, writeValue));
    }

    /// <summary>Like <see cref="Read"/>, from a file that holds one archive and nothing else.</summary>
    /// <param name="path">The archive's file.</param>
    /// <param name="readValue">It must read exactly what was written for one value.</param>
    /// <param name="options">The comparers and the limit on size; null for the defaults.</param>
    /// <exception cref="InvalidDataException">
    /// The archive is cut short, damaged, too large or of a newer format; a value was not read as it was written; or
    /// the key comparer cannot hold all the keys of a version.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be read.</exception>
    public static ImmutableArray<Trie<TValue>> Load<TValue>(
        string path, Func<BinaryReader, TValue> readValue, TrieArchiveOptions<TValue>? options = null)
    {
        ArgumentNullException.ThrowIfNull(readValue);
        using FileStream stream = AtomicFile.OpenRead(path);
        using var reader = new ArchiveReader<TValue>(stream, readValue, options ?? new());
        if (stream.ReadByte() >= 0)
            throw ArchiveFormat.Damaged("more bytes follow its end");

        // The reader has all the bytes by now, so no save has to wait while they are decoded.
        stream.Dispose();
        return reader.ReadVersions();
    }
}

/// <summary>How to read an archive.</summary>
/// <typeparam name="TValue">The type of the tries' values.</typeparam>
public sealed class TrieArchiveOptions<TValue>
{
    /// <summary>
    /// What the loaded versions compare values with, since an archive does not hold it; null is the default. O(1).
    /// </summary>
    public IEqualityComparer<TValue>? ValueComparer { get; init; }

    /// <summary>
    /// What every loaded version orders its keys by; null gives each the comparer that it was saved with. An archive
    /// is refused if this comparer takes two of a version's keys for one, or its alphabet lacks a letter of one. Any
    /// archive loads under <see cref="StringComparer.Ordinal"/>. O(1).
    /// </summary>
    /// <exception cref="ArgumentException">
    /// It is set to a comparer other than <see cref="StringComparer.Ordinal"/>,
    /// <see cref="StringComparer.OrdinalIgnoreCase"/> or an <see cref="Alphabet"/>.
    /// </exception>
    public StringComparer? KeyComparer
    {
        get;
        init => field = value is null ? null : Trie<TValue>.Empty.WithComparers(value).KeyComparer;
    }

    /// <summary>
    /// The most memory that an archive may take once decoded, by the reader's estimate; 1 GiB unless set. O(1).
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
}
