using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>
/// Tuples and arrays in their default order. A key's one window is its <see cref="Lead"/>, and keys that tie there are
/// compared whole. Buckets have tags if the parts have a hash to trust.
/// </summary>
internal sealed class CompositeOrder<TKey> : WholeKeyOrder<TKey>
{
    private readonly Composite<TKey> _parts;
    private readonly Ordering<TKey> _ordering;

    public CompositeOrder(Composite<TKey> parts, Ordering<TKey> ordering)
        : base(ordering.Comparer, parts.Comparison)
    {
        (_parts, _ordering) = (parts, ordering);
        IsDefault = AllowsNull = HasWindows = true;
        IsHashable = HasTags = ordering.IsHashable;
    }

    public override uint Hash(TKey key) => Hashing.Finish(_parts.Hash(0, key));

    public override ulong WindowAt(TKey key, int depth, WindowKind kind) =>
        depth == 0 ? _parts.Append(default, key).Bits : 0;

    public override TKey Admit(TKey key)
    {
        _ordering.Admit(key);
        return key;
    }
}
