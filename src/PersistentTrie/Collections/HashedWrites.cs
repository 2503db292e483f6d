using System.Numerics;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>Any number of writes to a tree, in a hash table. The keys must have a hash to trust.</summary>
internal sealed class HashedWrites<TKey, TValue> : PendingWrites<TKey, TValue>
{
    private const int FirstCapacity = 64;

    // Chance makes no run of full cells this long, so the keys must have been chosen to collide.
    private const int LongestRun = 256;

    private readonly Tree<TKey, TValue> _tree;

    // In the order written, which is how the fold takes them.
    private KeyValuePair<TKey, TValue>[] _entries = new KeyValuePair<TKey, TValue>[FirstCapacity];
    private int _count;

    // Open addressing, never more than half full.
    private Cell[] _cells = new Cell[2 * FirstCapacity];

    public HashedWrites(Tree<TKey, TValue> tree)
    {
        // Joining a few entries to a large batch would cost a pass over the batch, so they become part of it.
        _tree = tree.Count <= FirstCapacity / 2 ? tree.Cleared() : tree;
        CountOnceFolded = _tree.Count;
        for (var walk = new Preorder<TKey, TValue>(tree); _tree.Count == 0 && walk.MoveNext();)
            Add(walk.Current);
    }

    public void Add(KeyValuePair<TKey, TValue> entry) => Write(Seek(entry.Key), entry.Key, entry.Value);

    public override Tree<TKey, TValue> Fold() => _tree.SetAll(_entries.AsSpan(0, _count));

    public override Probe Seek(TKey key)
    {
        KeyOrder<TKey> order = _tree.Order;
        uint hash = order.Hash(order.Checked(key));
        int cell = Home(hash), run = 0;
        for (; !_cells[cell].IsFree; cell = Next(cell), run++)
        {
            if (_cells[cell].Hash == hash && order.Compare(_entries[_cells[cell].Index].Key, key) == 0)
                return new(cell, hash, IsHeld: true, _entries[_cells[cell].Index].Value, IsCrowded: false);
        }

        TValue? value = default;
        bool isHeld = _tree.Count > 0 && _tree.TryGetValueAt(_tree.Find(key), out value);
        return new(cell, hash, isHeld, value!, IsCrowded: run > LongestRun);
    }

    public override void Write(in Probe probe, TKey key, TValue value)
    {
        ref Cell cell = ref _cells[probe.Position];
        if (!cell.IsFree)
        {
            _entries[cell.Index] = new(_entries[cell.Index].Key, value);
            return;
        }

        _entries[_count] = new(_tree.Order.Admit(key), value);
        CountOnceFolded = checked(CountOnceFolded + (probe.IsHeld ? 0 : 1));
        cell = new(probe.Hash, Number: ++_count);
        if (_count == _entries.Length)
            Grow();
    }

    /// <summary>By the hash's high bits, which are its best.</summary>
    private int Home(uint hash) => (int)(hash >> BitOperations.LeadingZeroCount((uint)_cells.Length - 1));

    private int Next(int cell) => (cell + 1) & (_cells.Length - 1);

    private void Grow()
    {
        Array.Resize(ref _entries, 2 * _entries.Length);
        Cell[] old = _cells;
        _cells = new Cell[2 * old.Length];
        foreach (Cell moved in old)
        {
            if (moved.IsFree)
                continue;
            int cell = Home(moved.Hash);
            while (!_cells[cell].IsFree)
                cell = Next(cell);
            _cells[cell] = moved;
        }
    }

    /// <summary>An entry's hash and number. Numbers start from 1, so that a blank cell is free.</summary>
    private readonly record struct Cell(uint Hash, int Number)
    {
        public bool IsFree => Number == 0;

        public int Index => Number - 1;
    }
}
