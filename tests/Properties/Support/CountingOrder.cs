using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie.Tests;

/// <summary>Ordinal order that counts the work asked of it.</summary>
internal sealed class CountingOrder() : SequenceOrder<string, char>(StringComparer.Ordinal, isRanked: true)
{
    public long Ranks { get; private set; }

    public long Comparisons { get; private set; }

    /// <summary>The common prefixes measured, and the symbols in them.</summary>
    public long PrefixSteps { get; private set; }

    /// <summary>The inserts and removals that rebalanced nothing.</summary>
    public long PathCopies { get; private set; }

    public override Node<string> Insert(Node<string> root, Place<string> place, string key, Array values)
    {
        PathCopies++;
        return base.Insert(root, place, key, values);
    }

    public override Node<string> Remove(Node<string> root, Place<string> place, Array values)
    {
        PathCopies++;
        return base.Remove(root, place, values);
    }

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
