using PersistentTrie.Collections;
using PersistentTrie.Formats.Files;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>What a file holds, and what a writer must know to add to it.</summary>
internal sealed record Contents<T>(Timeline<T> Line, int Schema)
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

/// <summary>A file as it was read. The states are upgraded, and the schema is still the file's.</summary>
internal sealed record Loaded<T>(Contents<T> Contents, FileEnd End, UnreadMembers Unread);

/// <summary>Why a file is read.</summary>
internal enum Purpose
{
    Load,

    /// <summary>To add to it, which takes a catalog.</summary>
    Write,

    /// <summary>To load the records before any damage.</summary>
    Salvage,
}

/// <summary>Replays a file's records on undecoded states, and then decodes only those that are left.</summary>
internal static class JournalReader
{
    private const int MostTries = 5;

    /// <summary>The file is closed before any of the user's code runs, since a compaction may wait for that.</summary>
    public static Loaded<T> Load<T>(string path, TrieJournalOptions options, Purpose purpose) =>
        Decode<T>(ReplayFile(path, options.MaxDecodedBytes, purpose), options, purpose);

    public static Timeline<T> Read<T>(Stream stream, TrieJournalOptions options) =>
        Decode<T>(Replay(stream, options.MaxDecodedBytes, Purpose.Load), options, Purpose.Load).Contents.Line;

    /// <summary>A writer that cuts off a failed save and adds another can show a reader a mix of the two.</summary>
    private static Replayed ReplayFile(string path, long limit, Purpose purpose)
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
                return Replay(stream, limit, purpose);
            }
            catch (InvalidDataException) when (tries < MostTries && Stamp() != before)
            {
                // Read it again.
            }
        }
    }

    private static Replayed Replay(Stream stream, long limit, Purpose purpose)
    {
        Budget budget = Costs.BudgetOfReader(limit);
        var reader = new RecordReader(stream, budget);
        List<Definition> definitions = [];
        Replayed? file = null;
        try
        {
            while (reader.Next(file?.Line.Count ?? 0) is { } record)
            {
                bool isMinimal = file is null || (file.IsMinimal && record.IsMinimal);
                file = new(After(record, file?.Line.Steps ?? []), record, isMinimal, reader, new(definitions, budget));
                definitions.AddRange(record.Definitions);
            }
        }
        catch (InvalidDataException) when (purpose == Purpose.Salvage && file is not null && !budget.IsSpent)
        {
            // The records so far are whole.
        }

        return file!;
    }

    private static Timeline<Fragment> After(Record record, TrieList<Step<Fragment>> earlier)
    {
        TrieList<Step<Fragment>> steps = record.Splices.Aggregate(earlier, (made, splice) => splice.ApplyTo(made));
        if (record.Index >= steps.Count || record.Index > record.Limit)
            throw JournalFormat.Envelope.Damaged("a history's index is outside its states or over its limit");
        if (record.CleanIndex >= steps.Count)
            throw JournalFormat.Envelope.Damaged("a history's mark is outside its states");
        return new(steps, record.Index, record.Limit, record.CleanIndex);
    }

    private static Loaded<T> Decode<T>(Replayed file, TrieJournalOptions options, Purpose purpose)
    {
        (Timeline<Fragment> line, int schema) = (file.Line, file.Last.Schema);
        if (schema > options.SchemaVersion)
        {
            throw new InvalidDataException(
                $"The journal has the SchemaVersion {schema}, and these options have {options.SchemaVersion}. Open it "
                + "with the version of the program that wrote it, or a later one.");
        }

        using var json = new FragmentSerializer(
            JournalJson.From(options.Json), Costs.MostForFile(options.MaxDecodedBytes));
        var decoder = new Decoder(json, file.Definitions, options.UpgradesAfter(schema));
        var steps = line.Steps.Select(step => new Step<T>(decoder.Decode<T>(step.State), step.Label));
        Contents<T> contents = new(new([.. steps], line.Index, line.Limit, line.CleanIndex), schema)
        {
            Cost = file.Reader.Cost,
            Spare = file.Last.Spare,
            IsMinimal = file.IsMinimal,
            Version = file.Reader.Version,
        };
        if (purpose == Purpose.Write)
            contents.Catalog.Extend(file.Definitions.Count, decoder.Listings, decoder.Members);
        return new(contents, file.Reader.End, decoder.Unread);
    }

    /// <summary>What a file's records come to, with the states still undecoded.</summary>
    private sealed record Replayed(
        Timeline<Fragment> Line, Record Last, bool IsMinimal, RecordReader Reader, StoredTexts Definitions);
}
