using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;
using PersistentTrie.Prefixes;

namespace PersistentTrie.Collections;

/// <summary>What each builder holds: the latest version, and writes that have not been folded into it yet.</summary>
/// <remarks>
/// Nodes are never edited in place. A long run of writes is gathered in a hash table instead, and goes in as one batch
/// when anything needs the version. Reading may fold, but leaves the table whole, so threads that only read are safe.
/// </remarks>
internal sealed class Draft<TKey, TValue>(Map<TKey, TValue> start)
{
    // So many writes in a row go straight to the tree. A table would not pay for fewer.
    private const int DirectWrites = 8;

    private Map<TKey, TValue> _map = start;
    private volatile PendingWrites<TKey, TValue>? _pending;
    private int _writes;

    /// <summary>It changes whenever the entries do.</summary>
    public int Version { get; private set; }

    /// <summary>The public collection that holds just these entries, if one was made. A change lets go of it.</summary>
    public object? Snapshot { get; set; }

    public int Count => _pending?.CountOnceFolded ?? _map.Tree.Count;

    public ICollection<TKey> Keys => new ReadOnlyView<TKey, TValue, TKey>(this, entry => entry.Key, key => TryGetValue(key, out _));

    public ICollection<TValue> Values =>
        new ReadOnlyView<TKey, TValue, TValue>(this, entry => entry.Value, value => Fold().ContainsValue(value));

    public TValue this[TKey key]
    {
        get => TryGetValue(key, out TValue? value) ? value : throw Found.Nothing(key);
        set => Write(key, value, mayReplace: true);
    }

    /// <summary>The entries as they are now.</summary>
    public Map<TKey, TValue> Fold()
    {
        if (_pending is { } pending)
        {
            _map = _map.With(pending.Fold());
            _pending = null;
        }

        _writes = 0;
        return _map;
    }

    /// <summary>Takes the result of an operation on what <see cref="Fold"/> gave. False if that changed nothing.</summary>
    public bool Accept(Tree<TKey, TValue> tree)
    {
        if (tree.HasSameRoot(_map.Tree))
            return false;
        _map = _map.With(tree);
        NoteChange();
        return true;
    }

    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        _pending is { } pending ? pending.TryGetValue(key, out value) : _map.Tree.TryGetValueAt(_map.Tree.Find(key), out value);

    /// <summary>A span cannot be sought in the table, so this folds.</summary>
    public bool TryGetValue<TSymbol>(ReadOnlySpan<TSymbol> key, [MaybeNullWhen(false)] out TValue value)
    {
        Tree<TKey, TValue> tree = Fold().Tree;
        return tree.TryGetValueAt(new SequenceTree<TKey, TSymbol, TValue>(tree).Find(key), out value);
    }

    public bool Contains(KeyValuePair<TKey, TValue> entry) =>
        TryGetValue(entry.Key, out TValue? held) && _map.ValueComparer.AreEqual(held, entry.Value);

    /// <summary>False if it changed nothing.</summary>
    public bool Add(TKey key, TValue value) => Write(key, value, mayReplace: false);

    public bool Remove(TKey key) => (_pending is null || TryGetValue(key, out _)) && Accept(Fold().Tree.Remove(key));

    /// <summary>The sequence may be this builder, or read it, so it is read before anything changes.</summary>
    public void AddRange(IEnumerable<KeyValuePair<TKey, TValue>> entries) => Replace(Fold().AddRange(entries));

    public void RemoveRange(IEnumerable<TKey> keys) => Replace(Fold().Tree.RemoveAll(keys));

    public void Clear() => Replace(new(_map.Tree.Order));

    /// <summary>Makes a version the only content, whatever was written meanwhile.</summary>
    public void Replace(Tree<TKey, TValue> tree)
    {
        if (_pending is not null)
            NoteChange();
        _pending = null;
        Accept(tree);
    }

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() =>
        new GuardedEnumerator<TKey, TValue, KeyValuePair<TKey, TValue>>(this, entry => entry);

    private void NoteChange() => (Version, Snapshot) = (Version + 1, null);

    private bool Write(TKey key, TValue value, bool mayReplace)
    {
        PendingWrites<TKey, TValue>? pending = _pending;
        if (pending is null)
        {
            bool changed = Accept(mayReplace ? _map.Tree.Set(key, value) : _map.Add(key, value));
            if (changed && ++_writes > DirectWrites && _map.Tree.Order.IsHashable)
                _pending = new(_map.Tree);
            return changed;
        }

        PendingWrites<TKey, TValue>.Spot spot = pending.Seek(key);
        if (spot.IsHeld && !mayReplace)
            _map.RefuseConflict(key, spot.Value, value);
        if (spot.IsHeld && Identity.Same(spot.Value, value))
            return false;

        pending.Write(spot, key, value);
        NoteChange();
        if (spot.IsCrowded)
            Fold();
        return true;
    }
}
