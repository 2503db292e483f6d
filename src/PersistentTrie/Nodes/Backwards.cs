using System.Collections;

namespace PersistentTrie.Nodes;

/// <summary>Visits the entries from last to first, on an explicit stack.</summary>
/// <remarks>It is written by hand, since a generated iterator's step is too long to be inlined.</remarks>
internal abstract class Backwards<TKey>(Node<TKey> root) : IEnumerator, IDisposable
{
    private PathStack<TKey> _stack = PathStack<TKey>.AtEnd(root);

    object? IEnumerator.Current => Boxed;

    protected Node<TKey> Bucket { get; private set; } = root;

    protected int Index { get; private set; }

    protected abstract object? Boxed { get; }

    public bool MoveNext() => --Index >= 0 || MoveToPreviousBucket();

    public void Reset() => throw new NotSupportedException();

    public void Dispose()
    {
    }

    private bool MoveToPreviousBucket()
    {
        Index = 0;
        if (!_stack.MovePrevious())
            return false;

        (Bucket, Index, _stack.Slot) = (_stack.Node, _stack.Slot, 0);
        return true;
    }
}

internal sealed class ReversedEntries<TKey, TValue>(Node<TKey> root) : IEnumerable<KeyValuePair<TKey, TValue>>
{
    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => new Enumerator(root);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private sealed class Enumerator(Node<TKey> root) : Backwards<TKey>(root), IEnumerator<KeyValuePair<TKey, TValue>>
    {
        public KeyValuePair<TKey, TValue> Current => Bucket.EntryAt<TValue>(Index);

        protected override object Boxed => Current;
    }
}

internal sealed class ReversedKeys<TKey>(Node<TKey> root) : IEnumerable<TKey>
{
    public IEnumerator<TKey> GetEnumerator() => new Enumerator(root);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private sealed class Enumerator(Node<TKey> root) : Backwards<TKey>(root), IEnumerator<TKey>
    {
        public TKey Current => Bucket.Keys[Index];

        protected override object? Boxed => Current;
    }
}
