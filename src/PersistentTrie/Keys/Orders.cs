namespace PersistentTrie.Keys;

/// <summary>Finds the order behind a user's comparer.</summary>
internal static class Orders
{
    public static KeyOrder<char> OfText(StringComparer? keyComparer) => keyComparer switch
    {
        Alphabet alphabet => alphabet.Order,
        null => OrdinalOrder.Instance,
        _ when StringComparer.IsWellKnownOrdinalComparer(keyComparer, out bool ignoreCase) =>
            ignoreCase ? IgnoreCaseOrder.Instance : OrdinalOrder.Instance,
        _ => throw new ArgumentException(
            $"{keyComparer.GetType().Name} does not order keys by prefix, one character at a time, as a trie must. "
                + "Use StringComparer.Ordinal, StringComparer.OrdinalIgnoreCase or an Alphabet.",
            nameof(keyComparer)),
    };

    public static KeyOrder<TSymbol> OfSymbols<TSymbol>(IComparer<TSymbol>? keyComparer) =>
        keyComparer is null || keyComparer.Equals(Default<TSymbol>.Order.Comparer)
            ? Default<TSymbol>.Order
            : new ComparerOrder<TSymbol>(keyComparer);

    /// <summary>A name that only equal text comparers share.</summary>
    public static string NameOf(StringComparer keyComparer) =>
        keyComparer is Alphabet alphabet ? $"Alphabet {alphabet.Letters}"
        : keyComparer.Equals(StringComparer.Ordinal) ? nameof(StringComparer.Ordinal)
        : nameof(StringComparer.OrdinalIgnoreCase);

    private static class Default<TSymbol>
    {
        public static readonly KeyOrder<TSymbol> Order = (KeyOrder<TSymbol>)Choose();

        private static object Choose() =>
            typeof(TSymbol) == typeof(char) ? new OrdinalOrder(Comparer<char>.Default)
            : typeof(TSymbol) == typeof(byte) ? new BitwiseOrder<byte>(Comparer<byte>.Default)
            : new ComparerOrder<TSymbol>(DefaultComparer<TSymbol>.Instance);
    }
}
