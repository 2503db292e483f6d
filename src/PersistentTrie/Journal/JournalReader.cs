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

    /// <summary>A writer that cuts off a failed save and adds another can show a reader a mix of the two.</summary>
    public static (Contents<T> Contents, FileEnd End) Load<T>(
        string path, JsonSerializerOptions json, long limit, bool forWriter = false)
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
                return Read<T>(stream, json, limit, forWriter);
            }
            catch (InvalidDataException) when (tries < MostTries && Stamp() != before)
            {
                // Read it again.
            }
        }
    }

    /// <summary>The catalog is left empty unless it is for a writer.</summary>
    public static (Contents<T> Contents, FileEnd End) Read<T>(
        Stream stream, JsonSerializerOptions json, long limit, bool forWriter = false)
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

        using var serializer = new FragmentSerializer(json, Costs.MostForFile(limit));
        var decoder = new Decoder(serializer, definitions);
        var line = Timeline<T>.Of(states.Skip(dropped).Select(decoder.Decode<T>), index, stepLimit);
        Contents<T> contents =
            new(line) { Cost = reader.Cost, Spare = spare, IsMinimal = isMinimal, Version = reader.Version };
        if (forWriter)
            contents.Catalog.Extend(definitions.Count, decoder.Listings);
        return (contents, reader.End);
    }
}
