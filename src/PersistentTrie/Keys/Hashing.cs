using System.Numerics;

namespace PersistentTrie.Keys;

/// <summary>
/// A hash that is quick rather than strong. Whatever uses it stays correct, and bounded, if keys collide.
/// </summary>
internal static class Hashing
{
    // 2^64 divided by the golden ratio: multiplying by it carries every bit into the high ones.
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    public static ulong Add(ulong hash, ulong word) => BitOperations.RotateLeft(hash * Mixer, 29) + word;

    /// <summary>The high bits of the result are the best.</summary>
    public static uint Finish(ulong hash) => (uint)((hash * Mixer) >> 32);
}
