using System.IO.Compression;
using System.Text;
using System.Text.Json;
using PersistentTrie.Formats.Archive;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Tests;

public class ArchiveTests
{
    private static readonly Trie<int> First = TrieOf("", "car", "cart", "é\uD83D", "\U0001F600");

    private static readonly Trie<int>[] Stored =
    [
        First, First.Remove("car").SetItem("cart", -1), First.Remove("car").SetItem("cart", -1),
        Trie.CreateRange(StringComparer.OrdinalIgnoreCase, TrieOf("Key")),
        Trie.CreateRange(StringComparer.OrdinalIgnoreCase, TrieOf("KEY")),
        Trie.CreateRange(Alphabet.Of("TGCA"), TrieOf("A", "T")),
        [],
    ];

    internal static byte[] Write(params IEnumerable<Trie<int>> versions) =>
        Write(versions, (writer, value) => writer.Write(value));

    internal static ImmutableArray<Trie<int>> Read(byte[] archive, long limit = 1 << 30) =>
        TrieArchive.Read(new MemoryStream(archive), reader => reader.ReadInt32(), new() { MaxDecodedBytes = limit });

    [Fact]
    public void The_first_format_loads_and_is_still_written()
    {
        AssertExactly(Stored, TrieArchive.Load("Fixtures/archive-v1.ptrie", reader => reader.ReadInt32()));
        Assert.Equal(File.ReadAllBytes("Fixtures/archive-v1.ptrie"), Write(Stored));
    }

    [Property]
    public void Any_versions_come_back_exactly(TrieFamily<int> family, Trie<int> unrelated)
    {
        Trie<int> folding = Trie<int>.Empty.WithComparers(StringComparer.OrdinalIgnoreCase);
        Trie<int>[] versions = [.. family.Versions, unrelated, .. family.Versions.Select(folding.SetItems)];
        AssertExactly(versions, Read(Write(versions)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(33)]
    [InlineData(2000)]
    public void A_history_with_a_cleared_version_comes_back(int count)
    {
        Trie<int>[] versions = [Counting(count), Counting(count).Clear(), Counting(count), [], []];
        AssertExactly(versions, Read(Write(versions)));
    }

    [Fact]
    public void Versions_take_the_space_of_their_changes_and_share_structure_again()
    {
        Trie<int> large = Counting(20_000);
        Trie<int>[] versions =
            [large, .. Enumerable.Range(0, 5).Select(i => large = large.SetItem(Numbered(i * 3000), -1))];
        byte[] archive = Write(versions);
        Assert.InRange(archive.Length - Write(versions[0]).Length, 50, 120);

        ImmutableArray<Trie<int>> loaded = Read(archive);
        AssertExactly(versions, loaded);
        byte[] first = Write(versions[0]);
        Assert.InRange(BytesAllocatedBy(() => Read(archive)), 0, 1.05 * BytesAllocatedBy(() => Read(first)));
        Assert.Empty(Read(Write()));
    }

    [Fact]
    public void Values_are_told_apart_by_their_bytes()
    {
        Trie<decimal>[] scales = [[Pair("k", 1.0m)], [Pair("k", 1.00m)]];
        var parity = EqualityComparer<decimal>.Create((a, b) => a % 2 == b % 2);
        var loaded = TrieArchive.Read(
            new MemoryStream(Write(scales, (writer, value) => writer.Write(value))),
            reader => reader.ReadDecimal(),
            new() { ValueComparer = parity });
        Assert.Equal([1, 2], loaded.Select(version => (int)version["k"].Scale));
        Assert.Same(parity, loaded[1].ValueComparer);

        Trie<byte[]>[] twins = [[Pair("k", new byte[200_000])], [Pair("k", new byte[200_000])]];
        byte[] archive = Write(twins, (writer, value) => writer.Write(value));
        Assert.InRange(archive.Length, 200_000, 200_100);
        Assert.Equal(
            200_000, TrieArchive.Read(new MemoryStream(archive), reader => reader.ReadBytes(200_000))[1]["k"].Length);
        Assert.Throws<EncoderFallbackException>(
            () => Write<string>([[Pair("k", "\uD83D")]], (writer, value) => writer.Write(value)));
    }

    [Fact]
    public void Streams_need_not_seek_and_are_left_open_just_after_the_archive()
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            TrieArchive.Write(zip, Stored, (writer, value) => writer.Write(value));
            zip.WriteByte(42);
        }

        using var unzip = new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        AssertExactly(Stored, TrieArchive.Read(unzip, reader => reader.ReadInt32()));
        Assert.Equal(42, unzip.ReadByte());
    }

    [Fact]
    public void Every_cut_and_every_flipped_bit_is_refused_before_a_value_is_decoded()
    {
        byte[] whole = Write(Stored);
        static object Open(byte[] bytes) =>
            TrieArchive.Read<int>(
                new MemoryStream(bytes), _ => throw new InvalidOperationException("A value was decoded."));
        for (int length = 0; length < whole.Length; length++)
            Throws<InvalidDataException>("cut short", () => Open(whole[..length]));
        for (int bit = 0; bit < 8 * whole.Length; bit++)
        {
            Throws<InvalidDataException>(
                "damaged",
                () => Open([.. whole.Select((value, i) => (byte)(i == bit / 8 ? value ^ (1 << (bit % 8)) : value))]));
        }
    }

