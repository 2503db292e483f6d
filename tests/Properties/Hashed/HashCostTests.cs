using PersistentTrie.Nodes;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie.Tests;

/// <summary>The hashes, the order and the costs of the hashed collections, by counts.</summary>
[Trait("Set", "Hashed")]
public class HashCostTests
{
    private int _calls;

    private IEqualityComparer<int> Counted => field ??= EqualityComparer<int>.Create(
        (a, b) => ++_calls > 0 && a == b, key => ++_calls > 0 ? key : 0);

    [Fact]
    public void Operations_on_two_versions_skip_what_they_share()
    {
        TrieDictionary<int, int> older = Enumerable.Range(0, 10_000).ToTrieDictionary(key => key, Counted);
        TrieDictionary<int, int> newer = older.SetItem(5, -1).Remove(6).Add(-1, 0);
        TrieHashSet<int> set = older.Keys.ToTrieHashSet(Counted), edited = set.Remove(6).Add(-1);
        TrieHashSet<int> few = TrieHashSet.Create(Counted, -2, -3);
        Func<bool>[] operations =
        [
            () => older.Diff(newer).Count() == 3, () => older.SetItems(newer).Count == 10_001, () => older != newer,
            () => older.IntersectKeys(newer).Count == 9_999, () => older.ExceptKeys(newer).Count == 1,
            () => set.SymmetricExcept(edited).Count == 2, () => set.Intersect(edited).Count == 9_999,
            () => !set.IsSubsetOf(edited), () => set.IsSupersetOf(set.Remove(1)), () => set.Overlaps(edited),
            () => few.Union(set).Count == 10_002, () => set.Union(few).Count == 10_002, () => !set.Overlaps(few),
            () => set.Except(few) == set, () => few.Except(set) == few, () => set.Intersect(few).IsEmpty,
            () => few.Intersect(set).IsEmpty, () => !few.Overlaps(set), () => !set.IsSubsetOf(set.Remove(1)),
            () => set.Filter(item => item != 6).Diff(set).Count() == 1,
            () => older.AddRange(older.Add(-1, 0)).Count == 10_001,
        ];
        Assert.All(operations, operation =>
        {
            _calls = 0;
            Assert.True(operation());
            Assert.InRange(_calls, 0, 300);
        });
    }

    [Fact]
    public void A_lookup_compares_about_one_key()
    {
        TrieHashSet<int> set = Enumerable.Range(0, 2000).ToTrieHashSet(Counted);
        _calls = 0;
        Assert.Equal(2000, Enumerable.Range(0, 4000).Count(set.Contains));
        Assert.InRange(_calls - 4000, 2000, 2300);
    }

    [Fact]
    public void Lookups_and_walks_allocate_nothing()
    {
        TrieDictionary<string, int> map = Enumerable.Range(0, 2000).ToTrieDictionary(Numbered);
        int sum = 0;
        Assert.Equal(0, BytesAllocatedBy(() =>
        {
            sum = 0;
            foreach ((string key, int value) in map)
                sum += value + map[key];
        }));
        Assert.Equal(2 * 1_999_000, sum);
    }

    [Fact]
    public void What_is_emptied_gives_its_nodes_back()
    {
        int[] doomed = [.. Enumerable.Range(8, 3000)];
        TrieHashSet<int> set = Enumerable.Range(0, 3008).ToTrieHashSet();
        TrieHashSet<int>.Builder builder = set.ToBuilder();
        Assert.All(doomed, item => Assert.True(builder.Remove(item)));
        TrieHashSet<int>[] emptied =
        [
            doomed.Aggregate(set, (rest, item) => rest.Remove(item)), set.Except(doomed), set.Filter(item => item < 8),
            builder.ToImmutable(), set.Except(doomed.ToTrieHashSet()),
        ];
        Assert.All(emptied, rest => Assert.Equal(8, Assert.IsType<HashBucket>(rest.Trie.Root).Entries.Length));
    }

    [Fact]
    public void Patterned_hashes_spread_as_well_as_any()
    {
        IEnumerable<int> numbers = Enumerable.Range(0, 10_000);
        AssertSpread(numbers.Select(i => i * 4096));
        AssertSpread(numbers.Select(i => (i / 100 << 16) | (i % 100)));
        AssertSpread(numbers.Select(i => ((long)(i / 100) << 32) + (i % 100)));
        AssertSpread(numbers.Select(i => ((ulong)(i / 100) << 32) + (ulong)(i % 100)));
        AssertSpread(numbers.Select(i => (double)i));
        AssertSpread(numbers.Select(Numbered));

        static void AssertSpread<T>(IEnumerable<T> items)
        {
            TrieHashSet<T> set = [.. items];
            Assert.InRange(set.Select(set.Trie.Comparers.Hash).Distinct().Count(), 9_990, 10_000);
            Assert.InRange(set.Max(item => set.Trie.Find(item).Bucket.Bits), 10, 14);
        }
    }

