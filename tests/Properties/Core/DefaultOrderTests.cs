using System.Globalization;
using System.Numerics;

namespace PersistentTrie.Tests;

/// <summary>The order and the hash of symbols that are given no comparer.</summary>
public class DefaultOrderTests
{
    // Ordinally ascending. In Danish "aa" comes last, and every culture takes the soft hyphen for nothing.
    private static readonly string[] Texts = ["B", "aa", "ab", "a\u00ADb", "b", "c"];

    [Fact]
    public void Strings_are_ordinal_wherever_they_stand()
    {
        AssertAscending([.. Texts.Select(text => (text, 0))]);
        AssertAscending([.. Texts.Select(text => Tuple.Create(0, text))]);
        AssertAscending([.. Texts.Select(text => (0, Tuple.Create((text, 0))))]);
        AssertAscending([.. Texts.Select(text => (1, 2, 3, 4, 5, 6, 7, 8, text))]);
        AssertAscending([null, .. Texts.Select(text => ((string, int)?)(text, 0))]);
        AssertAscending([.. Texts.Select(text => new[] { (text, 0) })]);
        AssertAscending([.. Texts.Select(text => (text, new Version(1, 0), new OnlyGeneric(1)))]);
        AssertAscending<object>([null, .. Texts]);
        AssertAscending<IComparable>(Texts);
    }

    [Fact]
    public void Scores_and_labels_have_the_same_order()
    {
        IEnumerable<string> ranked = In("da-DK", () => TrieOf(Texts).RankBy((key, _) => (0, key)).Top("", 9))
            .Select(entry => entry.Key);
        AssertSequence(Enumerable.Reverse(Texts), ranked);

        var tree = In("da-DK", () => WeightedTrie.Branch(
            Texts.Select(text => KeyValuePair.Create((text, 0), WeightedTrie.Leaf<(string, int)>(1)))));
        AssertSequence(Texts, tree.Children.Select(child => child.Key.Item1));
    }

    [Fact]
    public void Arrays_go_by_length_and_then_by_element()
    {
        AssertAscending<int[]>(null, [], [-1], [9], [1, 1], [1, 2]);
        AssertAscending<byte[]>([200], [1, 0]);
        AssertAscending<double[]>([double.NaN], [double.NegativeInfinity], [0.0]);
        AssertAscending<string[][]>([["z"]], [["a", "a"]], [[], []]);
        AssertAscending(new[,] { { 9, 9 } }, new[,] { { 1 }, { 1 } }, new[,] { { 1 }, { 2 } });
        AssertAscending<ImmutableArray<string>>([], ["B"], ["a"], ["A", "A"]);
    }

    [Fact]
    public void Other_types_keep_their_own_order()
    {
        AssertAscending(new OnlyGeneric(2), new OnlyGeneric(1));
        AssertAscending(("a", new OnlyGeneric(2)), ("a", new OnlyGeneric(1)));
        AssertAscending(Tuple.Create(new OnlyGeneric(2)), Tuple.Create(new OnlyGeneric(1)));
        AssertAscending<object>(1, 2, 10);
        Assert.Same(Comparer<(int, Guid)>.Default, SequenceTrie<(int, Guid), int>.Empty.KeyComparer);
    }

    [Fact]
    public void A_symbol_with_no_order_is_refused_by_name_even_when_it_is_the_first()
    {
        var odd = new Unordered(1);
        Func<object>[] writes =
        [
            () => One(odd), () => One((1, odd)), () => One(Tuple.Create("a", odd)), () => One(new[] { odd }),
            () => One<object>(odd), () => One<(int, Unordered)?>((1, odd)),
            () => new[] { odd }.ToSequenceTrie(symbol => new[] { symbol }, _ => 0),
            () => SequenceTrie<Unordered, int>.Empty.ToBuilder()[[odd]] = 1,
            () => WeightedTrie.Leaf<Unordered>(1).AddChild(odd, WeightedTrie.Leaf<Unordered>(1)),
        ];
        Assert.All(writes, write => Throws<ArgumentException>(nameof(Unordered), write));

        var byNumber = Comparer<Unordered>.Create((a, b) => a.Number - b.Number);
        Assert.Equal(
            2, SequenceTrie<Unordered, int>.Empty.WithComparers(byNumber).Add([odd], 1).Add([new(2)], 2).Count);
    }

    [Fact]
    public void A_symbol_that_holds_itself_is_refused()
    {
        object[] loop = new object[1];
        loop[0] = loop;
        Assert.Throws<InsufficientExecutionStackException>(() => One(loop));
    }

    [Fact]
    public void Different_keys_give_different_hashes()
    {
        AssertHashesSpread(i => new Guid(i, 0, 0, new byte[8]));
        AssertHashesSpread(i => DateTime.UnixEpoch.AddDays(i));
        AssertHashesSpread(i => (decimal?)i);
        AssertHashesSpread(i => new BigInteger(i));
        AssertHashesSpread(i => (DayOfWeek)i);
        AssertHashesSpread(i => (i, i));
        AssertHashesSpread(i => Tuple.Create(new OnlyGeneric(0), $"{i}"));
        AssertHashesSpread(i => new[] { i });
        AssertHashesSpread(i => ImmutableArray.Create(i));
        AssertHashesSpread<object>(i => i);
    }

    [Fact]
    public void Keys_that_compare_equal_give_equal_hashes()
    {
        AssertSameHash(1.0m, 1.00m);
        AssertSameHash(("a", 0.0), ("a", -0.0));
        AssertSameHash(new[] { double.NaN }, new[] { -double.NaN });
        AssertSameHash(DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.ToOffset(TimeSpan.FromHours(1)));
        AssertSameHash(new OnlyGeneric(1, "one"), new OnlyGeneric(1, "uno"));
        AssertSameHash((0, new OnlyGeneric(1, "one")), (0, new OnlyGeneric(1, "uno")));
    }

    private static SequenceTrie<T, int> One<T>(T symbol) => SequenceTrie<T, int>.Empty.Add([symbol], 0);

    private static void AssertSameHash<T>(T a, T b) =>
        Assert.Equal((true, One(a).GetHashCode()), (One(a) == One(b), One(b).GetHashCode()));

    private static void AssertHashesSpread<T>(Func<int, T> symbol) =>
        Assert.InRange(
            Enumerable.Range(0, 1000).Select(i => One(symbol(i)).GetHashCode()).Distinct().Count(), 995, 1000);

    /// <summary>Stores the symbols under one culture, and seeks them under another.</summary>
    private static void AssertAscending<T>(params T[] symbols)
    {
        SequenceTrie<T, int> trie = In(
            "en-US", () => symbols.Index().Reverse().ToSequenceTrie(item => new[] { item.Item }, item => item.Index));
        AssertSequence(Enumerable.Range(0, symbols.Length), trie.Values);
        AssertSequence(trie.Values, In("da-DK", () => symbols.Select(symbol => trie[[symbol]]).ToArray()));
    }

    private static T In<T>(string culture, Func<T> work)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private sealed record Unordered(int Number);

    /// <summary>
    /// Descending by number. Its equality looks at the name too, so it does not agree with its order.
    /// </summary>
    private sealed record OnlyGeneric(int Number, string Name = "") : IComparable<OnlyGeneric>
    {
        public int CompareTo(OnlyGeneric other) => other.Number - Number;
    }
}
