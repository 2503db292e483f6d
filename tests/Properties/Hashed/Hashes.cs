using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie.Tests;

/// <summary>Comparers of numbers that give a trie just the hashes that a test asks for.</summary>
internal static class Hashes
{
    // The trie multiplies each code by an odd number. This is its inverse, by Newton's method.
    private static readonly uint Inverse = Enumerable.Range(0, 5).Aggregate(
        1u, (guess, _) => guess * (2 - (HashComparers<int, int>.Default.Hash(1) * guess)));

    public static Dictionary<string, IEqualityComparer<int>> ByName { get; } = new()
    {
        ["default"] = EqualityComparer<int>.Default,
        ["one for all"] = Exactly(_ => 0xA5A5A5A5),
        ["a few"] = Exactly(key => (uint)(key % 5) * 0x3456789B),
        ["first bits only"] = Exactly(key => (uint)key << 26),
        ["last bits only"] = Exactly(key => 0x5A5A5A00 | ((uint)key & 0xFF)),
        ["both ends"] = Exactly(key => key % 2 == 0 ? (uint)key / 2 : ~((uint)key / 2)),
    };

    public static IEqualityComparer<int> Exactly(Func<int, uint> hashOf) =>
        EqualityComparer<int>.Create((a, b) => a == b, key => (int)(hashOf(key) * Inverse));
}
