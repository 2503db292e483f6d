using System.Runtime.CompilerServices;
using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>
/// Tuples and arrays in their default order. A key's one window is its <see cref="Lead"/>, and keys that tie there are
/// compared whole. Buckets have tags if the parts have a hash to trust.
/// </summary>
internal sealed class CompositeOrder<TKey> : KeyOrder<TKey>
{
    private readonly Composite<TKey> _parts;
    private readonly Ordering<TKey> _ordering;

    public CompositeOrder(Composite<TKey> parts, Ordering<TKey> ordering)
        : base(ordering.Comparer)
    {
        (_parts, _ordering) = (parts, ordering);
        IsDefault = AllowsNull = HasWindows = true;
        IsHashable = HasTags = ordering.IsHashable;
    }

    public override int Compare(TKey a, TKey b) => _parts.CompareParts(a, b);

    public override uint Hash(TKey key) => Hashing.Finish(_parts.Hash(0, key));

    public override ulong WindowAt(TKey key, int depth, WindowKind kind) =>
        depth == 0 ? _parts.Append(default, key).Bits : 0;

    public override TKey Admit(TKey key)
    {
        _ordering.Admit(key);
        return key;
    }

    public override Place<TKey> Find(Node<TKey> root, TKey key) =>
        Descent<TKey, Probe>.Find(root, new(this, root, key));

    public override Place<TKey> Seek(Node<TKey> root, TKey key) =>
        Descent<TKey, Probe>.Seek(root, new(this, root, key));

    private readonly struct Probe(CompositeOrder<TKey> order, Node<TKey> root, TKey key) : IProbe<TKey>
    {
        // Only a branch asks for it.
        private readonly ulong _lead = root.IsBucket ? 0 : order.WindowAt(key, depth: 0, WindowKind.Wide);

        public bool HasWindows => true;

        public bool HasTags => order.HasTags;

        public bool CanCount => false;

        public uint Hash() => order.Hash(key);

        public ulong WindowAt(int depth, WindowKind kind) => _lead;

        public bool Matches(TKey stored) => order._parts.CompareParts(key, stored) == 0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CompareTo(TKey stored, int known) => order._parts.CompareParts(key, stored);

        public int CommonPrefix(TKey stored) => 0;

        public int CountBelow(ReadOnlySpan<TKey> keys) => 0;
    }
}