    [Fact]
    public void A_newer_format_is_called_newer()
    {
        byte[] header = [.. ArchiveFormat.Envelope.Magic, 2, 0, 0, 0];
        Throws<InvalidDataException>(
            "newer format 2", () => Read([.. header, .. BitConverter.GetBytes(Envelope.Checksum(0, header))]));
        Assert.Equal(0xE3069283, Envelope.Checksum(0, "123456789"u8));
    }

    [Theory]
    [InlineData("00 00 00", "continues from another")]
    [InlineData("09", "unknown start")]
    [InlineData("01 07", "unknown kind")]
    [InlineData("01", "ends inside")]
    [InlineData("01 01 01 00", "most possible is 0")]
    [InlineData("01 01 00 FFFFFFFF07", "ends inside")]
    [InlineData("01 01 00 FFFFFFFFFF01", "five bytes")]
    [InlineData("01 01 00 01 808004", "most possible is 65535")]
    [InlineData("01 01 00 00 FFFFFFFF07", "ends inside")]
    [InlineData("01 01 00 00 03 000000 00 01", "not read as it was written")]
    [InlineData("01 01 00 00 05 0000000000 00 01", "Only 4 of its 5 bytes")]
    [InlineData("01 02 00 00 00 00", "not there")]
    [InlineData("01 00 01", "0 entries where 1")]
    [InlineData("03 02 61 61 00 00", "repeated")]
    [InlineData("03 01 61 01 00 01 62 04 00000000 00 01", "'b'")]
    public void Content_with_valid_checksums_is_still_checked(string content, string fault) =>
        Throws<InvalidDataException>(fault, () => Read(Seal(Convert.FromHexString(content.Replace(" ", "")))));

    [Fact]
    public void Whatever_the_bytes_make_a_reader_throw_is_the_files_fault()
    {
        byte[] archive = Write<string>([[Pair("k", "\U0001F600")]], (writer, value) => writer.Write(value.AsSpan()));
        Func<BinaryReader, object>[] readers =
        [
            reader => reader.ReadChar(),
            reader => reader.PeekChar(),
            reader => reader.ReadDecimal(),
            reader => new DateTime(reader.ReadInt32()),
            reader => new byte[reader.ReadInt32()],
            reader => "abc"[reader.ReadByte()],
            reader => new Dictionary<byte, int>()[reader.ReadByte()],
            reader => JsonSerializer.Deserialize<int>(reader.ReadBytes(4)),
            reader => reader.ReadByte() == 1 ? 1 : throw new NotSupportedException(),
        ];
        Assert.All(readers, read => Assert.NotNull(Throws<InvalidDataException>(
            "\"k\"", () => TrieArchive.Read(new MemoryStream(archive), read)).InnerException));
    }

    [Fact]
    public void What_the_bytes_did_not_cause_is_not_blamed_on_them()
    {
        static object Open(Func<BinaryReader, int> read) => TrieArchive.Read(new MemoryStream(Write(First)), read);
        Assert.Throws<NotSupportedException>(() => Open(_ => throw new NotSupportedException()));
        Assert.Throws<OperationCanceledException>(
            () => Open(reader => reader.ReadInt32() < 0 ? 0 : throw new OperationCanceledException()));
        Throws<InvalidOperationException>("Leave both open", () => Open(reader =>
        {
            using (reader)
                return reader.ReadInt32();
        }));
    }

    [Fact]
    public void A_count_that_the_value_cannot_hold_allocates_nothing()
    {
        byte[] greedy = Write(TrieOf("k").SetItem("k", int.MaxValue / 2));
        object Open() => TrieArchive.Read(new MemoryStream(greedy), reader => reader.ReadBytes(reader.ReadInt32()));
        Assert.InRange(BytesAllocatedBy(() => Assert.Throws<InvalidDataException>(Open)), 0, 100_000);
    }

    internal static byte[] Write<T>(IEnumerable<Trie<T>> versions, Action<BinaryWriter, T> writeValue)
    {
        using var stream = new MemoryStream();
        TrieArchive.Write(stream, versions, writeValue);
        return stream.ToArray();
    }

    internal static byte[] Seal(byte[] content)
    {
        using var stream = new MemoryStream();
        var frames = new FrameWriter(stream, ArchiveFormat.Envelope);
        frames.Write(content);
        frames.Finish();
        return stream.ToArray();
    }

    private static void AssertExactly(Trie<int>[] expected, ImmutableArray<Trie<int>> actual)
    {
        AssertSequence(expected, actual);
        AssertSequence(expected.SelectMany(version => version.Keys), actual.SelectMany(version => version.Keys));
    }
}
