using PersistentTrie.Collections;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>What one save adds to the file. Its parts can be found and weighed without knowing any type.</summary>
/// <param name="Definitions">The collections and large members that the file did not have.</param>
/// <param name="Splices">What turns the earlier history's steps into this one's, when they are made in turn.</param>
/// <param name="Index">The history's.</param>
/// <param name="Limit">The history's.</param>
/// <param name="CleanIndex">The history's.</param>
/// <param name="Schema">The version of the program's own types.</param>
/// <param name="Spare">About how many bytes of the file, up to here, the history does not need.</param>
internal sealed record Record(
    List<Definition> Definitions, List<Splice> Splices, int Index, int Limit, int? CleanIndex, int Schema, long Spare)
{
    /// <summary>
    /// Whether a compaction would write the same parts again: it drops no step, and has no large collection written
    /// whole, which a compaction might find a base for.
    /// </summary>
    public bool IsMinimal =>
        Splices.TrueForAll(splice => splice.Removed == 0)
        && !Definitions.Exists(made => made.Base == 0 && made.IsLarge);

    /// <param name="bytes">The content of its frames.</param>
    /// <param name="end">Where it ends in its file.</param>
    /// <param name="earlierSteps">How many the history has before it.</param>
    /// <param name="spend">Takes what each part counts for, as it is found.</param>
    public static Record Read(ReadOnlyMemory<byte> bytes, long end, int earlierSteps, Action<long> spend)
    {
        var origin = new Origin(IsFormat1: !bytes.Span.StartsWith(JournalFormat.RecordMark), end);
        var reader = new ByteReader(
            JournalFormat.Envelope, origin.IsFormat1 ? bytes : bytes[JournalFormat.RecordMark.Length..]);
        Record record = new(
            ReadParts(() => Definition.Read(reader, origin), Costs.Of),
            origin.IsFormat1 ? ReadKeptRun() : [.. Enumerable.Range(0, reader.ReadCount()).Select(ReadSplice)],
            Index: reader.ReadNumber(),
            Limit: reader.ReadNumber(),
            CleanIndex: !origin.IsFormat1 && reader.ReadNumber() is > 0 and int place ? place - 1 : null,
            Schema: origin.IsFormat1 ? 0 : reader.ReadNumber(),
            Spare: reader.ReadLong(most: long.MaxValue / 2));
        reader.RequireEnd();
        return record;

        // Format 1 keeps one run of the earlier steps, and adds its own after that.
        List<Splice> ReadKeptRun()
        {
            (int start, int length) = (reader.ReadNumber(), reader.ReadNumber());
            return (long)start + length <= earlierSteps
                ? [new(0, start, []), new(length, earlierSteps - start - length, ReadSteps())]
                : throw Splice.OutOfRange();
        }

        Splice ReadSplice(int rank)
        {
            spend(Costs.OfSplice(rank));
            return new(At: reader.ReadNumber(), Removed: reader.ReadNumber(), ReadSteps());
        }

        List<Step<Fragment>> ReadSteps() => ReadParts(
            () => new Step<Fragment>(
                Fragment.Read(reader, origin),
                label: !origin.IsFormat1 && reader.ReadNumber(most: 1) == 1 ? reader.ReadText() : null),
            _ => Costs.OfStep(origin));

        List<T> ReadParts<T>(Func<T> read, Func<T, long> costBesideBytes)
        {
            List<T> parts = [];
            for (int left = reader.ReadCount(); left > 0; left--)
            {
                long before = reader.Remaining;
                parts.Add(read());
                spend((Costs.OfByte * (before - reader.Remaining)) + costBesideBytes(parts[^1]));
            }

            return parts;
        }
    }

    /// <summary>What the bytes of a new record count for, by the reader's own reckoning.</summary>
    public static long CostOf(byte[] bytes)
    {
        long total = 0;
        Read(bytes, end: 0, earlierSteps: 0, cost => total += cost);
        return total;
    }

    public byte[] ToBytes()
    {
        using var writer = new BinaryWriter(new MemoryStream());
        writer.Write(JournalFormat.RecordMark);
        writer.Write7BitEncodedInt(Definitions.Count);
        Definitions.ForEach(definition => definition.Write(writer));
        writer.Write7BitEncodedInt(Splices.Count);
        Splices.ForEach(splice => splice.Write(writer));
        foreach (int number in (ReadOnlySpan<int>)[Index, Limit, CleanIndex + 1 ?? 0, Schema])
            writer.Write7BitEncodedInt(number);
        writer.Write7BitEncodedInt64(Spare);
        return writer.Written().ToArray();
    }
}

/// <summary>Puts some steps in the place of a range of a history's.</summary>
internal sealed record Splice(int At, int Removed, List<Step<Fragment>> Steps)
{
    public static InvalidDataException OutOfRange() =>
        JournalFormat.Envelope.Damaged("a record keeps or removes states that are not there");

    public TrieList<Step<Fragment>> ApplyTo(TrieList<Step<Fragment>> steps) => (long)At + Removed <= steps.Count
        ? steps.RemoveRange(At, Removed).InsertRange(At, Steps)
        : throw OutOfRange();

    public void Write(BinaryWriter writer)
    {
        foreach (int number in (ReadOnlySpan<int>)[At, Removed, Steps.Count])
            writer.Write7BitEncodedInt(number);
        foreach (Step<Fragment> step in Steps)
        {
            step.State.Write(writer);
            writer.Write(step.Label is not null);
            if (step.Label is not null)
                writer.WriteUnits(step.Label);
        }
    }
}
