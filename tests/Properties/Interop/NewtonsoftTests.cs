using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;

namespace PersistentTrie.Tests;

/// <summary>With no setting up. Each loss that a test here pins is named in docs/serializers.md.</summary>
public class NewtonsoftTests
{
    [Fact]
    public void Collections_and_changes_read_back()
    {
        AssertReadsBack(Counting(100));
        AssertReadsBack(Trie.Create(Pair("outer", TrieOf("inner"))));
        AssertReadsBack(TrieSet.Create("b", "a"));
        AssertReadsBack(TrieSortedSet.Create(2, 1));
        AssertReadsBack(TrieHashSet.Create(2, 1));
        AssertReadsBack(TrieListChange.Create<int>(1, [2, 1], []));
        AssertReadsBack(TrieDictionary<string, int>.Empty.Add("a", 1).Add("b", 2));
        AssertReadsBack(TrieSetChange.Removed("a"));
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
    public void A_property_that_is_already_set_is_not_filled_unless_it_is_replaced()
    {
        var preset = new Preset { Tags = ["a"], History = UndoHistory.Start(1) };
        Assert.Equal(new(), Copy(preset));
        Assert.Equal(preset, Copy(preset, new() { ObjectCreationHandling = ObjectCreationHandling.Replace }));
        Assert.Throws<NotSupportedException>(() => Copy(new HasTrie { Sizes = TrieOf("refused") }));

        var unmade = new Unmade { Tree = WeightedTrie.Leaf<int>(1), Letters = Alphabet.Of("b") };
        Assert.Equal(new(), Copy(unmade));
    }

    [Fact]
    public void A_history_keeps_its_labels_and_its_mark()
    {
        UndoHistory<string> start = UndoHistory.Start("a", limit: 3), labelled = start.Perform("Type", "b", "word");
        Assert.All([start.MarkClean(), labelled, labelled.Commit("c").MarkClean().Undo()], AssertReadsBack);
        Assert.DoesNotMatch("UndoLabel|RedoLabel|IsClean", JsonConvert.SerializeObject(labelled));
    }

    [Theory]
    [InlineData("\"Limit\":2147483647,\"StepLimit\":null", int.MaxValue)]
    [InlineData("\"Limit\":5,\"StepLimit\":5", 5)]
    public void A_history_that_release_1_1_0_wrote_reads(string limits, int limit) => Assert.Equal(
        UndoHistory.Restore([1, 2, 3], 1, limit),
        JsonConvert.DeserializeObject<UndoHistory<int>>(
            $$"""{"Current":2,"CanUndo":true,"CanRedo":true,"Versions":[1,2,3],"Index":1,{{limits}}}"""));

    [Fact]
    public void Labels_and_a_mark_are_never_filled_into_a_history_that_exists()
    {
        UndoHistory<int> Plain() => UndoHistory.Start(0).Commit(1);
        foreach (UndoHistory<int> other in new[] { Plain().MarkClean(), Plain().Undo().Perform("Add", 1) })
        {
            string json = JsonConvert.SerializeObject(new Preset { History = other });
            Assert.All([Plain(), Copy(Plain())], held =>
            {
                var refusal = Assert.Throws<JsonSerializationException>(
                    () => JsonConvert.PopulateObject(json, new Preset { History = held }));
                Assert.Contains("cannot be filled in", refusal.InnerException.Message, StringComparison.Ordinal);
                Assert.Equal(Plain(), held);
            });
        }
    }

    [Fact]
    public void A_current_state_that_is_a_list_gets_its_items_twice() =>
        Assert.Equal([1, 1], Copy(UndoHistory.Start(new List<int> { 1 })).Current);

    [Fact]
    public void Comparers_are_not_carried()
    {
        Assert.True(Copy(TrieSet.Create(StringComparer.OrdinalIgnoreCase).Add("a")) == TrieSet.Create("a"));

        var byScale = Comparer<decimal>.Create((x, y) => x.Scale - y.Scale);
        Assert.Single(Copy(TrieMap<decimal, int>.Empty.WithComparers(byScale).Add(1.0m, 1).Add(1.00m, 2)));
    }

    [Fact]
    public void A_null_key_becomes_empty_and_an_untyped_one_text()
    {
        Assert.Equal([""], Copy(TrieMap<string, int>.Empty.Add(null, 1).Add("", 2)).Keys);
        Assert.Equal(["1"], Copy(TrieMap<object, int>.Empty.Add(1, 0)).Keys);
    }

    [Fact]
    public void Camel_case_renames_and_merges_keys()
    {
        AssertReadsBack(TrieOf("Key", "key"));
        JsonSerializerSettings camel = new() { ContractResolver = new CamelCasePropertyNamesContractResolver() };
        Assert.Equal(["key", "other"], Copy(TrieOf("Key", "key", "Other"), camel).Keys);
    }

    [Fact]
    public void Keys_that_look_like_metadata_are_dropped_unless_that_is_ignored()
    {
        Trie<string> typed = [Pair("$type", "x"), Pair("k", "v")], referring = [Pair("$ref", "x")];
        Assert.Equal(["k"], Copy(typed).Keys);
        Assert.Null(Copy(referring));

        JsonSerializerSettings ignoring = new() { MetadataPropertyHandling = MetadataPropertyHandling.Ignore };
        Assert.True(typed == Copy(typed, ignoring) && referring == Copy(referring, ignoring));
    }

    [Theory]
    [MemberData(nameof(PublicTypeTests.TypeNames), MemberType = typeof(PublicTypeTests))]
    public void No_other_type_is_lost_in_silence(string name) =>
        OtherSerializers.AssertEqualOrRefused(
            name, (value, type) => JsonConvert.DeserializeObject(JsonConvert.SerializeObject(value), type), RefusalOf);

    private static Type RefusalOf(object sample) => sample switch
    {
        // It tries to fill the map that Current or Ancestor already holds, unless there is nothing to add.
        UndoHistory<Trie<int>> => typeof(NotSupportedException),
        TrieFamily<int> family => family.Ancestor.IsEmpty ? null : typeof(NotSupportedException),
        SequenceTrie<int, int> or TrieMergeResult<SequenceTrie<int, int>, ImmutableArray<int>, int> =>
            typeof(JsonSerializationException),
        TrieArchiveOptions<int> or TrieFamilyOf<TrieList<int>> => null,
        _ when OtherSerializers.HasContract(sample) || OtherSerializers.IsPlainData(sample) => null,
        _ => typeof(JsonSerializationException),
    };

    private static T Copy<T>(T value, JsonSerializerSettings settings = null) =>
        JsonConvert.DeserializeObject<T>(JsonConvert.SerializeObject(value, settings), settings);

    private static void AssertReadsBack<T>(T value) => Assert.True(value.Equals(Copy(value)), $"{value}");

    private sealed record Preset
    {
        public TrieSet Tags { get; set; } = [];

        public UndoHistory<int> History { get; set; } = UndoHistory.Start(0);
    }

    private sealed record Unmade
    {
        public WeightedTrie<int> Tree { get; set; } = WeightedTrie.Leaf<int>(0);

        public Alphabet Letters { get; set; } = Alphabet.Of("a");
    }

    private sealed class HasTrie
    {
        public Trie<int> Sizes { get; set; } = [];
    }
}
