using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie;

/// <summary>
/// The members of <see cref="WeightedTrie{TLabel}"/> for paths that are not spans, such as a leaf's own.
/// </summary>
/// <remarks>As instance overloads they would break type inference in F#.</remarks>
public static class WeightedTrieExtensions
{
    /// <inheritdoc cref="WeightedTrie{TLabel}.TryGetSubtrie"/>
    public static bool TryGetSubtrie<TLabel>(
        this WeightedTrie<TLabel> trie,
        IEnumerable<TLabel> path,
        [MaybeNullWhen(false)] out WeightedTrie<TLabel> subtrie) =>
        NotNull(trie).TryGetSubtrie(NotNull(path).ToArray().AsSpan(), out subtrie);

    /// <inheritdoc cref="WeightedTrie{TLabel}.SetAt"/>
    public static WeightedTrie<TLabel> SetAt<TLabel>(
        this WeightedTrie<TLabel> trie, IEnumerable<TLabel> path, WeightedTrie<TLabel> subtrie) =>
        NotNull(trie).SetAt(NotNull(path).ToArray().AsSpan(), subtrie);
}
