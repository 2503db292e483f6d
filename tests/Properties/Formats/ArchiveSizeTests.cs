using System.Runtime.CompilerServices;

namespace PersistentTrie.Tests;

/// <summary>
/// The reader's estimate of an archive's size, which is the least <c>MaxDecodedBytes</c> that opens it.
/// </summary>
public class ArchiveSizeTests
{
    private static readonly Trie<int> Large = Counting(5000);

    private static readonly Dictionary<string, Func<IEnumerable<Trie<int>>>> Shapes = new()
    {
        ["one version"] = () => [Large],
        ["empty versions"] = () => Enumerable.Repeat(Trie<int>.Empty, 5000),
        ["tiny versions"] = () => History(Counting(1), 2000, (trie, i) => trie.SetItem(Numbered(0), ~i)),
        ["an update each"] = () => History(Large, 2000, (trie, i) => trie.SetItem(Scattered(i), ~i)),
        ["an insert each"] = () => History(Large, 2000, (trie, i) => trie.Add(Scattered(i) + "x", i)),
        ["a removal each"] = () => History(Large, 2000, (trie, i) => trie.Remove(Scattered(i))),
        ["sparse edits"] = () => History(Large, 100, (trie, i) => Negate(trie, index => index % 200 == i)),
        ["runs of edits"] = () => History(Large, 50, (trie, i) => Negate(trie, index => index / 100 == i)),
        ["dense edits"] = () => History(Large, 20, (trie, _) => Negate(trie, _ => true)),
        ["long keys"] = () => [TrieOf(Enumerable.Range(1, 1000).Select(length => new string('a', length)))],
        ["alphabets"] = () =>
            Enumerable.Range(0, 20).Select(i => Trie<int>.Empty.WithComparers(Alphabet.Of($"{(char)(0xFF00 + i)}"))),
    };

    // No estimate may rise, or a file that opens today could be refused. The last figure is that of release 1.0.0.
    [Theory]
    [InlineData("one version", 551_400, 968_618)]
    [InlineData("empty versions", 120_080, 655_064)]
    [InlineData("tiny versions", 416_412, 904_516)]
    [InlineData("an update each", 2_407_486, 6_344_458)]
    [InlineData("an insert each", 3_607_448, 6_390_194)]
    [InlineData("a removal each", 3_527_478, 6_107_514)]
    [InlineData("sparse edits", 1_224_750, 3_580_382)]
    [InlineData("runs of edits", 577_441, 2_057_176)]
    [InlineData("dense edits", 3_179_640, 20_340_594)]
    [InlineData("long keys", 1_098_112, 1_199_100)]
    [InlineData("alphabets", 2_615_332, 10_450_404)]
    public void The_estimate_of_each_shape_is_fixed(string shape, long estimate, long firstRelease) =>
        AssertEstimate(estimate, firstRelease, ArchiveTests.Write(Shapes[shape]()), reader => reader.ReadInt32());

    [Fact]
    public void The_estimate_follows_the_type_and_the_length_of_the_values()
    {
        byte[] edits = ArchiveTests.Write(Shapes["an update each"]());
        AssertEstimate(9_715_990, 26_903_290, edits, reader => Wide.Of(reader.ReadInt32()));

        // Every edit is read as the value that was there, and so copies nothing.
        AssertEstimate(524_491, 1_579_682, edits, reader => reader.ReadInt32() == int.MaxValue);

        Trie<string> texts = Counting(50).MapValues((key, _) => key.PadRight(10_000));
        byte[] large = ArchiveTests.Write([texts], (writer, value) => writer.Write(value));
        AssertEstimate(1_008_612, 1_511_073, large, reader => reader.ReadString());
    }

    [Fact]
    public void Sixty_versions_that_each_change_every_value_cost_under_thirty_two_bytes_an_entry()
    {
        byte[] archive = ArchiveTests.Write(History(Large, 59, (trie, _) => Negate(trie, _ => true)));
        Assert.Equal(60, ArchiveTests.Read(archive, limit: 32L * 60 * Large.Count).Length);
    }

    [Fact]
    public void A_small_file_cannot_use_memory_far_past_the_limit()
    {
        const int Limit = 2_000_000;
        Trie<int> deep = TrieOf(Enumerable.Range(0, 3000).Select(i => $"{i / 100:D2}{new string('x', 100)}{i:D4}"));
        Trie<int> chain = TrieOf(Enumerable.Range(1, 500).Select(length => new string('a', length)))
            .WithComparers(StringComparer.OrdinalIgnoreCase);
        IEnumerable<Trie<int>>[] bombs =
        [
            [TrieOf(Enumerable.Range(1, 4000).Select(length => new string('a', length)))],
            History(deep, 2900, (trie, _) => trie.Remove(trie.EntryAt(28).Key)),
            History(Large, 5000, (trie, i) => trie.SetItem(Scattered(i), ~i)),
            History(chain, 20, (trie, i) => trie.ReplacePrefix("a", i % 2 == 0 ? "A" : "a")),
            Enumerable.Range(0, 200).Select(i => Trie<int>.Empty.WithComparers(Alphabet.Of($"{(char)(0xFF00 + i)}"))),
            Enumerable.Repeat(Trie<int>.Empty, 100_000),
        ];
        Assert.All(bombs.Select(ArchiveTests.Write), bomb =>
        {
            // All that is allocated counts here, the garbage too.
            void Open() => Throws<InvalidDataException>("Raise MaxDecodedBytes", () => ArchiveTests.Read(bomb, Limit));
            Assert.InRange(BytesAllocatedBy(Open), 0, 5 * Limit);
        });
    }

    [Fact]
    public void A_small_file_cannot_have_long_keys_decoded_without_end()
    {
        Trie<int> trie = TrieOf(Enumerable.Range(0, 20).Select(i => new string('a', 5000) + i));
        byte[] archive = ArchiveTests.Write(History(trie, 200, (last, _) => Negate(last, _ => true)));
        Throws<InvalidDataException>("keys of its changes", () => ArchiveTests.Read(archive, limit: 2_000_000));
        Assert.Equal(201, ArchiveTests.Read(archive, limit: 3_000_000).Length);
    }

    private static void AssertEstimate<T>(long estimate, long firstRelease, byte[] archive, Func<BinaryReader, T> read)
    {
        object Open(long limit) => TrieArchive.Read(new MemoryStream(archive), read, new() { MaxDecodedBytes = limit });
        Open(estimate);
        Throws<InvalidDataException>("too large", () => Open(estimate - 1));
        Assert.InRange(estimate, 0, firstRelease);
    }

    private static string Scattered(int i) => Numbered(i * 1237 % Large.Count);

    private static Trie<int> Negate(Trie<int> trie, Func<int, bool> isChosen) =>
        trie.SetItems(trie.Where((_, index) => isChosen(index)).Select(entry => Pair(entry.Key, ~entry.Value)));

    private static IEnumerable<Trie<int>> History(Trie<int> trie, int edits, Func<Trie<int>, int, Trie<int>> edit)
    {
        yield return trie;
        for (int i = 0; i < edits; i++)
        {
            trie = edit(trie, i);
            yield return trie;
        }
    }

    [InlineArray(64)]
    private struct Wide
    {
        private int _first;

        public static Wide Of(int first) => new() { _first = first };
    }
}
