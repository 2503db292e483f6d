using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>Keys that are single symbols, stored inline, and have nothing but a comparer.</summary>
internal sealed class ComparerOrder<TKey> : WholeKeyOrder<TKey>
{
    private readonly Ordering<TKey> _ordering;

    public ComparerOrder(Ordering<TKey> ordering)
        : base(ordering.Comparer, NullFirst(ordering)) =>
        (_ordering, IsDefault, IsHashable, AllowsNull) = (ordering, ordering.IsDefault, ordering.IsHashable, true);

    public override uint Hash(TKey key) => Hashing.Finish((uint)_ordering.Hash(key));

    public override TKey Admit(TKey key)
    {
        _ordering.Admit(key);
        return key;
    }

    /// <summary>Null is least under any comparer, and is never passed to one.</summary>
    private static KeyComparison<TKey> NullFirst(Ordering<TKey> ordering) => (in a, in b) =>
        a is null || b is null ? (a is null ? 0 : 1) - (b is null ? 0 : 1) : ordering.Compare(a, b);
}
