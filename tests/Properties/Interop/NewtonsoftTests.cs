using Newtonsoft.Json;

namespace PersistentTrie.Tests;

/// <summary>With no setting up. Each loss that a test here pins is named in docs/moving.md.</summary>
public class NewtonsoftTests
{
    [Fact]
    public void Collections_and_changes_read_back()
    {
        AssertReadsBack(Counting(100));
        AssertReadsBack(Trie.Create(Pair("outer", TrieOf("inner"))));
        AssertReadsBack(TrieSet.Create("b", "a"));
        AssertReadsBack(TrieMap<int, string>.Empty.Add(1, "one").Add(-1, null));
        AssertReadsBack(TrieMap<Guid, int>.Empty.Add(Guid.AllBitsSet, 1));
        AssertReadsBack(TrieMap<DateTime, int>.Empty.Add(new DateTime(630_000_000_000_000_001), 0));
        AssertReadsBack(new Card(1, ["label"]));
        AssertReadsBack(TrieChange.Added("k", 1));
        AssertReadsBack(TrieChange.Removed(1, "old"));
        AssertReadsBack(TrieChange.Updated("k", 1, 2));
        AssertReadsBack(Trie.Merge(TrieOf("k"), TrieOf(), TrieOf("a", "k")));
        AssertReadsBack(UndoHistory.Start(new Card(1, ["a"]), limit: 3).Commit(new(2, [])).Undo());
        AssertReadsBack(TrieOf("a").FindSimilar("b", 1).Single());
    }

    [Fact]
    public void Keys_that_are_not_names_and_a_history_of_bare_maps_are_refused()
    {
        Assert.Throws<NotSupportedException>(() => Copy(UndoHistory.Start(TrieOf("a"))));
        Assert.Throws<JsonSerializationException>(() => Copy(Specimens.Sequences));
        Assert.Throws<JsonSerializationException>(() => Copy(TrieMap<(int, int), int>.Empty.Add((1, 2), 0)));
    }

    [Fact]
    public void A_property_that_is_already_set_is_not_filled()
    {
        Assert.Empty(Copy(new HasSet { Tags = ["lost"] }).Tags);
        Assert.ThrowsAny<Exception>(() => Copy(new HasTrie { Sizes = TrieOf("refused") }));
    }

    [Fact]
    public void Comparers_are_not_carried() =>
        Assert.True(Copy(TrieSet.Create(StringComparer.OrdinalIgnoreCase).Add("a")) == TrieSet.Create("a"));

    [Theory]
    [MemberData(nameof(PublicTypeTests.TypeNames), MemberType = typeof(PublicTypeTests))]
    public void No_other_type_is_lost_in_silence(string name) =>
        OtherSerializers.AssertEqualOrRefused(
            name, (value, type) => JsonConvert.DeserializeObject(JsonConvert.SerializeObject(value), type));

    private static T Copy<T>(T value) => JsonConvert.DeserializeObject<T>(JsonConvert.SerializeObject(value));

    private static void AssertReadsBack<T>(T value) => Assert.True(value.Equals(Copy(value)), $"{value}");

    private sealed class HasSet
    {
        public TrieSet Tags { get; set; } = [];
    }

    private sealed class HasTrie
    {
        public Trie<int> Sizes { get; set; } = [];
    }
}
