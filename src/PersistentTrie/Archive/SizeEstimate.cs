using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;

namespace PersistentTrie.Formats.Archive;

/// <summary>The bytes that each part of an archive counts for against <c>MaxDecodedBytes</c>.</summary>
/// <remarks>
/// These prices belong to the format, and docs/formats.md lists them. They model any tree that copies a path for each
/// edit, and must not follow the nodes as those are tuned: a price that rose could refuse a file that opens today.
/// </remarks>
internal static class SizeEstimate
{
    /// <summary>A place in the list of versions.</summary>
    public const int Version = 24;

    /// <summary>A trie that is not the very one before it.</summary>
    public const int Trie = 48;

    /// <summary>A change's place in the lists that gather and sort it, until its version is made.</summary>
    public const int Removal = 40;

    private const int Header = 24;
    private const int Reference = 8;
    private const int Root = 112;
    private const int Entry = 20;
    private const int MostEntriesPerChange = 12;
    private const int Fanout = 32;
    private const int Group = 288;
    private const int Regrouping = 560;

    public static long Frame(int length) => Header + Reference + length;

    public static long Text(long length) => Header + (sizeof(char) * length);

    /// <summary>The table of an alphabet reaches to its greatest letter.</summary>
    public static long Alphabet(string letters) => 64 + Text(letters.DefaultIfEmpty().Max());

    /// <summary>What a value may point to. A byte of UTF-8 becomes a unit of two bytes.</summary>
    public static long Value<TValue>(int length) =>
        RuntimeHelpers.IsReferenceOrContainsReferences<TValue>() ? Text(length) : 0;

    /// <summary>Like <see cref="Removal"/>, for a change that has a value.</summary>
    public static long Write<TValue>() => Removal + (2L * Unsafe.SizeOf<TValue>());

    /// <summary>What a version does not share with the one before.</summary>
    /// <param name="places">For each change, how many of the keys that stay are before it. Ascending.</param>
    /// <param name="count">The entries in the version.</param>
    /// <param name="keysDiffer">Whether any change adds or removes a key.</param>
    public static long Unshared<TValue>(ReadOnlySpan<int> places, int count, bool keysDiffer)
    {
        if (places.IsEmpty || count == 0)
            return 0;

        long bytes = Trie + Root + (Math.Min(CopiedEntries(places), count) * (Entry + (long)Unsafe.SizeOf<TValue>()));
        for (long width = Fanout; width < count; width *= Fanout)
        {
            int price = keysDiffer && width == Fanout ? Group + Regrouping : Group;
            bytes += price * GroupsThatCover(places, width * Fanout);
        }

        return bytes;
    }

    /// <summary>A change copies its neighbours, and changes that are near each other share those copies.</summary>
    private static long CopiedEntries(ReadOnlySpan<int> places)
    {
        long entries = MostEntriesPerChange;
        for (int i = 1; i < places.Length; i++)
            entries += Math.Clamp((places[i] - places[i - 1] + 1L) / 2, 1, MostEntriesPerChange);
        return entries;
    }

    private static long GroupsThatCover(ReadOnlySpan<int> places, long width)
    {
        long groups = 0;
        long end = 0;
        foreach (int place in places)
        {
            if (place >= end)
            {
                groups++;
                end = place + width;
            }
        }

        return groups;
    }
}
