using PersistentTrie;
using PersistentTrie.Formats.Archive;
using PersistentTrie.Formats.Frames;
using static Fuzz.Checks;

namespace Fuzz.Targets;

/// <summary>The input is an archive's content. It gets valid checksums, or no mutation would be decoded.</summary>
internal static class Archive
{
    public static void Run(byte[] input)
    {
        using MemoryStream first = new(), second = new();
        var frames = new FrameWriter(first, ArchiveFormat.Envelope);
        frames.Write(input);
        frames.Finish();
        if (Unless<InvalidDataException, Trie<string>[]>(() => Read(first)) is { } versions)
        {
            TrieArchive.Write(second, versions, (writer, value) => writer.Write(value));
            Require(Read(second).SequenceEqual(versions));
        }
    }

    private static Trie<string>[] Read(MemoryStream stream)
    {
        var options = new TrieArchiveOptions<string> { MaxDecodedBytes = 16 << 20 };
        return [.. TrieArchive.Read(new MemoryStream(stream.ToArray()), reader => reader.ReadString(), options)];
    }
}
