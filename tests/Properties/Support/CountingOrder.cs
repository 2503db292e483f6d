using PersistentTrie.Keys;

namespace PersistentTrie.Tests;

/// <summary>Ordinal order that counts the work asked of it.</summary>
internal sealed class CountingOrder() : BitwiseOrder<char>(StringComparer.Ordinal)
{
    public int Ranks { get; private set; }

    public int Comparisons { get; private set; }

    public override int Compare(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int known = 0)
    {
        Comparisons++;
        return base.Compare(a, b, known);
    }

    protected override ushort RankAt(ReadOnlySpan<char> key, int index)
    {
        Ranks++;
        return key[index];
    }
}
