using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

public class JournalUpgradeTests : JournalTest
{
    private static readonly TrieJournalUpgrade Naming = Renaming<Named>(1, "Title", "Name");

    internal static TrieJournalUpgrade Renaming<T>(int version, string from, string to) =>
        TrieJournalUpgrade.For<T>(version, part =>
        {
            // A part that came a second time would have lost its member.
            Assert.True(part.AsObject().Remove(from, out JsonNode value));
            part[to] = value;
            return part;
        });

    internal static TrieJournalOptions With(params TrieJournalUpgrade[] upgrades) =>
        new() { SchemaVersion = 3, Upgrades = upgrades, FlushToDisk = false };

    [Theory]
    [InlineData(1)]
    [InlineData(2000)]
    public void A_part_is_upgraded_at_any_depth_in_states_keys_and_values(int length)
    {
        string text = new('t', length);
        var loaded = Reread<Everywhere<Named>, Everywhere<Titled>>(Holding(new Titled(text)), With(Naming));
        Assert.Equal(JsonSamples.Write(Holding(new Named(text))), JsonSamples.Write(loaded));
        Assert.Equal(new(text), Reread<Named, Titled>(new(text), With(Naming)));

        static Everywhere<T> Holding<T>(T part) => new(
            part,
            [part, default],
            new() { ["k"] = [part] },
            [new("k", [part, default])],
            [new(part, part)],
            [part],
            SequenceTrie<T, int>.Empty.Add([part, part], 1),
            new(part, null, null, null, null, null, null, null));
    }

    [Fact]
    public void An_upgrade_that_reads_a_collection_fails_and_is_told_why()
    {
        Func<JsonNode, JsonNode>[] readers =
        [
            items => items.AsArray().Count,
            items => items[0].DeepClone(),
            items => $"It has {items}",
            items => $"{items}, and more",
            items => new JsonObject { [$"{items}"] = 1 },
        ];
        foreach (Func<JsonNode, JsonNode> read in readers)
        {
            var upgrade = TrieJournalUpgrade.For<Box<JsonElement>>(
                1, box => new JsonObject { ["Item"] = read(box["Item"]) });
            Throws<InvalidDataException>(
                "opaque to it", () => Reread<Box<JsonElement>, Box<TrieList<int>>>(new([1, 2, 3]), With(upgrade)));
        }
    }

    [Fact]
    public void A_part_gets_its_own_upgrades_by_version_and_order_before_its_members_get_theirs()
    {
        List<string> calls = [];
        TrieJournalUpgrade Noting<T>(int version, string name) => TrieJournalUpgrade.For<T>(version, part =>
        {
            calls.Add(name);
            return part;
        });

        TrieJournalOptions options = With(
            Noting<Named>(1, "inner"),
            Noting<Box<Named>>(3, "c"),
            Noting<Box<Named>>(2, "a"),
            Noting<Box<Named>>(2, "b"));
        Reread<Box<Named>, Box<Named>>(new(new("a")), options);
        Assert.Equal(["a", "b", "c", "inner"], calls);
    }

    [Fact]
    public void Only_the_upgrades_that_a_file_lacks_run()
    {
        Open(1, options: new() { SchemaVersion = 2 }).Dispose();
        TrieJournalOptions options = With(
            [.. Enumerable.Range(1, 3).Select(to => TrieJournalUpgrade.For<int>(to, n => (10 * (int)n) + to))]);
        Assert.Equal(13, Load<int>(options).Current);
        Open(0, options: options).Dispose();
        Assert.Equal(13, Load<int>(options).Current);
    }

    [Fact]
    public void Load_upgrades_in_memory_and_Open_rewrites_the_file_with_all_its_steps()
    {
        using (TrieJournal<Titled> old = Open(new Titled("a"), limit: 5))
            old.Save(old.History.Perform("B", new("b")).MarkClean().Perform("C", new("c")).Undo());
        byte[] before = File.ReadAllBytes(Place);
        var expected = UndoHistory.Start(new Named("a"), 5)
            .Perform("B", new("b")).MarkClean().Perform("C", new("c")).Undo();

        Assert.Equal(expected, Load<Named>(With(Naming)));
        Assert.Equal(before, File.ReadAllBytes(Place));
        Assert.Equal([Place], Folder.Files);

        using TrieJournal<Named> journal = Open<Named>(null, options: With(Naming));
        Assert.Equal(expected, journal.History);
        Assert.Equal(expected, Load<Named>(With()));
        Assert.Equal(before, File.ReadAllBytes(journal.BackupPath));
        Throws<InvalidDataException>("SchemaVersion 3, and these options have 0", () => Load<Titled>());
    }

