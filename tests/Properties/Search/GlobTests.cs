using PersistentTrie.Prefixes;
using PersistentTrie.Search;

namespace PersistentTrie.Tests;

public class GlobTests
{
    private static readonly TrieSet Files =
    [
        ".rc", "[id].js", "a.js", "lib", "lib.js", "lib/", "lib/.x.js", "lib/a.js", "lib/b.c", "lib/sub/deep/c.js",
        "lib0/d.js",
    ];

    [Theory]
    [MemberData(nameof(Inputs.Names), MemberType = typeof(Inputs))]
    public void Globs_agree_with_a_scan(string name)
    {
        Gen<string> piece = Inputs.Pieces(name);
        Gen<string> set =
            from start in Gen.Elements("[", "[!")
            from low in piece
            from dash in Gen.Elements("", "-")
            from high in piece
            select $"{start}{low}{dash}{high}]";
        Gen<string> plain = Gen.Frequency(
            (8, piece), (8, Gen.Elements("*", "*", "?", "**", "**/", "/**", "/")), (2, set),
            (1, piece.Select(text => "\\" + text)));
        static Gen<string> OrBraces(Gen<string> item) => Gen.Frequency(
            (4, item), (1, Inputs.Joined(item, 2).Two().Select(pair => $"{{{pair.Item1},{pair.Item2}}}")));

        Gen<string> patterns = Inputs.Joined(OrBraces(OrBraces(plain)), 5);
        Inputs.Check(name, Gen.Zip(patterns, Gen.Elements('/', '/', '/', 'a')), Agrees);
    }

