namespace PersistentTrie.Keys;

/// <summary>Symbols that have nothing but a comparer.</summary>
internal sealed class ComparerOrder<TSymbol>(IComparer<TSymbol> comparer) : KeyOrder<TSymbol>(comparer, isRanked: false)
{
    private readonly bool _isDefault = ReferenceEquals(comparer, Comparer<TSymbol>.Default);

    // An equality that is sure to agree with the comparer. Without one, equal keys have only their length in common.
    private readonly IEqualityComparer<TSymbol>? _equality =
        comparer is StringComparer ? (IEqualityComparer<TSymbol>)comparer
        : comparer == Comparer<TSymbol>.Default && (typeof(TSymbol).IsPrimitive || typeof(TSymbol).IsEnum) ? EqualityComparer<TSymbol>.Default
        : null;

    public override int CommonPrefix(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0)
    {
        FirstDifference(a, b, ref known);
        return known;
    }

    public override int Compare(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0) =>
        FirstDifference(a, b, ref known) is var sign and not 0 ? sign : a.Length - b.Length;

    public override uint Hash(ReadOnlySpan<TSymbol> key)
    {
        HashCode hash = default;
        hash.Add(key.Length);
        foreach (TSymbol symbol in _equality is null ? [] : key)
            hash.Add(symbol, _equality);
        return (uint)hash.ToHashCode();
    }

    protected override ushort RankAt(ReadOnlySpan<TSymbol> key, int index) => 0;

    private int FirstDifference(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, ref int index)
    {
        for (; index < a.Length && index < b.Length; index++)
        {
            // Naming the default comparer lets the JIT inline it for value types.
            int sign = _isDefault ? Comparer<TSymbol>.Default.Compare(a[index], b[index]) : comparer.Compare(a[index], b[index]);
            if (sign != 0)
                return sign;
        }

        return 0;
    }
}
