using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie.Tests;

/// <summary>What a patch holds, and what its result shares.</summary>
public class PatchTests
{
    [Fact]
    public void One_changed_field_is_one_replace_in_each_kind_of_collection()
    {
        (Item was, Item now) = (new("a", 1), new("a", 2));
        AssertOne("/Count", item => item);
        AssertOne("/a~1b~0/Count", item => Trie<Item>.Empty.Add("a/b~", item));
        AssertOne("/-7/Count", item => TrieDictionary<int, Item>.Empty.Add(-7, item));
        AssertOne("/1/value/Count", item => TrieMap<Spot, Item>.Empty.Add(new(0, ""), was).Add(new(1, ""), item));
        AssertOne("/0/value/Count", item => SequenceTrie<byte, Item>.Empty.Add([1], item));
        AssertOne("/1/Count", item => TrieList.Create(was, item, was));
        AssertOne("/1/Count", item => ImmutableList.Create(was, item, was));
        AssertOne("/k/0/Count", item => new Dictionary<string, TrieList<Item>> { ["k"] = [item] });
        AssertOne("/Friday/Count", item => TrieMap<DayOfWeek, Item>.Empty.Add(DayOfWeek.Friday, item));

        void AssertOne<T>(string path, Func<Item, T> holding) =>
            AssertPatch($$"""[{"op":"replace","path":"{{path}}","value":2}]""", holding(was), holding(now));
    }

    [Fact]
    public void It_goes_by_identity_and_by_the_JSON_but_never_by_equality()
    {
        var anyEqual = Trie<decimal>.Empty.WithComparers(StringComparer.OrdinalIgnoreCase).Add("a", 1.0m);
        AssertPatch("""[{"op":"replace","path":"/a","value":1.00}]""", anyEqual, anyEqual.Clear().Add("a", 1.00m));
        AssertPatch(
            """[{"op":"remove","path":"/a"},{"op":"add","path":"/A","value":1.0}]""",
            anyEqual,
            anyEqual.Clear().Add("A", 1.0m));
        AssertPatch("[]", TrieList.Create(new Item("a", 1)), [new("a", 1)]);
        AssertPatch("""[{"op":"replace","path":"","value":null}]""", new Item("a", 1), null);
    }

    [Fact]
    public void A_value_that_moves_in_its_collection_is_not_written()
    {
        TrieList<Item> list = [.. Enumerable.Range(0, 100).Select(i => new Item("a", i))];
        AssertPatch("""[{"op":"move","from":"/90","path":"/3"}]""", list, list.Move(90, 3));
        AssertPatch("""[{"op":"move","from":"/3","path":"/90"}]""", list, list.Move(3, 90));
        Trie<TrieList<Item>> map = [new("old", list)];
        AssertPatch("""[{"op":"move","from":"/old","path":"/new"}]""", map, [new("new", list)]);
    }

    [Fact]
    public void A_hashed_collection_that_is_an_array_is_replaced_whole()
    {
        AssertWhole(TrieHashSet.Create(1, 2, 3), set => set.Add(4));
        AssertWhole(TrieDictionary<Spot, int>.Empty.Add(default, 1), map => map.SetItem(default, 2));
        AssertWhole(ImmutableHashSet.Create(1, 2, 3), set => set.Add(4));
        AssertWhole<IEnumerable<int>>(ImmutableHashSet.Create(1, 2, 3), set => set.Append(4).ToHashSet());
        AssertPatch("""[{"op":"add","path":"/1","value":2}]""", ImmutableSortedSet.Create(1, 3), [1, 2, 3]);

        static void AssertWhole<T>(T older, Func<T, T> edit)
        {
            T newer = edit(older);
            string json = JsonSerializer.Serialize(newer);
            AssertPatch($$"""[{"op":"replace","path":"/Item","value":{{json}}}]""", new Box<T>(older), new(newer));
            AssertPatch("[]", new Box<T>(older), new(older));
        }
    }

    [Fact]
    public void A_set_in_a_plain_list_is_replaced_whole_too() => AssertPatch<HashSet<int>[]>(
        """[{"op":"replace","path":"/0","value":[1,2]}]""", [[1]], [[1, 2]]);

