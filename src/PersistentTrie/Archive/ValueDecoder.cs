using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Archive;

/// <summary>Hands the user's code the bytes of one value at a time, and blames the file for what they cause.</summary>
internal sealed class ValueDecoder<TValue>(Func<BinaryReader, TValue> readValue) : IDisposable
{
    private readonly Reader _reader = new();

    /// <summary>The length must come from <see cref="ByteReader.ReadCount"/>.</summary>
    public TValue Read(ByteReader content, int length, string key)
    {
        Stream bytes = _reader.BaseStream;
        bytes.SetLength(0);
        content.CopyTo(bytes, length);
        bytes.Position = 0;

        TValue value;
        try
        {
            value = readValue(_reader);
        }
        catch (Exception fault) when (ComesOfBytes(fault, bytes))
        {
            throw Misread(key, fault.Message, fault);
        }

        if (!bytes.CanRead)
            throw new InvalidOperationException("readValue closed its reader or that one's stream. Leave both open.");
        return bytes.Position == length
            ? value
            : throw Misread(key, $"Only {bytes.Position} of its {length} bytes were read.");
    }

    public void Dispose() => _reader.Dispose();

    /// <summary>
    /// Any parser may stand behind the callback, so no list of types could hold all that bad bytes cause. It is the
    /// few that they do not cause that are listed: a caller must not discard a sound file on account of those.
    /// </summary>
    private static bool ComesOfBytes(Exception fault, Stream bytes) => fault switch
    {
        _ when fault.IsInterruption() => false,
        IOException or FormatException or ArgumentException => true,
        _ => !bytes.CanRead || bytes.Position > 0 || bytes.Length == 0,
    };

    private static InvalidDataException Misread(string key, string how, Exception? cause = null) =>
        new($"The value of {Describe.Key(key)} is damaged, or is not read as it was written. {how}", cause);

    /// <summary>Its base class would allocate for a count before finding that the bytes are not there.</summary>
    private sealed class Reader() : BinaryReader(new MemoryStream(), ArchiveFormat.StrictUtf8)
    {
        public override byte[] ReadBytes(int count) => base.ReadBytes(Checked(count));

        public override char[] ReadChars(int count) => base.ReadChars(Checked(count));

        private int Checked(int count) => (ulong)count <= (ulong)(BaseStream.Length - BaseStream.Position)
            ? count
            : throw new EndOfStreamException($"{count} items were asked for, which is not what is left of it.");
    }
}
