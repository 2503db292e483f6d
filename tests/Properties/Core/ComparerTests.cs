using PersistentTrie.Keys;

namespace PersistentTrie.Tests;

public class ComparerTests
{
    private static readonly StringComparer IgnoreCase = StringComparer.OrdinalIgnoreCase;
    private static readonly Trie<int> Folding = Trie<int>.Empty.WithComparers(IgnoreCase);

    [Fact]
    public void Ignoring_case_agrees_with_the_framework_on_every_unit_and_every_pair()
    {
        // In the comparer's own order, agreeing on all neighbours is agreeing on all pairs.
        string[] texts =
            [.. Enumerable.Range(0, 0x110000).Where(System.Text.Rune.IsValid).Select(char.ConvertFromUtf32)];
        Array.Sort(texts, IgnoreCase);
        Assert.DoesNotContain(
            texts.Zip(texts.Skip(1)),
            pair => Math.Sign(IgnoreCaseOrder.Instance.Compare(pair.First, pair.Second))
                != Math.Sign(IgnoreCase.Compare(pair.First, pair.Second)));

        string[] halves = [.. Enumerable.Range(0xD800, 0x800).Select(unit => $"{(char)unit}")];
        Assert.Equal(halves.Length, TrieSet.CreateRange(IgnoreCase, halves).Count);
        Assert.Equal(4, TrieSet.CreateRange(IgnoreCase, ["s", "S", "ſ", "\U00010400", "\U00010428", "a\uDC28"]).Count);
    }

    [Fact]
    public void Linq_asks_a_set_rather_than_scanning_it()
    {
        IEnumerable<string> set = TrieSet.CreateRange(IgnoreCase, ["A"]);
        Assert.Equal((true, false), (set.Contains("a"), set.Contains("b")));
    }

    [Fact]
    [System.Diagnostics.CodeAnalysis.SuppressMessage(
        "Performance", "CA1841", Justification = "The views are the subject.")]
    public void Views_use_the_comparers_of_their_trie()
    {
        var texts = Trie<string>.Empty.WithComparers(IgnoreCase, IgnoreCase).Add("Key", "Value");
        var sequences = SequenceTrie<int, string>.Empty.WithComparers(null, IgnoreCase).Add([1], "Value");
        bool[] held =
        [
            texts.Keys.Contains("key"), texts.Values.Contains("value"), sequences.Keys.Contains([1]),
            sequences.Values.Contains("value"), texts.ToBuilder().Keys.Contains("key"),
            sequences.ToBuilder().Values.Contains("value"),
        ];
        bool[] absent =
        [
            texts.Keys.Contains("k"), texts.Keys.Contains(null), texts.Values.Contains(null),
            sequences.Keys.Contains([2]), sequences.Values.Contains("v"), default(Trie<int>.KeyCollection).Contains(""),
            default(Trie<int>.ValueCollection).Contains(0),
        ];
        Assert.DoesNotContain(false, held);
        Assert.DoesNotContain(true, absent);
    }

    [Property]
    public void Ignoring_case_any_two_keys_are_equal_when_the_framework_says_so(TrieSet keys)
    {
        string[] cased = [.. keys, .. keys.Select(key => key.ToUpperInvariant())];
        AssertSequence(
            cased.Distinct(IgnoreCase).Order(StringComparer.Ordinal),
            TrieSet.CreateRange(IgnoreCase, cased).WithComparer(null));
    }

    [Fact]
    public void The_first_spelling_stays_until_the_key_is_removed()
    {
        Trie<int> first = Folding.Add("Key", 1), second = Folding.Add("KEY", 2);
        Trie<int>[] results =
        [
            first.SetItem("KEY", 2), first.SetItems([Pair("kEy", 2)]), first + second,
            first.Intersect(second, (_, _, value) => value), first.Apply(first.Diff(second)),
            first.Add("x", 2).ReplacePrefix("x", "KEY"), Folding.SetItems([Pair("Key", 1), Pair("KEY", 2)]),
            first.Root.SetItem("KEY", 2).Trie,
        ];
        Assert.All(results, result => AssertSequence([Pair("Key", 2)], result));
        Assert.Equal(["KEY"], first.Remove("key").Add("KEY", 2).Keys);
        Assert.Equal(["KEy"], first.ReplacePrefix("ke", "KE").Keys);
        Assert.Same(first, first.ReplacePrefix("k", "K"));
        Assert.All(["k", "K"], prefix => Assert.Equal(["key"], first.ReplacePrefix(prefix, "k").Keys));
        Assert.True(Folding.Add("a", 1).TryGetLongestPrefix("Axb", 'X', out _));
    }