    [Fact]
    public void Neither_writes_what_is_shared_and_the_result_shares_it()
    {
        var counter = new CountingConverter();
        var options = new JsonSerializerOptions { Converters = { counter } };
        int[] numbers = [.. Enumerable.Range(0, 10_000)];
        var older = new Large(
            numbers.ToTrie(Numbered, i => new Item("a", i)),
            [.. numbers],
            [.. numbers],
            [new("inner", Counting(10_000)), new("other", Counting(10_000))],
            [.. numbers],
            [.. numbers],
            new("own", 1));
        Large newer = older with
        {
            Items = older.Items.SetItem(Numbered(5), new("b", 5)),
            List = older.List.Insert(5000, -1),
            Set = older.Set.Remove(77),
            Nested = older.Nested.SetItem("inner", older.Nested["inner"].SetItem("k", 1)),
        };

        JsonArray patch = TriePatch.Diff(older, newer, options);
        Large made = TriePatch.Apply(older, patch, options);
        Assert.Equal((4, newer), (patch.Count, made));
        Assert.InRange(counter.Writes, 1, 10);
        Assert.Same(older.Items[Numbered(6)], made.Items[Numbered(6)]);
        Assert.Same(older.Nested["other"], made.Nested["other"]);
        Assert.Same(older.Own, made.Own);
        Assert.InRange(BytesAllocatedBy(() => TriePatch.Apply(older, TriePatch.Diff(older, made))), 1, 150_000);
        Assert.Same(older, TriePatch.Apply(older, []));
    }

    [Fact]
    public void Collections_keep_their_comparers_when_edited_replaced_or_moved()
    {
        StringComparer ignoring = StringComparer.OrdinalIgnoreCase;
        var state = new Box<(Trie<int> Map, TrieHashSet<string> Set, Trie<int> Other)>(
            (Trie<int>.Empty.WithComparers(ignoring).Add("a", 1), TrieHashSet.Create(ignoring, "a"), null));
        var made = TriePatch.Apply(state, Parse("""
            [{"op":"add","path":"/Item/Item1/b","value":2}, {"op":"copy","from":"/Item/Item1","path":"/Item/Item3"},
             {"op":"replace","path":"/Item/Item1","value":{"c":3}}, {"op":"replace","path":"/Item/Item2","value":["b"]}]
            """), new() { IncludeFields = true }).Item;
        Assert.Equal((3, true, 2), (made.Map["C"], made.Set.Contains("B"), made.Other["B"]));
    }

    [Fact]
    public void Collections_inside_what_is_replaced_keep_their_comparers_too()
    {
        Trie<int> ignoring = Trie<int>.Empty.WithComparers(StringComparer.OrdinalIgnoreCase).Add("a", 1);
        TrieDictionary<Spot, Box<Trie<int>>> hashed =
            [new(new(1, ""), new(TrieOf("a"))), new(new(2, ""), new(ignoring))];
        var less = hashed.Remove(new(1, ""));
        Assert.True(TriePatch.Apply(hashed, TriePatch.Diff(hashed, less))[new(2, "")].Item.ContainsKey("A"));

        JsonArray whole = Parse("""[{"op":"replace","path":"","value":{"Item":[{"b":2}]}}]""");
        Assert.Equal(2, TriePatch.Apply(new Box<Trie<int>[]>([ignoring]), whole).Item[0]["B"]);
    }

    [Fact]
    public void An_edited_record_is_found_beside_an_insertion_and_in_another_place()
    {
        TrieList<Tagged> list = [new(Counting(1000), 1), new(Counting(500), 1)];
        AssertPatch(
            """[{"op":"add","path":"/0","value":{"Tags":{},"Count":0}},{"op":"replace","path":"/1/Count","value":2}]""",
            list,
            list.SetItem(0, list[0] with { Count = 2 }).Insert(0, new([], 0)));
        AssertPatch<Tagged[]>("""[{"op":"move","from":"/0","path":"/1"}]""", [.. list], [list[1], list[0]]);
    }

    [Fact]
    public void A_member_may_have_another_type_in_another_subtype()
    {
        Kind first = new First(Guid.Empty.ToString(), [1], ["tag"]);
        AssertAgrees<Kind>(first, new Third(Guid.Empty, [1], ["tag"]), new());
        JsonArray patch = TriePatch.Diff(first, new Second(Guid.Empty, [1], ["tag"]));
        Assert.Same(first.Tags, TriePatch.Apply(first, patch).Tags);
    }

