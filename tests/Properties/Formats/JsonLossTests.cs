using System.Text.Json;
using System.Text.Json.Serialization;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>Keys, symbols and values that the serializer would change, and results that it would read empty.</summary>
public class JsonLossTests
{
    private static readonly JsonSerializerOptions Fields = new() { IncludeFields = true };
    private static readonly SequenceTrie<(int, int), int> Grid = SequenceTrie<(int, int), int>.Empty.Add([(1, 2)], 3);

    public static TheoryData<int> TupleHolderIndexes => [.. Enumerable.Range(0, TupleHolders.Length)];

    private static object[] TupleHolders =>
    [
        Grid,
        Grid.Clear().Diff(Grid).Single(),
        TrieChange.Added((1, 2), 0),
        TrieChange.Updated("k", (1, 2), (3, 4)),
        SequenceTrie.Merge(Grid.Clear(), Grid, Grid.SetItem([(1, 2)], 4)).Conflicts[0],
        WeightedTrie.Leaf<(int, int)>(0).SetAt([(1, 2)], WeightedTrie.Leaf<(int, int)>(1)),
        Trie<(int, int)>.Empty.Add("k", (1, 2)),
        Trie<(int, int)?>.Empty.Add("k", (1, 2)),
        SequenceTrie<int, (int, int)>.Empty.Add([1], (1, 2)),
        UndoHistory.Start((1, 2)),
        UndoHistory.Start((0, 0)),
        UndoHistory.Start<(int, int)?>((0, 0)),
        new TrieMatch<(int, string)>("k", default, 0),
        new WeightedLeaf<(int, int)>([(0, 0)], 1),
    ];

    [Theory]
    [MemberData(nameof(TupleHolderIndexes))]
    public void Tuples_need_fields_both_to_write_and_to_read(int index)
    {
        object holder = TupleHolders[index];
        string whole = Write(holder, Fields);
        Assert.True(holder.Equals(JsonSerializer.Deserialize(whole, holder.GetType(), Fields)));
        foreach (JsonSerializerOptions options in new[] { JsonSerializerOptions.Default, Resolving(new()) })
        {
            Refused("IncludeFields", () => Write(holder, options));
            Refused("IncludeFields", () => JsonSerializer.Deserialize(whole, holder.GetType(), options));
        }
    }

    [Fact]
    public void A_diff_whose_keys_the_release_emptied_is_refused() => Refused(
        "IncludeFields",
        () => Read<TrieChange<ImmutableArray<(int, int)>, int>>("""{"kind":"Added","key":[{}],"newValue":3}"""));

    [Fact]
    public void A_key_that_would_lose_any_part_is_refused()
    {
        Refused("IncludeFields", () => Write(Change(new Half { Kept = 1, Lost = 2 })));
        Refused("IncludeFields", () => Write(Change(Tuple.Create(1, (2, 3)))));
        Refused("surrogate", () => Write(Change(new Named("\uD83D"))));
        Refused("surrogate", () => Write(Change<string[]>(["\uD83D"])));
        Refused("surrogate", () => Write(Change(("\uD83D", 1)), Fields));
        Refused("surrogate", () => Write(TrieChange.Added('\uD83D', 0)));

        JsonSerializerOptions rounding = new() { Converters = { new Rounding() } };
        Refused("as 2", () => Write(SequenceTrie<double, int>.Empty.Add([1.6], 0), rounding));
        Refused("as [2]", () => Write(Change(1.6), rounding));
        Assert.Equal(Change(2.0), Copy(Change(2.0), rounding));
    }

    [Fact]
    public void A_key_that_cannot_be_judged_or_read_is_still_written()
    {
        Assert.Equal(1, Copy(Change(new WithoutEquality { Number = 1 })).Key[0].Number);
        Assert.Contains("""[{"Number":1}]""", Write(Change(new Unconstructable(0))), StringComparison.Ordinal);
    }

    [Fact]
    public void Symbols_of_any_type_are_written_and_refused_at_reading()
    {
        SequenceTrie<object, int> trie = SequenceTrie<object, int>.Empty.Add([1], 2);
        Assert.Equal("""[{"key":[1],"value":2}]""", Write(trie));
        Refused("type object", () => Copy(trie));
        Refused("type object", () => Copy(Change<object>(1)));
        Refused("type object", () => Copy(TrieChange.Added<object, int>(1, 2)));
    }

    [Fact]
    public void A_struct_of_fields_is_written_as_a_dictionary_would_and_refused_at_reading()
    {
        Trie<System.Numerics.Vector2> trie = [Pair("k", new System.Numerics.Vector2(1, 2))];
        Assert.Equal("""{"k":{}}""", Write(trie));
        Refused("IncludeFields", () => Copy(trie));
        Assert.True(trie == Copy(trie, Fields));
        Assert.Single(Copy(Trie<ValueTuple>.Empty.Add("k", default)));
    }

