using System.Runtime.CompilerServices;

namespace PersistentTrie.Formats.Journal;

/// <summary>Takes the parts of a record in turn. Whatever is out of range is damage.</summary>
internal sealed class ByteReader(ReadOnlyMemory<byte> bytes, int format)
{
    private ReadOnlyMemory<byte> _rest = bytes;

    /// <summary>That of the record.</summary>
    public int Format => format;

    public long ReadLong(long most = long.MaxValue)
    {
        long number = 0;
        for (int shift = 0; shift < 63; shift += 7)
        {
            byte next = Take(1).Span[0];
            number |= (long)(next & 0x7F) << shift;
            if (next < 0x80)
                return number <= most ? number : throw Damaged($"it has {number} where the most possible is {most}");
        }

        throw Damaged("a number runs past nine bytes");
    }

    public int ReadNumber(int most = int.MaxValue) => (int)ReadLong(most);

    /// <summary>A count of items that each take a byte or more, and so cannot outnumber the bytes left.</summary>
    public int ReadCount() => ReadNumber(most: _rest.Length);

    public T ReadEnum<T>()
        where T : struct, Enum
    {
        var value = Unsafe.BitCast<byte, T>(Take(1).Span[0]);
        return Enum.IsDefined(value) ? value : throw Damaged($"there is no {typeof(T).Name} {value}");
    }

    public ReadOnlyMemory<byte> ReadBytes() => Take(ReadCount());

    public string ReadText() => string.Create(ReadCount(), this, static (text, reader) =>
    {
        foreach (ref char unit in text)
            unit = (char)reader.ReadNumber(most: char.MaxValue);
    });

    public void RequireEnd()
    {
        if (!_rest.IsEmpty)
            throw Damaged("a record has more bytes than its parts");
    }

    private static InvalidDataException Damaged(string how) => JournalFormat.Envelope.Damaged(how);

    private ReadOnlyMemory<byte> Take(int count)
    {
        if (count > _rest.Length)
            throw Damaged("a record ends inside one of its parts");

        ReadOnlyMemory<byte> taken = _rest[..count];
        _rest = _rest[count..];
        return taken;
    }
}
