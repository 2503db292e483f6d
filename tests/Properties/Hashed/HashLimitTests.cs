using PersistentTrie.Nodes;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie.Tests;

/// <summary>What the hashed collections refuse.</summary>
[Trait("Set", "Hashed")]
public class HashLimitTests
{
    [Theory]
    [InlineData(15)]
    [InlineData(16)]
    public void A_count_that_would_overflow_is_refused(int inFirstBucket)
    {
        // Each slot of the root has one bucket. The last is swapped for a branch that claims all the other entries.
        IEqualityComparer<int> inOrder = Hashes.Exactly(key => (uint)key << 23);
        HashTrie<int, NoValue> trie = Enumerable.Range(16 - inFirstBucket, 240 + inFirstBucket)
            .Select(number => 2 * number).ToTrieHashSet(inOrder).Trie;
        Nodes.Hashed.Slots slots = ((HashBranch)trie.Root).Children;
        slots[15] = new HashBranch(slots, int.MaxValue - (trie.Count - slots[15].Count));
        HashTrie<int, NoValue> full = trie.With(new HashBranch(slots, int.MaxValue));

        KeyValuePair<int, NoValue> entry = new(1, default);
        Assert.Throws<OverflowException>(() => full.Insert(entry));
        Assert.Throws<OverflowException>(() => HashBatch<int, NoValue>.Put(full, [entry, entry], (held, _) => held));
        Assert.Throws<OverflowException>(() => new OpenTrie<int, NoValue>(full).Insert(full.Find(1).Hash, entry));
    }

    [Fact]
    public void A_copy_into_an_array_fills_just_its_range_in_order_or_is_refused_whole()
    {
        foreach (IEqualityComparer<int> hashes in Hashes.ByName.Values)
        {
            foreach (int count in (int[])[0, 5, 700])
            {
                Check(Enumerable.Range(1, count).ToTrieHashSet(hashes));
                Check(Enumerable.Range(1, count).ToTrieDictionary(key => key, key => $"{key}", hashes));
            }
        }

        static void Check<T>(ICollection<T> items)
        {
            var array = new T[items.Count + 3];
            Assert.Throws<ArgumentOutOfRangeException>(() => items.CopyTo(array, 4));
            items.CopyTo(array, 2);
            Assert.Equal([default, default, .. items.Select(item => item), default], array);
        }
    }

    [Fact]
    public void Values_nested_too_deep_to_compare_are_an_exception() => OnSmallStack(() =>
    {
        (object left, object right) = (Nested(), Nested());
        Assert.Throws<InsufficientExecutionStackException>(() => left.Equals(right));
        Assert.Throws<InsufficientExecutionStackException>(() => left.GetHashCode());

        static object Nested() => Enumerable.Range(0, 20_000)
            .Aggregate((object)0, (inner, _) => TrieDictionary<int, object>.Empty.Add(0, inner));
    });

    [Fact]
    public void A_null_function_is_refused_even_with_no_entries()
    {
        TrieDictionary<int, int> empty = [];
        Assert.Throws<ArgumentNullException>("predicate", () => empty.Filter(null));
        Assert.Throws<ArgumentNullException>("selector", () => empty.MapValues<int>(null));
    }
}
