using PersistentTrie.Keys;

namespace PersistentTrie.Prefixes;

/// <summary>The start of a key, not cut out until somebody asks for it.</summary>
internal readonly record struct Prefix<TKey, TSymbol>(TKey Source, int Length)
{
    public ReadOnlySpan<TSymbol> Span => SequenceOrder<TKey, TSymbol>.SymbolsOf(Source)[..Length];

    /// <summary>Whether it is all of the key that it was taken from.</summary>
    public bool IsWhole => Length == SequenceOrder<TKey, TSymbol>.SymbolsOf(Source).Length;

    public TKey ToKey() => IsWhole ? Source : Append([]);

    public TKey Append(ReadOnlySpan<TSymbol> suffix) => SequenceOrder<TKey, TSymbol>.Join(Span, suffix);
}
