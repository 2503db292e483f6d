namespace PersistentTrie.Nodes;

/// <summary>How the symbols of a key that is being sought are compared with what the nodes hold.</summary>
/// <remarks>
/// Probes are structs, so the JIT compiles the descent anew for each, with these members inlined. The symbols are
/// passed beside a probe, since on .NET 8 a struct that holds a span cannot be a type argument.
/// </remarks>
internal interface IProbe<TKey, TSymbol>
{
    /// <inheritdoc cref="KeyOrder{TKey}.HasWindows"/>
    bool HasWindows { get; }

    /// <inheritdoc cref="KeyOrder{TKey}.HasTags"/>
    bool HasTags { get; }

    /// <summary>Whether a comparison is so cheap that counting the lower keys beats bisecting them.</summary>
    bool CanCount { get; }

    uint Hash(ReadOnlySpan<TSymbol> key);

    ulong WindowAt(ReadOnlySpan<TSymbol> key, int depth, WindowKind kind);

    bool Matches(ReadOnlySpan<TSymbol> key, TKey stored);

    /// <summary>The order of the key and a stored one, if they agree on the first <c>known</c> symbols.</summary>
    int Compare(ReadOnlySpan<TSymbol> key, TKey stored, int known);

    int CommonPrefix(ReadOnlySpan<TSymbol> key, TKey stored);

    /// <summary>How many of a node's keys are below the sought one. Only if <see cref="CanCount"/>.</summary>
    int CountBelow(ReadOnlySpan<TKey> keys);
}
