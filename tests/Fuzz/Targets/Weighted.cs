using PersistentTrie;
using static Fuzz.Checks;

namespace Fuzz.Targets;

/// <summary>The input is a file in the weighted text format.</summary>
internal static class Weighted
{
    public static void Run(byte[] input)
    {
        RoundTrip<string>(input);
        RoundTrip<char>(input);
        RoundTrip<double>(input);
    }

    private static void RoundTrip<TLabel>(byte[] input)
        where TLabel : IParsable<TLabel>
    {
        using var file = new MemoryStream(input);
        if (Unless<TrieFormatException, WeightedTrie<TLabel>>(() => WeightedTrie.Decode<TLabel>(file)) is { } trie)
            Require(WeightedTrie.Parse<TLabel>(trie.ToText()) == trie);
    }
}
