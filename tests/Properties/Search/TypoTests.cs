using PersistentTrie.Nodes;
using PersistentTrie.Search;

namespace PersistentTrie.Tests;

public class TypoTests
{
    private static readonly Gen<int> Edits = Gen.Elements(0, 1, 1, 2, 2, 3, 5, int.MaxValue - 1, int.MaxValue);
    private static readonly Gen<int> Counts = Gen.Elements(0, 1, 10, 200, int.MaxValue);

    [Theory]
    [MemberData(nameof(Inputs.Names), MemberType = typeof(Inputs))]
    public void Similar_keys_agree_with_a_scan(string name) =>
        Inputs.Check(name, Inputs.Zip(Inputs.Texts(name, 7), Edits, Gen.Elements(false, true)), (trie, query) =>
        {
            (string text, int edits, bool swaps) = query;
            TrieMatch<int>[] expected = [.. Scan(trie, text, edits, swaps, distances => distances[^1])];
            AssertSequence(expected, trie.FindSimilar(text, edits, swaps));
            AssertSequence(
                expected.Select(match => new TrieMatch(match.Key, match.Distance)),
                Inputs.SetOf(trie).FindSimilar(text, edits, swaps));
        });

    [Theory]
    [MemberData(nameof(Inputs.Names), MemberType = typeof(Inputs))]
    public void Suggestions_agree_with_a_scan(string name) =>
        Inputs.Check(name, Inputs.Zip(Inputs.Texts(name, 7), Edits, Counts), Suggests);

    [Fact]
    public void A_text_too_long_to_look_up_finds_the_same()
    {
        string stem = new('s', 300);
        Trie<int> trie = TrieOf(
            from start in new[] { "", "ab", "ba", "x" }
            from end in new[] { "", "cd", "dc", "cdef", "y" }
            select start + stem + end);
        string text = $"ab{stem}cd";
        Assert.All([0, 1, 2, 3], edits =>
        {
            AssertSequence(
                Scan(trie, text, edits, swaps: true, distances => distances[^1]), trie.FindSimilar(text, edits, true));
            Suggests(trie, (text, edits, 20));
        });
    }

    [Fact]
    public void Swaps_are_counted_past_the_rows_that_are_kept()
    {
        string stem = new('s', 2000);
        TrieSet keys = [stem + "abcd", stem + "badc", stem + "bcad"];
        Assert.Equal([0, 2, 2], keys.FindSimilar(stem + "abcd", int.MaxValue, true).Select(match => match.Distance));
    }

    [Fact]
    public void Common_typos_are_forgiven()
    {
        Trie<int> words = [Pair("the", 9), Pair("receive", 5), Pair("relieve", 2), Pair("accommodate", 1)];
        Assert.Empty(words.FindSimilar("teh", 1));
        Assert.Equal([new("the", 9, 1)], words.FindSimilar("teh", 1, transpositions: true));
        Assert.Equal(["receive", "relieve"], words.FindSimilar("recieve", 1, true).Select(match => match.Key));
        Assert.Equal(new("accommodate", 1, 2), words.RankBy((_, count) => count).Suggest("acomod", 5, 2).Single());

        // A swapped pair is not edited again, or this would be two edits.
        Assert.Equal(3, TrieSet.Create("abc").FindSimilar("ca", 3, transpositions: true).Single().Distance);
    }

    [Fact]
    public void Suggestions_do_not_scan_the_keys_under_a_match()
    {
        var order = new CountingOrder();
        Tree<string, int> tree = Counting(100_000).Tree with { Order = order };
        var found = Suggestions.Find<int, int>(new(tree, (_, value) => value), "x05", 3, 1);
        Assert.Equal([59_999, 59_998, 59_997], found.Select(match => match.Entry.Value));
        Assert.InRange(order.Ranks + order.Comparisons + order.PrefixSteps, 1, 2000);
    }

    [Fact]
    public void Limits_are_checked_at_the_call()
    {
        TrieRanking<int, int> ranking = Trie<int>.Empty.RankBy((_, value) => value);
        Throws<ArgumentOutOfRangeException>("maxEdits", () => ranking.Trie.FindSimilar("a", -1, true));
        Throws<ArgumentOutOfRangeException>("maxEdits", () => ranking.Suggest("a", 1, -1));
        Throws<ArgumentOutOfRangeException>("count", () => ranking.Suggest("a", -1, 1));
    }

    private static void Suggests(Trie<int> trie, (string Text, int Edits, int Count) query) => AssertSequence(
        Scan(trie, query.Text, query.Edits, swaps: true, Enumerable.Min)
            .OrderBy(match => match.Distance).ThenByDescending(match => match.Value).Take(query.Count),
        trie.RankBy((_, value) => value).Suggest(query.Text, query.Count, query.Edits));

    private static IEnumerable<TrieMatch<int>> Scan(
        Trie<int> trie, string text, int edits, bool swaps, Func<int[], int> choose)
    {
        string[] typed = GlobModel.CharactersOf(text);
        return
            from entry in trie
            let distance = choose(Distances(GlobModel.CharactersOf(entry.Key), typed, swaps, trie.KeyComparer))
            where distance <= edits
            select new TrieMatch<int>(entry.Key, entry.Value, distance);
    }

    /// <summary>From each prefix of the key to the text, by the whole table.</summary>
    private static int[] Distances(string[] key, string[] text, bool swaps, StringComparer comparer)
    {
        int[,] table = new int[key.Length + 1, text.Length + 1];
        for (int i = 0; i <= key.Length; i++)
        {
            for (int j = 0; j <= text.Length; j++)
                table[i, j] = i == 0 || j == 0 ? i + j : Cell(i, j);
        }

        return [.. Enumerable.Range(0, key.Length + 1).Select(i => table[i, text.Length])];

        bool Same(int i, int j) => comparer.Equals(key[i - 1], text[j - 1]);

        int Cell(int i, int j)
        {
            int cell = Math.Min(table[i - 1, j - 1] + (Same(i, j) ? 0 : 1), table[i - 1, j] + 1);
            cell = Math.Min(cell, table[i, j - 1] + 1);
            bool isSwap = swaps && i > 1 && j > 1 && Same(i, j - 1) && Same(i - 1, j);
            return isSwap ? Math.Min(cell, table[i - 2, j - 2] + 1) : cell;
        }
    }
}
