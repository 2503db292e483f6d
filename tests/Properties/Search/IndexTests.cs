namespace PersistentTrie.Tests;

public class IndexTests
{
    [Property]
    [Trait("Set", "Quick")]
    public void Rankings_and_summaries_agree_with_a_scan_in_every_version(
        TrieFamily<int> family, Trie<int> unrelated, TrieKey key, NonNegativeInt count)
    {
        List<(TrieRanking<int, int>, TrieSummary<int, string>)> indexes =
        [
            (family.Ancestor.RankBy((_, value) => value % 5),
                family.Ancestor.Summarize("", (k, value) => $"{k}={value};", string.Concat)),
        ];
        Trie<int> folded = Trie<int>.Empty.WithComparers(StringComparer.OrdinalIgnoreCase).SetItems(unrelated);
        foreach (Trie<int> version in family.Versions.AddRange(unrelated, Trie<int>.Empty, folded))
        {
            indexes.Add((indexes[^1].Item1.For(version), indexes[^1].Item2.For(version)));
            Assert.Same(version, indexes[^1].Item1.Trie);
        }

        foreach ((TrieRanking<int, int> ranking, TrieSummary<int, string> summary) in indexes)
        {
            for (int length = 0; length <= Math.Min(3, key.Value.Length); length++)
            {
                string prefix = key.Value[..length];
                Trie<int> matches = ranking.Trie.StartingWith(prefix);
                AssertSequence(
                    matches.OrderByDescending(entry => entry.Value % 5).Take(count.Get),
                    ranking.Top(prefix, count.Get));
                AssertSequence(matches.OrderByDescending(entry => entry.Value % 5), ranking.Ranked(prefix));
                Assert.Equal(string.Concat(matches.Select(entry => $"{entry.Key}={entry.Value};")), summary.Of(prefix));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Inputs.Names), MemberType = typeof(Inputs))]
    public void Strings_and_sequences_are_ranked_and_folded_alike_at_every_height(string name) =>
        Inputs.Check(name, Inputs.Texts(name, 3), (trie, prefix) =>
        {
            Trie<int> matches = trie.StartingWith(prefix);
            AssertSequence(
                matches.OrderByDescending(entry => entry.Value), trie.RankBy((_, value) => value).Ranked(prefix));
            AssertSequence(matches.Keys, trie.Summarize<string[]>([], (key, _) => [key], Joined).Of(prefix));

            SequenceTrie<char, int> sequences = AsSequences(trie), part = sequences.StartingWith(prefix);
            SequenceTrie<char, int> earlier = sequences.RemoveStartingWith("ab");
            var ranking = earlier.RankBy((_, value) => value).For(sequences);
            var summary = earlier.Summarize<int[]>([], (_, value) => [value], Joined).For(sequences);
            AssertSequence(part.OrderByDescending(entry => entry.Value), ranking.Ranked(prefix));
            AssertSequence(part.OrderByDescending(entry => entry.Value).Take(5), ranking.Top(prefix.ToList(), 5));
            AssertSequence(part.Values, summary.Of(prefix.ToImmutableArray()));

            static T[] Joined<T>(T[] a, T[] b) => [.. a, .. b];
        });

    [Fact]
    public void Tokens_are_ranked_under_their_own_comparer()
    {
        var grams = SequenceTrie<string, int>.Empty.WithComparers(StringComparer.OrdinalIgnoreCase)
            .Add(["to", "be"], 5).Add(["To", "do"], 9).Add(["today", "is"], 20);
        var ranking = grams.RankBy((_, count) => count);
        var totals = grams.Summarize(0, (_, count) => count, (a, b) => a + b);
        Assert.Equal(["do", "be"], ranking.Ranked(["TO"]).Select(entry => entry.Key[^1]));
        Assert.Equal((14, 0), (totals.Of(["TO"]), totals.Of(["t"])));
        Assert.Same(ranking, ranking.For(grams));
        Assert.Same(totals, totals.For(grams));
        Throws<ArgumentOutOfRangeException>("count", () => ranking.Top(["to"], -1));
    }

    [Fact]
    public void An_index_follows_an_edit_by_redoing_only_what_differs()
    {
        int calls = 0;
        Trie<int> trie = Counting(20_000);
        TrieSummary<int, int> summary = trie.Summarize(0, (_, _) => ++calls, Math.Max);
        TrieRanking<int, int> ranking = trie.RankBy((_, _) => ++calls);
        for (int i = 0; i < 100; i++)
        {
            calls = 0;
            trie = i % 2 == 0 ? trie.Add($"{Numbered(500)}{i}", 0) : trie.Remove(Numbered(9000 + (i / 2)));
            (summary, ranking) = (summary.For(trie), ranking.For(trie));
            Assert.InRange(calls, 1, 100);
        }

        Assert.Same(summary, summary.For(trie));
        Assert.Same(ranking, ranking.For(trie));
    }

    [Fact]
    public void The_top_is_found_without_scanning_the_matches()
    {
        int comparisons = 0;
        TrieRanking<int, Score> ranking = Counting(20_000)
            .RankBy((_, value) => new Score(value * 7919 % 20_000, () => comparisons++));
        comparisons = 0;
        Assert.Equal(10, ranking.Top("k".AsSpan(), 10).Length);
        Assert.InRange(comparisons, 1, 400);

        comparisons = 0;
        IEnumerable<KeyValuePair<string, int>> ranked = ranking.Ranked("k".AsSpan());
        Assert.Equal(0, comparisons);
        Assert.Equal(ranked.Take(10), ranked.Take(10));
        Assert.InRange(comparisons, 1, 1600);
    }

    [Fact]
    public void Scores_are_compared_as_they_are()
    {
        Trie<long> near = [Pair("a", long.MaxValue - 1), Pair("b", long.MaxValue)];
        Assert.Equal("b", near.RankBy((_, value) => value).Top("", 1)[0].Key);
        Assert.Equal(
            ["a", "B"], TrieOf("a", "B").RankBy((key, _) => key).Top("", int.MaxValue).Select(entry => entry.Key));
        Throws<ArgumentOutOfRangeException>("count", () => near.RankBy((_, value) => value).Top("", -1));
    }

    private readonly record struct Score(int Value, Action Compared) : IComparable<Score>
    {
        public int CompareTo(Score other)
        {
            Compared();
            return Value.CompareTo(other.Value);
        }
    }
}
