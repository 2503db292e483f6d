namespace PersistentTrie.Keys;

/// <summary>Text by UTF-16 unit.</summary>
internal sealed class OrdinalOrder(object comparer) : BitwiseOrder<char>(comparer)
{
    public static readonly OrdinalOrder Instance = new(StringComparer.Ordinal);

    public override int Compare(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int known = 0)
    {
        known = Math.Min(known, Math.Min(a.Length, b.Length));
        return a[known..].SequenceCompareTo(b[known..]);
    }
}
