using System.Numerics;

namespace PersistentTrie.Tests;

/// <summary>The symbols that the model's characters stand for.</summary>
internal sealed record Symbols<T>(Func<char, T> Of, Func<T, char> Character);

internal static class Symbols
{
    // In ordinal order. The commonest letters, a to c, become "aa", which Danish puts last, and two words that differ
    // by a soft hyphen, which every culture ignores. Turkish disagrees with English on the I's.
    private static readonly string[] Words = ["I", "aa", "ab", "a\u00ADb", "b", "i", "z", "\u0131"];

    public static readonly Symbols<(string, int)> Pairs = new(
        c => (Words[c % 8], c / 8),
        pair => (char)(Array.IndexOf(Words, pair.Item1) + (8 * pair.Item2)));

    public static readonly Symbols<Tuple<(string, int)>> NestedPairs = new(
        c => Tuple.Create(Pairs.Of(c)),
        tuple => Pairs.Character(tuple.Item1));

    /// <summary>Even characters make longer arrays, so that an order by elements alone would differ.</summary>
    public static readonly Symbols<string[]> Arrays = new(
        c => c % 2 == 1 ? [Words[c % 8], $"{(char)(c / 8)}"] : [Words[c % 8], $"{(char)(c / 8)}", ""],
        array => Pairs.Character((array[0], array[1][0])));

    public static Symbols<T> Integers<T>()
        where T : IBinaryInteger<T> => new(T.CreateTruncating, symbol => (char)ushort.CreateTruncating(symbol));

    /// <summary>By word, then by number.</summary>
    public static int PairRank(char c) => (c % 8 * 0x10000) + (c / 8);

    /// <summary>By length, then as a pair.</summary>
    public static int ArrayRank(char c) => (c % 2 == 1 ? 0 : 8 * 0x10000) + PairRank(c);
}
