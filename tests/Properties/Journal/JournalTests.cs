using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.FSharp.Collections;

namespace PersistentTrie.Tests;

public class JournalTests : JournalTest
{
    [Fact]
    public void A_member_that_is_marked_as_ignored_is_left_out()
    {
        using TrieJournal<(Hovering, Trie<Hovering>)> journal = Open((new Hovering("a", 0), Trie<Hovering>.Empty));
        Commit(journal, _ => (new("b", 3), [new("k", new("c", 4))]));
        Assert.Equal((new("b", 0), [new("k", new("c", 0))]), Load<(Hovering, Trie<Hovering>)>().Current);

        journal.Dispose();
        File.Delete(Place);
        Open<Pointing[]>([new() { Inner = 1 }, new() { Outer = 2 }]).Dispose();
        Assert.Equal([new(), new()], Load<Pointing[]>().Current);
    }

    [Fact]
    public void Values_whose_copies_are_one_instance_are_saved()
    {
        JsonElement yes = JsonDocument.Parse("true").RootElement;
        AssertSaved(yes);
        AssertSaved((yes, new List<int>()));
        AssertSaved(new Dictionary<string, JsonElement> { ["k"] = yes });
        AssertSaved(new List<object> { yes });
        AssertSaved(new FSharpMap<string, byte[]>([new("k", GC.AllocateArray<byte>(0))]));

        void AssertSaved<T>(T state)
        {
            File.Delete(Place);
            Open(state).Dispose();
            var fields = new JsonSerializerOptions { IncludeFields = true };
            Assert.Equal(JsonSamples.Write(state, fields), JsonSamples.Write(Load<T>().Current, fields));
        }
    }

    [Fact]
    public void An_existing_file_takes_only_the_comparer_of_states()
    {
        using (TrieJournal<string> first = Open("a", limit: 5))
            first.Save(first.History.Commit("b").Undo());

        using var journal = TrieJournal.Open(Place, UndoHistory.Start("other", StringComparer.OrdinalIgnoreCase, 1));
        Assert.Equal(UndoHistory.Restore(["a", "b"], 0, limit: 5), journal.History);
        Assert.Same(journal.History, journal.History.Commit("A"));
    }

    [Fact]
    public void A_record_may_gain_lose_and_reorder_properties()
    {
        Trie<int> shared = TrieOf("a", "b");
        using (TrieJournal<Before> old = Open(new Before(shared, shared.Add("c", 2), ["t"])))
            Commit(old, state => state with { Kept = state.Lost.Add("d", 3) });

        using TrieJournal<After> journal = Open<After>(null);
        Assert.Equal(new After(null, ["t"], shared.Add("d", 3)), journal.History.Current);
        Commit(journal, state => state with { Gained = state.Kept.Remove("a"), Size = 1 });
        Assert.Equal(journal.History, Load<After>());
    }

    [Fact]
    public void Old_states_that_can_no_longer_be_written_fail_no_save()
    {
        Open(new Card(1, ["old"]), limit: 1).Dispose();
        using TrieJournal<Grown> journal = Open<Grown>(null);
        Commit(journal, card => card with { Labels = card.Labels.Add("new"), Notes = [] });
        Assert.Throws<InvalidOperationException>(journal.Compact);
        Commit(journal, card => card with { Number = 2 });
        journal.Compact();
        Assert.Equal(journal.History, Load<Grown>());
    }

    [Fact]
    public void Old_values_that_can_no_longer_be_written_fail_no_save()
    {
        Open(Trie<Card>.Empty.Add("stays", new(1, [])).Add("k", new(1, [])), limit: 0).Dispose();
        var options = new TrieJournalOptions { Json = new() { RespectNullableAnnotations = true } };
        using TrieJournal<Trie<Titled>> journal = Open<Trie<Titled>>(null, options: options);

        // The third of these makes the journal try to compact itself.
        for (int i = 0; i < 4; i++)
            Commit(journal, cards => cards.SetItem("k", new(i, [$"{i}"], new('x', 25_000))));
        Throws<JsonException>("\"stays\"", journal.Compact);
        Assert.Equal(journal.History, Load<Trie<Titled>>(options));
    }

