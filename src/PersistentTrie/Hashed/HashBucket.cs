using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>A few entries in the order of their hashes, with a tag for each, so that a search reads one key.</summary>
internal sealed record HashBucket : HashNode
{
    public const int Capacity = 16;

    /// <summary>Two halves of a range become one bucket when they hold no more than this.</summary>
    /// <remarks>It is well below the capacity, so that edits at the boundary do not split and merge by turns.</remarks>
    public const int MergeAt = 8;

    /// <summary>Takes ownership of the array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashBucket(Array entries, int count, int bits, Vector128<byte> tags)
        : base(count) => (Entries, Bits, Tags) = (entries, bits, tags);

    /// <summary>Only <see cref="Buckets{TKey, TValue}"/> knows what type of array it is.</summary>
    public Array Entries { get; }

    /// <summary>How many leading bits its range of hashes fixes.</summary>
    public int Bits { get; }

    /// <summary>Those past the count mean nothing.</summary>
    public Vector128<byte> Tags { get; }

    /// <summary>Whether it must split before it takes another entry.</summary>
    public bool IsFull => Count == Capacity && Bits < HashBits;

    /// <summary>The shift is 64 bits wide, since one of 32 bits by 32 would shift by nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte TagOf(uint hash, int bits) => (byte)((ulong)hash << bits >> (HashBits - 8));

    /// <summary>The bit of a hash that tells the two halves of a range apart.</summary>
    public static uint BitAfter(int bits) => 1u << (HashBits - 1 - bits);

    /// <summary>A bit for each of the first 16 places that has the hash's tag, past the count too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Match(uint hash) => Tags.Match(TagOf(hash, Bits));

    public byte TagAt(int index) => Tags[index & (Capacity - 1)];

    /// <summary>Whether this and a node that is the other half of its range should be one bucket.</summary>
    public bool MergesWith(HashNode buddy) =>
        Count + buddy.Count <= MergeAt && buddy is HashBucket bucket && bucket.Bits == Bits;

    public bool Equals(HashBucket? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => base.GetHashCode();
}