    [Fact]
    public void A_base_type_s_upgrade_gets_its_subtypes_and_may_name_another()
    {
        Old[] shapes = [new Ring("r", 1), new Dot("d"), null];
        TrieJournalUpgrade toCircle = TrieJournalUpgrade.For<Shape>(1, shape =>
        {
            if ((string)shape["$type"] == "ring")
                shape["$type"] = "circle";
            return shape;
        });
        TrieJournalOptions options = With(
            toCircle, Renaming<Shape>(2, "Title", "Name"), Renaming<Circle>(3, "R", "Radius"));

        Assert.Equal([new Circle("r", 1), new Point("d"), null], Reread<Shape[], Old[]>(shapes, options));
        Assert.Equal(new("r", 1), Reread<Circle, Ring>(new("r", 1), options));
    }

    [Fact]
    public void A_struct_a_string_and_a_key_of_a_dictionary_are_parts_too()
    {
        TrieJournalUpgrade widening = TrieJournalUpgrade.For<Id>(1, number => new JsonObject { ["Value"] = number });
        Assert.Equal([new(1), null], Reread<Id?[], int?[]>([1, null], With(widening)));
        Assert.Equal(new(2), Reread<TrieDictionary<Id, Id>, TrieMap<int, int>>([new(1, 2)], With(widening))[new(1)]);

        TrieJournalOptions upper = With(TrieJournalUpgrade.For<string>(1, text => ((string)text).ToUpperInvariant()));
        Assert.Equal([new("K", "V")], Reread<Trie<string>, Trie<string>>([new("k", "v")], upper));
        Assert.Equal(1, Reread<Dictionary<string, int>, Dictionary<string, int>>(new() { ["k"] = 1 }, upper)["K"]);
        Assert.Equal([new("K", "V")], Reread<Dictionary<string, string>, Trie<string>>([new("k", "v")], upper));
    }

    [Fact]
    public void A_part_with_a_converter_on_its_property_is_upgraded()
    {
        TrieJournalUpgrade naming = TrieJournalUpgrade.For<DayOfWeek>(1, day => $"{day}day");
        Assert.Equal(new(DayOfWeek.Friday), Reread<Dated, Box<string>>(new("Fri"), With(naming)));
    }

    [Fact]
    public void A_collection_may_be_moved_dropped_or_replaced_by_plain_JSON()
    {
        TrieJournalUpgrade upgrade = TrieJournalUpgrade.For<Box<Trie<int>[]>>(1, state => new JsonObject
        {
            ["Item"] = new JsonArray(state[1].DeepClone(), new JsonObject { ["plain"] = 7 }, state[1].DeepClone()),
        });
        Trie<int>[] loaded = Reread<Box<Trie<int>[]>, Trie<int>[]>([TrieOf("a"), TrieOf("b")], With(upgrade)).Item;
        Assert.Equal([TrieOf("b"), [new("plain", 7)], TrieOf("b")], loaded);
        Assert.Same(loaded[0], loaded[2]);
    }

    [Fact]
    public void An_upgrade_sees_a_large_member_as_its_JSON_and_the_states_still_share_it()
    {
        byte[] image = new byte[100_000];
        using (TrieJournal<Dictionary<string, byte[]>> old = Open(new Dictionary<string, byte[]> { ["Old"] = image }))
            Commit(old, _ => new() { ["Old"] = image, ["Other"] = [] });
        TrieJournalUpgrade measuring = TrieJournalUpgrade.For<Sized>(1, state =>
            new JsonObject { ["Size"] = ((string)state["Old"]).Length, ["Image"] = state["Old"].DeepClone() });

        using TrieJournal<Sized> journal = Open<Sized>(null, options: With(measuring));
        Assert.Equal(Convert.ToBase64String(image).Length, journal.History.Current.Size);
        Assert.Equal(image, journal.History.Current.Image);
        Assert.Same(journal.History.Current.Image, journal.History.Undo().Current.Image);
        Assert.InRange(Length, image.Length, 1.5 * image.Length);
    }

    [Fact]
    public void The_states_share_structure_as_before()
    {
        using (TrieJournal<Trie<Titled>> old = Open(Counting(10_000).MapValues((key, _) => new Titled(key))))
        {
            for (int i = 0; i < 100; i++)
                Commit(old, trie => trie.SetItem(Numbered(97 * i), new($"step {i}")));
        }

        (long before, int calls) = (Length, 0);
        TrieJournalUpgrade counting = TrieJournalUpgrade.For<Named>(2, part =>
        {
            calls++;
            return part;
        });
        using TrieJournal<Trie<Named>> journal = Open<Trie<Named>>(null, options: With(Naming, counting));
        Assert.Equal(10_100, calls);
        Assert.InRange(Length, before / 2, before);
        Assert.Same(journal.History.Versions[0][Numbered(1)], journal.History.Current[Numbered(1)]);
        Assert.Equal(new("step 99"), journal.History.Current[Numbered(97 * 99)]);
    }

