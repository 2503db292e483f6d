namespace PersistentTrie.Keys;

/// <summary>Sequences of symbols that have nothing but a comparer.</summary>
internal sealed class SymbolComparerOrder<TSymbol> : SequenceOrder<ImmutableArray<TSymbol>, TSymbol>
{
    private readonly Ordering<TSymbol> _symbols;

    public SymbolComparerOrder(Ordering<TSymbol> symbols)
        : base(symbols.Comparer, isRanked: false) =>
        (_symbols, IsDefault, IsHashable) = (symbols, symbols.IsDefault, symbols.IsHashable);

    public override int CommonPrefix(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0) =>
        FirstDifference(a, b, known).Index;

    public override int Compare(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0)
    {
        int sign = FirstDifference(a, b, known).Sign;
        return sign != 0 ? sign : a.Length - b.Length;
    }

    public override uint Hash(ReadOnlySpan<TSymbol> key)
    {
        HashCode hash = default;
        hash.Add(key.Length);
        foreach (TSymbol symbol in key)
            hash.Add(_symbols.Hash(symbol));
        return (uint)hash.ToHashCode();
    }

    public override ImmutableArray<TSymbol> Admit(ImmutableArray<TSymbol> key)
    {
        foreach (TSymbol symbol in key.AsSpan())
            _symbols.Admit(symbol);
        return base.Admit(key);
    }

    public override ushort Rank(ReadOnlySpan<TSymbol> key, int index) => 0;

    private (int Index, int Sign) FirstDifference(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int index)
    {
        for (; index < a.Length && index < b.Length; index++)
        {
            int sign = _symbols.Compare(a[index], b[index]);
            if (sign != 0)
                return (index, sign);
        }

        return (index, 0);
    }
}
