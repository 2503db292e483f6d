using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

/// <summary>Compactions are amortised, and a refusal is cheap, whatever the history is like.</summary>
public class JournalLimitTests : JournalTest
{
    private const int Limit = 1 << 20;

    private readonly CountingConverter _counter = new();

    [Theory]
    [InlineData(2, 0)]
    [InlineData(7, 5)]
    public void A_property_that_goes_round_large_collections_costs_tiny_records(int count, int mostPasses)
    {
        Trie<Trie<int>> documents = Enumerable.Range(0, count).ToTrie(i => $"{i}", i => Counting(5000 + i));
        using TrieJournal<Tabs> journal = Open(new Tabs(documents, documents["0"]), limit: 10, Counted(1L << 30));
        int pass = _counter.Writes;
        for (int i = 1; i <= 200; i++)
        {
            long before = Length;
            Commit(journal, tabs => tabs with { Shown = documents[$"{i % count}"] });
            Assert.InRange(Length - before, 1, 100);
        }

        Assert.InRange(_counter.Writes - pass, 0, mostPasses * pass);
        Assert.Equal(journal.History, Load<Tabs>());
    }

    [Fact]
    public void A_file_whose_estimate_misleads_is_still_compacted()
    {
        Trie<Trie<int>> documents = Enumerable.Range(0, 5).ToTrie(i => $"{i}", i => Counting(2000 + i));
        using TrieJournal<Tabs> journal = Open(new Tabs(documents, documents["0"]), limit: 3);
        long needed = Length;
        for (int i = 1; i <= 6000; i++)
        {
            Commit(journal, tabs => tabs with { Shown = documents[$"{i % 5}"] });
            Assert.InRange(Length, 1, 2.2 * needed);
        }
    }

    [Fact]
    public void A_history_that_only_grows_is_never_written_again_not_even_to_be_refused()
    {
        TrieJournalOptions options = Counted(4 * Limit);
        TrieJournal<Trie<int>> journal = Open(Counting(1000), options: options);
        Throws<InvalidOperationException>("MaxDecodedBytes", () =>
        {
            for (int i = 0; i < 10_000; i++)
            {
                if (i == 1000)
                {
                    journal.Dispose();
                    journal = Open(Trie<int>.Empty, options: options);
                }

                _counter.Writes = 0;
                Commit(journal, trie => trie.SetItem(Numbered(i % 1000), ~i));
                Assert.InRange(_counter.Writes, 1, 4);
            }
        });
        journal.Dispose();
        Assert.InRange(_counter.Writes, 1, 4);
        Assert.InRange(Load<Trie<int>>(options).Index, 2000, 2500);
    }

    [Fact]
    public void A_history_just_within_the_limit_is_compacted_seldom()
    {
        // Each state counts for 128 bytes, and 4 for each of its own 7.
        const int Steps = 500;
        using TrieJournal<int> journal = Open(10_000, Steps - 1, Counted((Steps * 156) + 10));
        for (int i = 0; i < 4 * Steps; i++)
            Commit(journal, state => state + 1);
        Assert.InRange(_counter.Writes, 1, 4 * Steps * 20);
        Assert.Equal(journal.History, Load<int>(Counted((Steps * 156) + 10)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(300)]
    public void Members_that_are_stored_apart_count_for_no_more_than_they_did_in_format_1(int count)
    {
        string[] texts = [.. Enumerable.Range(0, count).Select(i => $"{i}".PadRight(1022))];

        // There a state was its JSON, two bytes or more for the length of that, and one for its count of collections.
        long cost = 128 + (4 * (JsonSerializer.Serialize(texts).Length + 3));
        Open(texts, options: Counted(cost)).Dispose();
        Assert.Equal(texts, Load<string[]>(Counted(cost)).Current);
        File.Delete(Place);
        Throws<InvalidOperationException>("MaxDecodedBytes", () => Open(texts, options: Counted(cost * 9 / 10)));
    }

    [Fact]
    public void Edited_copies_that_were_written_whole_are_compacted_to_make_room()
    {
        Trie<int> template = Counting(2000);
        using TrieJournal<Trie<Trie<int>>> journal = Open(Trie<Trie<int>>.Empty, options: Counted(Limit));
        for (int i = 0; i < 30; i++)
            Commit(journal, copies => copies.Add($"{i}", template.SetItem("copy", i)));
        Assert.Equal(journal.History, Load<Trie<Trie<int>>>(Counted(Limit)));
    }

    [Fact]
    public void What_shares_its_way_past_the_limit_is_refused_before_it_fills_the_memory()
    {
        // As a member, the longer text would be stored once.
        (string large, string middling) = (new('x', 100_000), new('x', 1000));
        AssertTooLarge(Counting(100_000).MapValues((_, _) => middling));
        AssertTooLarge(Counting(10_000).MapValues((_, _) => TrieSet.Create(large)));
        AssertTooLarge(SequenceTrie<string, int>.Empty.Add(Enumerable.Repeat(large, 10_000), 0));
        AssertTooLarge(Enumerable.Repeat(large, 10_000).ToArray());
        AssertTooLarge(Enumerable.Range(0, 40).Aggregate(default(Fork), (fork, _) => new(fork, fork, null)));
        AssertTooLarge(Enumerable.Range(0, 40).Aggregate(default(Fork), (fork, _) => new(fork, fork, [])));
    }

    [Fact]
    public void A_value_of_very_many_parts_is_still_compared()
    {
        Uri[][] addresses = [.. Enumerable.Repeat<Uri[]>([], 70_000), [new("a.txt", UriKind.Relative)]];
        using TrieJournal<Uri[][]> journal = Open(addresses);
        var options = new TrieJournalOptions { Json = new() { Converters = { new Absolutising() } } };
        Throws<JsonException>(
            "would change", () => TrieJournal.Open(Folder.PathOf("other"), journal.History, options));
    }

    private void AssertTooLarge<T>(T state)
        where T : class
    {
        File.Delete(Place);
        using TrieJournal<T> journal = Open<T>(null, options: new() { MaxDecodedBytes = Limit });
        byte[] before = File.ReadAllBytes(Place);
        long allocated = BytesAllocatedByOne(
            () => Throws<InvalidOperationException>("MaxDecodedBytes", () => Commit(journal, _ => state)));
        Assert.InRange(allocated, 1, 32 * Limit);
        Assert.Equal(before, File.ReadAllBytes(Place));
    }

    private TrieJournalOptions Counted(long limit) =>
        new() { Json = new() { Converters = { _counter } }, MaxDecodedBytes = limit, FlushToDisk = false };

    private sealed record Tabs(Trie<Trie<int>> Documents, Trie<int> Shown);

    private sealed record Fork(Fork Left, Fork Right, TrieSet Tags);

    private sealed class Absolutising : JsonConverter<Uri>
    {
        public override Uri Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            new($"file:///{reader.GetString()}");

        public override void Write(Utf8JsonWriter writer, Uri value, JsonSerializerOptions options) =>
            writer.WriteStringValue(Path.GetFileName(value.OriginalString));
    }
}
