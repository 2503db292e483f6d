using PersistentTrie.Collections;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie.Formats.Journal;

/// <summary>A record that is ready to be written, and what the file will hold once it has been.</summary>
internal sealed record Recording<T>(byte[] Bytes, Contents<T> After, Encoder Encoder)
{
    /// <summary>Call this once it is in the file.</summary>
    public Contents<T> Accept()
    {
        After.Catalog.Extend(Encoder.Definitions.Count, Encoder.Listings, Encoder.Members);
        return After;
    }
}

/// <summary>Makes the records of histories. It touches no file, so a refusal leaves all as it was.</summary>
internal static class Recorder
{
    // A record's frames and counts, which a compaction does away with.
    private const int Overhead = 40;

    /// <summary>The first record of a new file, or null if it would count for more than the most.</summary>
    public static Recording<T>? Whole<T>(Timeline<T> line, TrieJournalOptions options, long mostCost)
    {
        using var json = new FragmentSerializer(JournalJson.From(options.Json), mostCost);
        Recording<T>? whole = Make(json, new(line, options.SchemaVersion), line, [new(0, 0, 0, line.Count)], _ => []);
        return whole?.After.Cost <= mostCost ? whole with { After = whole.After with { IsMinimal = true } } : null;
    }

    /// <summary>The record that turns a file's history into another, or null if it alone counts for too much.</summary>
    /// <param name="saved">What the file holds.</param>
    /// <param name="line">What it is to hold.</param>
    /// <param name="options">The journal's.</param>
    /// <param name="weighs">
    /// Whether to estimate what the dropped states took. If not, they are taken to free what the record adds.
    /// </param>
    public static Recording<T>? Change<T>(Contents<T> saved, Timeline<T> line, TrieJournalOptions options, bool weighs)
    {
        using var json = new FragmentSerializer(
            JournalJson.From(options.Json), Costs.MostForFile(options.MaxDecodedBytes));
        Timeline<T> old = saved.Line;
        Hunk[] hunks = old.ChangesTo(line);
        int dropped = hunks.Sum(hunk => hunk.Removed);

        // A record that adds a state is needed as long as that is.
        long spare = (long)Overhead * Math.Max(dropped, Array.TrueForAll(hunks, hunk => hunk.Inserted == 0) ? 1 : 0);
        if (dropped > 0 && weighs)
            spare += hunks.Sum(hunk => SizeOfDropped(json, old, line, hunk));

        saved = saved with { Spare = saved.Spare + spare };
        Recording<T>? change = Make(json, saved, line, hunks, hunk => Sources(old, line, hunk));
        return change is not null && dropped > 0 && !weighs
            ? change with { After = change.After with { Spare = saved.Spare + change.Bytes.Length } }
            : change;
    }

    private static Recording<T>? Make<T>(
        FragmentSerializer json, Contents<T> saved, Timeline<T> line, Hunk[] hunks, Func<Hunk, T[]> sourcesOf)
    {
        var encoder = new Encoder(json, saved.Catalog);
        List<Splice> splices = [];
        try
        {
            foreach (Hunk hunk in hunks)
            {
                T[] earlier = sourcesOf(hunk);
                splices.Add(new(hunk.NewStart, hunk.Removed, []));
                foreach (Step<T> step in line.Steps.GetRange(hunk.NewStart, hunk.Inserted))
                {
                    splices[^1].Steps.Add(new(encoder.Encode(encoder.Verify(step.State), earlier), step.Label));
                    encoder.Spend(Costs.OfState + (Costs.OfByte * (step.Label?.Length ?? 0)));
                    earlier = [step.State];
                }
            }
        }
        catch (OverLimitException)
        {
            return null;
        }

        var record = new Record(
            encoder.Definitions, splices, line.Index, line.Limit, line.CleanIndex, saved.Schema, saved.Spare);
        byte[] bytes = record.ToBytes();
        Contents<T> after = saved with
        {
            Line = line,
            Cost = saved.Cost + Record.CostOf(bytes),
            IsMinimal = saved.IsMinimal && record.IsMinimal,
        };
        return new(bytes, after, encoder);
    }

    /// <summary>
    /// The states that the first new one of a hunk was most likely made from: the one that was current, its neighbour,
    /// and the one that it replaces. Each is listed once, since each that is listed is serialized again.
    /// </summary>
    private static T[] Sources<T>(Timeline<T> old, Timeline<T> line, Hunk hunk)
    {
        List<Step<T>> steps = [old.Steps[old.Index]];
        if (hunk.Inserted < line.Count)
            steps.Add(line.Steps[hunk.NewStart > 0 ? hunk.NewStart - 1 : hunk.NewEnd]);
        if (hunk.Removed > 0)
            steps.Add(old.Steps[hunk.OldStart]);
        return [.. steps.Distinct().Select(step => step.State)];
    }

    /// <summary>
    /// Dropping a state frees no more than it would take to store it again, beside a neighbour nearer to those kept,
    /// and beside the latest states.
    /// </summary>
    private static long SizeOfDropped<T>(FragmentSerializer json, Timeline<T> old, Timeline<T> line, Hunk hunk)
    {
        T[] run =
            hunk.OldStart > 0 ? [.. StatesOf(old, hunk.OldStart - 1, hunk.OldEnd)]
            : hunk.OldEnd < old.Count ? [.. StatesOf(old, 0, hunk.OldEnd + 1).Reverse()]
            : [line.Current, .. old.States];
        int first = Math.Max(line.Index - 1, 0);
        T[] latest = [.. StatesOf(line, first, Math.Min(first + 2, line.Count))];

        long bytes = 0;
        for (int i = 1; i < run.Length; i++)
            bytes += Attempt.Or(0, () => SizeOf(json, run[i], earlier: [run[i - 1], .. latest]));
        return bytes;
    }

    private static IEnumerable<T> StatesOf<T>(Timeline<T> line, int start, int end) =>
        Enumerable.Range(start, end - start).Select(index => line.Steps[index].State);

    private static long SizeOf<T>(FragmentSerializer json, T state, T[] earlier)
    {
        var encoder = new Encoder(json, catalog: null);
        Splice splice = new(0, 0, [new(encoder.Encode(encoder.Verify(state), earlier), label: null)]);
        var record = new Record(encoder.Definitions, [splice], Index: 0, Limit: 0, null, Schema: 0, Spare: 0);

        // The changes that led the other way, such as the keys of removals, are freed as well.
        return record.ToBytes().Length
            + encoder.Definitions.Where(made => made.Base != 0).Sum(made => (long)made.Body.Length);
    }
}