    [Fact]
    public void Half_a_surrogate_pair_is_refused_in_a_value_or_a_result()
    {
        Trie<string> trie = [Pair("k", "a\uD83D")];
        object[] holders =
        [
            trie, AsSequences(trie), TrieChange.Removed("k", '\uD83D'), trie.FindSimilar("k", 0).Single(),
            TrieOf("\uD83D").FindSimilar("", 1).Single(), UndoHistory.Start("\uD83D"), new TrieKey("\uD83D"),
        ];
        Assert.All(holders, holder => Refused("surrogate", () => Write(holder)));
    }

    [Property]
    public void Merges_and_histories_read_back_equal(TrieFamily<bool> family, NonNegativeInt limit, byte undos)
    {
        Trie<bool>[] versions =
            [.. family.Versions.Select(trie => trie.Filter((key, _) => !key.Any(char.IsSurrogate)))];
        var merge = Trie.Merge(versions[0], versions[^1], versions[^2]);
        Assert.Equal(merge, Copy(merge, JsonSerializerOptions.Web));

        UndoHistory<Trie<bool>> history = UndoHistory.Restore(versions, undos % versions.Length, limit.Get % 4);
        UndoHistory<Trie<bool>> read = Copy(history);
        Assert.True(PublicTypes.AreEqual(history, read));
        Assert.Equal(history.Commit(TrieOfFlag("new")).Index, read.Commit(TrieOfFlag("new")).Index);

        static Trie<bool> TrieOfFlag(string key) => [Pair(key, true)];
    }

    [Property]
    public void Weighted_tries_and_their_leaves_read_back_equal(WeightedTrie<int> trie)
    {
        JsonSerializerOptions quoted = new(JsonSerializerOptions.Strict)
        {
            NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString,
        };
        Assert.All([JsonSerializerOptions.Web, quoted], options => Assert.Equal(trie, Copy(trie, options)));
        Assert.Equal(trie.Leaves, Copy(trie.Leaves.ToArray()));
    }

    [Theory]
    [InlineData(typeof(TrieMatch), "{}", "Key")]
    [InlineData(typeof(TrieMatch<int>), """{"key": "a", "value": 1, "distance": 0}""", "Key")]
    [InlineData(typeof(TrieMatch), """{"Key": "a", "Distance": -1}""", "negative")]
    [InlineData(typeof(TrieMatch<(int, int)>), """{"Key": "a", "Value": {}}""", "IncludeFields")]
    [InlineData(typeof(TrieConflict<int, int>), "{}", "Ours")]
    [InlineData(typeof(TrieConflict<int, int>), """{"Ours": {"kind": "Added", "key": 0, "newValue": 0}}""", "Theirs")]
    [InlineData(typeof(TrieMergeResult<Trie<int>, string, int>), """{"Conflicts": []}""", "Merged")]
    [InlineData(typeof(TrieMergeResult<Trie<int>, string, int>), """{"Merged": {}}""", "Conflicts")]
    [InlineData(typeof(UndoHistory<int>), """{"Versions": []}""", "Versions")]
    [InlineData(typeof(UndoHistory<int>), """{"Versions": [1], "Index": 1}""", "Index 1")]
    [InlineData(typeof(UndoHistory<int>), """{"Versions": [1, 2], "Index": 1, "StepLimit": 0}""", "StepLimit")]
    [InlineData(typeof(UndoHistory<(int, int)>), """{"Versions": [{}]}""", "IncludeFields")]
    [InlineData(typeof(WeightedLeaf<int>), """{"Weight": 1}""", "Path")]
    [InlineData(typeof(WeightedTrie<int>), "{}", "\"Leaves\" is missing")]
    [InlineData(typeof(WeightedTrie<int>), """{"IsLeaf": true}""", "\"Weight\" is missing")]
    [InlineData(typeof(WeightedTrie<int>), """{"IsLeaf": true, "Weight": 1e999}""", "not finite")]
    [InlineData(typeof(WeightedTrie<int>), """{"Leaves": []}""", "at least one leaf")]
    [InlineData(typeof(WeightedTrie<int>), """{"Leaves": [{"Path": [1]}]}""", "entry 0")]
    [InlineData(typeof(WeightedTrie<string>), """{"Leaves": [{"Path": [null], "Weight": 1}]}""", "label")]
    [InlineData(typeof(Alphabet), """{"Letters": "aa"}""", "repeated")]
    [InlineData(typeof(Alphabet), "{}", "\"Letters\" is missing")]
    public void A_result_with_a_part_missing_or_wrong_is_refused(Type type, string json, string fault) =>
        Refused(fault, () => JsonSerializer.Deserialize(json, type));

    private static TrieChange<ImmutableArray<TSymbol>, int> Change<TSymbol>(TSymbol symbol) =>
        TrieChange.Added(ImmutableArray.Create<TSymbol>([symbol]), 0);

    private record struct Half
    {
        public int Lost;

        public int Kept { get; set; }
    }

    private sealed record Named(string Name);

    private sealed class WithoutEquality
    {
        public int Number { get; set; }
    }

    private sealed class Unconstructable(int before)
    {
        public int Number => before + 1;
    }

    private sealed class Rounding : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(Math.Round(value));
    }
}
