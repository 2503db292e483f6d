using System.Text.Json;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Files;

namespace PersistentTrie.Formats.Journal;

/// <summary>What a file holds, and what a writer must know to add to it.</summary>
/// <param name="Line">The history.</param>
/// <param name="Catalog">Its collections.</param>
/// <param name="Cost">What the file counts for, towards <c>MaxDecodedBytes</c>.</param>
/// <param name="Spare">About how many of its bytes the history does not need.</param>
internal sealed record Contents<T>(Timeline<T> Line, Catalog Catalog, long Cost, long Spare);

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
        List<Piece> states = [];
        (int dropped, int index, int stepLimit, long spare) = (0, 0, 0, 0);
        var reader = new RecordReader(stream, limit);
        while (reader.Next() is { } record)
        {
            (int start, int length) = record.Kept;
            if ((long)dropped + start + length > states.Count)
                throw JournalFormat.Envelope.Damaged("a record keeps states that are not there");
            if (record.Index >= (long)length + record.States.Count || record.Index > record.Limit)
                throw JournalFormat.Envelope.Damaged("a history's index is outside its states or over its limit");

            // States that go from the front stay in the list, since taking them out would move all the others.
            dropped += start;
            states.RemoveRange(dropped + length, states.Count - dropped - length);
            states.AddRange(record.States);
            definitions.AddRange(record.Definitions);
            (index, stepLimit, spare) = (record.Index, record.Limit, record.Spare);
        }

        var decoder = new Decoder(json, definitions);
        var line = Timeline<T>.Of(states.Skip(dropped).Select(decoder.Decode<T>), index, stepLimit);
        var catalog = new Catalog();
        if (forWriter)
            catalog.Extend(definitions.Count, decoder.Listings);
        return (new(line, catalog, reader.Cost, spare), reader.End);
    }
}
