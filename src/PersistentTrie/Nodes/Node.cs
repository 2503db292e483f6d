using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>
/// A sorted run of entries: a <see cref="Bucket{TSymbol, TValue}"/>, or a <see cref="Branch{TSymbol, TValue}"/> of
/// nodes.
/// </summary>
/// <remarks>
/// A node knows nothing of what is above it, and its arrays are never written once it is made. So any node is a valid
/// root, and any number of versions may hold it. The invariants, which the tests check by number:
/// <list type="number">
/// <item>Keys ascend strictly, within a bucket and from each child to the next.</item>
/// <item>A node is at most <see cref="Node.Capacity"/> wide. Below the root it is at least <see cref="Node.Minimum"/> wide,
/// and a branch at the root has two children or more.</item>
/// <item>A bucket's height is 0, and every child of a branch is exactly one lower than the branch.</item>
/// <item>A node's count is the number of entries under it.</item>
/// <item>A bucket has a value for each key, and each tag is the top byte of its key's hash.</item>
/// <item>A branch's depth is the length of the prefix that all its keys share.</item>
/// <item>Each bound is the very object that is its child's first key, so a branch keeps no removed key alive.</item>
/// <item>The columns spell every bound but the first, from the branch's depth on, and hold 0 past a bound's end.</item>
/// </list>
/// </remarks>
/// <param name="Count">The entries under this node.</param>
/// <param name="Height">The levels of branches from here down.</param>
internal abstract record Node<TSymbol, TValue>(int Count, int Height)
{
    public bool IsBucket => Height == 0;

    /// <summary>The entries of a bucket, or the children of a branch.</summary>
    public int Width => IsBucket ? Count : AsBranch().Children.Length;

    /// <summary>The first key of each entry or child.</summary>
    public Key<TSymbol>[] Firsts => IsBucket ? AsBucket().Keys : AsBranch().Bounds;

    // The height tells the kind. A type test would cost a runtime lookup wherever TValue is a reference type.
    public Bucket<TSymbol, TValue> AsBucket() => Unsafe.As<Bucket<TSymbol, TValue>>(this);

    public Branch<TSymbol, TValue> AsBranch() => Unsafe.As<Branch<TSymbol, TValue>>(this);

    public Node<TSymbol, TValue> ChildAt(int slot) => AsBranch().Children[slot].Node;

    public Key<TSymbol> FirstKey() => Firsts[0];

    public Key<TSymbol> LastKey()
    {
        Node<TSymbol, TValue> node = this;
        while (!node.IsBucket)
            node = node.AsBranch().Children[^1].Node;
        return node.AsBucket().Keys[^1];
    }
}

/// <summary>The sizes of nodes.</summary>
internal static class Node
{
    /// <summary>As many as there are tags in one vector.</summary>
    public const int Capacity = 32;

    /// <summary>Well under half the capacity, so that adding and removing one key does not split and merge by turns.</summary>
    public const int Minimum = 12;

    /// <summary>How full a bulk build leaves a node. Packed tight, every insert would split one.</summary>
    public const int Fill = 28;

    /// <summary>
    /// A root of height h has at least 2 × 12^h entries, so one higher than this would overflow an <see cref="int"/>.
    /// </summary>
    public const int MaxHeight = 8;
}
