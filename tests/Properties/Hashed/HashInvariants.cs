using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie.Tests;

/// <summary>Checks what <see cref="HashNode"/> promises, by number, and notes the shapes that it met.</summary>
internal static class HashInvariants
{
    [Flags]
    public enum Shapes
    {
        None = 0,
        BucketInSeveralSlots = 1,
        BranchInBranch = 2,
        EmptyBucket = 4,
        Overflow = 8,
        DeepestBranch = 16,
    }

    public static Shapes AssertHold<TKey, TValue>(HashTrie<TKey, TValue> trie)
    {
        Shapes shapes = Shapes.None;
        Visit(trie.Root, bits: 0, start: 0);
        return shapes;

        void Visit(HashNode node, int bits, ulong start)
        {
            if (node is HashBranch branch)
            {
                Require(bits % 4 == 0 && bits < 32, 2);
                shapes |= (bits > 0 ? Shapes.BranchInBranch : 0) | (bits == 28 ? Shapes.DeepestBranch : 0);
                Require(VisitSlots(branch, 0, 16, bits, start) == branch.Count, 1);
                return;
            }

            var bucket = (HashBucket)node;
            Entries<TKey, TValue> entries = Buckets<TKey, TValue>.EntriesOf(bucket);
            Require(entries.Length == bucket.Count, 1);
            Require(bucket.Bits == bits, 2);
            Require(bucket.Count <= 16 || bits == 32, 4);
            shapes |= bucket.Count > 16 ? Shapes.Overflow : 0;
            shapes |= bucket.Count == 0 && bits > 0 ? Shapes.EmptyBucket : 0;
            ulong previous = start;
            for (int i = 0; i < entries.Length; i++)
            {
                ulong hash = trie.Comparers.Hash(entries.KeyAt(i));
                Require(hash >> (32 - bits) == start >> (32 - bits), 2);
                Require(hash >= previous && (i >= 16 || bucket.Tags[i] == (byte)(hash << bits >> 24)), 3);
                Require(trie.Find(entries.KeyAt(i)).Index == i, 1);
                previous = hash;
            }
        }

        int VisitSlots(HashBranch branch, int first, int width, int bits, ulong start)
        {
            if (width == 1 || (width < 16 && branch[first] is HashBucket bucket && bucket.Bits == bits))
            {
                for (int slot = first; slot < first + width; slot++)
                    Require(ReferenceEquals(branch[slot], branch[first]), 2);
                shapes |= width > 1 ? Shapes.BucketInSeveralSlots : 0;
                Visit(branch[first], bits, start);
                return branch[first].Count;
            }

            int half = width / 2, count = VisitSlots(branch, first, half, bits + 1, start)
                + VisitSlots(branch, first + half, half, bits + 1, start + (1UL << (31 - bits)));
            Require(count > 8, 5);
            return count;
        }
    }

    private static void Require(bool holds, int invariant)
    {
        if (!holds)
            Assert.Fail($"Invariant {invariant} of the hash trie is broken.");
    }
}
