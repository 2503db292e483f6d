using System.Text.Json;

namespace PersistentTrie.Tests;

/// <summary>Keys a, aa, ... up to 10,000 letters make the deepest logical tree that their size allows.</summary>
public class DepthTests
{
    private const int Depth = 10_000;
    private static readonly string[] Keys = [.. Enumerable.Range(1, Depth).Select(length => new string('a', length))];

    [Theory]
    [InlineData("map")]
    [InlineData("set ignoring case")]
    [InlineData("chars")]
    public void Every_operation_of_the_model_suite_finishes_on_a_small_stack(string flavour) => OnSmallStack(() =>
    {
        Subject empty = Flavour.All[flavour].Empty, deep = empty.SetItems([.. Keys.Select(key => Pair(key, 0))]);
        string last = Keys[^1], middle = Keys[Depth / 2];
        Subject edited = deep.Remove(last).Add(last + "b", 0).Increment(last + "c").TryRemove(last + "c").Item2.TryInsert("b", 0)
            .Item2.RemoveRange(["b"]);
        Subject[] whole =
        [
            edited, deep.Union(edited).Remove(last), deep.Intersect(deep, Math.Max), deep.Union(deep, Math.Max),
            deep.Filter(_ => true), deep.MapValues((_, value) => value + 1),
            deep.From(middle).Union(deep.Before(middle)), deep.RemoveStartingWith(last).Set("", 0),
            deep.ReplacePrefix(Keys[^9], "b"), deep.ThroughBuilder([Pair("b", 0)], [last]),
        ];
        Assert.All(whole, trie => Assert.Equal(Depth, trie.Count));
        Assert.Equal(
            (1, 1, 2, 1),
            (deep.Except(edited).Count, deep.StartingWith(last).Count, deep.SymmetricExcept(edited).Count, deep.Range(Keys[^2], last).Count));
        Assert.Equal(
            (Depth - 1, last, last, last),
            (deep.IndexOf(last), deep.LongestPrefix(last + "b")?.Key, deep.Reverse().First().Key, deep.At(Depth - 1).Key));
        Assert.Equal(
            (last, last, Keys[^2], last),
            (deep.Floor("b")?.Key, deep.Ceiling(last)?.Key, deep.Lower(last)?.Key, deep.Higher(Keys[^2])?.Key));
        Assert.False(deep.Instance.Equals(edited.Instance) || deep.Instance.GetHashCode() == edited.Instance.GetHashCode() || deep.Instance.ToString() is null);
    });

    [Fact]
    public void Cursors_versions_searches_and_formats_finish_on_a_small_stack() => OnSmallStack(() =>
    {
        Trie<int> deep =
            Keys.Aggregate(Trie<int>.Empty, (trie, key) => trie.Add(key, key.Length)), edited = deep.SetItem(Keys[^1], 0);
        Assert.Equal(
            (Depth + 1, Depth, Depth),
            (deep.Root.Preorder().Count(), deep.Scout(Keys[^1]).At.Ancestors.Count(), deep.PrefixesOf(Keys[^1]).Count()));
        Assert.True(
            deep.TryGetLongestPrefix(Keys[^1], '/', out _) && deep.Apply(deep.Diff(edited)) == Trie.Merge(deep, deep, edited).Merged);
        Assert.Equal(Depth - 1, deep.RankBy((_, value) => value).For(edited).Top("a", 1)[0].Value);
        Assert.Equal(Depth, deep.Summarize(0, (_, _) => 1, (a, b) => a + b).For(edited).Of("a"));
        Assert.Equal((2, 1), (deep.FindSimilar(Keys[^1], 1).Count(), deep.FindMatches(new string('?', Depth)).Count()));
        Assert.True(deep == ArchiveTests.Read(ArchiveTests.Write(deep))[0] && deep == JsonSerializer.Deserialize<Trie<int>>(JsonSerializer.SerializeToUtf8Bytes(deep)));
        Assert.Contains("(updated)", TrieDiagram.ToDot(edited, deep, int.MaxValue), StringComparison.Ordinal);
        Assert.Contains("left out", TrieDiagram.ToText(deep), StringComparison.Ordinal);
        Assert.True(deep.Tree.Root.ToString() is not null && deep.Tree.Root != edited.Tree.Root && deep.Tree.Root.GetHashCode() == (deep.Tree.Root with { }).GetHashCode());
    });
}
