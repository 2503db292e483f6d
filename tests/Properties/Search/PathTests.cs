using PersistentTrie.Prefixes;

namespace PersistentTrie.Tests;

public class PathTests
{
    private static readonly Gen<char> Separators = Gen.Elements('/', '/', '/', 'a', 'B');

    [Theory]
    [MemberData(nameof(Inputs.Names), MemberType = typeof(Inputs))]
    public void What_is_under_a_path_agrees_with_a_scan(string name) =>
        Inputs.Check(name, Inputs.Zip(Inputs.Texts(name, 3), Inputs.Texts(name, 2), Separators), (trie, query) =>
        {
            (string path, string target, char separator) = query;
            IComparer<string> order = Inputs.OrderOf(trie);
            bool IsSeparator(char c) => order.Compare($"{c}", $"{separator}") == 0;
            bool IsUnder(string key) => Starts(key, path, order)
                && (path == "" || key.Length == path.Length || IsSeparator(path[^1]) || IsSeparator(key[path.Length]));

            Trie<int> under = trie.Filter((key, _) => IsUnder(key)), rest = trie.Except(under);
            Trie<int> moved =
                rest.SetItems(under.Select(entry => Pair(target + entry.Key[path.Length..], entry.Value)));
            TrieSet set = Inputs.SetOf(trie);
            AssertSequence(under, trie.StartingWith(path, separator));
            AssertSequence(under.Keys, set.StartingWith(path.AsSpan(), separator));
            AssertSequence(rest, trie.RemoveStartingWith(path, separator));
            AssertSequence(rest.Keys, set.RemoveStartingWith(path, separator));
            AssertSequence(moved, trie.ReplacePrefix(path, target, separator));
            AssertSequence(moved.Keys, set.ReplacePrefix(path, target, separator));
            Assert.Same(under, under.StartingWith(path, separator));
            Assert.Same(rest, rest.RemoveStartingWith(path, separator));
            Assert.Same(rest, rest.ReplacePrefix(path, target, separator));
        });

    [Theory]
    [MemberData(nameof(Inputs.Names), MemberType = typeof(Inputs))]
    public void A_listing_agrees_with_a_scan(string name) =>
        Inputs.Check(name, Gen.Zip(Inputs.Texts(name, 2), Separators), (trie, query) =>
        {
            (string prefix, char separator) = query;
            IComparer<string> order = Inputs.OrderOf(trie);
            string ItemOf(string key) => Enumerable.Range(prefix.Length, key.Length - prefix.Length)
                .Where(i => order.Compare(key[i..(i + 1)], $"{separator}") == 0)
                .Select(i => key[..(i + 1)]).FirstOrDefault(key);

            string[] items = [.. trie.Keys.Where(key => Starts(key, prefix, order)).Select(ItemOf)
                .Distinct(trie.KeyComparer)];
            AssertSequence(items, Inputs.SetOf(trie).List(prefix, separator));
            AssertSequence(items.Select(item => trie.Scout(item).At), trie.List(prefix, separator));
            AssertSequence(items, trie.List(prefix, separator).Select(item => item.Path));
        });

    [Theory]
    [MemberData(nameof(Inputs.Names), MemberType = typeof(Inputs))]
    public void A_page_is_the_listing_after_its_marker(string name) =>
        Inputs.Check(name, Inputs.Zip(Inputs.Texts(name, 2), Inputs.Texts(name, 4), Separators), (trie, query) =>
        {
            (string prefix, string text, char separator) = query;
            IComparer<string> order = Inputs.OrderOf(trie);
            TrieSet set = Inputs.SetOf(trie);
            string[] items = [.. set.List(prefix, separator)];
            foreach (string marker in items.Take(2).Concat([text, prefix, prefix + text]))
            {
                string[] after = [.. items.Where(item => order.Compare(item, marker) > 0)];
                AssertSequence(after, set.ListAfter(prefix, separator, marker));
                AssertSequence(after.Select(item => trie.Scout(item).At), trie.ListAfter(prefix, separator, marker));
            }
        });

    [Theory]
    [InlineData("", "d/log/ d/log0 d/m/")]
    [InlineData("d/log", "d/log/ d/log0 d/m/")]
    [InlineData("d/log/", "d/log0 d/m/")]
    [InlineData("d/log/1", "d/log0 d/m/")]
    [InlineData("d/log/9", "d/log0 d/m/")]
    [InlineData("d/log0", "d/m/")]
    [InlineData("d/m/", "")]
    [InlineData("e", "")]
    public void A_page_does_not_repeat_a_folder(string marker, string expected)
    {
        TrieSet files = ["c", "d/log/1", "d/log/2", "d/log0", "d/m/1", "f"];
        Assert.Equal(expected, string.Join(" ", files.ListAfter("d/", '/', marker)));
    }

