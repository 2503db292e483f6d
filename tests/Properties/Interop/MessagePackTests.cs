using MessagePack;
using MessagePack.Resolvers;

namespace PersistentTrie.Tests;

/// <summary>With no setting up. Each loss that a test here pins is named in docs/moving.md.</summary>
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

    [Theory]
    [MemberData(nameof(PublicTypeTests.TypeNames), MemberType = typeof(PublicTypeTests))]
    public void No_other_type_is_lost_in_silence(string name) => Assert.All(
        AllOptions,
        options => OtherSerializers.AssertEqualOrRefused(
            name,
            (value, type) => MessagePackSerializer.Deserialize(type,
                MessagePackSerializer.Serialize(type, value, options), options)));

    private static T Copy<T>(T value, MessagePackSerializerOptions options) =>
        MessagePackSerializer.Deserialize<T>(MessagePackSerializer.Serialize(value, options), options);

    private static void AssertReadsBack<T>(T value) =>
        Assert.All(AllOptions, options => Assert.True(value.Equals(Copy(value, options)), $"{value}"));
}
