using System.Numerics;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>What one save adds to the file. Its parts can be found and weighed without knowing any type.</summary>
/// <param name="Definitions">The collections that the file did not have.</param>
/// <param name="Kept">The run of the earlier history's states that this one starts with.</param>
/// <param name="States">Those that follow.</param>
/// <param name="Index">The history's.</param>
/// <param name="Limit">The history's.</param>
/// <param name="Spare">About how many bytes of the file, up to here, the history does not need.</param>
internal sealed record Record(
    List<Definition> Definitions, (int Start, int Length) Kept, List<Fragment> States, int Index, int Limit, long Spare)
{
    /// <summary>The format that it was read in.</summary>
    public int Format { get; init; } = JournalFormat.Newest;

    /// <summary>Its bytes outside the definitions and states.</summary>
    public int BytesOfCounts =>
        new[] { Definitions.Count, Kept.Start, Kept.Length, States.Count, Index, Limit, Spare }
            .Sum(number => (BitOperations.Log2((ulong)number) / 7) + 1)
        + BytesOfMark(Format);

    /// <summary>Spends on each part as it is found, but not on the bytes.</summary>
    public static Record Read(ReadOnlyMemory<byte> bytes, Action<long> spend)
    {
        int format = bytes.Span.StartsWith(JournalFormat.RecordMark) ? 2 : 1;
        var reader = new ByteReader(JournalFormat.Envelope, bytes[BytesOfMark(format)..]);
        Record record = new(
            ReadList(() => Definition.Read(reader, format), Costs.Of),
            (reader.ReadNumber(), reader.ReadNumber()),
            ReadList(() => Fragment.Read(reader, format), _ => Costs.OfState),
            reader.ReadNumber(),
            reader.ReadNumber(),
            reader.ReadLong(most: long.MaxValue / 2))
        { Format = format };
        reader.RequireEnd();
        return record;

        List<T> ReadList<T>(Func<T> read, Func<T, long> cost)
        {
            List<T> parts = [];
            for (int left = reader.ReadCount(); left > 0; left--)
            {
                parts.Add(read());
                spend(cost(parts[^1]));
            }

            return parts;
        }
    }

    /// <summary>
    /// Whether a compaction would write the same parts again: it drops none of the earlier states, and has no large
    /// collection written whole, which a compaction might find a base for.
    /// </summary>
    public bool IsMinimalAfter(int earlierStates) =>
        Kept.Length == earlierStates && !Definitions.Exists(made => made.Base == 0 && made.IsLarge);

    public byte[] ToBytes()
    {
        using var writer = new BinaryWriter(new MemoryStream());
        writer.Write(JournalFormat.RecordMark);
        writer.Write7BitEncodedInt(Definitions.Count);
        Definitions.ForEach(definition => definition.Write(writer));
        writer.Write7BitEncodedInt(Kept.Start);
        writer.Write7BitEncodedInt(Kept.Length);
        writer.Write7BitEncodedInt(States.Count);
        States.ForEach(state => state.Write(writer));
        writer.Write7BitEncodedInt(Index);
        writer.Write7BitEncodedInt(Limit);
        writer.Write7BitEncodedInt64(Spare);
        return writer.Written().ToArray();
    }

    private static int BytesOfMark(int format) => format == 1 ? 0 : JournalFormat.RecordMark.Length;
}

/// <summary>A state, key or value: JSON in which each collection is an index into a list of their numbers.</summary>
internal readonly record struct Fragment(
    int[] Collections, ReadOnlyMemory<byte> Json, int Format = JournalFormat.Newest)
{
    public static Fragment Read(ByteReader reader, int format) =>
        new([.. Enumerable.Range(0, reader.ReadCount()).Select(_ => reader.ReadNumber())], reader.ReadBytes(), format);

    public void Write(BinaryWriter writer)
    {
        writer.Write7BitEncodedInt(Collections.Length);
        foreach (int number in Collections)
            writer.Write7BitEncodedInt(number);
        writer.Write7BitEncodedInt(Json.Length);
        writer.Write(Json.Span);
    }
}

/// <summary>One collection, as changes to another. Definitions are numbered from 1, through the whole file.</summary>
/// <param name="Kind">Its type.</param>
/// <param name="Comparers">Where to find them.</param>
/// <param name="Base">The number of the collection that it starts from, or 0 to start empty.</param>
/// <param name="Depth">The most collections inside one another, in this one or its base, counting itself.</param>
/// <param name="Count">Its entries.</param>
/// <param name="Changes">How many the body holds.</param>
/// <param name="Body">The changes, which only code that knows the types can read.</param>
/// <param name="Format">That of its record.</param>
internal sealed record Definition(
    CollectionKind Kind,
    ComparerNames Comparers,
    int Base,
    int Depth,
    int Count,
    int Changes,
    ReadOnlyMemory<byte> Body,
    int Format = JournalFormat.Newest)
{
    /// <summary>Whether its collection has more than one node, and so can share some with another version.</summary>
    public bool IsLarge => Count > 32;

    public static Definition Read(ByteReader reader, int format) => new(
        reader.ReadEnum<CollectionKind>(),
        ComparerNames.Read(reader),
        Base: reader.ReadNumber(),
        Depth: reader.ReadNumber(most: JournalFormat.DeepestNesting),
        Count: reader.ReadNumber(),
        Changes: reader.ReadCount(),
        reader.ReadBytes(),
        format);

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Kind);
        Comparers.Write(writer);
        foreach (int number in (ReadOnlySpan<int>)[Base, Depth, Count, Changes, Body.Length])
            writer.Write7BitEncodedInt(number);
        writer.Write(Body.Span);
    }
}

/// <summary>A collection's comparers, as the file has them. The letters are an alphabet's, and else empty.</summary>
internal readonly record struct ComparerNames(ComparerSource Keys, string Letters, bool ValuesAreFromConverter)
{
    public static ComparerNames Read(ByteReader reader)
    {
        ComparerSource keys = reader.ReadEnum<ComparerSource>();
        return new(keys, keys == ComparerSource.Alphabet ? reader.ReadText() : "", reader.ReadNumber(most: 1) == 1);
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Keys);
        if (Keys == ComparerSource.Alphabet)
            writer.WriteUnits(Letters);
        writer.Write(ValuesAreFromConverter);
    }
}
