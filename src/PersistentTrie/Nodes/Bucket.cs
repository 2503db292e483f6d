using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>
/// Up to 32 entries, with whole keys in order. So a scan builds no key, and any bucket is a valid map.
/// </summary>
internal record Bucket<TKey> : Node<TKey>
{
    public Bucket(TKey[] keys, Array values)
        : this(keys, values, isTagged: false)
    {
    }

    protected Bucket(TKey[] keys, Array values, bool isTagged)
        : base(keys, values, keys.Length, height: 0) => IsTagged = isTagged;

    public bool IsTagged { get; }

    /// <summary>Only if <see cref="IsTagged"/>.</summary>
    public ref readonly Tags Tags => ref Cast.To<TaggedBucket<TKey>>(this).OwnTags;

    /// <summary>Takes ownership of the arrays. The tags are 32 bytes or more, or none.</summary>
    public static Bucket<TKey> Of(TKey[] keys, Array values, ReadOnlySpan<byte> tags) =>
        tags.IsEmpty ? new Bucket<TKey>(keys, values) : new TaggedBucket<TKey>(keys, values, Tags.Read(tags));

    /// <summary>The entries in a range of what two buckets would be, one after the other.</summary>
    public static Bucket<TKey> Join<TValue>(Bucket<TKey> first, Bucket<TKey> second, int start, int end)
    {
        Span<byte> tags = stackalloc byte[3 * Node.Capacity];
        if (first.IsTagged)
        {
            first.Tags.CopyTo(tags);
            second.Tags.CopyTo(tags[first.Width..]);
        }

        return Of(
            Arrays.Join(first.Keys, second.Keys, start, end),
            NoValue.Shared<TValue>()
                ?? Arrays.Join<TValue>(first.Values<TValue>(), second.Values<TValue>(), start, end),
            first.IsTagged ? tags[start..] : []);
    }

    public byte TagAt(int index) => IsTagged ? Tags[index] : default;

    public TValue[] Values<TValue>() => Cast.To<TValue[]>(Items);

    public Bucket<TKey> Slice<TValue>(int start, int end) => Join<TValue>(this, this, start, end);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal sealed override Bucket<TKey> WithItems(Array items) =>
        IsTagged ? new TaggedBucket<TKey>(KeyArray, items, Tags) : new Bucket<TKey>(KeyArray, items);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Array ValuesWith<TValue>(int index, TValue value) =>
        NoValue.Shared<TValue>() ?? Arrays.Insert(Values<TValue>(), index, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Array ValuesWithout<TValue>(int index) =>
        NoValue.Shared<TValue>() ?? Arrays.RemoveAt(Values<TValue>(), index);

    /// <summary>The bucket must have room. The values are those of the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bucket<TKey> Insert(int index, TKey key, byte tag, Array values)
    {
        TKey[] keys = Arrays.Insert(KeyArray, index, key);
        return IsTagged
            ? new TaggedBucket<TKey>(keys, values, Tags.Insert(index, tag))
            : new Bucket<TKey>(keys, values);
    }

    /// <summary>The values are those of the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bucket<TKey> RemoveAt(int index, Array values)
    {
        TKey[] keys = Arrays.RemoveAt(KeyArray, index);
        return IsTagged ? new TaggedBucket<TKey>(keys, values, Tags.RemoveAt(index)) : new Bucket<TKey>(keys, values);
    }
}

/// <summary>A bucket of keys that are dear to compare and cheap to hash. Other keys are spared the 32 bytes.</summary>
internal sealed record TaggedBucket<TKey> : Bucket<TKey>
{
    private readonly Tags _tags;

    /// <remarks>It copies the tags by halves. For the whole, the JIT would use a register of 256 bits.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TaggedBucket(TKey[] keys, Array values, Tags tags)
        : base(keys, values, isTagged: true) => _tags = new(tags.Low, tags.High);

    public ref readonly Tags OwnTags => ref _tags;
}
