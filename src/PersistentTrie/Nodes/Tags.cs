using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PersistentTrie.Nodes;

/// <summary>
/// A byte of the hash of each key in a bucket, so that a search seldom reads a key that it does not want.
/// </summary>
/// <remarks>
/// Two vectors of 128 bits are fast on every processor. One of 256 would be a software loop on Arm, and on x86 would
/// stall the runtime's helper that copies references, which uses older instructions.
/// </remarks>
internal readonly record struct Tags(Vector128<byte> Low, Vector128<byte> High)
{
    private const int Half = Node.Capacity / 2;

    public byte this[int index] =>
        Unsafe.Add(ref Unsafe.As<Tags, byte>(ref Unsafe.AsRef(in this)), index & (Node.Capacity - 1));

    public static byte Of(uint hash) => (byte)(hash >> 24);

    /// <summary>Takes the first 32 bytes.</summary>
    public static Tags Read(ReadOnlySpan<byte> bytes) => new(Vector128.Create(bytes), Vector128.Create(bytes[Half..]));

    public void CopyTo(Span<byte> bytes)
    {
        Low.CopyTo(bytes);
        High.CopyTo(bytes[Half..]);
    }

    /// <summary>A bit for each slot below a width that has the tag.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Match(byte tag, int count)
    {
        if (!Vector128.IsHardwareAccelerated)
            return MatchOneByOne(tag, count);

        Vector128<byte> wanted = Vector128.Create(tag);
        uint low = Vector128.Equals(Low, wanted).ExtractMostSignificantBits();
        uint high = Vector128.Equals(High, wanted).ExtractMostSignificantBits();
        return (low | (high << Half)) & (uint)((1UL << count) - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tags Insert(int index, byte tag)
    {
        Vector128<byte> previous = Vector128<byte>.Indices - Vector128<byte>.One;
        Tags movedUp =
            new(Vector128.Shuffle(Low, previous), Vector128.Shuffle(High, previous).WithElement(0, Low[Half - 1]));
        Tags inserted = new(Vector128.Create(tag), Vector128.Create(tag));
        return Blend(this, index, Blend(inserted, index + 1, movedUp));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tags RemoveAt(int index)
    {
        Vector128<byte> next = Vector128<byte>.Indices + Vector128<byte>.One;
        Tags movedDown =
            new(Vector128.Shuffle(Low, next).WithElement(Half - 1, High[0]), Vector128.Shuffle(High, next));
        return Blend(this, index, movedDown);
    }

    /// <summary>The slots before an index from one, and the rest from the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Tags Blend(Tags before, int index, Tags after)
    {
        Vector128<sbyte> low = Vector128<sbyte>.Indices, high = low + Vector128.Create((sbyte)Half);
        Vector128<sbyte> limit = Vector128.Create((sbyte)index);
        return new(
            Vector128.ConditionalSelect(Vector128.LessThan(low, limit).AsByte(), before.Low, after.Low),
            Vector128.ConditionalSelect(Vector128.LessThan(high, limit).AsByte(), before.High, after.High));
    }

    private uint MatchOneByOne(byte tag, int count)
    {
        uint matches = 0;
        for (int i = 0; i < count; i++)
            matches |= (this[i] == tag ? 1u : 0u) << i;
        return matches;
    }
}
