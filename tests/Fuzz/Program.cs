using PersistentTrie.Formats.Archive;

// Fuzz TARGET: run by afl-fuzz, or alone with one input on standard input. Any exception that escapes is a finding.
using System.Text;
using System.Text.RegularExpressions;
using PersistentTrie;
using SharpFuzz;

Action<byte[]> target = args[0] switch
{
    "weighted" => Weighted,
    "archive" => Archive,
    "pattern" => Pattern,
    var other => throw new ArgumentException($"There is no target '{other}'."),
};
Fuzzer.OutOfProcess.Run(stream =>
{
    using var input = new MemoryStream();
    stream.CopyTo(input);
    target(input.ToArray());
});

static void Weighted(byte[] input)
{
    RoundTrip<string>();
    RoundTrip<char>();
    RoundTrip<double>();

    void RoundTrip<TLabel>()
        where TLabel : IParsable<TLabel>
    {
        using var file = new MemoryStream(input);
        if (Unless<TrieFormatException, WeightedTrie<TLabel>>(() => WeightedTrie.Decode<TLabel>(file)) is { } trie)
            Require(WeightedTrie.Parse<TLabel>(trie.ToText()) == trie);
    }
}

// The input is an archive's content. It gets valid checksums here, or no mutation would reach the decoder.
static void Archive(byte[] input)
{
    static Trie<string>[] Read(MemoryStream stream) =>
        [.. TrieArchive.Read(
            new MemoryStream(stream.ToArray()), reader => reader.ReadString(), new() { MaxDecodedBytes = 16 << 20 })];

    using MemoryStream first = new(), second = new();
    var frames = new FrameWriter(first);
    frames.Write(input);
    frames.Finish();
    if (Unless<InvalidDataException, Trie<string>[]>(() => Read(first)) is { } versions)
    {
        TrieArchive.Write(second, versions, (writer, value) => writer.Write(value));
        Require(Read(second).SequenceEqual(versions));
    }
}

// The first line is a pattern and the others are keys. A regular expression is the model.
static void Pattern(byte[] input)
{
    string[] lines = Encoding.Latin1.GetString(input).Split('\n');
    var keys = TrieSet.CreateRange(lines.Skip(1));
    if (Unless<ArgumentException, IEnumerable<string>>(() => keys.FindMatches(lines[0])) is not { } matches)
        return;

    string model = Regex.Replace(
        lines[0],
        @"\\?.",
        token => token.Value switch { "?" => ".", "*" => ".*", var literal => $@"\u{(int)literal[^1]:X4}" });
    var regex = new Regex($@"\A{model}\z", lines[0].Count('*') > 3 ? RegexOptions.NonBacktracking : RegexOptions.None);
    Require(matches.SequenceEqual(keys.Where(key => regex.IsMatch(key))));
}

static TResult? Unless<TRefusal, TResult>(Func<TResult> read)
    where TRefusal : Exception
{
    try
    {
        return read();
    }
    catch (TRefusal)
    {
        return default;
    }
}

static void Require(bool holds) => _ = holds ? 0 : throw new InvalidOperationException("The result is wrong.");