    [Fact]
    public void Changing_comparers_treats_keys_that_become_equal_as_AddRange_would()
    {
        Trie<int> trie = [Pair("A", 1), Pair("a", 1), Pair("B", 2)];
        AssertSequence([Pair("A", 1), Pair("B", 2)], trie.WithComparers(IgnoreCase));
        Throws<ArgumentException>("\"B\"", () => trie.Add("b", 3).WithComparers(IgnoreCase));
        Assert.Same(trie, trie.WithComparers(null));

        var parity = EqualityComparer<int>.Create((a, b) => a % 2 == b % 2, value => value % 2);
        Trie<int> loose = trie.WithComparers(StringComparer.Ordinal, parity);
        Assert.Same(trie.Tree.Root, loose.Tree.Root);
        Assert.True(loose.Contains(Pair("A", 3)) && !loose.Contains(Pair("A", 2)) && !loose.Contains(Pair("C", 0)));
        Assert.Equal(3, loose.Add("A", 3)["A"]);
        Assert.Same(parity, loose.WithComparers(IgnoreCase).Clear().ValueComparer);
        Assert.Same(
            IgnoreCase, loose.WithComparers(IgnoreCase).StartingWith("z").MapValues((key, _) => key).KeyComparer);
        Assert.Same(Trie<int>.Empty, trie.Clear());
    }

    [Fact]
    [Trait("Set", "Quick")]
    public void Comparers_that_cannot_serve_are_refused_with_the_reason()
    {
        Throws<ArgumentException>(
            "does not order keys by prefix", () => Trie<int>.Empty.WithComparers(StringComparer.InvariantCulture));
        Trie<int> plain = TrieOf("a");
        Func<object>[] mixes =
        [
            () => Folding + plain, () => plain + Folding, () => plain.Except(Folding),
            () => plain.Intersect(Folding), () => plain.Diff(Folding), () => Trie.Merge(plain, plain, Folding),
        ];
        Assert.All(mixes, mix => Throws<ArgumentException>("WithComparers", mix));
        Assert.True(Folding != Trie<int>.Empty);
        Assert.Equal(["a"], Folding.AddRange(plain).SetItems(TrieOf("A")).Keys);
    }

    [Fact]
    public void An_alphabet_orders_by_its_letters_and_refuses_others_by_name_and_index()
    {
        Trie<int> genes = Trie.CreateRange(Alphabet.Of("TGCA"), TrieOf("A", "T", "GA", "GT"));
        Assert.Equal(["T", "GT", "GA", "A"], genes.Keys);
        Func<object>[] writes =
        [
            () => genes.Add("GAxT", 0), () => genes.SetItems([Pair("GAx", 0)]), () => genes.ReplacePrefix("T", "GAx"),
            () => genes.Scout("GA").At.SetItem("x", 0),
            () => TrieOf("GAx").WithComparers(genes.KeyComparer),
            () => TrieSet.Empty.WithComparer(genes.KeyComparer).SymmetricExcept(["GAx"]),
        ];
        Assert.All(writes, write => Throws<ArgumentException>("'x' (U+0078) at index 2", write));
        Assert.Throws<ArgumentException>(() => genes.Add("\0", 0));
        Assert.Same(genes, genes.Remove("x").RemoveRange(["x"]).ReplacePrefix("x", "y"));
        Assert.Equal(["T", "A", "\0", "B", "U", "z"], new[] { "z", "B", "A", "U", "\0", "T" }.Order(genes.KeyComparer));
    }

    [Fact]
    public void Alphabets_are_values()
    {
        Alphabet fifteen = Alphabet.FirstLetters(15), twin = Alphabet.Of("abcdefghijklmno");
        Assert.True(
            fifteen.Equals((object)twin)
                && fifteen.GetHashCode() == twin.GetHashCode()
                && !fifteen.Equals(Alphabet.FirstLetters(26)));
        Trie<int> ofTwin = Trie.CreateRange(twin, TrieOf("a"));
        Assert.True(Trie.CreateRange(fifteen, TrieOf("a")) + ofTwin == ofTwin);
        Assert.True(
            fifteen.Compare(null, "a") < 0
                && fifteen.Equals("z", "z")
                && fifteen.GetHashCode("z") == twin.GetHashCode("z"));
        Throws<ArgumentException>("index 2 is repeated", () => Alphabet.Of("aba"));
        Throws<ArgumentException>("surrogate", () => Alphabet.Of("\U0001F600"));
        Assert.Throws<ArgumentException>(() => Alphabet.Of(""));
        Assert.All([0, 27], count => Assert.Throws<ArgumentOutOfRangeException>(() => Alphabet.FirstLetters(count)));

        TrieSet[] sets =
        [
            TrieSet.Empty, TrieSet.Empty.WithComparer(IgnoreCase), TrieSet.Empty.WithComparer(fifteen),
            TrieSet.Empty.WithComparer(Alphabet.Of("z")),
        ];
        Assert.Equal(4, new SortedSet<TrieSet>(sets).Count);
    }

    [Fact]
    public void Symbols_that_are_strings_are_ordinal_unless_a_comparer_is_given()
    {
        var paths = new[] { "a/b", "B", "a/C" }.ToSequenceTrie(path => path.Split('/'), _ => 0);
        Assert.Equal(["B", "a/C", "a/b"], paths.Keys.Select(key => string.Join('/', key)));
        Assert.Equal(["a/b", "a/C", "B"], paths.WithComparers(IgnoreCase).Keys.Select(key => string.Join('/', key)));
        Assert.Same(paths, paths.WithComparers(StringComparer.Ordinal));
        Assert.Equal(1, paths.Add((string[])null, 1).GetValue(default(ImmutableArray<string>)));
    }
}
