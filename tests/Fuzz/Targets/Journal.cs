using System.Text.Json;
using System.Text.Json.Nodes;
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
    // A file of schema 0 is upgraded, and one of schema 1 is not.
    private static readonly TrieJournalOptions Options = new()
    {
        MaxDecodedBytes = 16 << 20,
        SchemaVersion = 1,
        Upgrades = [TrieJournalUpgrade.For<State>(1, MoveMember)],
    };

    public static void Run(byte[] input)
    {
        ReadOnlySpan<byte> between = [0xFE, 0xFE];
        List<byte[]> records = [];
        foreach (Range record in input.AsSpan().Split(between))
            records.Add(input[record]);

        // The same bytes as other collections, which must open or be refused too.
        Unless<InvalidDataException, Timeline<Plain>>(() => Read<Plain>(records));
        if (Unless<InvalidDataException, Timeline<State>>(() => Read<State>(records)) is not { } line)
            return;

        // What opens can be compacted, into a file that opens with the same history.
        Timeline<State> again = Read<State>([Recorder.Whole(line, Options, long.MaxValue)!.Bytes]);
        Require((line.Index, line.Limit, line.CleanIndex) == (again.Index, again.Limit, again.CleanIndex));
        Require(line.States.SequenceEqual(again.States));
        Require(Enumerable.Range(0, line.Count).All(index => line.LabelAt(index) == again.LabelAt(index)));
    }

    private static JsonNode MoveMember(JsonNode state)
    {
        if (state.AsObject().Remove("Old", out JsonNode? moved))
            state["B"] = moved;
        return state;
    }

    private static Timeline<T> Read<T>(List<byte[]> records)
    {
        using var file = new MemoryStream();
        var frames = new FrameWriter(file, JournalFormat.Envelope);
        foreach (byte[] record in records)
        {
            frames.Write(record);
            frames.Finish();
        }

        file.Position = 0;
        return JournalReader.Read<T>(file, Options);
    }

    private sealed record State(
        Trie<State?>? T,
        TrieMap<int, string>? M,
        TrieSet? S,
        SequenceTrie<char, int>? Q,
        TrieList<State?>? L,
        TrieDictionary<int, string>? D,
        string? B,
        State? N);

    private sealed record Plain(
        Dictionary<string, Plain?>? T,
        TrieDictionary<long, string>? M,
        HashSet<string>? S,
        Plain?[]? L,
        JsonElement? N);
}
