using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using static PersistentTrie.Tests.JournalUpgradeTests;

namespace PersistentTrie.Tests;

/// <summary>Upgrades, large members and changes of collection, beside the user's converters and attributes.</summary>
public class JournalConverterTests : JournalTest
{
    private static readonly string Long = new('x', 5000);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_converter_may_go_on_with_a_copy_of_the_options_that_lacks_it(bool upgrades)
    {
        var options = new TrieJournalOptions
        {
            Json = new() { Converters = { new Withdrawing() } },
            SchemaVersion = 1,
            Upgrades = upgrades ? [Hundredfold<Money>()] : [],
        };
        var loaded = Reread<Two<string, Money>, Two<string, Money>>(new(Long, new(5)), options);
        Assert.Equal(new(Long, new(upgrades ? 500 : 5)), loaded);
    }

    [Fact]
    public void A_value_that_a_converter_passes_on_is_upgraded_once()
    {
        Assert.Equal(new(new(500)), Reread<Passing, Passing>(new(new(5)), With(Hundredfold<Money>())));
        Animal litter = new Dog(5, new Dog(6, null));
        Assert.Equal(new Dog(500, new Dog(600, null)), Reread<Animal, Animal>(litter, With(Hundredfold<Animal>())));
        Assert.Equal(new Dog(500, new Dog(600, null)), Load<Animal>(With(Hundredfold<Dog>())).Current);
    }

    [Fact]
    public void A_converter_that_passes_over_what_it_does_not_know_gets_a_large_member_itself()
    {
        Assert.Equal(Long, Reread<Tolerant, Two<string, string>>(new(Long, Long)).Second);
        Assert.Equal(Long, Load<Two<string, object>>().Current.Second.ToString());
    }

    [Fact]
    public void A_large_member_that_no_property_takes_is_not_put_back_in_every_step()
    {
        using (TrieJournal<Two<int, byte[]>> old = Open(new Two<int, byte[]>(0, new byte[100_000])))
        {
            for (int i = 0; i < 20; i++)
                Commit(old, state => state with { First = state.First + 1 });
        }

        Assert.Equal(20, Load<One<int>>(new() { MaxDecodedBytes = 2 << 20 }).Current.First);
    }

    [Fact]
    public void A_list_whose_items_may_be_anything_does_not_take_a_placeholder_for_them()
    {
        Assert.Equal(["1", "2", "3"], Reread<List<JsonElement>, TrieList<int>>([1, 2, 3]).Select(item => $"{item}"));
        Assert.Equal([1, 2, 3], Load<JsonNode[]>().Current.Select(item => (int)item));
    }

    [Fact]
    public void A_converter_may_choose_by_the_first_token()
    {
        using (TrieJournal<Either> journal = Open(new Either([1], null)))
            Commit(journal, _ => new(null, TrieOf("a")));
        Assert.Equal(TrieOf("a"), Load<Either>().Current.Map);
        Assert.Equal([1], Load<Either>().Undo().Current.List);
    }

    [Fact]
    public void Attributes_of_the_owner_and_of_other_properties_make_no_difference()
    {
        JsonElement one = JsonElement.Parse("1");
        AssertNoDifference<Closed<TrieList<int>>, Closed<int[]>>(new(1, [7], Long));
        AssertNoDifference<Quoting<TrieList<int>>, Quoting<int[]>>(new(1, [7], Long, [2]));
        AssertNoDifference<Quoted<TrieList<int>>, Quoted<int[]>>(new(1, [7], Long, [2], 3));
        AssertNoDifference<Extended<TrieList<int>>, Extended<int[]>>(
            new(1, [7], Long) { Rest = new() { ["k"] = one } });

        TrieJournalUpgrade tenfold = TrieJournalUpgrade.For<long>(1, text => $"{text}0");
        Quoted<int[]> loaded = Reread<Quoted<int[]>, Quoted<int[]>>(new(1, [], "", [2], 3), With(tenfold));
        Assert.Equal((2, 30), (loaded.Ids[0], loaded.Id));

        void AssertNoDifference<TOld, TNew>(TOld first)
            where TOld : Owner<TrieList<int>>
            where TNew : Owner<int[]>
        {
            File.Delete(Place);
            using (TrieJournal<TOld> journal = Open(first))
                Assert.InRange(Appended(journal, state => state with { Amount = 5 }), 1, 300);

            UndoHistory<TNew> history = Load<TNew>(With(Hundredfold<TNew>()));
            Assert.Equal((500, 7), (history.Current.Amount, history.Current.Items[0]));
            Assert.Same(history.Current.Text, history.Undo().Current.Text);
        }
    }

