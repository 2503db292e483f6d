using PersistentTrie.Collections;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>
/// What the parts of a file count for, towards <c>MaxDecodedBytes</c>. No release may raise any of it, or a file that
/// opens today could be refused.
/// </summary>
/// <remarks>
/// A record counts only for its definitions and states, so a history counts the same whether it was saved at once or
/// step by step.
/// </remarks>
internal static class Costs
{
    public const long OfByte = 4;
    public const long OfState = 128;

    /// <summary>
    /// What a reader counts for a byte until it has found a record's parts. With the margin for the record's own
    /// numbers, that is never more than the parts come to.
    /// </summary>
    public const long OfUnparsedByte = 3;

    private const long Uncounted = 80 * OfUnparsedByte;

    // A history must count for no more than in format 1, so a member is let off more than its heading and its
    // placeholder take.
    private const long OfMember = -64 * OfByte;

    /// <summary>
    /// A file may count for an eighth more than the limit. A compaction that this forces must bring it within the limit
    /// itself, so the next is an eighth away, however large the history is.
    /// </summary>
    public static long MostForFile(long limit) => limit + Math.Min(limit / 8, long.MaxValue - limit);

    public static Budget BudgetOfReader(long limit) =>
        new(JournalFormat.Envelope, limit) { Margin = MostForFile(limit) - limit + Uncounted };

    /// <summary>Apart from its bytes. A change copies a path, but all together no more than the collection.</summary>
    public static long Of(Definition definition) => definition.IsMember
        ? OfMember
        : 256
            + Math.Min(OfChange(definition.Kind) * definition.Changes, 48L * definition.Count)
            + (2L * definition.Comparers.Letters.DefaultIfEmpty().Max());

    /// <summary>Apart from its bytes. The one that tells whether it has a label is free.</summary>
    public static long OfStep(Origin origin) => origin.IsFormat1 ? OfState : OfState - OfByte;

    /// <summary>The first two are free, as is all that a record of format 1 could say.</summary>
    public static long OfSplice(int rank) => rank < 2 ? 0 : 64;

    /// <summary>A change of a list may cut it in two places, and join it in two.</summary>
    private static long OfChange(CollectionKind kind) => kind == CollectionKind.TrieList ? 4000 : 1500;
}
