using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>What release 1.0.0 wrote for <see cref="Specimens"/>, by reflection and by generated code.</summary>
public partial class JsonFixtureTests
{
    private static readonly Dictionary<string, JsonSerializerOptions> Options = new()
    {
        ["default"] = JsonSerializerOptions.Default,
        ["web"] = JsonSerializerOptions.Web,
        ["preserve"] = new() { ReferenceHandler = ReferenceHandler.Preserve },
    };

    // What is not a value, and so is refused. Those that show a collection are read as one below.
    private static readonly string[] Unreadable =
        ["Builder", "Keys", "Values", "Enumerator", "Cursor", "ScoutResult", "TrieRanking", "TrieSummary"];

    // The release left the limit out. The archive's options have gained a property.
    private static readonly string[] Extended = ["UndoHistory with a limit", "TrieArchiveOptions"];

    // These have a converter now, which cannot give an id.
    private static readonly string[] WithoutIds = ["Alphabet", "WeightedTrie leaf"];

    public static TheoryData<string> OptionNames => [.. Options.Keys];

    [Theory]
    [MemberData(nameof(OptionNames))]
    public void Each_type_writes_what_the_release_wrote(string options)
    {
        Dictionary<string, object> specimens = Specimens.Released();
        foreach ((string name, string stored) in Fixture(options))
        {
            string written = Write(specimens[name], Options[options]);
            if (Extended.Contains(name))
                Assert.ProperSuperset(MembersOf(stored), MembersOf(written));
            else if (options == "preserve" && WithoutIds.Contains(name))
                Assert.Equal(Fixture("default")[name], written);
            else
                Assert.Equal(stored, written);
        }

        static HashSet<string> MembersOf(string json) =>
            [.. JsonNode.Parse(json).AsObject().Select(member => $"{member.Key}: {member.Value}")];
    }

    [Theory]
    [MemberData(nameof(OptionNames))]
    public void What_the_release_wrote_reads_equal_unless_it_is_no_value(string options)
    {
        Dictionary<string, object> specimens = Specimens.Released();
        specimens["UndoHistory with a limit"] = UndoHistory.Start(2).Commit(3);
        foreach ((string name, string stored) in Fixture(options))
        {
            object ReadStored() => JsonSerializer.Deserialize(stored, specimens[name].GetType(), Options[options]);
            if (Unreadable.Any(name.Contains))
                Assert.Throws<NotSupportedException>(ReadStored);
            else
                Assert.True(PublicTypes.AreEqual(specimens[name], ReadStored()), name);
        }
    }

    [Fact]
    public void What_builders_and_views_wrote_reads_as_a_collection()
    {
        Dictionary<string, string> stored = Fixture("default");
        Assert.True(Specimens.Map == Read<Trie<int>>(stored["Trie.Builder"]));
        Assert.True(Specimens.Set == Read<TrieSet>(stored["TrieSet.Builder"]));
        Assert.Equal(Specimens.Map.Keys, Read<TrieSet>(stored["Trie.Keys"]).ToArray());
        Assert.Equal(Specimens.Map.Values, Read<int[]>(stored["Trie.Values"]));
    }

    [Fact]
    public void Generated_code_writes_and_reads_as_reflection_does()
    {
        JsonSerializerOptions generated = AllTypes.Default.Options;
        var listed = Specimens.Released().Where(each => AllTypes.Default.GetTypeInfo(each.Value.GetType()) is not null);
        Assert.InRange(listed.Count(), 28, 40);

        // A cursor that has neighbours cannot be written, since each of them leads back to it.
        listed = listed.Where(each => each.Key is not ("Trie.ScoutResult" or "Trie.Cursor"));
        foreach ((string name, object specimen) in listed)
        {
            string written = JsonSerializer.Serialize(specimen, specimen.GetType(), generated);
            Assert.Equal(Write(specimen), written);
            object ReadWritten() => JsonSerializer.Deserialize(written, specimen.GetType(), generated);
            if (Unreadable.Any(name.Contains))
                Assert.Throws<NotSupportedException>(ReadWritten);
            else
                Assert.True(PublicTypes.AreEqual(specimen, ReadWritten()), name);
        }
    }

    [Fact]
    public void A_context_that_lists_only_a_result_still_knows_the_types_inside_it()
    {
        JsonSerializerOptions options = ResultsOnly.Default.Options;
        UndoHistory<Guid> history = UndoHistory.Start(Guid.Empty, limit: 3);
        TrieMatch<bool> match = Trie<bool>.Empty.Add("k", true).FindSimilar("", 1).Single();
        WeightedTrie<long> leaf = WeightedTrie.Leaf<long>(2);
        WeightedLeaf<DayOfWeek> path =
            WeightedTrie.Leaf<DayOfWeek>(0).SetAt([DayOfWeek.Friday], WeightedTrie.Leaf<DayOfWeek>(1)).Max;
        Assert.True(PublicTypes.AreEqual(history, Copy(history, options)));
        Assert.Equal((match, leaf, path), (Copy(match, options), Copy(leaf, options), Copy(path, options)));
    }

    private static Dictionary<string, string> Fixture(string options) =>
        Read<Dictionary<string, JsonElement>>(File.ReadAllText($"Fixtures/json-1.0.0-{options}.json"))
            .ToDictionary(each => each.Key, each => each.Value.GetRawText());

    [JsonSerializable(typeof(TrieSet))]
    [JsonSerializable(typeof(TrieMergeResult<Trie<int>, string, int>))]
    [JsonSerializable(typeof(TrieMergeResult<SequenceTrie<int, int>, ImmutableArray<int>, int>))]
    [JsonSerializable(typeof(TrieMatch))]
    [JsonSerializable(typeof(TrieMatch<int>))]
    [JsonSerializable(typeof(UndoHistory<int>))]
    [JsonSerializable(typeof(UndoHistory<Trie<int>>))]
    [JsonSerializable(typeof(WeightedTrie<int>))]
    [JsonSerializable(typeof(WeightedLeaf<int>))]
    [JsonSerializable(typeof(Alphabet))]
    [JsonSerializable(typeof(TrieKey))]
    [JsonSerializable(typeof(Trie<int>.ScoutResult))]
    [JsonSerializable(typeof(Trie<int>.Enumerator))]
    [JsonSerializable(typeof(TrieRanking<int, int>))]
    [JsonSerializable(typeof(TrieChangeKind))]
    private sealed partial class AllTypes : JsonSerializerContext;

    [JsonSerializable(typeof(UndoHistory<Guid>))]
    [JsonSerializable(typeof(TrieMatch<bool>))]
    [JsonSerializable(typeof(WeightedTrie<long>))]
    [JsonSerializable(typeof(WeightedLeaf<DayOfWeek>))]
    private sealed partial class ResultsOnly : JsonSerializerContext;
}
