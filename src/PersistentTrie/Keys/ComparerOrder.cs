using System.Runtime.CompilerServices;
using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>Keys that are single symbols, stored inline, and have nothing but a comparer.</summary>
internal sealed class ComparerOrder<TKey> : KeyOrder<TKey>
{
    private readonly Ordering<TKey> _ordering;

    public ComparerOrder(Ordering<TKey> ordering)
        : base(ordering.Comparer) =>
        (_ordering, IsDefault, IsHashable, AllowsNull) = (ordering, ordering.IsDefault, ordering.IsHashable, true);

    /// <summary>Null is least under any comparer, and is never passed to one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override int Compare(TKey a, TKey b) =>
        a is null || b is null ? (a is null ? 0 : 1) - (b is null ? 0 : 1) : _ordering.Compare(a, b);

    public override uint Hash(TKey key) => (uint)_ordering.Hash(key);

    public override TKey Admit(TKey key)
    {
        _ordering.Admit(key);
        return key;
    }

    public override Place<TKey> Find(Node<TKey> root, TKey key) => Descent<TKey, Probe>.Find(root, new(this, key));

    public override Place<TKey> Seek(Node<TKey> root, TKey key) => Descent<TKey, Probe>.Seek(root, new(this, key));

    private readonly struct Probe(ComparerOrder<TKey> order, TKey key) : IProbe<TKey>
    {
        public bool HasWindows => false;

        public bool HasTags => false;

        public bool CanCount => false;

        public uint Hash() => 0;

        public ulong WindowAt(int depth, WindowKind kind) => 0;

        public bool Matches(TKey stored) => order.Compare(key, stored) == 0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CompareTo(TKey stored, int known) => order.Compare(key, stored);

        public int CommonPrefix(TKey stored) => 0;

        public int CountBelow(ReadOnlySpan<TKey> keys) => 0;
    }
}
