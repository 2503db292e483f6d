using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>Writes to a tree, held beside it in a hash table until they are folded in at once.</summary>
internal sealed class PendingWrites<TKey, TValue>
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

    public PendingWrites(Tree<TKey, TValue> tree)
    {
        // Joining a few entries to a large batch would cost a pass over the batch, so they become part of it.
        _tree = tree.Count <= FirstCapacity / 2 ? tree.Cleared() : tree;
        CountOnceFolded = _tree.Count;
        for (var walk = new Preorder<TKey, TValue>(tree); _tree.Count == 0 && walk.MoveNext();)
            Write(Seek(walk.Current.Key), walk.Current.Key, walk.Current.Value);
    }

    public int CountOnceFolded { get; private set; }

    public Tree<TKey, TValue> Fold() => _tree.SetAll(_entries.AsSpan(0, _count));

    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        Probe probe = Seek(key);
        value = probe.Value;
        return probe.IsHeld;
    }

    public Probe Seek(TKey key)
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

    /// <summary>The probe must be the one that <see cref="Seek"/> has just given for the key.</summary>
    /// <exception cref="ArgumentException">The key may not be stored.</exception>
    public void Write(in Probe probe, TKey key, TValue value)
    {
        ref Cell cell = ref _cells[probe.Cell];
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

    /// <summary>What is known of a key.</summary>
    /// <param name="Cell">The one that has the key, or else the one that it would take.</param>
    /// <param name="Hash">The key's.</param>
    /// <param name="IsHeld">Whether the table or the tree has it.</param>
    /// <param name="Value">Its latest, if it is held.</param>
    /// <param name="IsCrowded">Whether the table is too slow to go on with.</param>
    public readonly record struct Probe(int Cell, uint Hash, bool IsHeld, TValue Value, bool IsCrowded);

    /// <summary>An entry's hash and number. Numbers start from 1, so that a blank cell is free.</summary>
    private readonly record struct Cell(uint Hash, int Number)
    {
        public bool IsFree => Number == 0;

        public int Index => Number - 1;
    }
}