    [Fact]
    public void Keys_comparers_and_values_of_many_kinds_come_back()
    {
        AssertComesBack(TrieMap<string, double>.Empty.Add(null, double.NaN).Add("\uD83D", -0.0));
        AssertComesBack(TrieMap<string, int>.Empty.WithComparers(StringComparer.OrdinalIgnoreCase).Add("A", 1));
        AssertComesBack(TrieMap<(Guid, DateOnly?), char>.Empty.Add((Guid.AllBitsSet, null), 'é'));
        AssertComesBack(TrieMap<TrieSet, TrieSet>.Empty.Add(["key"], ["value"]));
        AssertComesBack(SequenceTrie<string, int>.Empty.WithComparers(Alphabet.Of("ba")).Add(["a", null], 1));
        AssertComesBack(SequenceTrie<byte, Shape>.Empty.Add([], new Circle(2, ["round"])));
        AssertComesBack(Trie<(int, string)?>.Empty.Add("some", (1, "😀")).Add("none", null));
        AssertComesBack(TrieChange.Updated(TrieSet.Create("k"), TrieOf("a"), TrieOf("b")));
        AssertComesBack(UndoHistory.Start(TrieOf("a")).Commit(TrieOf("b")));
        AssertComesBack(new Computing(TrieOf("a", "b")));
        AssertComesBack(Counting(20_000).MapValues((key, _) => key));
    }

    [Fact]
    public void Empty_containers_that_compare_by_reference_are_saved()
    {
        AssertSaved(Array.Empty<string>());
        AssertSaved(ImmutableHashSet.Create(1).Remove(1));
        AssertSaved(ImmutableArray.Create(1).Remove(1));
        AssertSaved<IImmutableList<int>>(ImmutableArray<int>.Empty);
        AssertSaved(Array.CreateInstance(typeof(byte), 0) as byte[]);
        AssertSaved(ReadOnlyMemory<byte>.Empty);
        AssertSaved<ReadOnlyMemory<byte>?>(ReadOnlyMemory<byte>.Empty);
        AssertSaved(Memory<int>.Empty);
        AssertComesBack(TrieMap<int[], int>.Empty.Add([], 1));

        // Alone, and as a member of types that have equality.
        void AssertSaved<T>(T empty)
        {
            File.Delete(Place);
            Open(Trie<T>.Empty.Add("k", empty)).Dispose();
            Assert.Equal(JsonSerializer.Serialize(empty), JsonSerializer.Serialize(Load<Trie<T>>().Current["k"]));
            File.Delete(Place);
            Open((1, (2, empty))).Dispose();
            Assert.Equal(2, Load<(int, (int, T))>().Current.Item2.Item1);
        }
    }

    [Fact]
    public void The_users_options_hold_but_for_those_that_would_change_data()
    {
        JsonSerializerOptions json = new(JsonSerializerDefaults.Web)
        {
            DictionaryKeyPolicy = JsonNamingPolicy.CamelCase,
            ReferenceHandler = ReferenceHandler.Preserve,
            TypeInfoResolverChain = { TrieJson.Resolver, new DefaultJsonTypeInfoResolver() },
            WriteIndented = true,
        };
        Dictionary<string, Card> state = new() { ["Key"] = new(1, ["Label"]) };
        Open(state, options: new() { Json = json }).Dispose();
        Assert.Equal(state, Load<Dictionary<string, Card>>(new() { Json = json }).Current);
        Assert.Contains("\"labels\":", File.ReadAllText(Place), StringComparison.Ordinal);
    }

    [Fact]
    public void Collections_nest_10_000_deep_on_a_small_stack() => OnSmallStack(() =>
    {
        static Nest Wrap(Nest inner, int levels) =>
            Enumerable.Range(0, levels).Aggregate(inner, (nest, _) => new(Trie<Nest>.Empty.Add("k", nest)));

        using TrieJournal<Nest> journal = Open(Wrap(null, 9_999), limit: 0);
        Commit(journal, nest => Wrap(nest, 1));
        Throws<JsonException>("10000 deep", () => Commit(journal, nest => Wrap(nest, 1)));
        Throws<JsonException>("10000 deep", () => Commit(journal, _ => Wrap(null, 100_000)));

        int depth = 0;
        for (Nest nest = Load<Nest>().Current; nest is not null; nest = nest.Inner["k"])
            depth++;
        Assert.Equal(10_000, depth);
    });

