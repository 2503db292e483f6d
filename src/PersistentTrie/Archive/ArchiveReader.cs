using System.Runtime.InteropServices;
using PersistentTrie.Formats.Frames;
using static PersistentTrie.Formats.Archive.ArchiveFormat;

namespace PersistentTrie.Formats.Archive;

/// <summary>
/// Decodes versions, each from the one before, so that they share structure. It trusts nothing that a checksum has
/// passed.
/// </summary>
internal sealed class ArchiveReader<TValue> : IDisposable
{
    private const string LoadAsOrdinal =
        "To load every key, set TrieArchiveOptions.KeyComparer to StringComparer.Ordinal.";

    private readonly TrieArchiveOptions<TValue> _options;
    private readonly Budget _budget;
    private readonly ByteReader _content;
    private readonly ValueDecoder<TValue> _values;

    public ArchiveReader(Stream stream, Func<BinaryReader, TValue> readValue, TrieArchiveOptions<TValue> options)
    {
        _options = options;
        _budget = new(ArchiveFormat.Envelope, options.MaxDecodedBytes);
        _content = ReadEnvelope(stream, _budget);
        _values = new(readValue);
    }

    public ImmutableArray<Trie<TValue>> ReadVersions()
    {
        List<Trie<TValue>> versions = [];
        while (_content.Remaining > 0)
        {
            _budget.Spend(SizeEstimate.Version);
            versions.Add(ReadVersion(versions.LastOrDefault(), versions.Count));
        }

        return [.. versions];
    }

    public void Dispose() => _values.Dispose();

    /// <summary>Verifies the whole envelope, and only then hands out its content.</summary>
    private static ByteReader ReadEnvelope(Stream stream, Budget budget)
    {
        var reader = new FrameReader(stream, ArchiveFormat.Envelope);
        Queue<byte[]> frames = [];
        byte[] frame;
        do
        {
            frame = reader.ReadFrame(length => budget.Spend(SizeEstimate.Frame(length)))
                ?? throw ArchiveFormat.Envelope.CutShort();
            frames.Enqueue(frame);
        }
        while (frame.Length > 0);

        return new(ArchiveFormat.Envelope, frames.Sum(held => (long)held.Length), nextChunk: () =>
        {
            budget.Refund(SizeEstimate.Frame(frames.Peek().Length));
            return frames.Dequeue();
        });
    }

    private Trie<TValue> ReadVersion(Trie<TValue>? previous, int index)
    {
        Trie<TValue> start = ReadStart(previous);
        (List<string> removals, List<KeyValuePair<string, TValue>> writes) = ReadChanges();
        int count = _content.ReadNumber();
        if (removals.Count == 0 && writes.Count == 0 && count == start.Count)
            return start;

        Trie<TValue> rest = start.RemoveRange(removals);
        if (rest.Count != start.Count - removals.Count)
            throw Damaged("a version removes a key that is not there");

        SpendOnVersion(rest, removals, writes);
        Trie<TValue> version = Store(rest, writes, index);
        if (version.Count == count)
            return version;

        throw Collision(version, writes, index)
            ?? Damaged($"a version has {version.Count} entries where {count} were written");
    }

    private Trie<TValue> ReadStart(Trie<TValue>? previous) => (Start)_content.ReadByte() switch
    {
        Start.Previous => previous ?? throw Damaged("its first version continues from another"),
        Start.Ordinal => EmptyUnder(StringComparer.Ordinal),
        Start.IgnoreCase => EmptyUnder(StringComparer.OrdinalIgnoreCase),
        Start.Alphabet => EmptyUnder(ReadAlphabet()),
        var unknown => throw Damaged($"a version has the unknown start {unknown}"),
    };

    private Trie<TValue> EmptyUnder(StringComparer saved)
    {
        _budget.Spend(SizeEstimate.Trie);
        return Trie<TValue>.Empty.WithComparers(_options.KeyComparer ?? saved, _options.ValueComparer);
    }

    private Alphabet ReadAlphabet()
    {
        string letters = ReadText("", 0);
        _budget.Spend(SizeEstimate.Alphabet(letters));
        try
        {
            return Alphabet.Of(letters);
        }
        catch (ArgumentException refused)
        {
            throw Damaged(refused.Message.TrimEnd('.'), refused);
        }
    }

