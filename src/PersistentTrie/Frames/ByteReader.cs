using System.Runtime.CompilerServices;

namespace PersistentTrie.Formats.Frames;

/// <summary>Takes the parts of a file's content in turn. Whatever is out of range is damage.</summary>
/// <param name="envelope">The kind of file.</param>
/// <param name="length">The bytes of content.</param>
/// <param name="nextChunk">Gives them, when all that it gave before have been taken.</param>
internal sealed class ByteReader(Envelope envelope, long length, Func<ReadOnlyMemory<byte>> nextChunk)
{
    private ReadOnlyMemory<byte> _chunk;

    public ByteReader(Envelope envelope, ReadOnlyMemory<byte> bytes)
        : this(envelope, bytes.Length, () => bytes)
    {
    }

    public long Remaining { get; private set; } = length;

    public byte ReadByte() => Remaining > 0 ? Next(1).Span[0] : throw envelope.Damaged("it ends inside a part");

    public int ReadNumber(int most = int.MaxValue) => (int)ReadVarint(most, mostBytes: 5);

    public long ReadLong(long most) => ReadVarint(most, mostBytes: 9);

    /// <summary>A count of items that each take a byte or more, and so cannot outnumber the bytes left.</summary>
    public int ReadCount() => ReadNumber() is var count && count <= Remaining
        ? count
        : throw envelope.Damaged($"it ends inside a part, which has {count} where the most possible is {Remaining}");

    public T ReadEnum<T>()
        where T : struct, Enum
    {
        var value = Unsafe.BitCast<byte, T>(ReadByte());
        return Enum.IsDefined(value) ? value : throw envelope.Damaged($"there is no {typeof(T).Name} {value}");
    }

    /// <summary>A count and that many bytes, from content that is one chunk.</summary>
    public ReadOnlyMemory<byte> ReadBytes() => ReadCount() is > 0 and int count ? Next(count) : default;

    /// <summary>The count must come from <see cref="ReadCount"/>.</summary>
    public void CopyTo(Stream target, int count)
    {
        for (long end = Remaining - count; Remaining > end;)
            target.Write(Next((int)(Remaining - end)).Span);
    }

    public string ReadText() => ReadText(start: default, ReadCount());

    /// <summary>
    /// The start of an earlier text, and then a count of units that came from <see cref="ReadCount"/>.
    /// </summary>
    public string ReadText(ReadOnlyMemory<char> start, int count) =>
        string.Create(start.Length + count, (start, reader: this), static (text, from) =>
        {
            from.start.Span.CopyTo(text);
            foreach (ref char unit in text[from.start.Length..])
                unit = (char)from.reader.ReadNumber(most: char.MaxValue);
        });

    public void RequireEnd()
    {
        if (Remaining > 0)
            throw envelope.Damaged("a record has more bytes than its parts");
    }

    /// <summary>Seven bits a byte, lowest first, as <see cref="BinaryWriter.Write7BitEncodedInt"/> writes.</summary>
    private long ReadVarint(long most, int mostBytes)
    {
        long number = 0;
        for (int shift = 0; shift < 7 * mostBytes; shift += 7)
        {
            byte next = ReadByte();
            number |= (long)(next & 0x7F) << shift;
            if (next < 0x80)
            {
                return number <= most
                    ? number
                    : throw envelope.Damaged($"it has {number} where the most possible is {most}");
            }
        }

        throw envelope.Damaged($"a number runs past {(mostBytes == 5 ? "five" : "nine")} bytes");
    }

    private ReadOnlyMemory<byte> Next(int most)
    {
        if (_chunk.IsEmpty)
            _chunk = nextChunk();

        ReadOnlyMemory<byte> part = _chunk[..Math.Min(most, _chunk.Length)];
        _chunk = _chunk[part.Length..];
        Remaining -= part.Length;
        return part;
    }
}