    [Fact]
    public void Each_level_has_room_for_what_checks_the_stack_itself() => OnSmallStack(() =>
    {
        Open(Enumerable.Range(0, 500).Aggregate(
            default(Changing), (inner, i) => new([new("k", inner)], TrieChange.Added("k", new Card(i, []))))).Dispose();
        Assert.Equal(499, Load<Changing>().Current.Last.NewValue.Number);
    });

    [Fact]
    public void A_second_writer_is_refused_by_any_path_until_the_first_is_closed()
    {
        TrieJournal<int> first = Open(1);
        first.Compact();
        string link = OperatingSystem.IsWindows()
            ? Place
            : File.CreateSymbolicLink(Folder.PathOf("link"), Place).FullName;
        Throws<IOException>("Another writer", () => TrieJournal.Open(link, first.History));

        first.Dispose();
        using TrieJournal<int> second = TrieJournal.Open(link, UndoHistory.Start(2));
        first.Dispose();
        Throws<IOException>("Another writer", () => Open(1));
        Assert.Throws<ObjectDisposedException>(() => first.Save(first.History));
        Assert.Throws<ObjectDisposedException>(first.Compact);
        Assert.Equal(1, second.History.Current);
    }

    [Fact]
    public void A_load_lets_go_of_the_file_before_it_decodes()
    {
        Open(new Opening()).Dispose();
        Opening.Path.Value = Place;
        Assert.Equal(Length, Load<Opening>().Current.Length);
    }

    [Fact]
    public void Threads_may_share_a_journal()
    {
        using TrieJournal<Trie<int>> journal = Open(Counting(100));
        Parallel.For(0, 200, i => Commit(journal, trie => trie.SetItem($"{i}", i)));
        Assert.Equal(journal.History, Load<Trie<int>>());
    }

    [Fact]
    public void A_path_that_is_no_journal_is_named()
    {
        Assert.Throws<FileNotFoundException>(() => Load<int>());
        Assert.Throws<DirectoryNotFoundException>(() => TrieJournal.Open(Path.Join(Place, "a"), UndoHistory.Start(1)));
        Throws<IOException>("is a folder", () => TrieJournal.Open(Folder.PathOf(""), UndoHistory.Start(1)));
        Open("text").Dispose();
        Throws<InvalidDataException>("does not hold a System.Int32", () => Open(1));
    }

    private void AssertComesBack<T>(T state)
    {
        File.Delete(Place);
        Open(state).Dispose();
        Assert.True(EqualityComparer<T>.Default.Equals(state, Load<T>().Current), $"{state}");
    }

    private sealed record Before(Trie<int> Lost, Trie<int> Kept, TrieSet Tags);

    private sealed record After(Trie<int> Gained, TrieSet Tags, Trie<int> Kept, int Size = 12);

    private sealed record Grown(int Number, TrieSet Labels, ImmutableArray<string> Notes);

#nullable enable
    private sealed record Titled(int Number, TrieSet Labels, string Title);
#nullable restore

    private sealed record Hovering(string Name, [property: JsonIgnore] int Hover);

    private sealed record Changing(Trie<Changing> Inner, TrieChange<string, Card> Last);

    private sealed class Opening : IJsonOnDeserialized
    {
        public static AsyncLocal<string> Path { get; } = new();

        public long Length { get; set; }

        public void OnDeserialized()
        {
            using FileStream alone = Path.Value is { } path ? File.Open(path, FileMode.Open) : null;
            Length = alone?.Length ?? 0;
        }
    }

    private sealed record Pointing
    {
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWriting)]
        public int Outer { get; init; }

        [JsonIgnore]
        internal int Inner { get; init; }
    }

    private sealed record Nest(Trie<Nest> Inner);

    [JsonDerivedType(typeof(Circle), "circle")]
    private abstract record Shape;

    private sealed record Circle(int Radius, TrieSet Labels) : Shape;

    private sealed record Computing(Trie<int> All)
    {
        public Trie<int> Positive => All.Filter((_, value) => value > 0);
    }
}