    private (List<string> Removals, List<KeyValuePair<string, TValue>> Writes) ReadChanges()
    {
        List<string> removals = [];
        List<KeyValuePair<string, TValue>> writes = [];
        string key = "";
        while (true)
        {
            var change = (Change)_content.ReadByte();
            if (change == Change.End)
                return (removals, writes);
            if (change is not (Change.Set or Change.Remove))
                throw Damaged($"a change has the unknown kind {change}");

            key = ReadText(key, _content.ReadNumber(most: key.Length));
            if (change == Change.Remove)
            {
                _budget.Spend(SizeEstimate.Removal);
                removals.Add(key);
            }
            else
            {
                int length = _content.ReadCount();
                _budget.Spend(SizeEstimate.Write<TValue>() + SizeEstimate.Value<TValue>(length));
                writes.Add(new(key, _values.Read(_content, length, key)));
            }
        }
    }

    /// <summary>The start of an earlier text, and the units that follow in the content.</summary>
    private string ReadText(string earlier, int shared)
    {
        const int LongestString = 0x3FFFFFDF;
        int count = _content.ReadCount();
        long length = (long)shared + count;
        _budget.SpendOnText(SizeEstimate.Text(length));
        if (length > LongestString)
            throw Damaged("a key is longer than any string");

        return _content.ReadText(earlier.AsMemory(0, shared), count);
    }

    /// <summary>Spends on what the version will keep, and then takes back what only its changes needed.</summary>
    private void SpendOnVersion(Trie<TValue> rest, List<string> removals, List<KeyValuePair<string, TValue>> writes)
    {
        List<int> places = new(removals.Count + writes.Count);
        long dropped = 0;
        foreach (string key in removals)
        {
            places.Add(~rest.IndexOf(key));
            dropped += SizeEstimate.Removal + SizeEstimate.Text(key.Length);
        }

        int added = 0;
        foreach ((string key, TValue value) in writes)
        {
            dropped += SizeEstimate.Write<TValue>();
            if (!rest.TryGetValue(key, out TValue? held))
            {
                places.Add(~rest.IndexOf(key));
                added++;
                continue;
            }

            // The key that is held stays. So does its whole entry, if different bytes were read as the same value.
            dropped += SizeEstimate.Text(key.Length);
            if (!Identity.Same(held, value))
                places.Add(rest.IndexOf(key));
        }

        places.Sort();
        bool keysDiffer = added > 0 || removals.Count > 0;
        _budget.Spend(SizeEstimate.Unshared<TValue>(CollectionsMarshal.AsSpan(places), rest.Count + added, keysDiffer));
        _budget.Refund(dropped);
    }

    private Trie<TValue> Store(Trie<TValue> rest, List<KeyValuePair<string, TValue>> writes, int index)
    {
        try
        {
            return rest.SetItems(writes);
        }
        catch (ArgumentException refused) when (_options.KeyComparer is null)
        {
            throw Damaged(refused.Message.TrimEnd('.'), refused);
        }
        catch (ArgumentException refused)
        {
            throw new InvalidDataException(
                $"Version {index} of the archive does not fit the given KeyComparer: {refused.Message} {LoadAsOrdinal}",
                refused);
        }
    }

    /// <summary>
    /// The writer spells each key as its version holds it. So a key that is found under another spelling was a
    /// different key where it was saved. That always leaves the version short, so only then need it be sought.
    /// </summary>
    private InvalidDataException? Collision(Trie<TValue> version, List<KeyValuePair<string, TValue>> writes, int index)
    {
        foreach ((string key, _) in writes)
        {
            if (version.TryGetKey(key, out string other) && other != key)
            {
                string cause = _options.KeyComparer is null
                    ? "by this machine's case tables, which differ from those that it was saved with"
                    : "under the given KeyComparer";
                return new(
                    $"Version {index} of the archive has the keys {Describe.Key(other)} and {Describe.Key(key)}, "
                        + $"which are one key {cause}. {LoadAsOrdinal}");
            }
        }

        return null;
    }
}
