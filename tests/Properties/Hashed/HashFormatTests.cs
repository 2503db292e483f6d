using System.Text.Json;
using System.Text.Json.Serialization;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>The hashed collections in JSON and in journals.</summary>
public class HashFormatTests : JournalTest
{
    private static readonly StringComparer NoCase = StringComparer.OrdinalIgnoreCase;

    [Fact]
    public void The_JSON_is_the_twins()
    {
        JsonSerializerOptions[] all =
        [
            new(), new(JsonSerializerOptions.Web) { WriteIndented = true }, Resolving(new() { WriteIndented = true }),
            new() { Converters = { new JsonStringEnumConverter() } },
        ];
        foreach (JsonSerializerOptions options in all)
        {
            AssertSame(options, 1);
            AssertSame(options, "Ab");
            AssertSame(options, DayOfWeek.Friday);
            AssertSame(options, new Uri("/a", UriKind.Relative));
        }

        static void AssertSame<T>(JsonSerializerOptions options, T key)
        {
            TrieDictionary<T, TrieHashSet<T>> ours = [new(key, [key])];
            ImmutableDictionary<T, ImmutableHashSet<T>> theirs =
                ImmutableDictionary<T, ImmutableHashSet<T>>.Empty.Add(key, [key]);
            Assert.Equal(Write(theirs, options), Write(ours, options));
            Assert.True(ours == Copy(ours, options));
        }
    }

    [Property(MaxTest = 20)]
    public void Any_keys_read_back_from_JSON_and_from_a_journal(
        TrieDictionary<Cell, TrieHashSet<int>> first, TrieDictionary<Cell, TrieHashSet<int>> second)
    {
        Assert.True(first == Copy(first));
        File.Delete(Place);
        using var journal = Open(first);
        Commit(journal, map => map.SetItems(second));
        Commit(journal, map => map.RemoveRange(first.Keys.Take(3)).MapValues((_, set) => set.Add(1).Remove(0)));
        Assert.Equal(journal.History, Load<TrieDictionary<Cell, TrieHashSet<int>>>());
    }

    [Fact]
    public void Keys_that_are_no_names_make_an_array_of_entries()
    {
        Assert.Equal("""[{"key":{"X":1,"Y":2},"value":3}]""", Write<TrieDictionary<Cell, int>>([new(new(1, 2), 3)]));
        Assert.Equal("""[{"key":null,"value":3}]""", Write<TrieDictionary<string, int>>([new(null, 3)]));
        Refused("IncludeFields", () => Write(TrieHashSet.Create((1, 2))));
        Refused("type object", () => Copy(TrieHashSet.Create<object>(item: 1)));
    }

    [Fact]
    public void Items_that_are_equal_by_reference_suit_JSON_but_not_a_journal()
    {
        TrieHashSet<Box> boxes = [new() { Size = 1 }, new() { Size = 1 }];
        Assert.Equal([1, 1], Copy(boxes).Select(box => box.Size));
        Throws<JsonException>("must equal its copy", () => Open(boxes));
    }

    [Fact]
    public void A_converter_gives_the_comparers()
    {
        var byLength = EqualityComparer<string>.Create((a, b) => a.Length == b.Length, text => text.Length);
        JsonSerializerOptions options = new()
        {
            Converters =
            {
                new TrieDictionaryJsonConverter<string, TrieHashSet<string>>(byLength),
                new TrieHashSetJsonConverter<string>(byLength),
            },
        };
        var map = TrieDictionary.Create<string, TrieHashSet<string>>(byLength)
            .Add("a", TrieHashSet.Create(byLength, "b"));
        Assert.True(map == Copy(map, options));
        Throws<JsonException>("key comparer", () => Open(map));
        Open(map, options: new() { Json = options }).Dispose();
        Assert.True(map == Load<TrieDictionary<string, TrieHashSet<string>>>(new() { Json = options }).Current);

        var trimming = EqualityComparer<string>.Create((a, b) => a.Trim('_') == b.Trim('_'), _ => 0);
        TrieDictionary<string, int> clashing = TrieDictionary.Create<string, int>(trimming).Add("A", 1).Add("a_", 2);
        Refused("turns both", () => Write(clashing, new() { DictionaryKeyPolicy = JsonNamingPolicy.CamelCase }));
    }

    [Fact]
    public void A_journal_names_the_comparers_of_text_and_keeps_each_spelling()
    {
        using var journal = Open<TrieDictionary<string, int>>([new("a", 1), new(null, 2)]);
        Commit(journal, map => map.WithComparers(StringComparer.Ordinal).Add("b", 3));
        Commit(journal, map => map.WithComparers(NoCase));
        Commit(journal, map => map.SetItem("A", 4));
        UndoHistory<TrieDictionary<string, int>> loaded = Load<TrieDictionary<string, int>>();
        Assert.Equal(journal.History, loaded);
        Assert.Equal(
            [EqualityComparer<string>.Default, StringComparer.Ordinal, NoCase, NoCase],
            loaded.Versions.Select(map => map.KeyComparer));
        Assert.Contains(Pair("A", 4), loaded.Current.ToArray());
    }

    [Fact]
    public void A_journal_saves_one_edit_in_few_bytes()
    {
        using var journal = Open(Enumerable.Range(0, 100_000).ToTrieDictionary(Numbered));
        for (int i = 0; i < 30; i++)
        {
            long before = Length;
            string key = Numbered(i * 5000);
            Commit(journal, map => i % 3 == 0 ? map.Remove(key).Remove(Numbered(i)) : map.SetItem(key, -1));
            Assert.InRange(Length - before, 1, 200);
        }

        Assert.Equal(journal.History, Load<TrieDictionary<string, int>>());
    }

    [Fact]
    public void A_journal_opens_in_a_process_where_strings_hash_differently()
    {
        TrieDictionary<string, int> start = Enumerable.Range(0, 500).ToTrieDictionary(Numbered);
        using (var journal = Open(start))
            Commit(journal, map => map.Remove(Numbered(1)));

        (int exit, string order, string error) = Programs.Run("Properties", nameof(EditInChild), Place);
        Assert.Equal((0, ""), (exit, error));
        UndoHistory<TrieDictionary<string, int>> loaded = Load<TrieDictionary<string, int>>();
        Assert.True(loaded.Current == start.Remove(Numbered(1)).SetItem(Numbered(2), -2));
        Assert.True(loaded.Undo().Undo().Current == start);
        Assert.NotEqual(string.Join(' ', loaded.Current.Keys), order);
        Assert.True(loaded.Current.Keys.ToHashSet().SetEquals(order.Split(' ')));
    }

    internal static void EditInChild(string path)
    {
        using var journal = TrieJournal.Open(path, UndoHistory.Start(TrieDictionary<string, int>.Empty));
        Console.Write(string.Join(' ', Commit(journal, map => map.SetItem(Numbered(2), -2)).Current.Keys));
    }

    public sealed record Cell(int X, int Y);

    private sealed class Box
    {
        public int Size { get; init; }
    }
}
