using System.Runtime.Intrinsics;

namespace PersistentTrie.Nodes;

/// <summary>Up to 32 entries, with whole keys in order.</summary>
/// <param name="Keys">The keys as they were given, so that a scan builds none.</param>
/// <param name="Values">An array apart from the keys, so that an update copies only this one and a set needs none.</param>
/// <param name="Tags">A byte of each key's hash, so that a lookup seldom reads a key that it does not want.</param>
internal sealed record Bucket<TSymbol, TValue>(Key<TSymbol>[] Keys, TValue[] Values, Vector256<byte> Tags)
    : Node<TSymbol, TValue>(Keys.Length, 0)
{
    public static readonly Bucket<TSymbol, TValue> Empty = new([], NoValue.Shared<TValue>() ?? [], default);

    /// <summary>Copies the keys and values, and takes the first 32 tags.</summary>
    public static Bucket<TSymbol, TValue> Of(
        ReadOnlySpan<Key<TSymbol>> keys, ReadOnlySpan<TValue> values, ReadOnlySpan<byte> tags) =>
        new(keys.ToArray(), NoValue.Shared<TValue>() ?? values.ToArray(), Vector256.Create(tags));

    /// <summary>A bit for each entry that has the tag.</summary>
    public uint Candidates(byte tag) =>
        Vector256.Equals(Tags, Vector256.Create(tag)).ExtractMostSignificantBits() & (uint)((1UL << Count) - 1);

    public TResult[] Select<TResult>(Func<Key<TSymbol>, TValue, TResult> selector)
    {
        var results = new TResult[Count];
        for (int i = 0; i < results.Length; i++)
            results[i] = selector(Keys[i], Values[i]);
        return results;
    }

    public Bucket<TSymbol, TValue> WithValue(int index, TValue value) =>
        this with { Values = Arrays.Replace(Values, index, value) };

    /// <summary>The bucket must have room.</summary>
    public Bucket<TSymbol, TValue> Insert(int index, Key<TSymbol> key, TValue value, byte tag)
    {
        Vector256<byte> slots = Vector256<byte>.Indices, at = Vector256.Create((byte)index);

        // A true comparison is -1 in each lane, so the slots after the index read from the one before them.
        Vector256<byte> moved = Vector256.Shuffle(Tags, slots + Vector256.GreaterThan(slots, at));
        return new(
            Arrays.Insert(Keys, index, key),
            NoValue.Shared<TValue>() ?? Arrays.Insert(Values, index, value),
            Vector256.ConditionalSelect(Vector256.Equals(slots, at), Vector256.Create(tag), moved));
    }

    public Bucket<TSymbol, TValue> RemoveAt(int index)
    {
        Vector256<byte> slots = Vector256<byte>.Indices;
        return new(
            Arrays.RemoveAt(Keys, index),
            NoValue.Shared<TValue>() ?? Arrays.RemoveAt(Values, index),
            Vector256.Shuffle(Tags, slots - Vector256.GreaterThanOrEqual(slots, Vector256.Create((byte)index))));
    }

    public Bucket<TSymbol, TValue> Slice(int start, int end) => new(
        Keys[start..end],
        NoValue.Shared<TValue>() ?? Values[start..end],
        Vector256.Shuffle(Tags, Vector256<byte>.Indices + Vector256.Create((byte)start)));
}

/// <summary>What buckets of every type have in common.</summary>
internal static class Bucket
{
    public static byte Tag(uint hash) => (byte)(hash >> 24);
}
