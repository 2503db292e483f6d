using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

/// <summary>A state that would not read back is refused at the save, which leaves all as it was.</summary>
public class JournalRefusalTests : JournalTest
{
    private static readonly TrieJournalOptions WithoutFields = new() { Json = new() };

    [Fact]
    public void Members_that_are_written_and_not_read()
    {
        AssertRefused(new Counter().Raised(), "would become");
        AssertRefused(BigInteger.One, "would");
        AssertRefused(new Stack<int>([1, 2]), "[2,1] would become [1,2]");
        AssertRefused<IComparable<int>>(1, "would");
        AssertRefused(new NoWayIn(1, 2), "would not read back");
    }

    [Fact]
    public void Members_that_are_never_written()
    {
        AssertRefused(new Secretive(7), "is not equal to it");
        AssertRefused<Animal>(new Dog(), "JsonDerivedType");
        AssertRefused<List<(int, int)>>([(1, 2)], "IncludeFields", WithoutFields);
        AssertRefused<List<object>>([1], "held as an object");
    }

    [Fact]
    public void Losses_inside_what_has_no_equality()
    {
        AssertRefused<List<Secretive>>([new(0), new(7)], "is not equal to it");
        AssertRefused((Array.Empty<int>(), new Secretive(7)), "is not equal to it");
        AssertRefused(new Validated(7), "is not equal to it");
        AssertRefused<IReadOnlyList<int>>(new Numbers(), "its own type");
        AssertRefused<List<Plant>>([new Fern()], "with a discriminator");
    }

    [Fact]
    public void Members_that_a_container_has_beside_its_items()
    {
        AssertRefused(new Owned { Owner = "me" }, "the Owner of");
        AssertRefused<Owned[]>([new() { Readers = ["you"] }], "the Readers of");
        AssertRefused((1, new Versioned { Version = 2 }), "the Version of");
        AssertRefused(new Labelled { Label = "x" }, "the Label of");

        File.Delete(Place);
        Open(new Owned(["a"]) { Hover = 1 }).Dispose();
        Assert.Equal(["a"], Load<Owned>().Current);
    }

    [Fact]
    public void Values_that_a_converter_changes_beside_what_has_no_equality()
    {
        JsonElement?[] nothing = [JsonElement.Parse("null")];
        AssertRefused(nothing, "an item of");
        AssertRefused(new Dictionary<string, JsonElement?> { ["k"] = nothing[0] }, "an item of");
        AssertRefused((nothing[0], ImmutableArray.Create(1)), "the Item1 of");
    }

    [UnixFact]
    public void A_path_that_would_become_a_relative_address()
    {
        AssertRefused((new Uri("/docs/a.txt"), ImmutableArray.Create(1)), "the Item1 of");
        AssertRefused<Uri[]>([new("/docs/a.txt")], "an item of");
        AssertRefused(new Dictionary<Uri, int> { [new("/docs/a.txt")] = 1 }, "an item of");
    }

    [Fact]
    public void An_ignored_member_excuses_no_other_loss()
    {
        AssertRefused(new Hovering(new(7)) { Hover = 1 }, "is not equal to it");
        AssertRefused(TrieMap<Hovering, int>.Empty.Add(new(null) { Hover = 1 }, 0), "would read back as another");
    }

    [Fact]
    public void A_collection_held_as_an_interface()
    {
        AssertRefused<IReadOnlyDictionary<string, int>>(TrieOf("a"), "its own type");
        AssertRefused<List<IEnumerable<string>>>([TrieSet.Empty], "its own type");
    }

    [Fact]
    public void The_key_of_a_refused_value_is_named() => AssertRefused(new Secretive(7), "the value of \"k\"");

    [Fact]
    public void Half_a_surrogate_pair_outside_a_key()
    {
        AssertRefused("a\uD83D", "surrogate");
        AssertRefused<char[]>(['\uD83D'], "surrogate");
        AssertRefused(new Dictionary<string, int> { ["\uDE00"] = 0 }, "surrogate");
    }

    [Fact]
    public void Keys_that_would_lose_a_part()
    {
        AssertRefused(TrieMap<(int, int), int>.Empty.Add((1, 2), 0), "IncludeFields", WithoutFields);
        AssertRefused(SequenceTrie<Ranked, int>.Empty.Add([new(3)], 0), "would read back as another");
    }

    [Fact]
    public void Comparers_that_no_converter_gives()
    {
        AssertRefused(TrieMap<int, int>.Empty.WithComparers(Comparer<int>.Create((a, b) => b - a)), "key comparer");
        AssertRefused(Trie<string>.Empty.WithComparers(null, StringComparer.OrdinalIgnoreCase), "value comparer");
    }

