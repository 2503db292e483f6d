using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>Finds the order behind a user's comparer. Null is the default.</summary>
internal static class Orders
{
    public static SequenceOrder<string, char> OfText(StringComparer? keyComparer) => keyComparer switch
    {
        Alphabet alphabet => alphabet.Order,
        null => OrdinalOrder.Instance,
        _ when StringComparer.IsWellKnownOrdinalComparer(keyComparer, out bool ignoreCase) =>
            ignoreCase ? IgnoreCaseOrder.Instance : OrdinalOrder.Instance,
        _ => throw new ArgumentException(
            $"{keyComparer.GetType().Name} does not order keys by prefix, one character at a time, as a trie must. "
                + "Use StringComparer.Ordinal, StringComparer.OrdinalIgnoreCase or an Alphabet, or else a TrieMap.",
            nameof(keyComparer)),
    };

    public static KeyOrder<ImmutableArray<TSymbol>> OfSequences<TSymbol>(IComparer<TSymbol>? symbolComparer)
    {
        var symbols = new Ordering<TSymbol>(symbolComparer);
        return symbols.IsDefault ? DefaultOfSequences<TSymbol>.Order : new SymbolComparerOrder<TSymbol>(symbols);
    }

    public static KeyOrder<TKey> OfWholeKeys<TKey>(IComparer<TKey>? keyComparer)
    {
        var keys = new Ordering<TKey>(keyComparer);
        return keys.IsDefault ? DefaultOfWholeKeys<TKey>.Order : new ComparerOrder<TKey>(keys);
    }

    /// <summary>A name that only equal text comparers share.</summary>
    public static string NameOf(StringComparer keyComparer) =>
        keyComparer is Alphabet alphabet ? $"Alphabet {alphabet.Letters}"
        : keyComparer.Equals(StringComparer.Ordinal) ? nameof(StringComparer.Ordinal)
        : nameof(StringComparer.OrdinalIgnoreCase);

    private static class DefaultOfSequences<TSymbol>
    {
        public static readonly KeyOrder<ImmutableArray<TSymbol>> Order = (KeyOrder<ImmutableArray<TSymbol>>)Choose();

        private static object Choose()
        {
            if (typeof(TSymbol) == typeof(char))
                return new BitwiseOrder<ImmutableArray<char>, char>(Comparer<char>.Default) { IsDefault = true };
            if (typeof(TSymbol) == typeof(byte))
                return new BitwiseOrder<ImmutableArray<byte>, byte>(Comparer<byte>.Default) { IsDefault = true };
            return new SymbolComparerOrder<TSymbol>(new(null));
        }
    }

    private static class DefaultOfWholeKeys<TKey>
    {
        public static readonly KeyOrder<TKey> Order =
            OrdinalOrder.WithNull as KeyOrder<TKey>
            ?? (NumberImage<TKey>.Exists ? new NumberOrder<TKey>()
                : Composite<TKey>.Instance is { } parts ? new CompositeOrder<TKey>(parts, new(null))
                : new ComparerOrder<TKey>(new(null)));
    }
}
