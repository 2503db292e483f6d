using PersistentTrie.Algorithms;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>Many edits at once. They are sorted by hash, so that each node that they reach is copied once.</summary>
internal ref struct HashBatch<TKey, TValue>
{
    // Up to this many entries are sorted on the call stack.
    private const int Few = 32;

    private readonly ReadOnlySpan<KeyValuePair<TKey, TValue>> _entries;
    private readonly KeyEquality<TKey> _keys;

    // Null to erase the keys.
    private readonly EntryResolver<TKey, TValue>? _resolve;

    // What one bucket becomes, before it is split into as many as that takes.
    private KeyValuePair<TKey, TValue>[] _merged = [];
    private uint[] _hashes = [];
    private int _count;

    private HashBatch(
        ReadOnlySpan<KeyValuePair<TKey, TValue>> entries, KeyEquality<TKey> keys, EntryResolver<TKey, TValue>? resolve)
    {
        _entries = entries;
        (_keys, _resolve) = (keys, resolve);
    }

    /// <summary>The entries of each key go through the resolver in the order given, after any that is held.</summary>
    public static HashTrie<TKey, TValue> Put(
        HashTrie<TKey, TValue> trie,
        ReadOnlySpan<KeyValuePair<TKey, TValue>> entries,
        EntryResolver<TKey, TValue> resolve) => entries is [var only]
        ? trie.Put(only, resolve)
        : trie.With(new HashBatch<TKey, TValue>(entries, trie.Comparers, resolve).ApplyTo(trie.Root));

    /// <summary>Only the keys of the entries count.</summary>
    public static HashTrie<TKey, TValue> Erase(
        HashTrie<TKey, TValue> trie, ReadOnlySpan<KeyValuePair<TKey, TValue>> entries) => entries is [var only]
        ? trie.RemoveAt(trie.Find(only.Key))
        : trie.With(new HashBatch<TKey, TValue>(entries, trie.Comparers, resolve: null).ApplyTo(trie.Root));

    private HashNode ApplyTo(HashNode root)
    {
        int count = _entries.Length, borrowed = count <= Few ? 0 : count;
        if (count == 0)
            return root;

        using Workspace<SortItem> sorted = new(borrowed), spare = new(borrowed);
        Span<SortItem> few = stackalloc SortItem[2 * (count - borrowed)];
        Span<SortItem> edits = count <= Few ? few[..count] : sorted.Span;
        bool isSorted = true;
        for (int i = 0; i < count; i++)
        {
            edits[i] = new() { Window = _keys.Hash(_entries[i].Key), Index = i };
            isSorted &= i == 0 || edits[i - 1].Window <= edits[i].Window;
        }

        if (!isSorted)
            NumberSort.ByWindow(edits, count <= Few ? few[count..] : spare.Span, varying: uint.MaxValue);
        Apply(new(ref root), bits: 0, edits);
        return root;
    }

    /// <summary>Edits the node that some slots hold, whose hashes share some bits.</summary>
    private void Apply(scoped Span<HashNode> slots, int bits, scoped ReadOnlySpan<SortItem> edits)
    {
        if (slots[0] is HashBranch branch)
            slots[0] = Apply(branch, depth: bits, edits);
        else if (Merge((HashBucket)slots[0], edits))
            Fill(slots, bits, 0, _count);
    }

    private HashNode Apply(HashBranch branch, int depth, scoped ReadOnlySpan<SortItem> edits)
    {
        Slots slots = branch.Children;
        bool isChanged = false;
        while (!edits.IsEmpty)
        {
            int slot = HashBranch.SlotOf((uint)edits[0].Window, depth);
            int bits = slots[slot].BitsBelow(depth), width = HashBranch.WidthOf(bits, depth), first = slot & -width;
            int run = 1;
            while (run < edits.Length && HashBranch.SlotOf((uint)edits[run].Window, depth) < first + width)
                run++;

            Apply(slots[first..(first + width)], bits, edits[..run]);
            isChanged |= !ReferenceEquals(slots[slot], branch[slot]);
            edits = edits[run..];
        }

        return isChanged ? Buckets<TKey, TValue>.Close(ref slots, depth) : branch;
    }

    /// <summary>Merges the edits with a bucket's entries; false if they change nothing.</summary>
    private bool Merge(HashBucket bucket, scoped ReadOnlySpan<SortItem> edits)
    {
        Entries<TKey, TValue> held = Buckets<TKey, TValue>.EntriesOf(bucket);
        Reserve(held.Length + (_resolve is null ? 0 : edits.Length));

        // Past the last entry the hash is one that no key has.
        int next = 0;
        ulong nextHash = HashAt(held, next);
        foreach (SortItem edit in edits)
        {
            for (; nextHash <= edit.Window; nextHash = HashAt(held, ++next))
                Append((uint)nextHash, held[next]);
            Edit((uint)edit.Window, _entries[edit.Index]);
        }

        for (; next < held.Length; nextHash = HashAt(held, ++next))
            Append((uint)nextHash, held[next]);

        bool isSame = _count == held.Length;
        for (int i = 0; isSame && i < _count; i++)
            isSame = HashComparers<TKey, TValue>.AreIdentical(held[i], _merged[i]);
        return !isSame;
    }

    private readonly ulong HashAt(Entries<TKey, TValue> held, int index) =>
        index < held.Length ? _keys.Hash(held.KeyAt(index)) : ulong.MaxValue;

    private void Reserve(int count)
    {
        _count = 0;
        if (count > _merged.Length)
        {
            int length = Math.Max(count, 2 * _merged.Length);
            (_merged, _hashes) = (new KeyValuePair<TKey, TValue>[length], new uint[length]);
        }
    }

    private void Append(uint hash, KeyValuePair<TKey, TValue> entry)
    {
        (_hashes[_count], _merged[_count]) = (hash, entry);
        _count++;
    }

    /// <summary>The entries with this hash, if there are any, are the last that were merged.</summary>
    private void Edit(uint hash, KeyValuePair<TKey, TValue> entry)
    {
        for (int i = _count - 1; i >= 0 && _hashes[i] == hash; i--)
        {
            if (!_keys.AreSame(_merged[i].Key, entry.Key))
                continue;

            if (_resolve is null)
                Array.Copy(_merged, i + 1, _merged, i, --_count - i);
            else
                _merged[i] = _resolve(_merged[i], entry);
            return;
        }

        if (_resolve is null)
            return;

        Append(hash, entry);
        for (int i = _count - 1; i > 0 && _hashes[i - 1] == hash; i--)
        {
            if (!_keys.Precedes(hash, entry.Key, hash, _merged[i - 1].Key))
                break;
            (_merged[i - 1], _merged[i]) = (entry, _merged[i - 1]);
        }
    }

    /// <summary>Fills the slots of a range of hashes with the merged entries that lie in it.</summary>
    private readonly void Fill(scoped Span<HashNode> slots, int bits, int start, int end)
    {
        if (end - start <= HashBucket.Capacity || bits == HashNode.HashBits)
        {
            slots.Fill(BucketOf(bits, start, end));
        }
        else if (slots.Length == 1)
        {
            Slots children = default;
            Fill(children, bits, start, end);
            slots[0] = new HashBranch(children, end - start);
        }
        else
        {
            uint bit = HashBucket.BitAfter(bits), firstUpper = (_hashes[start] | bit) & ~(bit - 1);
            int middle = FirstAtOrAbove(firstUpper, start, end), half = slots.Length / 2;
            Fill(slots[..half], bits + 1, start, middle);
            Fill(slots[half..], bits + 1, middle, end);
        }
    }

    private readonly int FirstAtOrAbove(uint hash, int start, int end)
    {
        while (start < end)
        {
            int middle = start + ((end - start) / 2);
            (start, end) = _hashes[middle] < hash ? (middle + 1, end) : (start, middle);
        }

        return start;
    }

    private readonly HashBucket BucketOf(int bits, int start, int end)
    {
        Span<byte> tags = stackalloc byte[HashBucket.Capacity];
        for (int i = 0; i < Math.Min(end - start, tags.Length); i++)
            tags[i] = HashBucket.TagOf(_hashes[start + i], bits);
        return Buckets<TKey, TValue>.Of(_merged.AsSpan(start..end), bits, tags);
    }
}
