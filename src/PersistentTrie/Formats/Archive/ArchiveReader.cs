using System.Text;
using static PersistentTrie.ArchiveFormat;

namespace PersistentTrie;

/// <summary>
/// Decodes versions, each from the one before, so that they share structure. It trusts nothing that a checksum has
/// passed.
/// </summary>
internal sealed class ArchiveReader<TValue> : IDisposable
{
    private readonly Func<BinaryReader, TValue> _readValue;
    private readonly IEqualityComparer<TValue>? _valueComparer;
    private readonly StringComparer? _keyComparer;
    private readonly Budget _budget;
    private readonly FrameReader _content;
    private readonly ValueReader _value = new();

    public ArchiveReader(Stream stream, Func<BinaryReader, TValue> readValue, TrieArchiveOptions<TValue> options)
    {
        (_readValue, _valueComparer, _budget) = (readValue, options.ValueComparer, new(options.MaxDecodedBytes));
        _keyComparer = options.KeyComparer;
        _content = new(stream, _budget);
    }

    public ImmutableArray<Trie<TValue>> ReadVersions()
    {
        List<Trie<TValue>> versions = [];
        while (_content.Remaining > 0)
        {
            Trie<TValue> start = ReadStart(versions.LastOrDefault());
            Tree<char, TValue> tree = ReadChanges(start.Tree);
            _budget.SpendOnVersion();
            _budget.SpendOnNodes(tree.Root, start.Tree);
            versions.Add(start.With(tree));
        }

        return [.. versions];
    }

    public void Dispose() => _value.Dispose();

    /// <summary>What would be a caller's mistake elsewhere is the file's fault here.</summary>
    private static T BlameFile<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException refused)
        {
            throw Damaged(refused.Message.TrimEnd('.'), refused);
        }
    }

    private Trie<TValue> EmptyUnder(StringComparer saved) => Trie<TValue>.Empty.WithComparers(_keyComparer ?? saved, _valueComparer);

    private Trie<TValue> ReadStart(Trie<TValue>? previous) => (Start)_content.ReadByte() switch
    {
        Start.Previous => previous ?? throw Damaged("its first version continues from another"),
        Start.Ordinal => EmptyUnder(StringComparer.Ordinal),
        Start.IgnoreCase => EmptyUnder(StringComparer.OrdinalIgnoreCase),
        Start.Alphabet => EmptyUnder(ReadAlphabet()),
        var unknown => throw Damaged($"a version has the unknown start {unknown}"),
    };

    private Alphabet ReadAlphabet()
    {
        string letters = ReadText("", 0);

        // Its tables reach to the greatest letter.
        _budget.SpendOnObject(8L * letters.DefaultIfEmpty().Max());
        return BlameFile(() => Alphabet.Of(letters));
    }

    private Tree<char, TValue> ReadChanges(Tree<char, TValue> tree)
    {
        List<Key<char>> removals = [];
        List<Entry<char, TValue>> writes = [];
        string key = "";
        for (Change change; (change = (Change)_content.ReadByte()) != Change.End;)
        {
            if (change is not (Change.Set or Change.Remove))
                throw Damaged($"a change has the unknown kind {change}");

            _budget.SpendOnChange<TValue>();
            key = ReadText(key, _content.ReadNumber(most: key.Length));
            if (change == Change.Set)
                writes.Add(new(new(key), ReadValue(key)));
            else
                removals.Add(new(key));
        }

        Tree<char, TValue> rest = tree.RemoveAll([.. removals]);
        if (rest.Count != tree.Count - removals.Count)
            throw Damaged("a version removes a key that is not there");

        tree = BlameFile(() => rest.SetAll([.. writes]));
        int count = _content.ReadNumber();
        return tree.Count == count ? tree : throw Damaged($"a version has {tree.Count} entries where {count} were written");
    }

    /// <summary>The start of an earlier text, and the units that follow in the content.</summary>
    private string ReadText(string earlier, int shared)
    {
        const int LongestString = 0x3FFFFFDF;
        long length = (long)shared + _content.ReadLength();
        _budget.SpendOnObject(sizeof(char) * length);
        if (length > LongestString)
            throw Damaged("a key is longer than any string");

        return string.Create((int)length, (earlier, shared, _content), static (text, from) =>
        {
            from.earlier.AsSpan(0, from.shared).CopyTo(text);
            foreach (ref char unit in text[from.shared..])
                unit = (char)from._content.ReadNumber(most: char.MaxValue);
        });
    }

    private TValue ReadValue(string key)
    {
        // A byte of UTF-8 becomes a unit of two bytes.
        int length = _content.ReadLength();
        _budget.SpendOnObject(2L * length);

        Stream bytes = _value.BaseStream;
        bytes.SetLength(0);
        _content.CopyTo(bytes, length);
        bytes.Position = 0;
        try
        {
            TValue value = _readValue(_value);
            return bytes.Position == length
                ? value
                : throw new IOException($"Only {bytes.Position} of its {length} bytes were read.");
        }
        catch (Exception fault) when (fault is IOException or FormatException or DecoderFallbackException)
        {
            throw new InvalidDataException(
                $"The value of {Describe.Key(key)} is damaged, or is not read as it was written. {fault.Message}", fault);
        }
    }

    /// <summary>
    /// Holds one value's bytes. Its base class would allocate for a count before finding that so many are not there.
    /// </summary>
    private sealed class ValueReader() : BinaryReader(new MemoryStream(), StrictUtf8)
    {
        public override byte[] ReadBytes(int count) => base.ReadBytes(Checked(count));

        public override char[] ReadChars(int count) => base.ReadChars(Checked(count));

        private int Checked(int count) => (ulong)count <= (ulong)(BaseStream.Length - BaseStream.Position)
            ? count
            : throw new EndOfStreamException($"{count} items were asked for, which is not what is left of it.");
    }
}
