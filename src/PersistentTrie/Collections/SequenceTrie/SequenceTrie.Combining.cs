using System.Collections;

namespace PersistentTrie;

// Operations on two tries: union, intersection, difference and equality.
public sealed partial class SequenceTrie<TSymbol, TValue> : IEquatable<SequenceTrie<TSymbol, TValue>>, IStructuralEquatable
{
    /// <summary>The entries of both; where both have a key, the right value wins. O(d·k).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public static SequenceTrie<TSymbol, TValue> operator +(
        SequenceTrie<TSymbol, TValue> left, SequenceTrie<TSymbol, TValue> right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        return left.Union(right);
    }

    /// <summary>Whether both are null, or have equal comparers, keys and values. O(d·k).</summary>
    public static bool operator ==(SequenceTrie<TSymbol, TValue>? left, SequenceTrie<TSymbol, TValue>? right) =>
        left?.Equals(right) ?? right is null;

    /// <summary>Whether they differ in a comparer, a key or a value, or just one is null. O(d·k).</summary>
    public static bool operator !=(SequenceTrie<TSymbol, TValue>? left, SequenceTrie<TSymbol, TValue>? right) => !(left == right);

    /// <summary>The entries of both; where both have a key, the other's value wins. O(d·k).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public SequenceTrie<TSymbol, TValue> Union(SequenceTrie<TSymbol, TValue> other) => With(Tree.Union(TreeOf(other)));

    /// <summary>
    /// The entries of both. The callback gets each key that both have, shared or not, with this value and then the
    /// other's. O(d·k), plus a call for each such key.
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public SequenceTrie<TSymbol, TValue> Union(
        SequenceTrie<TSymbol, TValue> other, Func<ImmutableArray<TSymbol>, TValue, TValue, TValue> combine) =>
        With(Tree.Union(TreeOf(other), Resolver(combine)));

    /// <summary>This version's entries whose keys the other has too. O(d·k).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public SequenceTrie<TSymbol, TValue> Intersect<TOther>(SequenceTrie<TSymbol, TOther> other) =>
        With(Tree.Intersect(TreeOf(other)));

    /// <summary>
    /// The keys that both have, each with what the callback makes of this value and the other's. O(d·k), plus a call
    /// for each.
    /// </summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public SequenceTrie<TSymbol, TValue> Intersect(
        SequenceTrie<TSymbol, TValue> other, Func<ImmutableArray<TSymbol>, TValue, TValue, TValue> combine) =>
        With(Tree.Intersect(TreeOf(other), Resolver(combine)));

    /// <summary>This version's entries whose keys the other lacks. O(d·k).</summary>
    /// <exception cref="ArgumentException">The key comparers differ.</exception>
    public SequenceTrie<TSymbol, TValue> Except<TOther>(SequenceTrie<TSymbol, TOther> other) => With(Tree.Except(TreeOf(other)));

    /// <summary>Whether the comparers, keys and values are equal, whatever edits led to each. O(d·k).</summary>
    public bool Equals(SequenceTrie<TSymbol, TValue>? other) => Equals(other, ValueComparer);

    /// <inheritdoc cref="Equals(SequenceTrie{TSymbol, TValue})"/>
    public override bool Equals(object? obj) => Equals(obj as SequenceTrie<TSymbol, TValue>);

    /// <summary>The same for equal tries. It is not cached: O(n·k).</summary>
    public override int GetHashCode() => Tree.ContentHash(ValueComparer);

    bool IStructuralEquatable.Equals(object? other, IEqualityComparer comparer) =>
        Equals(other as SequenceTrie<TSymbol, TValue>, Content.Structural(ValueComparer, comparer));

    int IStructuralEquatable.GetHashCode(IEqualityComparer comparer) => Tree.ContentHash(Content.Structural(ValueComparer, comparer));

    private static Tree<TSymbol, TOther> TreeOf<TOther>(SequenceTrie<TSymbol, TOther> other) =>
        other?.Tree ?? throw new ArgumentNullException(nameof(other));

    private static Resolver<TSymbol, TValue, TValue> Resolver(Func<ImmutableArray<TSymbol>, TValue, TValue, TValue> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return (key, held, incoming) => combine(key.Symbols, held, incoming);
    }

    private bool Equals(SequenceTrie<TSymbol, TValue>? other, IEqualityComparer<TValue> values) =>
        other is not null && ValueComparer.Equals(other.ValueComparer) && Tree.HasSameContent(other.Tree, values);
}
