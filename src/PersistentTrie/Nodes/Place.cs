using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>Where a descent ended: at a key's entry, or in the gap where the key belongs.</summary>
/// <remarks>
/// It is two words, so that it is passed in registers. A larger struct is written to the stack by fields and read back
/// as a vector, which stalls the processor on every edit.
/// </remarks>
internal readonly struct Place<TKey>
{
    private const int TagShift = 8, SlotsShift = 16;
    private const ulong IndexMask = 63, Held = 64, Outside = 128;

    private readonly ulong _bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Place(Node<TKey> bucket, int index, Slots slots, bool isHeld, byte tag = 0, bool isOutside = false)
    {
        Bucket = bucket;
        _bits = (uint)index | (isHeld ? Held : 0) | (isOutside ? Outside : 0)
            | ((ulong)tag << TagShift) | (slots.Bits << SlotsShift);
    }

    /// <summary>The node that it reached.</summary>
    public Node<TKey> Bucket { get; }

    /// <summary>In the bucket. A gap may be past the last entry.</summary>
    public int Index => (int)(_bits & IndexMask);

    public Slots Slots => new(_bits >> SlotsShift);

    /// <summary>Whether the key is stored.</summary>
    public bool IsHeld => (_bits & Held) != 0;

    /// <summary>The key's tag, if the descent computed it.</summary>
    public byte Tag => (byte)(_bits >> TagShift);

    /// <summary>Whether the key lacks the prefix that the keys of some branch on the path share.</summary>
    public bool IsOutside => (_bits & Outside) != 0;

    public TKey Key => Bucket.KeyArray[Index];

    /// <summary>The gap just before the entry. A gap is its own.</summary>
    public Place<TKey> GapBefore => new(Bucket, Index, Slots, isHeld: false);

    /// <summary>The gap just after the entry. A gap is its own.</summary>
    public Place<TKey> GapAfter => new(Bucket, IsHeld ? Index + 1 : Index, Slots, isHeld: false);

    /// <summary>The item taken from the node of a height.</summary>
    public int SlotAt(int height) => height == 0 ? Index : Slots.At(height);

    /// <summary>The number of entries before this place.</summary>
    public int Rank(Node<TKey> root)
    {
        int rank = Index;
        for (Node<TKey> node = root; !node.IsBucket; node = node.ChildAt(SlotAt(node.Height)))
            rank += node.CountBefore(SlotAt(node.Height));
        return rank;
    }
}

/// <summary>
/// The child that a descent took from each branch, in five bits each, with the lowest branch's lowest.
/// </summary>
internal readonly record struct Slots(ulong Bits)
{
    public Slots Then(int slot) => new((Bits << Node.BitsPerSlot) | (uint)slot);

    public int At(int height) => (int)(Bits >> (Node.BitsPerSlot * (height - 1))) & (Node.Capacity - 1);
}
