using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

/// <summary>A large member that is not one of our collections is stored once, for as long as it is unchanged.</summary>
public class JournalMemberTests : JournalTest
{
    private static readonly int[] Numbers = [.. Enumerable.Range(0, 2000)];

    [Fact]
    public void A_save_beside_large_members_or_of_a_value_that_holds_them_is_small()
    {
        var picture = new Picture(0, new byte[1 << 20], [.. Enumerable.Range(0, 10_000)]);
        var first = new Album(picture, [new("k", picture with { Image = new byte[1 << 20] })]);
        for (int opening = 0; opening < 2; opening++)
        {
            using TrieJournal<Album> journal = Open(first);
            AssertSmall(album => album with { Cover = album.Cover with { X = album.Cover.X + 1 } });
            AssertSmall(album => album with { Rest = album.Rest.SetItem("k", album.Rest["k"] with { X = 5 }) });
            AssertSmall(album => new(album.Rest["k"], album.Rest.SetItem("k", album.Cover)));
            journal.Compact();
            AssertSmall(album => album with { Cover = album.Cover with { X = -1 } });
            Assert.InRange(Length, 2 << 20, 3 << 20);

            void AssertSmall(Func<Album, Album> edit) => Assert.InRange(Appended(journal, edit), 1, 300);
        }

        Assert.All(Load<Album>().Versions, album => Assert.Equal(picture.Points, album.Cover.Points));
    }

    [Fact]
    public void A_member_of_any_type_is_written_once()
    {
        AssertOnce(new string('é', 5000));
        AssertOnce(Numbers);
        AssertOnce(Numbers.ToList());
        AssertOnce(Numbers.ToImmutableArray());
        AssertOnce<ImmutableArray<int>?>([.. Numbers]);
        AssertOnce<IReadOnlyList<int>>(Numbers.ToList());
        AssertOnce(Numbers.ToImmutableSortedSet());
        AssertOnce(Numbers.ToImmutableDictionary(i => i, i => $"{i}"));
        AssertOnce(new ReadOnlyMemory<byte>(new byte[5000]));
        AssertOnce(JsonSerializer.SerializeToElement(Numbers));
        AssertOnce(JsonSerializer.SerializeToNode(Numbers));
        AssertOnce(new Uri($"https://example.com/{new string('a', 5000)}"));
        AssertOnce<Shape>(new Polygon(Numbers));
        AssertOnce(Numbers.Select(i => new Card(i, [$"{i}"])).ToArray());
        AssertOnce(Enumerable.Range(0, 5).Select(i => new string((char)('a' + i), 5000)).ToImmutableList());

        void AssertOnce<T>(T member)
        {
            File.Delete(Place);
            for (int opening = 0; opening < 2; opening++)
            {
                using TrieJournal<Holder<T>> journal = Open(new Holder<T>(0, member));
                long appended = Appended(journal, holder => holder with { Step = holder.Step + 1 });
                Assert.True(appended <= 300, $"{appended} bytes beside a {typeof(T)}");
            }

            Assert.All(
                Load<Holder<T>>().Versions,
                holder => Assert.Equal(JsonSerializer.Serialize(member), JsonSerializer.Serialize(holder.Member)));
        }
    }

    [Fact]
    public void Members_are_one_object_after_reopening_only_if_they_were_one()
    {
        (byte[] one, byte[] equal) = (new byte[5000], new byte[5000]);
        using TrieJournal<(byte[], byte[], byte[])> journal = Open((one, equal, one));
        Commit(journal, _ => (equal, one, new byte[5000]));
        for (int round = 0; round < 2; round++, journal.Compact())
        {
            byte[][] loaded = [.. Load<(byte[], byte[], byte[])>().Versions.SelectMany(
                state => new[] { state.Item1, state.Item2, state.Item3 })];
            Assert.Equal([0, 1, 0, 1, 0, 5], loaded.Select(each => Array.IndexOf(loaded, each)));
        }
    }

    [Fact]
    public void A_change_that_was_made_in_place_is_saved_at_any_depth()
    {
        List<int[]> lists = [[.. Numbers], [1]];
        using TrieJournal<Holder<List<int[]>>> journal = Open(new Holder<List<int[]>>(0, lists));
        Action[] changes =
            [() => lists[0][1000] = -1, () => lists[1][0] = 2, () => lists.Add([]), () => lists.Reverse()];
        foreach (Action change in changes)
        {
            change();
            Commit(journal, holder => holder with { Step = holder.Step + 1 });
            Assert.Equal(lists, Load<Holder<List<int[]>>>().Current.Member);
        }

        Assert.Equal(Numbers, Load<Holder<List<int[]>>>().Versions[0].Member[0]);
    }

