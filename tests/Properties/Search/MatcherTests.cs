using PersistentTrie.Prefixes;
using PersistentTrie.Search;
using PersistentTrie.Support;

namespace PersistentTrie.Tests;

public class MatcherTests
{
    private static readonly Gen<string> Halves =
        Gen.Choose(0, 4).SelectMany(Gen.Elements("a", "A", "\uD801", "\uDC00", "\uDC28", "\uE000", "\0").ArrayOf)
            .Select(pieces => string.Concat(pieces));

    public static TheoryData<string, bool> Inputs => new()
    {
        { "set", false }, { "set", true }, { "set ignoring case", false }, { "set ignoring case", true },
        { "set of an alphabet", false },
    };

    [Theory]
    [MemberData(nameof(Inputs))]
    public void Both_searches_agree_with_brute_force(string name, bool mostlySurrogates)
    {
        Flavour flavour = Flavour.All[name];
        Gen<string> keys = mostlySurrogates
            ? Halves
            : Gen.Elements(Step.Pool.Where(key => key.Length < 12).ToArray().AsEnumerable());
        var inputs =
            from held in Gen.Elements(0, 5, 60, 400).SelectMany(keys.ArrayOf)
            from text in keys
            from edits in Gen.Elements(0, 1, 1, 2, 3, int.MaxValue)
            from marks in Gen.Elements("", "", "", "", "\\", "?", "*").ArrayOf(12)
            select (Set: ((TrieSet)flavour.Empty.Instance).Union(held.Select(flavour.Storable)), text, edits, marks);

        ModelTests.Check(inputs.ToArbitrary(), 120, 1, input =>
        {
            (TrieSet set, string text, int edits, string[] marks) = input;
            AssertSequence(
                set.Select(key => (key, Distance: Levenshtein(Split(key), Split(text), set.KeyComparer)))
                    .Where(match => match.Distance <= edits),
                set.FindSimilar(text, edits).Select(match => (match.Key, match.Distance)));

            string[] tokens = [.. Split(text).Zip(marks, (letter, mark) => mark is "?" or "*" ? mark : mark + letter)];
            AssertSequence(
                set.Where(key => Fits(Split(key), tokens, set.KeyComparer)), set.FindMatches(string.Concat(tokens)));
        });
    }

    [Fact]
    public void A_map_gives_the_values_too_and_can_be_searched_twice()
    {
        Trie<int> trie = TrieOf("a*", "a/b/c", "ab", "a\\");
        IEnumerable<TrieMatch<int>> similar = trie.FindSimilar("a/b", 1);
        Assert.Equal(
            [("ab", 2, 1), ("ab", 2, 1)],
            similar.Concat(similar).Select(match => (match.Key, match.Value, match.Distance)));
        Assert.Equal([Pair("a/b/c", 1)], trie.FindMatches("a*c"));
        Assert.Equal([Pair("a*", 0), Pair("a\\", 3)], trie.FindMatches(@"a\*").Concat(trie.FindMatches(@"a\\")));
    }

    [Fact]
    public void Arguments_are_checked_at_the_call()
    {
        Throws<ArgumentException>("index 1", () => TrieSet.Empty.FindMatches("a\\"));
        Throws<ArgumentOutOfRangeException>("maxEdits", () => TrieSet.Empty.FindSimilar("a", -1));
    }

    [Fact]
    public void A_pattern_that_makes_backtracking_explode_finishes() =>
        Assert.Empty(
            TrieSet.Create(new string('a', 2000)).FindMatches(string.Concat(Enumerable.Repeat("*a", 200)) + "b"));

    [Fact]
    public void Searches_leave_a_branch_that_cannot_match()
    {
        var order = new CountingOrder();
        SequenceTree<string, char, int> tree = new(Counting(100_000).Tree with { Order = order });
        Assert.Equal(46, Similar.Find(tree, Numbered(54_321), 1, transpositions: false).Count());
        Assert.Equal(10, Matches.Find(tree, "k05?321", separator: null).Count());
        Assert.InRange(order.Ranks, 1, 20_000);
    }

    private static string[] Split(string text) =>
        text.Length == 0 ? [] : [text[..Utf16.WidthAt(text, 0)], .. Split(text[Utf16.WidthAt(text, 0)..])];

    private static int Levenshtein(string[] a, string[] b, StringComparer comparer)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (string letter in a)
        {
            int[] above = [.. row];
            row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(
                    above[j - 1] + (comparer.Equals(letter, b[j - 1]) ? 0 : 1), Math.Min(above[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }

    private static bool Fits(ReadOnlySpan<string> key, ReadOnlySpan<string> tokens, StringComparer comparer) =>
        tokens switch
        {
            [] => key.IsEmpty,
            ["*", .. var rest] => Fits(key, rest, comparer) || (!key.IsEmpty && Fits(key[1..], tokens, comparer)),
            [var token, .. var rest] => !key.IsEmpty
                && (token == "?" || comparer.Equals(token.TrimStart('\\'), key[0]))
                && Fits(key[1..], rest, comparer),
        };
}