    [Fact]
    public void A_marker_may_be_outside_the_alphabet()
    {
        var files = TrieSet.CreateRange(Alphabet.Of("ba/"), ["b/a", "a/a", "a/b"]);
        Assert.Equal(["a/"], files.ListAfter("", '/', "b/x"));
    }

    [Fact]
    public void A_page_does_not_read_the_items_before_it()
    {
        var order = new CountingOrder();
        SequenceTree<string, char, int> tree = new(Counting(90_000).Tree with { Order = order });
        Assert.Equal([Numbered(89_999)], tree.ListAfter("", '/', Numbered(89_998)).Select(item => item.ToKey()));
        Assert.InRange(order.Ranks + order.Comparisons + order.PrefixSteps, 1, 500);
    }

    [Theory]
    [MemberData(nameof(Inputs.Names), MemberType = typeof(Inputs))]
    public void The_keys_at_an_index_agree_with_a_scan(string name) =>
        Inputs.Check(name, Gen.Zip(Inputs.Texts(name, 3), Inputs.Texts(name, 9)), (trie, query) =>
        {
            (string before, string rest) = query;
            IComparer<string> order = Inputs.OrderOf(trie);
            Trie<int> expected = trie.Filter((key, _) => Starts(rest, key, order));
            AssertSequence(expected, trie.PrefixesOf(before + rest, before.Length));
            AssertSequence(expected.Where(entry => entry.Key.Length <= 2), trie.PrefixesOf(rest, 0, maxLength: 2));
            AssertSequence(expected.Keys, Inputs.SetOf(trie).PrefixesOf(before + rest, startIndex: before.Length));
        });

    [Fact]
    public void A_move_leaves_the_siblings_on_both_sides_alone()
    {
        TrieSet files = ["deps/uv", "deps/uv-old", "deps/uv/a.c", "deps/uvwasi/b.c"];
        Assert.Equal(
            ["deps/uv-old", "deps/uvwasi/b.c", "uv", "uv/a.c"], files.ReplacePrefix("deps/uv", "uv", '/').ToArray());
        Assert.Same(files, files.ReplacePrefix("deps/uv", "deps/uv", '/'));
    }

    [Fact]
    public void A_listing_does_not_read_the_keys_in_its_folders()
    {
        var order = new CountingOrder();
        Trie<int> trie = TrieOf(Enumerable.Range(0, 90_000).Select(i => $"{i % 3}/{i}"));
        SequenceTree<string, char, int> tree = new(trie.Tree with { Order = order });
        Assert.Equal(["0/", "1/", "2/"], tree.List("", '/').Select(item => item.ToKey()));
        Assert.InRange(order.Ranks + order.Comparisons + order.PrefixSteps, 1, 500);
    }

    [Fact]
    public void A_text_is_not_copied_to_find_the_keys_in_it()
    {
        TrieSet words = ["a", "ab", "b"];
        string text = string.Concat(Enumerable.Repeat("ab", 100_000));
        Assert.InRange(BytesAllocatedBy(() => Assert.Equal(2, words.PrefixesOf(text, 2).Count())), 1, 2000);
    }

    /// <summary>Without its third parameter, each of these calls would fit two overloads.</summary>
    [Fact]
    public void The_overload_with_an_index_leaves_method_groups_as_they_were()
    {
        Trie<int> trie = TrieOf("a", "b");
        string[] texts = ["ab", "ba"];
        Assert.Equal(trie.ToArray(), texts.SelectMany(trie.PrefixesOf));
        Assert.Equal(["a", "b"], texts.Select(Inputs.SetOf(trie).PrefixesOf).Select(Enumerable.Single));
    }

    [Fact]
    public void Arguments_are_checked_at_the_call()
    {
        Trie<int> trie = TrieOf("a");
        Throws<ArgumentOutOfRangeException>("startIndex", () => trie.PrefixesOf("a", -1));
        Throws<ArgumentOutOfRangeException>("maxLength", () => trie.PrefixesOf("a", 0, -1));
        Throws<ArgumentOutOfRangeException>("startIndex", () => trie.PrefixesOf("a", 2));
        Func<object>[] halves =
        [
            () => trie.StartingWith("", '\uD800'), () => trie.RemoveStartingWith("", '\uDC00'),
            () => trie.ReplacePrefix("", "", '\uD800'), () => trie.List("", '\uD800'),
            () => trie.FindMatches("", '\uD800'), () => trie.ListAfter("", '\uD800', ""),
        ];
        Assert.All(halves, call => Throws<ArgumentException>("separator", call));
        var letters = TrieSet.CreateRange(Alphabet.Of("a/"), ["a"]);
        Throws<ArgumentException>("'x'", () => letters.ReplacePrefix("a", "x", '/'));
    }

    private static bool Starts(string text, string prefix, IComparer<string> order) =>
        text.Length >= prefix.Length && order.Compare(text[..prefix.Length], prefix) == 0;
}
