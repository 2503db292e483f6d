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

    /// <summary>The first record of a new file, or null if it would count for more than the most.</summary>
    public static Recording<T>? Whole<T>(Timeline<T> line, JsonSerializerOptions options, long mostCost)
    {
        using var json = new FragmentSerializer(options, mostCost);
        Recording<T>? whole = Make(json, new(line), line, kept: (0, 0), earlier: []);
        return whole?.After.Cost <= mostCost ? whole with { After = whole.After with { IsMinimal = true } } : null;
    }

    /// <summary>The record that turns a file's history into another, or null if it alone counts for too much.</summary>
    /// <param name="saved">What the file holds.</param>
    /// <param name="line">What it is to hold.</param>
    /// <param name="options">From <see cref="JournalJson"/>.</param>
    /// <param name="mostCost">What the file may count for.</param>
    /// <param name="weighs">
    /// Whether to estimate what the dropped states took. If not, they are taken to free what the record adds.
    /// </param>
    public static Recording<T>? Change<T>(
        Contents<T> saved, Timeline<T> line, JsonSerializerOptions options, long mostCost, bool weighs)
    {
        using var json = new FragmentSerializer(options, mostCost);
        (int Start, int Length) kept = line.SharedWith(saved.Line);
        int dropped = saved.Line.Count - kept.Length;

        // A record that adds a state is needed as long as that is.
        long spare = (long)Overhead * Math.Max(dropped, kept.Length == line.Count ? 1 : 0);
        if (dropped > 0 && weighs)
            spare += SizeOfDropped(json, saved.Line, line, kept);

        saved = saved with { Spare = saved.Spare + spare };
        Recording<T>? change = Make(json, saved, line, kept, earlier: [saved.Line.Current]);
        return change is not null && dropped > 0 && !weighs
            ? change with { After = change.After with { Spare = saved.Spare + change.Bytes.Length } }
            : change;
    }

    private static Recording<T>? Make<T>(
        FragmentSerializer json, Contents<T> saved, Timeline<T> line, (int Start, int Length) kept, T[] earlier)
    {
        if (kept.Length > 0 && kept.Length < line.Count)
        {
            // After a plain commit it is listed already, and each state listed is serialized again.
            T previous = line.StatesFrom(kept.Length - 1).First();
            if (!earlier.Any(state => Identity.SameBits(state, previous)))
                earlier = [.. earlier, previous];
        }

        var encoder = new Encoder(json, saved.Catalog);
        List<Fragment> states = [];
        try
        {
            foreach (T state in line.StatesFrom(kept.Length))
            {
                states.Add(encoder.Encode(encoder.Verify(state), earlier));
                encoder.Spend(Costs.OfState);
                earlier = [state];
            }
        }
        catch (OverLimitException)
        {
            return null;
        }

        var record = new Record(encoder.Definitions, kept, states, line.Index, line.Limit, saved.Spare);
        byte[] bytes = record.ToBytes();
        Contents<T> after = saved with
        {
            Line = line,
            Cost = saved.Cost + Costs.Of(record, bytes.Length),
            IsMinimal = saved.IsMinimal && record.IsMinimalAfter(saved.Line.Count),
        };
        return new(bytes, after, encoder);
    }

    /// <summary>
    /// Dropping a state frees no more than it would take to store it again, beside a neighbour nearer to those kept,
    /// and beside the latest states.
    /// </summary>
    private static long SizeOfDropped<T>(
        FragmentSerializer json, Timeline<T> old, Timeline<T> line, (int Start, int Length) kept)
    {
        T[] latest = [.. line.StatesFrom(Math.Max(line.Index - 1, 0)).Take(2)];
        IEnumerable<T> oldest = old.StatesFrom(0).Take(kept.Start + 1).Reverse();
        IEnumerable<T> newest = kept.Length > 0
            ? old.StatesFrom(kept.Start + kept.Length - 1)
            : old.StatesFrom(0).Prepend(line.Current);
        return SizeOfRun(json, oldest, latest) + SizeOfRun(json, newest, latest);
    }

    /// <summary>The bytes of each state but the first, given the one before it and some others.</summary>
    private static long SizeOfRun<T>(FragmentSerializer json, IEnumerable<T> run, T[] others)
    {
        T[] states = [.. run];
        long bytes = 0;
        for (int i = 1; i < states.Length; i++)
            bytes += Attempt.Or(0, () => SizeOf(json, states[i], earlier: [states[i - 1], .. others]));
        return bytes;
    }

    private static long SizeOf<T>(FragmentSerializer json, T state, T[] earlier)
    {
        var encoder = new Encoder(json, catalog: null);
        Fragment fragment = encoder.Encode(encoder.Verify(state), earlier);
        var record = new Record(encoder.Definitions, default, [fragment], Index: 0, Limit: 0, Spare: 0);

        // The changes that led the other way, such as the keys of removals, are freed as well.
        return record.ToBytes().Length
            + encoder.Definitions.Where(made => made.Base != 0).Sum(made => (long)made.Body.Length);
    }
}
