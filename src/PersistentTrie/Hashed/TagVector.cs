using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>Searches and edits a bucket's tags at once. They ascend, and any past the count mean nothing.</summary>
internal static class TagVector
{
    extension(Vector128<byte> tags)
    {
        /// <summary>A bit for each place that has the tag, past the count too.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public uint Match(byte tag) => Vector128.Equals(tags, Vector128.Create(tag)).ExtractMostSignificantBits();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Holds(byte tag, int count) => BitOperations.TrailingZeroCount(tags.Match(tag)) < count;

        /// <summary>The number of lower tags. They come first.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CountBelow(byte tag, int count)
        {
            uint lower = Vector128.LessThan(tags, Vector128.Create(tag)).ExtractMostSignificantBits();
            return Math.Min(BitOperations.TrailingZeroCount(~lower), count);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector128<byte> Insert(int index, byte tag)
        {
            Vector128<byte> lanes = Vector128<byte>.Indices, place = Vector128.Create((byte)index);

            // A true lane is all ones, which is -1.
            Vector128<byte> opened = Vector128.Shuffle(tags, lanes + Vector128.GreaterThan(lanes, place));
            return Vector128.ConditionalSelect(Vector128.Equals(lanes, place), Vector128.Create(tag), opened);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector128<byte> RemoveAt(int index)
        {
            Vector128<byte> lanes = Vector128<byte>.Indices;
            return Vector128.Shuffle(tags, lanes - Vector128.GreaterThanOrEqual(lanes, Vector128.Create((byte)index)));
        }
    }
}
