namespace PersistentTrie.Tests;

/// <summary>Keys made of so few pieces that texts and patterns made of the same ones often come near them.</summary>
internal static class Inputs
{
    /// <summary>Each comparer, with the pieces of keys that it can store.</summary>
    private static readonly Dictionary<string, (string Flavour, string[] Pieces)> Kinds = new()
    {
        ["letters"] = ("set", ["a", "b", "c", "d", "e"]),

        // Some sort before the separator and some after it.
        ["paths"] = ("set", ["a", "b", "ab", "/", "/", "a/", "-", ".", "0", "\0", "\uFFFF"]),
        ["paths ignoring case"] = ("set ignoring case", ["a", "A", "b", "B", "/", "/", "a/", ".", "_", "é", "É"]),
        ["an alphabet"] = ("set of an alphabet", ["a", "b", "c", "/"]),
        ["pairs"] = ("set", ["a", "/", "\U00010400", "\U00010428", "\U0001F600", "\uE000"]),
        ["pairs ignoring case"] = ("set ignoring case", ["a", "/", "\U00010400", "\U00010428", "\U0001F600", "\uE000"]),
        ["halves"] = ("set", ["a", "/", "\uD801", "\uDC00", "\uDC28", "\U00010400", "\uE000"]),
        ["halves ignoring case"] = ("set ignoring case", ["A", "/", "\uD801", "\uDC00", "\uDC28", "\U00010428", "a"]),
    };

    public static TheoryData<string> Names => [.. Kinds.Keys];

    /// <summary>A plain statement of the order of the keys.</summary>
    public static IComparer<string> OrderOf(Trie<int> trie) => Flavour.All.Values
        .First(flavour => flavour.Empty.Instance is TrieSet set && set.KeyComparer.Equals(trie.KeyComparer)).Comparer;

    public static Gen<string> Pieces(string name) => Gen.Elements(Kinds[name].Pieces);

    public static Gen<string> Texts(string name, int mostPieces) => Joined(Pieces(name), mostPieces);

    public static Gen<(T1, T2, T3)> Zip<T1, T2, T3>(Gen<T1> first, Gen<T2> second, Gen<T3> third) =>
        from a in first from b in second from c in third select (a, b, c);

    public static Gen<string> Joined(Gen<string> pieces, int most) =>
        Gen.Choose(0, most).SelectMany(pieces.ArrayOf).Select(chosen => string.Concat(chosen));

    /// <summary>
    /// Checks many queries on each of a few tries, of every height up to 2. A value is a score, and many are tied.
    /// </summary>
    public static void Check<T>(string name, Gen<T> queries, Action<Trie<int>, T> test)
    {
        StringComparer comparer = ((TrieSet)Flavour.All[Kinds[name].Flavour].Empty.Instance).KeyComparer;
        Trie<int> empty = Trie<int>.Empty.WithComparers(comparer);
        foreach ((int size, int runs, int height) in new[] { (0, 1, 0), (12, 8, 0), (300, 3, 1), (3000, 1, 2) })
        {
            Gen<(string[], T[])> inputs = Gen.Zip(Texts(name, 8).ArrayOf(size), queries.ArrayOf(25));
            ModelTests.Check(inputs.ToArbitrary(), runs, ModelTests.StreamOf(name) + (ulong)size, input =>
            {
                Trie<int> trie = empty.SetItems(input.Item1.Select((key, i) => Pair(key, i % 7)));
                Assert.Equal(height, trie.Tree.Root.Height);
                Assert.All(input.Item2, query => test(trie, query));
            });
        }
    }

    public static TrieSet SetOf(Trie<int> trie) => TrieSet.CreateRange(trie.KeyComparer, trie.Keys);
}