    [Fact]
    public void Every_character_of_a_string_and_its_length_count_for_its_hash()
    {
        string[] texts =
        [
            .. from length in Enumerable.Range(0, 70)
               from place in Enumerable.Range(-1, length + 1)
               from unit in place < 0 ? "\0" : "\u0001\u8000"
               select string.Concat(Enumerable.Range(0, length).Select(i => i == place ? unit : '\0')),
        ];

        // The seed differs in each process, so a few may meet by chance. A unit that is skipped would make many.
        Assert.InRange(texts.Select(TextHash.Of).Distinct().Count(), texts.Length - 2, texts.Length);
    }

    /// <summary>Their hashes are the trie's own, so two may be equal where the keys' codes are not.</summary>
    [Fact]
    public void Strings_and_longs_with_one_hash_have_one_order()
    {
        var random = new Random(1);
        AssertOneOrder(Enumerable.Range(0, 3_000_000).Select(Numbered));
        AssertOneOrder(Enumerable.Range(0, 3_000_000).Select(_ => random.NextInt64()));

        static void AssertOneOrder<T>(IEnumerable<T> candidates)
        {
            Dictionary<uint, T> seen = [];
            Func<T, uint> hashOf = TrieHashSet<T>.Empty.Trie.Comparers.Hash;
            T second = candidates.First(item => !seen.TryAdd(hashOf(item), item)), first = seen[hashOf(second)];
            TrieHashSet<T>[] sets =
            [
                [first, second], [second, first],
                TrieHashSet.Create(first).Add(second), TrieHashSet.Create(second).Add(first),
            ];
            Assert.Equal(2, sets[0].Count);
            Assert.All(sets, set => AssertSequence(sets[0], set));
        }
    }

    [Fact]
    public void Keys_with_one_hash_stay_in_the_order_of_their_arrival()
    {
        int[] items = [.. Enumerable.Range(0, 40).Reverse()];
        TrieHashSet<int> empty = TrieHashSet.Create(Hashes.ByName["one for all"]);
        AssertSequence(items, empty.Union(items));
        AssertSequence(items, items.Aggregate(empty, (set, item) => set.Add(item)));
        var oneForAllLongs = EqualityComparer<long>.Create((a, b) => a == b, _ => 0);
        AssertSequence([2L, 1L, 3L], TrieHashSet.Create(oneForAllLongs, 2, 1, 3));
    }

    [Fact]
    public void A_walk_reaches_the_very_last_hash()
    {
        int[] items = [.. Enumerable.Range(0, 20)];
        AssertSequence(items, items.ToTrieHashSet(Hashes.Exactly(key => uint.MaxValue - (key < 10 ? 1u : 0))));
    }

    [Fact]
    public void Empty_buckets_cost_no_memory()
    {
        TrieHashSet<int> empty = TrieHashSet.Create(Hashes.Exactly(key => (uint)key / 100 << 31));
        int[] items = [.. Enumerable.Range(0, 20), 100];
        TrieHashSet<int> grown = items.Aggregate(empty, (set, item) => set.Add(item)), built = empty.Union(items);
        Assert.Same(Buckets<int, NoValue>.Empty(2), grown.Trie.Root.BucketAt(1 << 30));
        Assert.Same(Buckets<int, NoValue>.Empty(2), built.Trie.Root.BucketAt(1 << 30));
        Assert.Same(Buckets<int, NoValue>.Empty(1), grown.Remove(100).Trie.Root.BucketAt(1u << 31));
    }

    [Fact]
    public void A_builder_fills_a_bucket_in_place_and_closes_it_once()
    {
        string[] items = [.. Enumerable.Range(0, 16).Select(length => new string('a', length))];
        var byLength = EqualityComparer<string>.Create((a, b) => a == b, item => item.Length);
        TrieHashSet<string> empty = TrieHashSet.Create<string>(byLength);
        TrieHashSet<string>.Builder builder = null;
        Assert.Equal(BytesAllocatedBy(() => Fill(1)), BytesAllocatedBy(() => Fill(16)));
        bool isHeld = false;
        Assert.Equal(0, BytesAllocatedBy(() => isHeld = builder.Contains("aaa")));
        Assert.True(isHeld);

        void Fill(int count)
        {
            builder = empty.ToBuilder();
            foreach (string item in items.AsSpan(0, count))
                builder.Add(item);
        }
    }

    [Fact]
    public void A_comparer_that_throws_leaves_a_builder_whole()
    {
        int callsLeft = int.MaxValue;
        IEqualityComparer<int> fragile = Hashes.Exactly(key => callsLeft-- > 0 ? (uint)key : throw new IOException());
        for (int allowed = 0; allowed < 100; allowed += 7)
        {
            TrieHashSet<int>.Builder builder = Enumerable.Range(0, 16).ToTrieHashSet(fragile).ToBuilder();
            callsLeft = allowed;
            Assert.Throws<IOException>(() => builder.Add(16));
            callsLeft = int.MaxValue;
            Assert.True(builder.Add(17));
            AssertSequence([.. Enumerable.Range(0, 16), 17], builder);
            HashInvariants.AssertHold(builder.ToImmutable().Trie);
        }
    }
}