    [Fact]
    public void Keys_that_become_equal_are_refused()
    {
        TrieJournalOptions upper = With(TrieJournalUpgrade.For<string>(1, text => ((string)text).ToUpperInvariant()));
        AssertRefused(TrieOf("a", "A"));
        AssertRefused(TrieHashSet.Create("a", "A"));
        AssertRefused(new Dictionary<string, int> { ["a"] = 1, ["A"] = 2 });
        AssertRefused(new SortedSet<string> { "a", "A" });

        // Here they meet only in a later step.
        File.Delete(Place);
        using (TrieJournal<Trie<int>> old = Open(Counting(100).Add("a", 1)))
            Commit(old, trie => trie.Add("A", 2));
        Throws<InvalidDataException>("equal", () => Load<Trie<int>>(upper));

        void AssertRefused<T>(T state) => Throws<InvalidDataException>("equal", () => Reread<T, T>(state, upper));
    }

    [Fact]
    public void An_upgrade_that_fails_leaves_the_file_as_it_was()
    {
        Open(Trie<Titled>.Empty.Add("k", new("a"))).Dispose();
        byte[] before = File.ReadAllBytes(Place);
        var cause = new FormatException("No such title.");
        void Upgrade(Func<JsonNode, JsonNode> upgrade) =>
            Open<Trie<Named>>(null, options: With(TrieJournalUpgrade.For<Named>(2, upgrade))).Dispose();

        var fault = Throws<InvalidDataException>("version 2 failed. No such title.", () => Upgrade(_ => throw cause));
        Assert.Same(cause, fault.InnerException);
        Assert.DoesNotContain("damaged", Throws<InvalidDataException>("does not hold", () => Upgrade(_ => 1)).Message);
        Assert.Equal(before, File.ReadAllBytes(Place));
        Assert.Equal([Place], Folder.Files);
    }

    [Fact]
    public void A_file_of_format_1_has_the_version_0()
    {
        CopyFixture("journal-v1-count.ptj");
        TrieJournalOptions options = With(Renaming<Box<TrieSet>>(1, "Tags", "Item"));
        using TrieJournal<Box<TrieSet>> journal = Open<Box<TrieSet>>(null, options: options);
        Assert.Equal(["tag"], journal.History.Current.Item);
        Assert.Equal(["Count"], journal.UnreadMembers.AsEnumerable());
        Assert.Equal(journal.History, Load<Box<TrieSet>>(With()));
    }

    [Fact]
    public void The_names_in_an_upgrade_are_those_that_the_options_write()
    {
        var options = new TrieJournalOptions
        {
            Json = JsonSerializerOptions.Web,
            SchemaVersion = 1,
            Upgrades = [Renaming<Named>(1, "title", "name")],
        };
        Assert.Equal([new("a")], Reread<TrieList<Named>, Titled[]>([new("a")], options));
    }

    [Fact]
    public void Bad_options_are_refused_before_any_file_is_touched()
    {
        foreach (int version in new[] { -1, 0, 4 })
        {
            TrieJournalOptions options = With(TrieJournalUpgrade.For<int>(version, number => number));
            Throws<ArgumentException>(
                $"version {version} is outside 1 to the SchemaVersion, 3", () => Open(1, options: options));
            Assert.Throws<ArgumentException>(() => Load<int>(options));
        }

        Assert.Empty(Folder.Files);
        Assert.Throws<ArgumentOutOfRangeException>(() => new TrieJournalOptions { SchemaVersion = -1 });
        Assert.Throws<ArgumentNullException>(() => With([null]));
    }

    private sealed record Titled(string Title) : IComparable<Titled>
    {
        public int CompareTo(Titled other) => string.CompareOrdinal(Title, other.Title);
    }

    private sealed record Named(string Name) : IComparable<Named>
    {
        public int CompareTo(Named other) => string.CompareOrdinal(Name, other.Name);
    }

    private sealed record Box<T>(T Item);

    private sealed record Sized(int Size, byte[] Image);

    private sealed record Dated([property: JsonConverter(typeof(JsonStringEnumConverter))] DayOfWeek Item);

    private readonly record struct Id(int Value);

    private sealed record Everywhere<T>(
        T Member,
        T[] Items,
        Dictionary<string, ImmutableList<T>> Plain,
        Trie<TrieList<T>> Nested,
        TrieDictionary<T, T> Keyed,
        TrieHashSet<T> Set,
        SequenceTrie<T, int> Sequences,
        Everywhere<T> Inner);

    [JsonDerivedType(typeof(Ring), "ring")]
    [JsonDerivedType(typeof(Dot), "point")]
    private abstract record Old(string Title);

    private sealed record Ring(string Title, int R) : Old(Title);

    private sealed record Dot(string Title) : Old(Title);

    [JsonDerivedType(typeof(Circle), "circle")]
    [JsonDerivedType(typeof(Point), "point")]
    private abstract record Shape(string Name);

    private sealed record Circle(string Name, int Radius) : Shape(Name);

    private sealed record Point(string Name) : Shape(Name);
}
