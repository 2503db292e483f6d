using MessagePack;
using MessagePack.Resolvers;

namespace PersistentTrie.Tests;

/// <summary>With no setting up. Each loss that a test here pins is named in docs/serializers.md.</summary>
public class MessagePackTests
{
    private static readonly MessagePackSerializerOptions[] AllOptions =
        [StandardResolver.Options, ContractlessStandardResolver.Options];

    [Fact]
    public void Collections_and_changes_read_back()
    {
        AssertReadsBack(Counting(100));
        AssertReadsBack(Trie.Create(Pair("outer", TrieOf("inner"))));
        AssertReadsBack(TrieSet.Create("b", "a"));
        AssertReadsBack(TrieSortedSet.Create(2, 1));
        AssertReadsBack(TrieHashSet.Create(2, 1));
        AssertReadsBack(TrieListChange.Create<int>(1, [2, 1], []));
        AssertReadsBack(TrieDictionary<string, int>.Empty.Add("a", 1).Add("b", 2));
        AssertReadsBack(TrieSetChange.Removed("a"));
        AssertReadsBack(TrieMap<(int, Guid), string>.Empty.Add((1, Guid.AllBitsSet), "one"));
        AssertReadsBack(Specimens.Sequences);
        AssertReadsBack(TrieChange.Added("k", 1));
        AssertReadsBack(TrieChange.Removed(1, "old"));
        AssertReadsBack(TrieChange.Updated("k", 1, 2));
    }

    [Fact]
    public void Comparers_and_half_surrogates_are_not_carried()
    {
        TrieSet read = Copy(TrieSet.Create(StringComparer.OrdinalIgnoreCase).Add("\uD83D"), StandardResolver.Options);
        Assert.True(read == TrieSet.Create("\uFFFD"));
    }

    [Fact]
    public void Keys_that_a_dictionary_could_not_hold_are_refused()
    {
        var byScale = Comparer<decimal>.Create((x, y) => x.Scale - y.Scale);
        TrieMap<decimal, int> equalKeys = TrieMap<decimal, int>.Empty.WithComparers(byScale).Add(1.0m, 1).Add(1.00m, 2);
        Assert.Throws<MessagePackSerializationException>(() => Copy(equalKeys, StandardResolver.Options));
        Assert.Throws<MessagePackSerializationException>(
            () => Copy(TrieMap<string, int>.Empty.Add(null, 1), StandardResolver.Options));
    }

    [Fact]
    public void Histories_and_results_need_the_contractless_resolver()
    {
        AssertNeedsIt(UndoHistory.Start(TrieOf("a"), limit: 3).Commit([]).Undo());
        AssertNeedsIt(Trie.Merge(TrieOf("k"), TrieOf(), TrieOf("a", "k")));
        AssertNeedsIt(TrieOf("a").FindSimilar("b", 1).Single());
        AssertNeedsIt(Specimens.Weighted.Max);

        static void AssertNeedsIt<T>(T value)
        {
            Assert.True(value.Equals(Copy(value, ContractlessStandardResolver.Options)), $"{value}");
            Assert.Throws<MessagePackSerializationException>(() => Copy(value, StandardResolver.Options));
        }
    }

    [Fact]
    public void A_history_keeps_its_labels_and_its_mark()
    {
        UndoHistory<string> start = UndoHistory.Start("a", limit: 3), labelled = start.Perform("Type", "b", "word");
        Assert.All(
            [start.MarkClean(), labelled, labelled.Commit("c").MarkClean().Undo()],
            history => Assert.Equal(history, Copy(history, ContractlessStandardResolver.Options)));
    }

    [Theory]
    [InlineData("g6hWZXJzaW9uc5MBAgOlSW5kZXgBqVN0ZXBMaW1pdMA=", int.MaxValue)]
    [InlineData("g6hWZXJzaW9uc5MBAgOlSW5kZXgBqVN0ZXBMaW1pdAU=", 5)]
    public void A_history_that_release_1_1_0_wrote_reads(string base64, int limit) => Assert.Equal(
        UndoHistory.Restore([1, 2, 3], 1, limit),
        MessagePackSerializer.Deserialize<UndoHistory<int>>(
            Convert.FromBase64String(base64), ContractlessStandardResolver.Options));

    [Theory]
    [MemberData(nameof(PublicTypeTests.TypeNames), MemberType = typeof(PublicTypeTests))]
    public void No_other_type_is_lost_in_silence(string name) => Assert.All(
        AllOptions,
        options => OtherSerializers.AssertEqualOrRefused(
            name,
            (value, type) => MessagePackSerializer.Deserialize(type,
                MessagePackSerializer.Serialize(type, value, options), options),
            sample => IsCarried(sample, options) ? null : typeof(MessagePackSerializationException)));

    private static bool IsCarried(object sample, MessagePackSerializerOptions options) =>
        OtherSerializers.HasContract(sample)
        || (options == ContractlessStandardResolver.Options && OtherSerializers.IsPlainData(sample));

    private static T Copy<T>(T value, MessagePackSerializerOptions options) =>
        MessagePackSerializer.Deserialize<T>(MessagePackSerializer.Serialize(value, options), options);

    private static void AssertReadsBack<T>(T value) =>
        Assert.All(AllOptions, options => Assert.True(value.Equals(Copy(value, options)), $"{value}"));
}
