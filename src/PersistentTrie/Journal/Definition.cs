using PersistentTrie.Collections;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>The record that a part was read from: its format, and where it ends in the file.</summary>
internal readonly record struct Origin(bool IsFormat1, long End);

/// <summary>A state, key, value or large member: JSON whose placeholders are indexes into some numbers.</summary>
/// <param name="Numbers">Those of the definitions that it refers to.</param>
/// <param name="Json">As <see cref="Fragments.PlaceholderText.Pack"/> gives it.</param>
/// <param name="Origin">Left out by a writer.</param>
internal readonly record struct Fragment(int[] Numbers, ReadOnlyMemory<byte> Json, Origin Origin = default)
{
    /// <summary>Whether it has placeholders of format 1, which look like any other number.</summary>
    public bool HasBareIndexes => Origin.IsFormat1 && Numbers.Length > 0;

    public static Fragment Read(ByteReader reader, Origin origin) =>
        new([.. Enumerable.Range(0, reader.ReadCount()).Select(_ => reader.ReadNumber())], reader.ReadBytes(), origin);

    public void Write(BinaryWriter writer)
    {
        writer.Write7BitEncodedInt(Numbers.Length);
        foreach (int number in Numbers)
            writer.Write7BitEncodedInt(number);
        writer.Write7BitEncodedInt(Json.Length);
        writer.Write(Json.Span);
    }
}

/// <summary>
/// One collection, as changes to another, or one large member. They are numbered from 1, through the whole file.
/// </summary>
/// <param name="Kind">Its type.</param>
/// <param name="Comparers">Where to find them.</param>
/// <param name="Base">The number of the collection that it starts from, or 0 to start empty.</param>
/// <param name="Depth">The most collections inside one another, in this one or its base, counting itself.</param>
/// <param name="Count">Its entries.</param>
/// <param name="Changes">How many the body holds.</param>
/// <param name="Body">The changes, or a member's fragment.</param>
/// <param name="Origin">Left out by a writer.</param>
internal sealed record Definition(
    CollectionKind Kind,
    ComparerNames Comparers,
    int Base,
    int Depth,
    int Count,
    int Changes,
    ReadOnlyMemory<byte> Body,
    Origin Origin = default)
{
    /// <summary>Whether its collection has more than one node, and so can share some with another version.</summary>
    public bool IsLarge => Count > 32;

    public bool IsMember => Kind == CollectionKind.Plain;

    public bool IsList => Kind == CollectionKind.TrieList;

    public bool IsSet => Kind is CollectionKind.TrieSet or CollectionKind.TrieSortedSet or CollectionKind.TrieHashSet;

    public bool IsMap => !IsMember && !IsList && !IsSet;

    public static Definition OfMember(Fragment member)
    {
        using var body = new BinaryWriter(new MemoryStream());
        member.Write(body);
        return new(CollectionKind.Plain, ComparerNames.None, 0, 0, 0, 0, body.Written().ToArray());
    }

    public static Definition Read(ByteReader reader, Origin origin)
    {
        Definition definition = new(
            reader.ReadEnum<CollectionKind>(),
            ComparerNames.Read(reader),
            Base: reader.ReadNumber(),
            Depth: reader.ReadNumber(most: JournalFormat.DeepestNesting),
            Count: reader.ReadNumber(),
            Changes: reader.ReadCount(),
            reader.ReadBytes(),
            origin);

        // Its bytes are all that a member counts for, so they must be enough to pay for the rest.
        return definition is { IsMember: true, Body.Length: < JournalFormat.LargeMember }
            ? throw JournalFormat.Envelope.Damaged("a member that is stored apart is too short")
            : definition;
    }

    public Fragment ReadMember()
    {
        var body = new ByteReader(JournalFormat.Envelope, Body);
        var member = Fragment.Read(body, Origin);
        body.RequireEnd();
        return member;
    }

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
    public static ComparerNames None => new(ComparerSource.Default, "", ValuesAreFromConverter: false);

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
