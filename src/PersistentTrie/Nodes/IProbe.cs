namespace PersistentTrie.Nodes;

/// <summary>A key that is being sought, in any form, with its order.</summary>
/// <remarks>
/// Probes are structs, so the JIT compiles the descent anew for each, with these members inlined.
/// </remarks>
internal interface IProbe<TKey>
{
    /// <inheritdoc cref="KeyOrder{TKey}.HasWindows"/>
    bool HasWindows { get; }

    /// <inheritdoc cref="KeyOrder{TKey}.HasTags"/>
    bool HasTags { get; }

    /// <summary>Whether a comparison is so cheap that counting the lower keys beats bisecting them.</summary>
    bool CanCount { get; }

    uint Hash();

    ulong WindowAt(int depth, WindowKind kind);

    bool Matches(TKey stored);

    /// <summary>The order of this key and a stored one, if they agree on the first <c>known</c> symbols.</summary>
    int CompareTo(TKey stored, int known);

    int CommonPrefix(TKey stored);

    /// <summary>How many of a node's keys are below this one. Only if <see cref="CanCount"/>.</summary>
    int CountBelow(ReadOnlySpan<TKey> keys);
}
