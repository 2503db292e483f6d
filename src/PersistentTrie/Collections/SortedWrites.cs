using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>The first few writes to an empty tree, in an array that is kept in order.</summary>
internal sealed class SortedWrites<TKey, TValue>(KeyOrder<TKey> order) : PendingWrites<TKey, TValue>
{
    // A builder that goes on to a hash table has ordered these for nothing, which would show if they were more.
    private const int Capacity = 16;

    private readonly KeyValuePair<TKey, TValue>[] _entries = new KeyValuePair<TKey, TValue>[Capacity];

    private ReadOnlySpan<KeyValuePair<TKey, TValue>> Entries => _entries.AsSpan(0, CountOnceFolded);

    public override Tree<TKey, TValue> Fold()
    {
        var assembler = new Assembler<TKey, TValue>(order, CountOnceFolded);
        foreach ((TKey key, TValue value) in Entries)
            assembler.Add(key, value, order.TagOf(key));
        return assembler.Finish();
    }

    public override Probe Seek(TKey key)
    {
        order.Checked(key);
        int low = 0, high = CountOnceFolded;
        while (low < high)
        {
            int middle = (low + high) >> 1, sign = order.Compare(key, _entries[middle].Key);
            if (sign == 0)
                return new(middle, Hash: 0, IsHeld: true, _entries[middle].Value, IsCrowded: false);
            (low, high) = sign > 0 ? (middle + 1, high) : (low, middle);
        }

        return new(low, Hash: 0, IsHeld: false, default!, IsCrowded: CountOnceFolded + 1 == Capacity);
    }

    public override void Write(in Probe probe, TKey key, TValue value)
    {
        int index = probe.Position;
        key = probe.IsHeld ? _entries[index].Key : order.Admit(key);
        if (!probe.IsHeld)
        {
            for (int i = CountOnceFolded++; i > index; i--)
                _entries[i] = _entries[i - 1];
        }

        _entries[index] = new(key, value);
    }

    public override PendingWrites<TKey, TValue>? Enlarged()
    {
        if (!order.IsHashable)
            return null;

        var table = new HashedWrites<TKey, TValue>(new(order));
        foreach (KeyValuePair<TKey, TValue> entry in Entries)
            table.Add(entry);
        return table;
    }
}
