using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>A sorted run of entries: a <see cref="Bucket{TKey}"/>, or a <see cref="Branch{TKey}"/> of nodes.</summary>
/// <remarks>
/// <para>
/// A node knows nothing of what is above it, and its arrays are never written once it is made. So any node is a valid
/// root, and any number of versions may hold it. The invariants, which the tests check by number:
/// </para>
/// <list type="number">
/// <item>Keys ascend strictly, within a bucket and from each child to the next.</item>
/// <item>
/// A node is at most <see cref="Node.Capacity"/> wide. Below the root it is at least <see cref="Node.Minimum"/> wide,
/// and a branch at the root has two children or more.
/// </item>
/// <item>A bucket's height is 0, and every child of a branch is exactly one lower than the branch.</item>
/// <item>A node's count is the number of entries under it.</item>
/// <item>A bucket has a value for each key. If its order has tags, so has it: the top byte of each key's hash.</item>
/// <item>All the keys under a branch agree up to its depth.</item>
/// <item>
/// A branch's keys are the very objects that are its children's first keys, so it keeps no removed key alive.
/// </item>
/// <item>No key's windows are below the separator before its child, or above the one after it.</item>
/// </list>
/// <para>
/// Nodes are not generic in the value, so that an order can search them through one plain virtual call.
/// <see cref="Tree{TKey, TValue}"/> remembers the type.
/// </para>
/// </remarks>
internal abstract record Node<TKey>
{
    private readonly byte _height, _width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Node(TKey[] keys, Array items, int count, int height) =>
        (KeyArray, Items, Count, _height, _width) = (keys, items, count, (byte)height, (byte)keys.Length);

    /// <summary>The entries under this node.</summary>
    public int Count { get; }

    /// <summary>The levels of branches from here down.</summary>
    public int Height => _height;

    /// <summary>The entries of a bucket, or the children of a branch.</summary>
    public int Width => _width;

    public bool IsBucket => _height == 0;

    /// <summary>The key of each entry, or the first key of each child.</summary>
    public ReadOnlySpan<TKey> Keys => KeyArray;

    public TKey FirstKey => KeyArray[0];

    public TKey LastKey
    {
        get
        {
            Node<TKey> node = this;
            while (!node.IsBucket)
                node = node.ChildAt(node.Width - 1);
            return node.KeyArray[^1];
        }
    }

    internal TKey[] KeyArray { get; }

    /// <summary>Values or children. Being apart from the keys, they are all that an update copies.</summary>
    internal Array Items { get; }

    public Node<TKey> ChildAt(int slot) => Cast.To<Node<TKey>[]>(Items)[slot];

    public TValue ValueAt<TValue>(int index) => Cast.To<TValue[]>(Items)[index];

    public KeyValuePair<TKey, TValue> EntryAt<TValue>(int index) => new(KeyArray[index], ValueAt<TValue>(index));

    /// <summary>The entries under the items before a slot.</summary>
    public int CountBefore(int slot)
    {
        if (IsBucket)
            return slot;

        int count = 0;
        for (int i = 0; i < slot; i++)
            count += ChildAt(i).Count;
        return count;
    }

    /// <summary>The child that holds the entry of a rank, and the entries under the children before it.</summary>
    public (int Slot, int Before) ChildOfRank(int rank)
    {
        Debug.Assert(rank >= 0 && rank < Count, "The node holds the rank.");
        int slot = 0, before = 0;
        for (; rank - before >= ChildAt(slot).Count; slot++)
            before += ChildAt(slot).Count;
        return (slot, before);
    }

    /// <summary>A bucket of some of this one's entries.</summary>
    public Node<TKey> SliceOfBucket<TValue>(int start, int end) => AsBucket().Slice<TValue>(start, end);

    /// <summary>
    /// A node with the same keys, and with other values or children. It takes ownership of the array.
    /// </summary>
    internal abstract Node<TKey> WithItems(Array items);

    internal Bucket<TKey> AsBucket() => Cast.To<Bucket<TKey>>(this);

    internal Branch<TKey> AsBranch() => Cast.To<Branch<TKey>>(this);
}

/// <summary>The sizes of nodes.</summary>
internal static class Node
{
    /// <summary>As many as there are bits in a mask of tags.</summary>
    public const int Capacity = 1 << BitsPerSlot;

    public const int BitsPerSlot = 5;

    /// <summary>
    /// Well under half the capacity, so that adding and removing a key do not split and merge by turns.
    /// </summary>
    public const int Minimum = 12;

    /// <summary>How full a bulk build leaves a node. Packed tight, every insert would split one.</summary>
    public const int Fill = 28;

    /// <summary>A root of height h has at least 2 × 12^h entries, so one higher would overflow its count.</summary>
    public const int MaxHeight = 8;
}