    [Fact]
    public void A_collection_that_holds_itself()
    {
        var knot = new Knot();
        knot.Inner = Trie<Knot>.Empty.Add("k", knot);
        AssertRefused(knot, "holds itself");
    }

    [Fact]
    public void A_serializer_that_throws_midway()
    {
        var options = new TrieJournalOptions { Json = new() { Converters = { new Fussy() } } };
        using TrieJournal<Trie<Trie<int>>> journal = Open(Trie<Trie<int>>.Empty, options: options);
        Trie<Trie<int>> fine = [new("a", Counting(100))], faulty = fine.Add("b", Counting(1000));
        Assert.Throws<TimeoutException>(() => Commit(journal, _ => faulty));
        Assert.Equal(journal.History, Load<Trie<Trie<int>>>(options));

        // The collection that the failed save had finished with must be written again.
        Commit(journal, _ => fine);
        Assert.Equal(UndoHistory.Start(fine.Clear()).Commit(fine), Load<Trie<Trie<int>>>(options));
    }

    [Fact]
    public void A_history_that_would_not_open_within_the_limit()
    {
        var options = new TrieJournalOptions { MaxDecodedBytes = 20_000, FlushToDisk = false };
        using TrieJournal<Trie<int>> journal = Open(Trie<int>.Empty, limit: 1, options);
        InvalidOperationException refusal = Assert.Throws<InvalidOperationException>(() =>
        {
            for (int i = 0; i < 1000; i++)
            {
                Commit(journal, trie => trie.Add(Numbered(i), i));
                Assert.Equal(journal.History, Load<Trie<int>>(options));
            }
        });
        Assert.Contains("MaxDecodedBytes", refusal.Message, StringComparison.Ordinal);
        Assert.InRange(Load<Trie<int>>(options).Current.Count, 100, 300);
        Throws<InvalidDataException>("too large", () => Load<Trie<int>>(new() { MaxDecodedBytes = 15_000 }));
    }

    [Fact]
    public void An_initial_state_that_is_refused_leaves_no_file()
    {
        Assert.Throws<JsonException>(() => Open("\uD83D"));
        Assert.Empty(Folder.Files);
    }

    private void AssertRefused<T>(T value, string cause, TrieJournalOptions options = null)
    {
        File.Delete(Place);
        using TrieJournal<Trie<T>> journal = Open(Trie<T>.Empty, options: options);
        byte[] before = File.ReadAllBytes(Place);
        Throws<JsonException>(cause, () => Commit(journal, trie => trie.Add("k", value)));
        Assert.Equal(before, File.ReadAllBytes(Place));
        Assert.False(journal.History.CanUndo);
    }

    private sealed class Counter
    {
        public int Count { get; private set; }

        public Counter Raised() => new() { Count = Count + 1 };
    }

    private sealed class NoWayIn(int a, int b)
    {
        public int Sum => a + b;
    }

    private sealed record Secretive()
    {
        private readonly int _secret;

        public Secretive(int secret)
            : this() => _secret = secret;

        public override string ToString() => $"{_secret}";
    }

    private sealed record Validated()
    {
        private readonly int _secret;

        public Validated(int secret)
            : this() => _secret = secret;

        public List<string> Errors => _secret < 0 ? ["negative"] : [];
    }

    private sealed class Numbers : List<int>;

    private sealed class Owned : List<string>
    {
        public Owned()
        {
        }

        public Owned(IEnumerable<string> items)
            : base(items)
        {
        }

        public string Owner { get; init; }

        public List<string> Readers { get; init; } = [];

        public string First => this[0];

        public int Room => Capacity;

        [JsonIgnore]
        public int Hover { get; init; }
    }

    private sealed class Labelled : List<int>
    {
        [JsonInclude]
        internal string Label { get; init; }

        public override bool Equals(object obj) => obj is Labelled other && this.SequenceEqual(other);

        public override int GetHashCode() => Count;
    }

    private sealed class Versioned : Dictionary<string, int>
    {
        public int Version;
    }

    private sealed record Hovering(Secretive Inner) : IComparable<Hovering>
    {
        [JsonIgnore]
        public int Hover { get; init; }

        public int CompareTo(Hovering other) => Hover - other.Hover;
    }

    private class Animal;

    private sealed class Dog : Animal;

    [JsonDerivedType(typeof(Fern))]
    private class Plant;

    private sealed class Fern : Plant;

    private sealed class Ranked() : IComparable<Ranked>
    {
        private readonly int _rank;

        public Ranked(int rank)
            : this() => _rank = rank;

        public int CompareTo(Ranked other) => _rank - other._rank;
    }

    private sealed class Knot
    {
        public Trie<Knot> Inner { get; set; }
    }

    private sealed class Fussy : JsonConverter<int>
    {
        public override int Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            reader.GetInt32();

        public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value < 500 ? value : throw new TimeoutException());
    }
}