    [Fact]
    public void Any_run_of_marks_is_matched_or_refused_as_the_model_says()
    {
        Gen<string> marks = Gen.Elements([.. @"a/*?[]]!^-:{},\".Select(mark => mark.ToString())]);
        Trie<int> trie = Trie<int>.Empty.SetItems(
            Inputs.Joined(marks, 3).Sample(300, new Rnd(LongRun.Seed, 5), 3).Select(Pair));
        Gen<(string, char)> queries = Gen.Zip(Inputs.Joined(marks, 7), Gen.Elements('/', '/', '\\', ',', '*'));
        ModelTests.Check(queries.ToArbitrary(), 3000, 1, query => Agrees(trie, query));
    }

    [Fact]
    public void Brackets_and_colons_are_matched_or_refused_as_the_model_says()
    {
        Gen<string> marks = Gen.Elements("[", "[:", ":", ":]", "]", "a", "\\");
        Trie<int> trie = TrieOf(Inputs.Joined(marks, 3).Sample(300, new Rnd(LongRun.Seed, 5), 3).Distinct());
        Gen<(string, char)> queries = Inputs.Joined(marks, 5).Select(rest => ("[" + rest, '/'));
        ModelTests.Check(queries.ToArbitrary(), 1000, 2, query => Agrees(trie, query));
    }

    [Theory]
    [InlineData("*", ".rc [id].js a.js lib lib.js")]
    [InlineData("lib/*.js", "lib/.x.js lib/a.js")]
    [InlineData("lib/**/*.js", "lib/.x.js lib/a.js lib/sub/deep/c.js")]
    [InlineData("lib/**", "lib/ lib/.x.js lib/a.js lib/b.c lib/sub/deep/c.js")]
    [InlineData("**/[a-c].js", "a.js lib/a.js lib/sub/deep/c.js")]
    [InlineData("lib**.js", "lib.js")]
    [InlineData("lib/***/c.js", "")]
    [InlineData("lib[!.]*.js", "")]
    [InlineData("lib?a.js", "")]
    [InlineData("lib{0,/{x,**}}/[!a.]*.js", "lib/sub/deep/c.js lib0/d.js")]
    [InlineData("lib{,.js}", "lib lib.js")]
    [InlineData(@"\[id].js", "[id].js")]
    public void A_glob_means_what_it_does_in_a_shell(string pattern, string expected) =>
        Assert.Equal(expected, string.Join(" ", Files.FindMatches(pattern, '/')));

    [Theory]
    [InlineData("[[:]ab]", ":ab] [ab]")]
    [InlineData("[[:digit]ab]", ":ab] [ab] dab]")]
    [InlineData("[![:]ab]", "1ab] dab]")]
    [InlineData("[[:d]:]", "d:]")]
    [InlineData(@"[\[:d:]ab]", ":ab] [ab] dab]")]
    public void What_only_starts_like_a_named_class_is_a_set_as_in_git(string pattern, string expected) => Assert.Equal(
        expected,
        string.Join(" ", TrieSet.Create("1ab]", ":ab]", "[ab]", "a", "d:]", "dab]").FindMatches(pattern, '/')));

    [Fact]
    public void A_separator_that_is_a_mark_is_written_escaped() =>
        Assert.Equal([@"a\b\c.cs"], TrieSet.Create(@"a\b\c.cs", "a.cs").FindMatches(@"a\\**\\*.cs", '\\'));

    [Fact]
    public void Without_a_separator_brackets_and_braces_are_plain() =>
        Assert.Equal(["[a/{b,c}"], TrieSet.Create("[a/{b,c}", "[a/b").FindMatches("[*{b,c}"));

    [Theory]
    [InlineData("ab[cd", "bracket at index 2")]
    [InlineData("a[]", "bracket at index 1")]
    [InlineData("[!a-", "bracket at index 0")]
    [InlineData("{a,{b,c}", "brace at index 0")]
    [InlineData("{a}}", "brace at index 3")]
    [InlineData("x[0z-a]", "range at index 3")]
    [InlineData("[[:alpha:]]", "class at index 1")]
    [InlineData("[a][b[::]]", "class at index 5")]
    [InlineData("[[:alpha:", "bracket at index 0")]
    [InlineData("[a\\", "backslash at index 2")]
    public void A_malformed_glob_is_refused_at_the_call_with_its_position(string pattern, string mention) =>
        Assert.Equal(
            "pattern", Throws<ArgumentException>(mention, () => TrieSet.Empty.FindMatches(pattern, '/')).ParamName);

    [Fact]
    public void No_pattern_explodes_or_fills_the_stack() => OnSmallStack(() =>
    {
        static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        TrieSet keys = [Times("a", 300), Times("a/", 300) + "a"];
        (string Pattern, int Matches)[] cases =
        [
            (Times("{a,a}", 300), 1), (Times("{,a,*}", 300) + "b", 0), (Times("**/", 300) + "b", 0),
            (Times("**/a/", 100) + "*", 1), (Times("{", 50_000) + "a" + Times(",b}", 50_000) + "/**", 1),
        ];
        Assert.All(cases, each => Assert.Equal(each.Matches, keys.FindMatches(each.Pattern, '/').Count()));
    });

    [Fact]
    public void A_pattern_with_too_many_states_to_remember_finds_the_same()
    {
        // The state is which of the last 30 letters were an a, so nearly every step makes a new one.
        var random = new Random(1);
        string Letters(int count) => new(random.GetItems<char>("ab", count));
        string[] stems = [.. Enumerable.Range(0, 40).Select(_ => Letters(1000))];
        var keys = stems.SelectMany(stem => new[] { stem, stem + Letters(9), stem[..900] + Letters(40) }).ToTrieSet();
        AssertSequence(keys.Where(key => key[^30] == 'a'), keys.FindMatches("*a" + new string('?', 29), '/'));
    }

    [Theory]
    [InlineData("*/readme", 3)]
    [InlineData("{lib,src}/*.js", 2)]
    [InlineData("[!d]??/sub/**", 2)]
    public void The_work_follows_the_folders_visited_and_not_their_size(string pattern, int matches)
    {
        long Work(int files)
        {
            IEnumerable<string> names = Enumerable.Range(0, files).Select(i => $"more/{i}/x.js");
            var order = new CountingOrder();
            Trie<int> trie = TrieOf(
                from folder in new[] { "doc", "lib", "src" }
                from name in names.Concat(["readme", "a.js", "sub/y"])
                select $"{folder}/{name}");
            SequenceTree<string, char, int> tree = new(trie.Tree with { Order = order });
            Assert.Equal(matches, Matches.Find(tree, pattern, '/').Count());
            return order.Ranks + order.Comparisons + order.PrefixSteps;
        }

        Assert.InRange(Work(30_000), 1, 4 * Work(300));
    }

    private static void Agrees(Trie<int> trie, (string Pattern, char Separator) query)
    {
        (string pattern, char separator) = query;
        var model = new GlobModel(pattern, separator, Inputs.OrderOf(trie));
        if (!model.IsWellFormed)
        {
            Throws<ArgumentException>("at index", () => trie.FindMatches(pattern, separator));
            return;
        }

        string[] expected = [.. model.Filter(trie.Keys)];
        AssertSequence(expected.Select(key => Pair(key, trie[key])), trie.FindMatches(pattern, separator));
        AssertSequence(expected, Inputs.SetOf(trie).FindMatches(pattern, separator));
    }
}