    [Fact]
    public void A_struct_beside_the_path_is_not_read_again()
    {
        JsonArray patch = [JsonValue.Create(new { op = "replace", path = "/Count", value = 2 })];
        Assert.Equal(new((1, 2), 2), TriePatch.Apply(new Paired((1, 2), 1), patch));
    }

    [Fact]
    public void A_cycle_that_the_options_ignore_is_null_in_a_patch()
    {
        var options = new JsonSerializerOptions { ReferenceHandler = ReferenceHandler.IgnoreCycles };
        Relative newer = new();
        newer.Child = new() { Parent = newer };
        AssertAgrees(new(), newer, options);
    }

    [Fact]
    public void An_index_into_a_hashed_array_counts_in_the_order_of_this_process()
    {
        TrieHashSet<string> set = [.. Counting(100).Keys];
        JsonArray patch = Parse("""[{"op":"remove","path":"/70"}, {"op":"replace","path":"/70","value":"new"}]""");
        Assert.True(set.Except(set.Skip(70).Take(2)).Add("new") == TriePatch.Apply(set, patch));
    }

    [Fact]
    public void No_array_is_sorted_between_operations() => Assert.Equal(
        [3, 5, 9],
        TriePatch.Apply(
            TrieSortedSet.Create(1, 3, 5),
            Parse("""
                [{"op":"add","path":"/0","value":9}, {"op":"test","path":"/0","value":9.0}, {"op":"remove","path":"/1"}]
                """)));

    [Fact]
    public void The_steps_between_need_not_be_states() => Assert.Equal(
        new("5", 7),
        TriePatch.Apply(new Item("a", 1), Parse("""
            [{"op":"add","path":"/spare","value":{"n":[7]}}, {"op":"replace","path":"/Count","value":"5"},
             {"op":"move","from":"/Count","path":"/Name"}, {"op":"move","from":"/spare/n/0","path":"/Count"},
             {"op":"remove","path":"/spare"}]
            """)));

    [Fact]
    public void A_value_may_move_to_a_place_of_another_type()
    {
        var state = new Mixed(TrieOf("a", "b"), 0, [4, 5], [], default, ["x"]);
        Mixed made = TriePatch.Apply(state with { Any = JsonElement.Parse("0") }, Parse("""
            [{"op":"copy","from":"/Map/b","path":"/Number"}, {"op":"copy","from":"/List","path":"/Array"},
             {"op":"copy","from":"/Map","path":"/Any"}]
            """));
        Assert.Equal((1, """{"a":0,"b":1}"""), (made.Number, made.Any.GetRawText()));
        Assert.Equal([4, 5], made.Array);
        Assert.Same(state.Tags, made.Tags);
    }

    [Fact]
    public void The_options_and_attributes_give_the_JSON()
    {
        AssertAgrees(TrieOf("A", "B"), TrieOf("B", "a"), new() { DictionaryKeyPolicy = JsonNamingPolicy.CamelCase });
        AssertAgrees<TrieMap<double, int>>([new(1, 1), new(2, 1)], [new(1, 1), new(double.NaN, 2)], new()
        {
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        });
        AssertAgrees(new Box<Trie<int>>(TrieOf("a")), new(TrieOf("b")), new()
        {
            TypeInfoResolverChain = { TrieJson.Resolver, new DefaultJsonTypeInfoResolver() },
        });
        Item shared = new("a", 1);
        AssertAgrees<Item[]>([shared, shared], [new("b", 2), shared, shared], new()
        {
            ReferenceHandler = ReferenceHandler.Preserve,
        });
        AssertAgrees(new Attributed([1], ["a"], 0), new([2], ["b", "a"], 1), new());
        AssertAgrees(UndoHistory.Start(TrieOf("a")), UndoHistory.Start(TrieOf("a")).Perform("B", TrieOf("b")), new());
        AssertAgrees(new Box<object>(1), new(TrieOf("a")), new());
    }

    [Fact]
    public void A_converter_may_have_its_own_form_for_a_collection_or_hide_its_JSON()
    {
        AssertAgrees(new Box<TrieSet>(["a"]), new(["a", "b"]), new() { Converters = { new Joining() } });
        AssertAgrees<Box<TrieSet>[]>([new(["a"])], [new(["b"])], new() { Converters = { new Quoting() } });
        AssertAgrees(new Box<TrieSet>(["a"]), new(["a", "b"]), new() { Converters = { new ReadingByHand() } });
    }

