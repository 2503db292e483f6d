namespace PersistentTrie;

/// <summary>An immutable index that folds the entries under any prefix without visiting them.</summary>
/// <typeparam name="TValue">The type of the trie's values.</typeparam>
/// <typeparam name="TSummary">What the entries fold to.</typeparam>
public sealed class TrieSummary<TValue, TSummary>
{
    private readonly MirrorIndex<TValue, TSummary> _index;
    private readonly TSummary _identity;
    private readonly Func<TSummary, TSummary, TSummary> _combine;

    internal TrieSummary(MirrorIndex<TValue, TSummary> index, TSummary identity, Func<TSummary, TSummary, TSummary> combine) =>
        (_index, _identity, _combine) = (index, identity, combine);

    /// <summary>The version that this describes. O(1).</summary>
    public Trie<TValue> Trie => _index.Trie;

    /// <summary>The entries under a prefix, combined in key order; the identity if there are none. O(k + log n).</summary>
    /// <exception cref="ArgumentNullException">The prefix is null.</exception>
    public TSummary Of(string prefix) => OfSpan(Key.NotNull(prefix));

    /// <summary>The same index for another version, recomputed only where that differs. O(d·k).</summary>
    /// <exception cref="ArgumentNullException">The version is null.</exception>
    public TrieSummary<TValue, TSummary> For(Trie<TValue> version) =>
        ReferenceEquals(version, Trie) ? this : new(_index.For(version), _identity, _combine);

    internal TSummary OfSpan(ReadOnlySpan<char> prefix) =>
        _index.Cover(prefix).SelectMany(run => run.Mirror.Items.Take(run.From..run.To)).Aggregate(_identity, _combine);
}
