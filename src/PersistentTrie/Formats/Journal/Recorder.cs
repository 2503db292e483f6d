using System.Text.Json;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Journal;

/// <summary>A record that is ready to be written, and what the file will hold once it has been.</summary>
internal sealed record Recording<T>(byte[] Bytes, Contents<T> After, Encoder Encoder)
{
    /// <summary>Call this once it is in the file.</summary>
    public Contents<T> Accept()
    {
        After.Catalog.Extend(Encoder.Definitions.Count, Encoder.Listings);
        return After;
    }
}

/// <summary>Makes the records of histories. It touches no file, so a refusal leaves all as it was.</summary>
internal static class Recorder
{
    // A record's frames and counts, which a compaction does away with.
    private const int Overhead = 32;

    /// <summary>The first record of a new file.</summary>
    public static Recording<T> Whole<T>(Timeline<T> line, JsonSerializerOptions options)
    {
        using var json = new PieceSerializer(options);
        return Make(json, new(line, new(), Cost: 0, Spare: 0), line, kept: (0, 0), earlier: []);
    }

    /// <summary>The record that turns a file's history into another, or null if that is the same.</summary>
    public static Recording<T>? Change<T>(Contents<T> saved, Timeline<T> line, JsonSerializerOptions options)
    {
        Timeline<T> old = saved.Line;
        (int start, int length) = line.SharedWith(old);
        if (length == old.Count && length == line.Count && line.Index == old.Index)
            return null;

        using var json = new PieceSerializer(options);
        long spare = saved.Spare + Overhead;

        // Dropping a state frees no more than it would take to store it again, beside a neighbour nearer to those kept.
        if (start > 0)
            spare += SizeOfRun(json, old.StatesFrom(0).Take(start + 1).Reverse(), others: []);
        if (start + length < old.Count)
        {
            IEnumerable<T> run = length > 0
                ? old.StatesFrom(start + length - 1)
                : old.StatesFrom(0).Prepend(line.Current);
            spare += SizeOfRun(json, run, others: [line.Current]);
        }

        return Make(json, saved with { Spare = spare }, line, (start, length), earlier: [old.Current]);
    }

    private static Recording<T> Make<T>(
        PieceSerializer json, Contents<T> saved, Timeline<T> line, (int Start, int Length) kept, T[] earlier)
    {
        var encoder = new Encoder(json, saved.Catalog);
        List<Piece> states = [];
        if (kept.Length > 0 && kept.Length < line.Count)
        {
            // After a plain commit it is listed already, and each state listed is serialized again.
            T previous = line.StatesFrom(kept.Length - 1).First();
            if (!earlier.Any(state => Identity.SameBits(state, previous)))
                earlier = [.. earlier, previous];
        }

        foreach (T state in line.StatesFrom(kept.Length))
        {
            states.Add(encoder.Encode(encoder.Prove(state), earlier));
            earlier = [state];
        }

        var record = new Record(encoder.Definitions, kept, states, line.Index, line.Limit, saved.Spare);
        byte[] bytes = record.ToBytes();
        return new(bytes, saved with { Line = line, Cost = saved.Cost + record.CostWith(bytes.Length) }, encoder);
    }

    /// <summary>The bytes of each state but the first, given the one before it and some others.</summary>
    private static long SizeOfRun<T>(PieceSerializer json, IEnumerable<T> run, T[] others)
    {
        T[] states = [.. run];
        long bytes = 0;
        for (int i = 1; i < states.Length; i++)
            bytes += Attempt.Or(0, () => SizeOf(json, states[i], earlier: [states[i - 1], .. others]));
        return bytes;
    }

    private static long SizeOf<T>(PieceSerializer json, T state, T[] earlier)
    {
        var encoder = new Encoder(json, catalog: null);
        Piece piece = encoder.Encode(encoder.Prove(state), earlier);
        var record = new Record(encoder.Definitions, default, [piece], Index: 0, Limit: 0, Spare: 0);

        // The changes that led the other way, such as the keys of removals, are freed as well.
        return record.ToBytes().Length
            + encoder.Definitions.Where(made => made.Base != 0).Sum(made => (long)made.Body.Length);
    }
}
