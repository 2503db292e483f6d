using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>
/// The entries whose hashes start with some bits: a <see cref="HashBucket"/>, or a <see cref="HashBranch"/> of nodes.
/// </summary>
/// <remarks>
/// <para>
/// A full bucket bursts, as in a burst trie (Heinz, Zobel and Williams, 2002), but by one bit at a time, as in
/// extendible hashing (Fagin and others, 1979). So several slots of a branch may hold one bucket, and buckets that grow
/// stay about half full or better. The invariants, which the tests check by number:
/// </para>
/// <list type="number">
/// <item>A node's count is the number of entries under it. No two keys are equal.</item>
/// <item>
/// A bucket's hashes agree in its first <c>Bits</c> bits. It is in just those slots of one branch that these bits lead
/// to, or is the root and has none.
/// </item>
/// <item>Hashes ascend within a bucket, and a tag is the eight bits that follow the bucket's own.</item>
/// <item>A bucket holds at most 16 entries, unless all 32 bits are its own.</item>
/// <item>Any range of hashes that is split holds more than eight entries.</item>
/// </list>
/// <para>
/// Nodes are not generic, so that a descent looks up no type. <see cref="HashTrie{TKey, TValue}"/> remembers the types.
/// </para>
/// </remarks>
/// <param name="Count">The entries under this node.</param>
internal abstract record HashNode(int Count)
{
    public const int HashBits = 32;

    /// <summary>Descends from here.</summary>
    /// <param name="rest">A hash, shifted up past the bits that led to this node.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashBucket BucketAt(uint rest)
    {
        HashNode node = this;
        for (; node.GetType() == typeof(HashBranch); rest <<= HashBranch.Bits)
            node = Cast.To<HashBranch>(node)[HashBranch.SlotOf(rest, depth: 0)];
        return Cast.To<HashBucket>(node);
    }

    /// <summary>What covers one of the 16 parts of this node's range. A bucket covers them all.</summary>
    public HashNode Covering(int slot) => this is HashBranch branch ? branch[slot] : this;

    /// <summary>How many bits its hashes share, as a child of a branch at a depth.</summary>
    public int BitsBelow(int depth) => this is HashBucket bucket ? bucket.Bits : depth + HashBranch.Bits;

    // A node is compared by identity: its shape depends on the edits that led to it.
    public virtual bool Equals(HashNode? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);
}
