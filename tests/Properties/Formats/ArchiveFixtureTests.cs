namespace PersistentTrie.Tests;

/// <summary>Files that release 1.0.0 wrote of the values here. They stand for users' files, and never change.</summary>
public class ArchiveFixtureTests
{
    private static readonly Dictionary<string, Trie<string>[]> Histories = new()
    {
        ["ordinal"] = Edited(Of(StringComparer.Ordinal, "", "\0", "Key", "key", "keys", "\uFFFF", "\U0001F600")),
        ["ignore-case"] = Edited(Of(StringComparer.OrdinalIgnoreCase, "", "Été", "KEY", "keys", "_", "\U00010428")),
        ["alphabet"] = Edited(Of(Alphabet.Of("TGCAя"), "", "A", "AT", "CG", "T", "Tя")),
        ["respelled"] =
        [
            Of(StringComparer.OrdinalIgnoreCase, "key", "été", "\U00010428"),
            Of(StringComparer.OrdinalIgnoreCase, "KEY", "été", "\U00010400"),
            Of(StringComparer.OrdinalIgnoreCase, "Key", "ÉTÉ", "\U00010400"),
            Of(StringComparer.Ordinal, "Key", "key"),
        ],
        ["half-surrogates"] =
        [
            Of(StringComparer.Ordinal, "\uD83D", "\uDE00", "\uDE00\uD83D", "\U0001F600", "\U0001F601"),
            Of(StringComparer.OrdinalIgnoreCase, "a\uD83D", "\uDE00", "\U0001F600", "\U0001F601"),
        ],

        // The first frame ends inside a character of the long value.
        ["frames"] = Edited(Of(StringComparer.Ordinal, "a", "b", "c").SetItem("b", new string('€', 22_000))),

        // Release 1.0.0 cannot load this one.
        ["cleared"] = [Of(StringComparer.Ordinal, [.. Enumerable.Range(0, 33).Select(i => $"k{i}")]), []],
        ["none"] = [],
    };

    public static TheoryData<string> Names => [.. Histories.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_archive_of_the_first_release_opens_whole(string name)
    {
        ImmutableArray<Trie<string>> loaded = TrieArchive.Load(PathOf(name), reader => reader.ReadString());
        Assert.Equal(Histories[name].Select(trie => trie.KeyComparer), loaded.Select(trie => trie.KeyComparer));
        Assert.All(Histories[name].Zip(loaded), pair => AssertSequence(pair.First, pair.Second));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_same_versions_are_still_written_as_the_same_bytes(string name)
    {
        using var stream = new MemoryStream();
        TrieArchive.Write(stream, Histories[name], (writer, value) => writer.Write(value));
        AssertSequence(File.ReadAllBytes(PathOf(name)), stream.ToArray());
    }

    private static string PathOf(string name) => $"Fixtures/archive-v1-{name}.ptrie";

    private static Trie<string> Of(StringComparer comparer, params string[] keys) =>
        Trie.CreateRange(comparer, keys.Select((key, i) => KeyValuePair.Create(key, $"é{i}")));

    private static Trie<string>[] Edited(Trie<string> first)
    {
        string last = first.Keys.Last();
        Trie<string> second = first.Remove(first.Keys.First()).SetItem(last, "").Add(last + last, "new");
        return [first, second, second];
    }
}
