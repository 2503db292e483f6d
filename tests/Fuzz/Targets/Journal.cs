using PersistentTrie;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Frames;
using PersistentTrie.Formats.Journal;
using static Fuzz.Checks;

namespace Fuzz.Targets;

/// <summary>
/// The input is records, with the bytes FE FE between them. They get valid checksums, or no mutation would be decoded.
/// </summary>
internal static class Journal
{
    private const long Limit = 16 << 20;

    public static void Run(byte[] input)
    {
        ReadOnlySpan<byte> between = [0xFE, 0xFE];
        List<byte[]> records = [];
        foreach (Range record in input.AsSpan().Split(between))
            records.Add(input[record]);
        if (Unless<InvalidDataException, Timeline<State>>(() => Read(records)) is not { } line)
            return;

        // What opens can be compacted, into a file that opens with the same history.
        byte[] compacted = Recorder.Whole(line, JournalJson.From(null), long.MaxValue)!.Bytes;
        Timeline<State> again = Read([compacted]);
        Require((line.Count, line.Index, line.Limit) == (again.Count, again.Index, again.Limit));
        Require(line.StatesFrom(0).SequenceEqual(again.StatesFrom(0)));
    }

    private static Timeline<State> Read(List<byte[]> records)
    {
        using var file = new MemoryStream();
        var frames = new FrameWriter(file, JournalFormat.Envelope);
        foreach (byte[] record in records)
        {
            frames.Write(record);
            frames.Finish();
        }

        file.Position = 0;
        return JournalReader.Read<State>(file, JournalJson.From(null), Limit);
    }

    private sealed record State(Trie<State?>? T, TrieMap<int, string>? M, TrieSet? S, SequenceTrie<char, int>? Q);
}
