using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Tests;

/// <summary>Inputs on which work or memory could grow out of proportion. They assert counts, never times.</summary>
public class CostTests
{
    private static readonly Trie<int> Large = Counting(30_000);

    [Fact]
    [Trait("Set", "Quick")]
    public void Sorting_takes_steps_in_line_with_the_total_length()
    {
        static IEnumerable<string> Forks(char filler) =>
            Enumerable.Range(1, 100).Select(i => new string(filler, 40 * i) + "b");
        string[][] batches =
        [
            [.. Enumerable.Repeat("a", 4000), "a" + new string('\0', 4000)],
            [.. Enumerable.Repeat("", 20_000), .. Forks('\0')],
            [.. Enumerable.Repeat(new string('a', 5000), 100), .. Forks('a')],
        ];
        foreach (string[] keys in batches)
        {
            var order = new CountingOrder();
            Tree<string, int> tree = Bulk.Build<string, int>([.. keys.Select(Pair)], order);
            AssertSequence(keys.Distinct().Order(StringComparer.Ordinal), tree.Entries().Select(entry => entry.Key));
            Assert.InRange(order.Ranks + order.PrefixSteps, 1, 8 * keys.Sum(key => key.Length + 1));
        }
    }

    [Fact]
    public void A_walk_that_stops_early_does_not_read_every_sibling()
    {
        var wide = Enumerable.Range(0, 50_000).ToSequenceTrie(i => new[] { i }, i => i);
        Assert.InRange(BytesAllocatedBy(() => Assert.Equal(2, wide.Root.Preorder().Take(2).Count())), 1, 4000);
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void What_changes_nothing_allocates_almost_nothing()
    {
        Trie<int> twin = Counting(30_000), half = twin.Filter((_, value) => value % 2 == 0), apart = TrieOf("z");
        Func<Trie<int>>[] operations =
        [
            () => Large.Filter((_, _) => true), () => Large.MapValues((_, value) => value), () => Large.Union(half),
            () => Large.Intersect(twin), () => Large.Except(apart), () => Large.Union(twin, (_, ours, _) => ours),
        ];
        Assert.All(
            operations, operation => Assert.InRange(BytesAllocatedBy(() => Assert.Same(Large, operation())), 0, 1000));
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void A_filter_that_drops_one_entry_allocates_about_one_path()
    {
        Assert.InRange(BytesAllocatedBy(() => Large.Filter((_, value) => value != 15_000)), 1, 20_000);
    }

    [Fact]
    public void A_new_builder_copies_no_bucket_for_its_first_writes()
    {
        string[] keys = [.. "qwertyuiopas".Select(letter => $"{letter}")];
        long byEdits = BytesAllocatedBy(() => _ = keys.Aggregate(Trie<int>.Empty, (trie, key) => trie.SetItem(key, 1)));
        long byBuilder = BytesAllocatedBy(() =>
        {
            Trie<int>.Builder builder = Trie<int>.Empty.ToBuilder();
            Array.ForEach(keys, key => builder[key] = 1);
            builder.ToImmutable();
        });
        Assert.InRange(byBuilder, 1, byEdits / 2);
    }

    [Fact]
    public void A_search_with_a_long_text_and_long_keys_keeps_few_rows()
    {
        string text = new('a', 6000), stem = new('a', 5000);
        TrieSet keys = [stem, stem + "b", stem + new string('a', 999), "b" + stem];
        long before = GC.GetAllocatedBytesForCurrentThread();
        TrieMatch[] found = [.. keys.FindSimilar(text, int.MaxValue)];
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 1, 12 << 20);
        Assert.Equal([1000, 1, 1000, 1000], found.Select(match => match.Distance));
        Assert.Equal([1], keys.FindSimilar(text, 999).Select(match => match.Distance));
    }
}
