using System.Text.Json;

namespace PersistentTrie.Tests;

/// <summary>Keys a, aa, ... up to 10,000 letters make the deepest logical tree that their size allows.</summary>
public class DepthTests
{
    private const int Depth = 10_000;
    private static readonly string[] Keys = [.. Enumerable.Range(1, Depth).Select(length => new string('a', length))];
    private static readonly string Last = Keys[^1];

    [Theory]
    [InlineData("map")]
    [InlineData("set ignoring case")]
    [InlineData("chars")]
    public void Every_operation_of_the_model_suite_finishes_on_a_small_stack(string flavour) => OnSmallStack(() =>
    {
        Subject deep = Flavour.All[flavour].Empty.SetItems([.. Keys.Select(key => Pair(key, 0))]);
        Subject edited = deep.Remove(Last).Set(Last + "b", 0).Set("b", 0).RemoveRange(["b"]);
        BuilderSubject builder = deep.ToBuilder();
        builder.AddRange([Pair("b", 0)]);
        builder.Remove(Last);

        string middle = Keys[Depth / 2];
        List<Subject> whole =
        [
            edited, builder.ToImmutable(), deep.Union(edited).Remove(Last), deep.Intersect(edited).Set("", 0),
            deep.Filter(_ => true), deep.From(middle).Union(deep.Before(middle)),
            deep.RemoveStartingWith(Last).Set("", 0), deep.ReplacePrefix(Keys[^9], "b"),
        ];
        if (deep is MapSubject map)
        {
            whole.AddRange([
                map.Add(Last, 0), map.AddRange([Pair(Last, 0), Pair(middle, 0)]), map.AddOrUpdate(Last, 0, _ => 1),
                map.TryInsert(Last, 1).Item2, map.TryRemove(Last).Item2.Set("", 0), map.Intersect(map, Math.Max),
                map.Union(map, Math.Max), map.MapValues((_, value) => value + 1)]);
        }

        Assert.All(whole, trie => Assert.Equal(Depth, trie.Count));
        Subject[] single = [deep.Except(edited), deep.StartingWith(Last), deep.Range(Keys[^2], Last)];
        Assert.All(single, trie => Assert.Equal(1, trie.Count));
        Assert.Equal((2, Depth - 1), (deep.SymmetricExcept(edited).Count, deep.IndexOf(Last)));
        KeyValuePair<string, int>?[] last =
        [
            deep.LongestPrefix(Last + "b"), deep.Reverse().First(), deep.At(Depth - 1), deep.Floor("b"),
            deep.Ceiling(Last), deep.Lower(Last + "a"), deep.Higher(Keys[^2]),
        ];
        Assert.All(last, found => Assert.Equal(Last, found?.Key));
    });

    /// <summary>The copy shares no node, so that no comparison can stop at the root.</summary>
    [Theory]
    [InlineData("map")]
    [InlineData("set ignoring case")]
    [InlineData("chars")]
    public void Equality_hashing_and_printing_finish_on_a_small_stack(string flavour) => OnSmallStack(() =>
    {
        Subject Deep() => Flavour.All[flavour].Empty.SetItems([.. Keys.Select(key => Pair(key, 0))]);
        object deep = Deep().Instance;
        Subject copy = Deep(), edited = copy.Remove(Last).Set(Last + "b", 0);
        Assert.Equal((true, false), (deep.Equals(copy.Instance), deep.Equals(edited.Instance)));
        Assert.Equal(deep.GetHashCode(), copy.Instance.GetHashCode());
        Assert.NotEqual(deep.GetHashCode(), edited.Instance.GetHashCode());
        Assert.Contains($"({Depth})", deep.ToString(), StringComparison.Ordinal);
    });

    [Fact]
    public void Cursors_versions_searches_and_formats_finish_on_a_small_stack() => OnSmallStack(() =>
    {
        Trie<int> deep = Keys.Aggregate(Trie<int>.Empty, (trie, key) => trie.Add(key, key.Length));
        Trie<int> edited = deep.SetItem(Last, 0);
        Assert.Equal(
            (Depth + 1, Depth, Depth),
            (deep.Root.Preorder().Count(), deep.Scout(Last).At.Ancestors.Count(), deep.PrefixesOf(Last).Count()));
        Assert.True(deep.TryGetLongestPrefix(Last, '/', out _));
        Assert.True(edited == deep.Apply(deep.Diff(edited)));
        Assert.True(edited == Trie.Merge(deep, deep, edited).Merged);
        Assert.Equal(Depth - 1, deep.RankBy((_, value) => value).For(edited).Top("a", 1)[0].Value);
        Assert.Equal(Depth, deep.Summarize(0, (_, _) => 1, (a, b) => a + b).For(edited).Of("a"));
        Assert.Equal((2, 1), (deep.FindSimilar(Last, 1).Count(), deep.FindMatches(new string('?', Depth)).Count()));
        Assert.True(deep == ArchiveTests.Read(ArchiveTests.Write(deep))[0]);
        Assert.Contains("(updated)", TrieDiagram.ToDot(edited, deep, int.MaxValue), StringComparison.Ordinal);
        Assert.Contains("left out", TrieDiagram.ToText(deep), StringComparison.Ordinal);

        Trie<int> copy = JsonSerializer.Deserialize<Trie<int>>(JsonSerializer.SerializeToUtf8Bytes(deep));
        Trie<int>.Cursor at = deep.Scout(Last).At, twin = copy.Scout(Last).At;
        Assert.True(deep == copy);
        Assert.Equal((true, false), (at == twin, at == edited.Scout(Last).At));
        Assert.Equal(at.GetHashCode(), twin.GetHashCode());
    });
}
