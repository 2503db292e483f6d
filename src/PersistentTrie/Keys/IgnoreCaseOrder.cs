using System.Runtime.CompilerServices;

namespace PersistentTrie.Keys;

/// <summary>Text as <see cref="StringComparer.OrdinalIgnoreCase"/> sees it.</summary>
/// <remarks>
/// No public casing function matches that comparer everywhere, so the ranks are learnt by sorting with the comparer
/// itself, the first time that they are needed. Surrogates rank after all other units, as pairs do there. Both cases of
/// a pair have the same first half, so only the second half folds.
/// </remarks>
internal sealed class IgnoreCaseOrder() : SequenceOrder<string, char>(StringComparer.OrdinalIgnoreCase, isRanked: true)
{
    public static readonly IgnoreCaseOrder Instance = new();

    private const int Ascii = 0x80;
    private const int Halves = 0x400;
    private const int FirstHigh = 0xD800, FirstLow = FirstHigh + Halves;
    private const int HighRanks = 0x10000 - (2 * Halves), LowRanks = HighRanks + Halves;

    // Threads may race to fill these in. They compute the same tables, so either one serves.
    private static readonly ushort[]?[] LowsByHigh = new ushort[]?[Halves];
    private static ushort[]? _units;

    public override int CommonPrefix(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int known = 0)
    {
        int shorter = Math.Min(a.Length, b.Length);
        known += a[known..].CommonPrefixLength(b[known..]);
        while (known < shorter && (a[known] == b[known] || Fold(a, known) == Fold(b, known)))
            known++;
        return known;
    }

    public override bool Equal(ReadOnlySpan<char> a, ReadOnlySpan<char> b) =>
        a.Equals(b, StringComparison.OrdinalIgnoreCase);

    public override uint Hash(ReadOnlySpan<char> key) =>
        (uint)string.GetHashCode(key, StringComparison.OrdinalIgnoreCase);

    public override ushort Rank(ReadOnlySpan<char> key, int index) => Fold(key, index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ushort Fold(ReadOnlySpan<char> key, int index)
    {
        char c = key[index];
        return c >= Ascii ? FoldBeyondAscii(key, index) : (ushort)(c - (char.IsAsciiLetterLower(c) ? 'a' - 'A' : 0));
    }

    private static ushort FoldBeyondAscii(ReadOnlySpan<char> key, int index)
    {
        char c = key[index];
        if (!char.IsSurrogate(c))
            return (_units ??= LearnUnits())[c - Ascii];
        if (char.IsHighSurrogate(c) || index == 0 || !char.IsHighSurrogate(key[index - 1]))
            return (ushort)(HighRanks + (c - FirstHigh));

        char high = key[index - 1];
        return (LowsByHigh[high - FirstHigh] ??= LearnLows(high))[c - FirstLow];
    }

    private static ushort[] LearnUnits() =>
        Learn(0x10000 - Ascii, Ascii, i => char.IsSurrogate((char)(Ascii + i)) ? null : $"{(char)(Ascii + i)}");

    private static ushort[] LearnLows(char high) => Learn(Halves, LowRanks, i => $"{high}{(char)(FirstLow + i)}");

    /// <summary>
    /// Numbers the texts in the comparer's order, equal ones alike, and passes over those that are null.
    /// </summary>
    private static ushort[] Learn(int count, int firstRank, Func<int, string?> spell)
    {
        string?[] texts = [.. Enumerable.Range(0, count).Select(spell)];
        int[] indexes = [.. Enumerable.Range(0, count)];
        Array.Sort(texts, indexes, StringComparer.OrdinalIgnoreCase);

        ushort[] ranks = new ushort[count];
        string? previous = null;
        for (int i = 0, rank = firstRank - 1; i < count; previous = texts[i++])
        {
            if (!StringComparer.OrdinalIgnoreCase.Equals(previous, texts[i]))
                rank++;
            ranks[indexes[i]] = (ushort)rank;
        }

        return ranks;
    }
}
