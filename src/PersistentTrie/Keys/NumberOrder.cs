using System.Runtime.CompilerServices;
using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>
/// Keys that have a <see cref="NumberImage{T}"/>, in their default order. That is a key's one window.
/// </summary>
internal sealed class NumberOrder<TKey> : KeyOrder<TKey>
{
    public NumberOrder()
        : base(Comparer<TKey>.Default) => IsDefault = IsHashable = HasWindows = true;

    public override int Compare(TKey a, TKey b) => new Probe(a).Compare([], b, known: 0);

    public override uint Hash(TKey key) => Hashing.Finish(NumberImage<TKey>.Of(key));

    public override ulong WindowAt(TKey key, int depth, WindowKind kind) => depth == 0 ? NumberImage<TKey>.Of(key) : 0;

    // Inlined into a caller's loop, the searches that take no branch would be compiled to branches.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public override Place<TKey> Find(Node<TKey> root, TKey key) =>
        Descent<TKey, NoValue, Probe>.Find(root, new(key), []);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public override Place<TKey> Seek(Node<TKey> root, TKey key) =>
        Descent<TKey, NoValue, Probe>.Seek(root, new(key), []);

    /// <summary>It holds all of the key, so no symbols are passed beside it.</summary>
    private readonly struct Probe(TKey number) : IProbe<TKey, NoValue>
    {
        private readonly ulong _image = NumberImage<TKey>.Of(number);

        public bool HasWindows => true;

        public bool HasTags => false;

        public bool CanCount => true;

        public uint Hash(ReadOnlySpan<NoValue> key) => 0;

        public ulong WindowAt(ReadOnlySpan<NoValue> key, int depth, WindowKind kind) => _image;

        public bool Matches(ReadOnlySpan<NoValue> key, TKey stored) => _image == NumberImage<TKey>.Of(stored);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Compare(ReadOnlySpan<NoValue> key, TKey stored, int known)
        {
            ulong other = NumberImage<TKey>.Of(stored);
            return (_image > other ? 1 : 0) - (_image < other ? 1 : 0);
        }

        public int CommonPrefix(ReadOnlySpan<NoValue> key, TKey stored) => 0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CountBelow(ReadOnlySpan<TKey> keys) => NumberSearch<TKey>.CountBelow(keys, _image);
    }
}
