using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;
using PersistentTrie.Prefixes;

namespace PersistentTrie.Collections;

/// <summary>
/// What the builder of a tree holds: the latest version, and writes that have not been folded into it yet.
/// </summary>
/// <remarks>
/// Nodes are never edited in place. A run of writes is gathered beside the tree instead, and goes in as one batch when
/// anything needs the version. Reading may fold, but leaves the writes whole, so threads that only read are safe.
/// </remarks>
internal sealed class TreeBuilder<TKey, TValue>(Map<TKey, TValue> start) : BuilderState<TKey, TValue>
{
    // Unless the tree is empty, the first eight writes in a row skip the buffer. A table would not pay for fewer.
    private const int DirectWrites = 8;

    // The comparers are held apart, so a write stores only the root.
    private Map<TKey, TValue> _comparers = start.With(start.Tree.Cleared());
    private Node<TKey> _root = start.Tree.Root;
    private volatile PendingWrites<TKey, TValue>? _pending;
    private int _writes;

    public override int Count => _pending?.CountOnceFolded ?? Tree.Count;

    public override IEqualityComparer<TValue> ValueComparer => _comparers.ValueComparer;

    private Tree<TKey, TValue> Tree => new(_root, _comparers.Tree.Order);

    public override TValue this[TKey key]
    {
        get => TryGetValue(key, out TValue? value) ? value : throw Found.Nothing(key);
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            if (PendingForWrite() is { } pending)
                Gather(pending, key, value, mayReplace: true);
            else
                AcceptWrite(Tree.Set(key, value));
        }
    }

    /// <summary>The entries as they are now.</summary>
    public Map<TKey, TValue> Fold()
    {
        if (_pending is { } pending)
        {
            _root = pending.Fold().Root;
            _pending = null;
        }

        _writes = 0;
        return _comparers.With(Tree);
    }

    /// <summary>
    /// Takes the result of an operation on what <see cref="Fold"/> gave. False if that changed nothing.
    /// </summary>
    public bool Accept(Tree<TKey, TValue> tree)
    {
        if (tree.HasSameRoot(Tree))
            return false;
        _root = tree.Root;
        NoteChange();
        return true;
    }

    public override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        _pending is { } pending ? pending.TryGetValue(key, out value) : Tree.TryGetValueAt(Tree.Find(key), out value);

    /// <summary>A span cannot be sought among the writes, so this folds.</summary>
    public bool TryGetValue<TSymbol>(ReadOnlySpan<TSymbol> key, [MaybeNullWhen(false)] out TValue value)
    {
        Tree<TKey, TValue> tree = Fold().Tree;
        return tree.TryGetValueAt(new SequenceTree<TKey, TSymbol, TValue>(tree).Find(key), out value);
    }

    public override bool Add(TKey key, TValue value) => PendingForWrite() is { } pending
        ? Gather(pending, key, value, mayReplace: false)
        : AcceptWrite(_comparers.With(Tree).Add(key, value));

    public override bool Remove(TKey key) =>
        (_pending is null || TryGetValue(key, out _)) && Accept(Fold().Tree.Remove(key));

    /// <summary>The sequence may be this builder, or read it, so it is read before anything changes.</summary>
    public void AddRange(IEnumerable<KeyValuePair<TKey, TValue>> entries) => Replace(Fold().AddRange(entries));

    public void RemoveRange(IEnumerable<TKey> keys) => Replace(Fold().Tree.RemoveAll(keys));

    public void Clear() => Replace(new(Tree.Order));

    /// <summary>Makes a version the only content, whatever was written meanwhile.</summary>
    public void Replace(Tree<TKey, TValue> tree)
    {
        if (_pending is not null)
            NoteChange();
        _pending = null;
        Accept(tree);
    }

    /// <summary>Takes the entries of <see cref="Fold"/> under other comparers.</summary>
    public void Reorder(Map<TKey, TValue> map)
    {
        if (map.IsSameAs(Fold()))
            return;
        (_comparers, _root) = (map.With(map.Tree.Cleared()), map.Tree.Root);
        NoteChange();
    }

    protected override IEnumerator<KeyValuePair<TKey, TValue>> Walk() => new Preorder<TKey, TValue>(Fold().Tree);

    /// <summary>A new buffer is kept only once it has taken a write, so that a refused one leaves no trace.</summary>
    private PendingWrites<TKey, TValue>? PendingForWrite() =>
        _pending ?? (_root.Count == 0 ? new SortedWrites<TKey, TValue>(Tree.Order) : null);

    private bool AcceptWrite(Tree<TKey, TValue> tree)
    {
        bool changed = Accept(tree);
        if (changed && ++_writes > DirectWrites && tree.Order.IsHashable)
            _pending = new HashedWrites<TKey, TValue>(tree);
        return changed;
    }

    private bool Gather(PendingWrites<TKey, TValue> pending, TKey key, TValue value, bool mayReplace)
    {
        PendingWrites<TKey, TValue>.Probe probe = pending.Seek(key);
        if (probe.IsHeld && !mayReplace)
            _comparers.RefuseConflict(key, probe.Value, value);
        if (probe.IsHeld && Identity.Same(probe.Value, value))
            return false;

        pending.Write(probe, key, value);
        NoteChange();
        _pending ??= pending;
        if (probe.IsCrowded && pending.Enlarged() is { } larger)
            _pending = larger;
        else if (probe.IsCrowded)
            Fold();
        return true;
    }
}