    [Fact]
    public void An_upgrade_of_the_owner_keeps_members_shared_that_are_equal_or_spelled_another_way()
    {
        var first = new Owner<(byte[], byte[], Size[])>(
            1, (new byte[5000], new byte[5000], [.. Enumerable.Repeat(new Size(1), 500)]), "");
        using (var old = Open(first))
            Commit(old, state => state with { Amount = 2 });

        var history = Load<Owner<(byte[], byte[], Size[])>>(With(Hundredfold<Owner<(byte[], byte[], Size[])>>()));
        Assert.Equal(history.Undo().Current with { Amount = 200 }, history.Current);
        Assert.NotSame(history.Current.Items.Item1, history.Current.Items.Item2);
    }

    [Fact]
    public void A_read_only_property_that_the_options_leave_out_is_unread()
    {
        var options = new TrieJournalOptions { Json = new() { IgnoreReadOnlyProperties = true } };
        Open(new Two<int, int>(1, 2)).Dispose();
        using TrieJournal<Reading> journal = Open<Reading>(null, options: options);
        Assert.Equal(["Second"], journal.UnreadMembers.AsEnumerable());
    }

    private static TrieJournalUpgrade Hundredfold<T>() => TrieJournalUpgrade.For<T>(1, part =>
    {
        part["Amount"] = 100 * (int)part["Amount"];
        return part;
    });

    private sealed record Money(int Amount);

    private sealed record Size(int Größe);

    private sealed record One<T>(T First);

    private sealed record Two<T1, T2>(T1 First, T2 Second);

    private sealed record Reading(int First)
    {
        public int Second => First;
    }

    private sealed record Passing([property: JsonConverter(typeof(Passer))] Money Price);

    private sealed record Tolerant(string First, [property: JsonConverter(typeof(Shrugging))] string Second);

    [JsonConverter(typeof(AnimalConverter))]
    private abstract record Animal;

    private sealed record Dog(int Amount, Animal Puppy) : Animal;

    [JsonConverter(typeof(EitherConverter))]
    private sealed record Either(int[] List, Trie<int> Map);

    private record Owner<T>(int Amount, T Items, string Text);

    [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
    private sealed record Closed<T>(int Amount, T Items, string Text) : Owner<T>(Amount, Items, Text);

    [JsonNumberHandling(JsonNumberHandling.AllowReadingFromString)]
    private sealed record Quoting<T>(int Amount, T Items, string Text, long[] Ids) : Owner<T>(Amount, Items, Text);

    private sealed record Quoted<T>(
        int Amount,
        T Items,
        string Text,
        [property: JsonNumberHandling(Quoted<T>.AsText)] int[] Ids,
        [property: JsonNumberHandling(Quoted<T>.AsText)] long Id) : Owner<T>(Amount, Items, Text)
    {
        public const JsonNumberHandling AsText =
            JsonNumberHandling.AllowReadingFromString | JsonNumberHandling.WriteAsString;
    }

    private sealed record Extended<T>(int Amount, T Items, string Text) : Owner<T>(Amount, Items, Text)
    {
        [JsonExtensionData]
        public Dictionary<string, object> Rest { get; init; }
    }

    private class Passer : JsonConverter<Money>
    {
        public override Money Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<Money>(ref reader, Inner(options));

        public override void Write(Utf8JsonWriter writer, Money value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, Inner(options));

        protected virtual JsonSerializerOptions Inner(JsonSerializerOptions options) => options;
    }

    private sealed class Withdrawing : Passer
    {
        protected override JsonSerializerOptions Inner(JsonSerializerOptions options)
        {
            var inner = new JsonSerializerOptions(options);
            inner.Converters.Remove(this);
            return inner;
        }
    }

    private sealed class Shrugging : JsonConverter<string>
    {
        public override string Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            JsonElement.ParseValue(ref reader) is { ValueKind: JsonValueKind.String } text ? text.GetString() : "";

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value);
    }

    private sealed class AnimalConverter : JsonConverter<Animal>
    {
        public override Animal Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            JsonElement.ParseValue(ref reader).Deserialize<Dog>(options);

        public override void Write(Utf8JsonWriter writer, Animal value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, (Dog)value, options);
    }

    private sealed class EitherConverter : JsonConverter<Either>
    {
        public override Either Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.StartArray
                ? new(JsonSerializer.Deserialize<int[]>(ref reader, options), null)
                : new(null, JsonSerializer.Deserialize<Trie<int>>(ref reader, options));

        public override void Write(Utf8JsonWriter writer, Either value, JsonSerializerOptions options)
        {
            if (value.List is null)
                JsonSerializer.Serialize(writer, value.Map, options);
            else
                JsonSerializer.Serialize(writer, value.List, options);
        }
    }
}
