using System.Text.Json;

namespace PersistentTrie.Tests;

/// <summary>
/// Inputs that have broken other tries. Each runs as written, and again amid enough keys to meet branches.
/// </summary>
public class CaseTests
{
    public static TheoryData<bool> Crowded => [false, true];

    [Theory, MemberData(nameof(Crowded))]
    public void Seeking_and_order(bool crowded)
    {
        Assert.Equal(["mmm", "n"], Plain(Amid(crowded, "", "mmm", "n").From("mm")));
        Assert.True(Amid(crowded, "xyxy", "xyxyx").TryGetCeiling("xyx", out var ceiling));
        Assert.Equal("xyxy", ceiling.Key);
        Assert.Equal(["top", "to", "b"], Plain(Amid(crowded, "b", "to", "top").Reverse()));
    }

    [Theory, MemberData(nameof(Crowded))]
    public void Removal(bool crowded)
    {
        Assert.Equal(["go"], Plain(Amid(crowded, "go", "got").Remove("got")));
        Trie<int> carpet = Amid(crowded, "carpet");
        Assert.Same(carpet, carpet.Remove("car"));
        Assert.Equal(
            Amid(crowded, "kitten").Root.Preorder().Select(at => at.Path),
            Amid(crowded, "k", "kit", "kitten").Remove("k").Remove("kit").Root.Preorder().Select(at => at.Path));
    }

    [Theory, MemberData(nameof(Crowded))]
    public void A_builder_never_reaches_an_old_version(bool crowded)
    {
        Trie<int> old = Amid(crowded, "pan", "pat", "pox");
        Trie<int>.Builder builder = old.ToBuilder();
        builder.Remove("pox");
        builder["pat"] = 9;
        Assert.Equal(Amid(crowded, "pan", "pat", "pox"), old);
        Assert.Equal(old.Remove("pox").SetItem("pat", 9), builder.ToImmutable());
    }

    [Theory, MemberData(nameof(Crowded))]
    public void Prefixes(bool crowded)
    {
        Assert.True(Amid(crowded, "", "house").TryGetLongestPrefix("ho-x", out var longest));
        Assert.Equal("", longest.Key);
        Assert.Empty(Amid(crowded, "melon", "metal").StartingWith("mx"));

        byte[][] crowd = [.. Enumerable.Range(0, crowded ? 500 : 0).Select(i => new[] { (byte)(i / 2), (byte)i })];
        var bytes = crowd.Concat([[0xFE], [0xFF], [0xFF, 0x01]]).ToSequenceTrie(key => key, _ => 0);
        Assert.Equal(["FF", "FF01"], bytes.StartingWith([0xFF]).Keys.Select(key => Convert.ToHexString(key.AsSpan())));
    }

    [Theory, MemberData(nameof(Crowded))]
    public void Awkward_characters(bool crowded)
    {
        AssertSequence(["k", "k\0"], Plain(Amid(crowded, "k", "k\0")));
        AssertSequence(["pq", "p\u200Cq"], Plain(Amid(crowded, "pq", "p\u200Cq")));
        Assert.Equal(
            ["\U0001F600", "\U0001F601"],
            Plain(ArchiveTests.Read(ArchiveTests.Write(Amid(crowded, "\U0001F600", "\U0001F601")))[0]));
        Assert.Equal(0, Amid(crowded, "東京都").FindSimilar("東京都", 1).Single().Distance);
    }

    [Theory, MemberData(nameof(Crowded))]
    public void A_copy_of_an_enumerator_goes_its_own_way(bool crowded)
    {
        Trie<int>.Enumerator original = Amid(crowded, "a", "b", "c").GetEnumerator();
        while (original.MoveNext() && original.Current.Key != "a")
        {
        }

        Assert.Equal(["b", "c"], Plain(Rest(original)));
        Assert.Equal(["b", "c"], Plain(Rest(original)));

        static IEnumerable<KeyValuePair<string, int>> Rest(Trie<int>.Enumerator copy)
        {
            while (copy.MoveNext())
                yield return copy.Current;
            copy.Dispose();
        }
    }

    [Theory, MemberData(nameof(Crowded))]
    public void The_callers_buffer_is_not_kept(bool crowded)
    {
        int[] buffer = [1, 2];
        var crowd = Enumerable.Range(0, crowded ? 300 : 0).ToSequenceTrie(i => new[] { i }, i => i);
        SequenceTrie<int, int>[] tries =
        [
            crowd.Add(buffer, 7), crowd.SetItem(buffer.AsEnumerable(), 7),
            new[] { buffer }.ToSequenceTrie(key => key, _ => 7),
        ];
        buffer[0] = 9;
        Assert.All(tries, trie => Assert.Equal(7, trie[[1, 2]]));
    }

    [Theory, MemberData(nameof(Crowded))]
    public void Two_versions(bool crowded)
    {
        Trie<string> left = [Pair("k", "L")], right = Amid(crowded, "j", "k", "l").MapValues((_, _) => "R");
        Assert.Equal("LR", left.Union(right, (_, a, b) => a + b)["k"]);

        Trie<int> edited = Amid(crowded, "ta", "tb", "u").Remove("tb"), fresh = Amid(crowded, "u", "ta");
        Assert.True(edited == fresh && edited.GetHashCode() == fresh.GetHashCode());
        Assert.All(fresh.Keys, key => Assert.Equal([TrieChange.Updated(key, 5, 6)], fresh.Diff(fresh.SetItem(key, 6))));

        Trie<int> ancestor = Amid(crowded, "k"), removed = ancestor.Remove("k"), updated = ancestor.SetItem("k", 2);
        Assert.Equal("k", Assert.Single(Trie.Merge(ancestor, removed, updated).Conflicts).Key);
        Assert.Equal("k", Assert.Single(Trie.Merge(ancestor, updated, removed).Conflicts).Key);
    }

    [Theory, MemberData(nameof(Crowded))]
    public void Ties_rank_in_key_order(bool crowded) =>
        Assert.Equal(
            ["ta", "tb"],
            Plain(Amid(crowded, "ta", "tb", "tc").RankBy((key, value) => key.Contains('#') ? 0 : value).Top("t", 2)));

    [Theory, MemberData(nameof(Crowded))]
    public void A_record_that_holds_a_trie_reads_back_from_JSON(bool crowded)
    {
        var holder = new Holder(Amid(crowded, "", "k"));
        Assert.Equal(holder, JsonSerializer.Deserialize<Holder>(JsonSerializer.Serialize(holder)));
    }

    /// <summary>Every key holds 5. The crowd's keys start with every letter, and are told by their mark.</summary>
    private static Trie<int> Amid(bool crowded, params string[] keys) =>
        keys.Concat(Enumerable.Range(0, crowded ? 900 : 0).Select(i => $"{(char)('a' + (i % 26))}#{i}"))
            .ToTrie(key => key, _ => 5);

    private static string[] Plain(IEnumerable<KeyValuePair<string, int>> entries) =>
        [.. entries.Select(entry => entry.Key).Where(key => !key.Contains('#'))];

    private sealed record Holder(Trie<int> Trie);
}