    [Fact]
    public void Data_that_looks_like_a_placeholder_stays_data()
    {
        JsonElement forged = JsonElement.Parse("""["$trie-7c1e52b9",0]""");
        var plain = new Mixed([], 0, [], [], JsonElement.Parse("0"), []);
        AssertAgrees(plain, plain with { Any = forged }, new());
        AssertAgrees(plain with { Any = forged }, plain with { Any = forged, Number = 1 }, new());
    }

    internal static JsonArray Parse(string patch) =>
        JsonNode.Parse(patch, documentOptions: new() { MaxDepth = int.MaxValue }).AsArray();

    private static void AssertPatch<T>(string expected, T older, T newer)
    {
        JsonArray patch = TriePatch.Diff(older, newer);
        Assert.Equal(expected, patch.ToJsonString());
        Assert.True(JsonNode.DeepEquals(
            JsonSerializer.SerializeToNode(newer), JsonSerializer.SerializeToNode(TriePatch.Apply(older, patch))));
    }

    /// <summary>A state of plain JSON has nothing to leave out, so it checks the patch another way.</summary>
    private static void AssertAgrees<T>(T older, T newer, JsonSerializerOptions options)
    {
        JsonNode JsonOf(T state) => JsonSerializer.SerializeToNode(state, options);
        JsonArray patch = TriePatch.Diff(older, newer, options);
        Assert.True(JsonNode.DeepEquals(JsonOf(newer), TriePatch.Apply(JsonOf(older), patch)), patch.ToJsonString());
        Assert.True(JsonNode.DeepEquals(JsonOf(newer), JsonOf(TriePatch.Apply(older, patch, options))));
    }

    private sealed record Item(string Name, int Count);

    private sealed record Box<T>(T Item);

    private sealed record Tagged(Trie<int> Tags, int Count);

    private sealed record Paired((int, int) Pair, int Count);

    private sealed class Relative
    {
        public Relative Parent { get; set; }

        public Relative Child { get; set; }
    }

    [JsonDerivedType(typeof(First), 1)]
    [JsonDerivedType(typeof(Second), 2)]
    [JsonDerivedType(typeof(Third), 3)]
    private abstract record Kind(TrieSet Tags);

    private sealed record First(string Id, TrieList<int> Items, TrieSet Tags) : Kind(Tags);

    private sealed record Second(Guid Id, TrieList<int> Items, TrieSet Tags) : Kind(Tags);

    [JsonNumberHandling(JsonNumberHandling.AllowReadingFromString)]
    private sealed record Third(Guid Id, int[] Items, TrieSet Tags) : Kind(Tags);

    private sealed record Large(
        Trie<Item> Items,
        TrieList<int> List,
        TrieSortedSet<int> Set,
        Trie<Trie<int>> Nested,
        ImmutableList<int> Plain,
        ImmutableArray<int> Array,
        Item Own);

    private sealed record Mixed(
        Trie<int> Map, int Number, TrieList<int> List, int[] Array, JsonElement Any, TrieSet Tags);

    private sealed record Attributed(
        [property: JsonNumberHandling(JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString)]
        int[] Numbers,
        [property: JsonPropertyName("a/b")] TrieList<string> Renamed,
        [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] int Sparse)
    {
        public TrieList<string> Computed => Renamed.Reverse();
    }

    private sealed class Joining : JsonConverter<TrieSet>
    {
        public override TrieSet Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            [.. reader.GetString().Split(' ')];

        public override void Write(Utf8JsonWriter writer, TrieSet value, JsonSerializerOptions options) =>
            writer.WriteStringValue(string.Join(' ', value));
    }

    private sealed class Quoting : JsonConverter<Box<TrieSet>>
    {
        public override Box<TrieSet> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            new(JsonSerializer.Deserialize<TrieSet>(reader.GetString(), options));

        public override void Write(Utf8JsonWriter writer, Box<TrieSet> value, JsonSerializerOptions options) =>
            writer.WriteStringValue(JsonSerializer.Serialize(value.Item, options));
    }

    private sealed class ReadingByHand : JsonConverter<Box<TrieSet>>
    {
        public override Box<TrieSet> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            new([.. JsonElement.ParseValue(ref reader)[0].EnumerateArray().Select(tag => tag.GetString())]);

        public override void Write(Utf8JsonWriter writer, Box<TrieSet> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, new[] { value.Item, [] }, options);
    }
}