    [Fact]
    public void A_member_that_is_replaced_again_and_again_is_compacted_away()
    {
        using TrieJournal<Holder<byte[]>> journal = Open(new Holder<byte[]>(0, []), limit: 1);
        for (int i = 0; i < 100; i++)
        {
            Commit(journal, _ => new(i, new byte[30_000]));
            Assert.InRange(Length, 1, 250_000);
        }
    }

    [Fact]
    public void A_member_that_stays_does_not_make_the_journal_compact()
    {
        using TrieJournal<Holder<byte[]>> journal = Open(new Holder<byte[]>(0, new byte[100_000]), limit: 1);
        for (int i = 0; i < 100; i++)
            Assert.InRange(Appended(journal, holder => holder with { Step = i }), 1, 300);
    }

    [Fact]
    public void A_member_is_put_back_for_a_type_that_takes_any_JSON()
    {
        var state = new Holder<Holder<int[]>>(0, new(1, Numbers));
        string inner = JsonSerializer.Serialize(state.Member);
        Assert.Equal(inner, Reread<Holder<JsonElement>, Holder<Holder<int[]>>>(state).Member.GetRawText());
        Assert.Equal(inner, Load<Holder<JsonObject>>().Current.Member.ToJsonString());
        Assert.Equal(inner, ((JsonElement)Load<Holder<object>>().Current.Member).GetRawText());

        using (TrieJournal<Extensible> journal = Open<Extensible>(null))
            Commit(journal, extensible => extensible with { Step = 7 });
        Assert.Equal(Numbers, Load<Holder<Holder<int[]>>>().Current.Member.Member);
    }

    [Fact]
    public void What_cannot_be_taken_apart_is_written_whole()
    {
        List<int> shared = [.. Numbers];
        var preserving = new TrieJournalOptions { Json = new() { ReferenceHandler = ReferenceHandler.Preserve } };
        List<List<int>> loaded = Reread<List<List<int>>, List<List<int>>>([shared, shared], preserving);
        Assert.Equal(Numbers, loaded[0]);
        Assert.Same(loaded[0], loaded[1]);

        var filled = new Populated();
        filled.Items.AddRange(Numbers);
        Assert.Equal(Numbers, Reread<Populated, Populated>(filled).Items);

        var byHand = new TrieJournalOptions { Json = new() { Converters = { new ReadsByHand() } } };
        Assert.Equal(Numbers, Reread<Polygon, Polygon>(new(Numbers), byHand).Corners);
    }

    [Fact]
    public void A_member_that_is_repeated_past_the_limit_is_not_put_back()
    {
        string large = new('x', 100_000);
        Open(Counting(1000).MapValues((_, _) => new Holder<string>(0, large))).Dispose();
        var limited = new TrieJournalOptions { MaxDecodedBytes = 1 << 20 };
        Assert.Equal(large, Load<Trie<Holder<string>>>(limited).Current[Numbered(7)].Member);
        Throws<InvalidDataException>("MaxDecodedBytes", () => Load<Trie<JsonElement>>(limited));
    }

    private sealed record Picture(int X, byte[] Image, ImmutableList<int> Points);

    private sealed record Album(Picture Cover, Trie<Picture> Rest);

    private sealed record Holder<T>(int Step, T Member);

    private sealed record Extensible(int Step)
    {
        [JsonExtensionData]
        public Dictionary<string, JsonElement> Rest { get; init; }
    }

    [JsonDerivedType(typeof(Polygon), "polygon")]
    private abstract record Shape;

    private sealed record Polygon(int[] Corners) : Shape;

    private sealed class Populated
    {
        [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)]
        public List<int> Items { get; } = [];
    }

    private sealed class ReadsByHand : JsonConverter<Polygon>
    {
        public override Polygon Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            new([.. JsonElement.ParseValue(ref reader)[0].EnumerateArray().Select(corner => corner.GetInt32())]);

        public override void Write(Utf8JsonWriter writer, Polygon value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, new[] { value.Corners }, options);
    }
}
