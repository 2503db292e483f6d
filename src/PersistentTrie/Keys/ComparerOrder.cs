namespace PersistentTrie.Keys;

/// <summary>Symbols that have nothing but a comparer.</summary>
internal sealed class ComparerOrder<TSymbol>(IComparer<TSymbol> comparer) : KeyOrder<TSymbol>(comparer, isRanked: false)
{
    private readonly bool _isDefault = ReferenceEquals(comparer, DefaultComparer<TSymbol>.Instance);

    public override int CommonPrefix(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0)
    {
        FirstDifference(a, b, ref known);
        return known;
    }

    public override int Compare(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0)
    {
        int sign = FirstDifference(a, b, ref known);
        return sign != 0 ? sign : a.Length - b.Length;
    }

    public override uint Hash(ReadOnlySpan<TSymbol> key)
    {
        HashCode hash = default;
        hash.Add(key.Length);
        foreach (TSymbol symbol in key)
            hash.Add(HashOf(symbol));
        return (uint)hash.ToHashCode();
    }

    public override void Admit(Key<TSymbol> key)
    {
        if (!_isDefault || !DefaultComparer<TSymbol>.MayRefuse)
            return;
        foreach (TSymbol symbol in key.Span)
            DefaultComparer<TSymbol>.Admit(symbol);
    }

    protected override ushort RankAt(ReadOnlySpan<TSymbol> key, int index) => 0;

    /// <summary>Without an equality that is sure to agree with the comparer, all symbols must hash alike.</summary>
    private int HashOf(TSymbol symbol) =>
        _isDefault ? DefaultComparer<TSymbol>.Hash(symbol)
        : comparer is StringComparer texts && symbol is string text ? texts.GetHashCode(text)
        : 0;

    private int FirstDifference(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, ref int index)
    {
        for (; index < a.Length && index < b.Length; index++)
        {
            int sign = typeof(TSymbol).IsValueType && _isDefault
                ? DefaultComparer<TSymbol>.Compare(a[index], b[index])
                : comparer.Compare(a[index], b[index]);
            if (sign != 0)
                return sign;
        }

        return 0;
    }
}
