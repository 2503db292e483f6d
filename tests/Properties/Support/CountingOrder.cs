using PersistentTrie.Keys;

namespace PersistentTrie.Tests;

/// <summary>Ordinal order that counts the work asked of it.</summary>
internal sealed class CountingOrder() : SequenceOrder<string, char>(StringComparer.Ordinal, isRanked: true)
{
    public long Ranks { get; private set; }

    public long Comparisons { get; private set; }

    /// <summary>The common prefixes measured, and the symbols in them.</summary>
    public long PrefixSteps { get; private set; }

    public override int CommonPrefix(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int known = 0)
    {
        int common = a[known..].CommonPrefixLength(b[known..]);
        PrefixSteps += common + 1;
        return known + common;
    }

    public override int Compare(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int known = 0)
    {
        Comparisons++;
        return a.SequenceCompareTo(b);
    }

    public override uint Hash(ReadOnlySpan<char> key) => OrdinalOrder.Instance.Hash(key);

    public override ushort Rank(ReadOnlySpan<char> key, int index)
    {
        Ranks++;
        return key[index];
    }
}
