using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>Where a search ended: the key's bucket, and its index there, or -1.</summary>
internal readonly record struct HashPlace(HashBucket Bucket, uint Hash, int Index)
{
    public bool IsHeld => Index >= 0;
}

/// <summary>One version of a hashed map or set, and the reads and edits of one entry.</summary>
/// <remarks>An algorithm that changes nothing returns the root that it was given.</remarks>
internal readonly record struct HashTrie<TKey, TValue>(HashNode Root, HashComparers<TKey, TValue> Comparers)
{
    public static HashTrie<TKey, TValue> Empty =>
        new(Buckets<TKey, TValue>.Empty(0), HashComparers<TKey, TValue>.Default);

    public int Count => Root.Count;

    /// <summary>Whether it has no entries and the default comparers, so that the one empty instance serves.</summary>
    public bool IsBlank => Count == 0 && Comparers == HashComparers<TKey, TValue>.Default;

    /// <summary>The place must hold an entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static KeyValuePair<TKey, TValue> EntryAt(HashPlace place) =>
        Buckets<TKey, TValue>.EntriesOf(place.Bucket)[place.Index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryGetValueAt(HashPlace place, [MaybeNullWhen(false)] out TValue value)
    {
        value = place.IsHeld ? EntryAt(place).Value : default;
        return place.IsHeld;
    }

    /// <summary>Whether an operation changed nothing, so that the collection returns itself.</summary>
    public bool IsSameAs(HashTrie<TKey, TValue> other) =>
        ReferenceEquals(Root, other.Root) && Comparers == other.Comparers;

    public HashTrie<TKey, TValue> Cleared() => With(Buckets<TKey, TValue>.Empty(0));

    public HashTrie<TKey, TValue> With(HashNode root) => new(root, Comparers);

    /// <remarks>
    /// For a plain value, the first tag that matches nearly always settles it. That path makes no call, so the caller's
    /// loop keeps its variables in registers.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashPlace Find(TKey key)
    {
        if (!typeof(TKey).IsValueType)
            return Search(key);

        if (Comparers.IsPlainValue)
        {
            uint hash = KeyEquality<TKey>.HashOfPlainValue(key);
            HashBucket bucket = Root.BucketAt(hash);
            Entries<TKey, TValue> entries = Buckets<TKey, TValue>.EntriesOf(bucket);
            int index = BitOperations.TrailingZeroCount(bucket.Match(hash));
            if ((uint)index >= (uint)entries.Length)
                return new(bucket, hash, -1);
            if (EqualityComparer<TKey>.Default.Equals(entries.KeyAt(index), key))
                return new(bucket, hash, index);
        }

        // Field by field, or the JIT keeps every path's result in memory.
        HashPlace place = SearchApart(this, key);
        return new(place.Bucket, place.Hash, place.Index);
    }

    public KeyValuePair<TKey, TValue>? Lookup(TKey key) => Find(key) is { IsHeld: true } place ? EntryAt(place) : null;

    /// <summary>Stores an entry, by the rule of <see cref="HashComparers{TKey, TValue}.Overwrite"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashTrie<TKey, TValue> Set(KeyValuePair<TKey, TValue> entry)
    {
        HashPlace place = Find(entry.Key);
        return place.IsHeld ? ReplaceAt(place, Comparers.Overwrite(EntryAt(place), entry)) : InsertAt(place, entry);
    }

    /// <summary>Stores an entry; or, if the key is held, what the resolver picks.</summary>
    public HashTrie<TKey, TValue> Put(KeyValuePair<TKey, TValue> entry, EntryResolver<TKey, TValue> resolve)
    {
        HashPlace place = Find(entry.Key);
        return place.IsHeld ? ReplaceAt(place, resolve(EntryAt(place), entry)) : InsertAt(place, entry);
    }

    /// <summary>Leaves a key that is held as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashTrie<TKey, TValue> Insert(KeyValuePair<TKey, TValue> entry)
    {
        HashPlace place = Find(entry.Key);
        return place.IsHeld ? this : InsertAt(place, entry);
    }

    /// <summary>The place must hold an equal key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashTrie<TKey, TValue> ReplaceAt(HashPlace place, KeyValuePair<TKey, TValue> entry)
    {
        if (HashComparers<TKey, TValue>.AreIdentical(EntryAt(place), entry))
            return this;

        HashBucket bucket = Buckets<TKey, TValue>.Replace(place.Bucket, place.Index, entry);
        return With(HashBranch.Replace(Root, place.Hash, bucket, added: 0));
    }

    /// <summary>The place must be where <see cref="Find"/> missed the key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashTrie<TKey, TValue> InsertAt(HashPlace place, KeyValuePair<TKey, TValue> entry)
    {
        if (place.Bucket.IsFull)
            return With(SplitAndInsert(Root, Comparers, place.Bucket, place.Hash, entry));

        HashBucket bucket = Buckets<TKey, TValue>.Insert(place.Bucket, place.Hash, entry, Comparers);
        return With(HashBranch.Replace(Root, place.Hash, bucket, added: 1));
    }

    /// <summary>Changes nothing if the place holds no entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashTrie<TKey, TValue> RemoveAt(HashPlace place)
    {
        if (!place.IsHeld)
            return this;

        HashBucket bucket = Buckets<TKey, TValue>.RemoveAt(place.Bucket, place.Index);
        if (bucket.Bits > 0 && bucket.Count <= HashBucket.MergeAt)
            bucket = MergeWithBuddies(Root, bucket, place.Hash);
        return With(HashBranch.Replace(Root, place.Hash, bucket, added: -1));
    }

    public IEnumerable<KeyValuePair<TKey, TValue>> Entries()
    {
        for (var walk = new HashPreorder<TKey, TValue>(Root); walk.MoveNext();)
            yield return walk.Current;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static HashPlace SearchApart(HashTrie<TKey, TValue> trie, TKey key) => trie.Search(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private HashPlace Search(TKey key)
    {
        uint hash = Comparers.Hash(key);
        HashBucket bucket = Root.BucketAt(hash);
        return new(bucket, hash, Buckets<TKey, TValue>.IndexOf(bucket, hash, key, Comparers));
    }

    private static HashBranch SplitAndInsert(
        HashNode root, KeyEquality<TKey> keys, HashBucket full, uint hash, KeyValuePair<TKey, TValue> entry)
    {
        (HashBucket own, HashBucket buddy) = Buckets<TKey, TValue>.Split(full, hash, keys);
        while (own.IsFull)
        {
            root = HashBranch.Split(root, depth: 0, hash, (own, buddy), added: 0);
            (own, buddy) = Buckets<TKey, TValue>.Split(own, hash, keys);
        }

        own = Buckets<TKey, TValue>.Insert(own, hash, entry, keys);
        return HashBranch.Split(root, depth: 0, hash, (own, buddy), added: 1);
    }

    private static HashBucket MergeWithBuddies(HashNode root, HashBucket bucket, uint hash)
    {
        while (bucket.Bits > 0)
        {
            uint bit = HashBucket.BitAfter(bucket.Bits - 1);
            HashBucket buddy = root.BucketAt(hash ^ bit);
            if (!bucket.MergesWith(buddy))
                break;

            bucket = (hash & bit) == 0
                ? Buckets<TKey, TValue>.Merge(bucket, buddy)
                : Buckets<TKey, TValue>.Merge(buddy, bucket);
        }

        return bucket;
    }
}
