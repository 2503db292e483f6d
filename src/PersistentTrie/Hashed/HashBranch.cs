using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>A node for each value of the next four bits. They are inline, so a level is one object.</summary>
/// <remarks>A branch's depth is the number of bits that led to it.</remarks>
internal sealed record HashBranch : HashNode
{
    public const int Bits = 4, Width = 1 << Bits;

    private readonly Slots _slots;

    public HashBranch(in Slots slots, int count)
        : base(count) => _slots = slots;

    /// <summary>A copy in which a run of slots hold another node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private HashBranch(HashBranch original, int first, int width, HashNode child, int added)
        : base(checked(original.Count + added))
    {
        _slots = original._slots;
        do
            _slots[first++ & (Width - 1)] = child;
        while (--width > 0);
    }

    public ref readonly Slots Children => ref _slots;

    public HashNode this[int slot]
    {
        // Even where a program's first maps were too small to have a branch, so that the JIT took this for cold.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _slots[slot & (Width - 1)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SlotOf(uint hash, int depth) => (int)(hash << depth >> (HashBits - Bits));

    /// <summary>How many slots of a branch at a depth hold a node whose hashes share some bits.</summary>
    public static int WidthOf(int bits, int depth) => Width >> (bits - depth);

    /// <summary>Copies the path to the bucket's range, and puts it in the place of all that was there.</summary>
    /// <param name="root">It must be split at least as finely as the bucket's range.</param>
    /// <param name="hash">Any in that range.</param>
    /// <param name="bucket">The new one.</param>
    /// <param name="added">How many more entries it has than it replaces.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static HashNode Replace(HashNode root, uint hash, HashBucket bucket, int added) =>
        bucket.Bits == 0 ? bucket : Cast.To<HashBranch>(root).With(hash, bucket.Bits, bucket, added);

    /// <summary>Copies the path to a bucket that split, and puts its halves in its place.</summary>
    /// <param name="node">The root, or what the first bits of the hash lead to.</param>
    /// <param name="depth">The number of those bits.</param>
    /// <param name="hash">Any in the range of the first half.</param>
    /// <param name="halves">In either order.</param>
    /// <param name="added">How many more entries they have than they replace.</param>
    public static HashBranch Split(
        HashNode node, int depth, uint hash, (HashBucket Own, HashBucket Buddy) halves, int added)
    {
        Slots slots = node is HashBranch branch ? branch._slots : default;
        Span<HashNode> children = slots;
        int slot = SlotOf(hash, depth);
        if (halves.Own.Bits > depth + Bits)
        {
            children[slot] = Split(children[slot], depth + Bits, hash, halves, added);
        }
        else
        {
            int width = WidthOf(halves.Own.Bits, depth), first = slot & -width;
            children.Slice(first, width).Fill(halves.Own);
            children.Slice(first ^ width, width).Fill(halves.Buddy);
        }

        return new(slots, checked(node.Count + added));
    }

    public bool Equals(HashBranch? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => base.GetHashCode();

    // The hash and the bucket's bits both count from this branch down.
    private HashBranch With(uint rest, int bits, HashBucket bucket, int added)
    {
        int slot = SlotOf(rest, depth: 0), width = 1;
        HashNode child = bucket;
        if (bits > Bits)
            child = Cast.To<HashBranch>(this[slot]).With(rest << Bits, bits - Bits, bucket, added);
        else
            width = WidthOf(bits, depth: 0);
        return new(this, slot & -width, width, child, added);
    }
}

/// <summary>The children of a branch.</summary>
[InlineArray(HashBranch.Width)]
internal struct Slots
{
    private HashNode _first;
}
