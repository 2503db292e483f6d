using System.Text.Json;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Files;

namespace PersistentTrie.Formats.Journal;

/// <summary>What a file holds, and what a writer must know to add to it.</summary>
internal sealed record Contents<T>(Timeline<T> Line)
{
    public Catalog Catalog { get; init; } = new();

    /// <summary>What the file counts for, towards <c>MaxDecodedBytes</c>.</summary>
    public long Cost { get; init; }

    /// <summary>About how many of its bytes the history does not need.</summary>
    public long Spare { get; init; }

    /// <summary>Whether a compaction is known not to lower the cost.</summary>
    public bool IsMinimal { get; init; }

    /// <summary>The format that its header names.</summary>
    public uint Version { get; init; } = JournalFormat.Newest;
}

/// <summary>Replays a file's records on undecoded states, and then decodes only those that are left.</summary>
internal static class JournalReader
{
    private const int MostTries = 5;

    /// <summary>The file is closed before any of the user's code runs, since a compaction may wait for that.</summary>
    public static (Contents<T> Contents, FileEnd End) Load<T>(
        string path, JsonSerializerOptions json, long limit, bool forWriter = false) =>
        Decode<T>(ReplayFile(path, limit), json, limit, forWriter);

    public static Timeline<T> Read<T>(Stream stream, JsonSerializerOptions json, long limit) =>
        Decode<T>(Replay(stream, limit), json, limit, forWriter: false).Contents.Line;

    /// <summary>A writer that cuts off a failed save and adds another can show a reader a mix of the two.</summary>
    private static Replayed ReplayFile(string path, long limit)
    {
        for (int tries = 1; ; tries++)
        {
            using FileStream stream = AtomicFile.OpenRead(path, others: FileShare.ReadWrite);
            if (!stream.CanSeek)
                throw new IOException($"Cannot read '{path}': it is a pipe, socket or device. Copy it to a file.");

            (long, DateTime) Stamp() => (stream.Length, File.GetLastWriteTimeUtc(stream.SafeFileHandle));
            (long, DateTime) before = Stamp();
            try
            {
                return Replay(stream, limit);
            }
            catch (InvalidDataException) when (tries < MostTries && Stamp() != before)
            {
                // Read it again.
            }
        }
    }

    private static Replayed Replay(Stream stream, long limit)
    {
        List<Definition> definitions = [];
        List<Fragment> states = [];
        (int dropped, int index, int stepLimit, long spare) = (0, 0, 0, 0);
        bool isMinimal = true;
        var reader = new RecordReader(stream, limit);
        while (reader.Next() is { } record)
        {
            (int start, int length) = record.Kept;
            if ((long)dropped + start + length > states.Count)
                throw JournalFormat.Envelope.Damaged("a record keeps states that are not there");
            if (record.Index >= (long)length + record.States.Count || record.Index > record.Limit)
                throw JournalFormat.Envelope.Damaged("a history's index is outside its states or over its limit");

            isMinimal &= states.Count == 0 || record.IsMinimalAfter(states.Count - dropped);

            // States that go from the front stay in the list, since taking them out would move all the others.
            dropped += start;
            states.RemoveRange(dropped + length, states.Count - dropped - length);
            states.AddRange(record.States);
            definitions.AddRange(record.Definitions);
            (index, stepLimit, spare) = (record.Index, record.Limit, record.Spare);
        }

        var whole = new Record(definitions, Kept: default, states[dropped..], index, stepLimit, spare);
        return new(whole, reader.Cost, isMinimal, reader.Version, reader.End);
    }

    /// <summary>The catalog is left empty unless it is for a writer.</summary>
    private static (Contents<T> Contents, FileEnd End) Decode<T>(
        Replayed file, JsonSerializerOptions json, long limit, bool forWriter)
    {
        Record whole = file.Whole;
        using var serializer = new FragmentSerializer(json, Costs.MostForFile(limit));
        var decoder = new Decoder(serializer, whole.Definitions);
        var line = Timeline<T>.Of(whole.States.Select(decoder.Decode<T>), whole.Index, whole.Limit);
        Contents<T> contents =
            new(line) { Cost = file.Cost, Spare = whole.Spare, IsMinimal = file.IsMinimal, Version = file.Version };
        if (forWriter)
            contents.Catalog.Extend(whole.Definitions.Count, decoder.Listings);
        return (contents, file.End);
    }

    /// <summary>A file's records as one, and what they told of the file.</summary>
    private sealed record Replayed(Record Whole, long Cost, bool IsMinimal, uint Version, FileEnd End);
}
