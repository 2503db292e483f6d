using PersistentTrie.Algorithms;
using PersistentTrie.Formats.Frames;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;
using static PersistentTrie.Formats.Archive.ArchiveFormat;

namespace PersistentTrie.Formats.Archive;

/// <summary>Encodes versions as their changes.</summary>
internal sealed class ArchiveWriter<TValue>(Stream stream, Action<BinaryWriter, TValue> writeValue) : IDisposable
{
    private readonly FrameWriter _frames = new(stream, ArchiveFormat.Envelope);
    private readonly BinaryWriter _content = new(new MemoryStream());
    private readonly BinaryWriter _oldValue = new(new MemoryStream(), StrictUtf8);
    private readonly BinaryWriter _newValue = new(new MemoryStream(), StrictUtf8);
    private string _lastKey = "";

    public void Write(IEnumerable<Trie<TValue>> versions)
    {
        Trie<TValue>? previous = null;
        foreach ((int index, Trie<TValue> version) in versions.Index())
        {
            if (version is null)
                throw new ArgumentException($"Version {index} is null.", nameof(versions));
            WriteChanges(WriteStart(previous, version), version.Tree);
            previous = version;
        }

        _frames.Write(_content.Written());
        _frames.Finish();
    }

    public void Dispose()
    {
        _content.Dispose();
        _oldValue.Dispose();
        _newValue.Dispose();
    }

    private Tree<string, TValue> WriteStart(Trie<TValue>? previous, Trie<TValue> version)
    {
        _lastKey = "";
        if (previous is not null && previous.Tree.Order.IsSameAs(version.Tree.Order))
        {
            _content.Write((byte)Start.Previous);
            return previous.Tree;
        }

        if (version.KeyComparer is Alphabet alphabet)
        {
            _content.Write((byte)Start.Alphabet);
            _content.WriteUnits(alphabet.Letters);
        }
        else
        {
            _content.Write((byte)(version.Tree.Order is OrdinalOrder ? Start.Ordinal : Start.IgnoreCase));
        }

        return version.Tree.Cleared();
    }

    private void WriteChanges(Tree<string, TValue> older, Tree<string, TValue> newer)
    {
        foreach (var (was, now) in older.Unshared(newer).ExactChanges())
        {
            if (now is not { } entry)
            {
                WriteKey(Change.Remove, was!.Value.Key);
                continue;
            }

            ReadOnlySpan<byte> bytes = Encode(_newValue, entry.Value);
            if (was is { } old && bytes.SequenceEqual(Encode(_oldValue, old.Value)))
                continue;

            WriteKey(Change.Set, entry.Key);
            _content.Write7BitEncodedInt(bytes.Length);
            _content.Write(bytes);
        }

        _content.Write((byte)Change.End);
        _content.Write7BitEncodedInt(newer.Count);
    }

    private ReadOnlySpan<byte> Encode(BinaryWriter scratch, TValue value)
    {
        scratch.BaseStream.SetLength(0);
        writeValue(scratch, value);
        return scratch.Written();
    }

    private void WriteKey(Change change, string key)
    {
        if (_content.BaseStream.Length >= ushort.MaxValue)
        {
            _frames.Write(_content.Written());
            _content.BaseStream.SetLength(0);
        }

        int shared = key.AsSpan().CommonPrefixLength(_lastKey);
        _content.Write((byte)change);
        _content.Write7BitEncodedInt(shared);
        _content.WriteUnits(key.AsSpan(shared));
        _lastKey = key;
    }
}
