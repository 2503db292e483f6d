using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>Visits the entries in key order, which is the preorder of the logical trie, on an explicit stack.</summary>
internal struct Preorder<TKey, TValue>(Tree<TKey, TValue> tree) : IEnumerator<KeyValuePair<TKey, TValue>>
{
    private readonly Node<TKey> _root = tree.Root;
    private PathStack<TKey> _stack = new(tree.Root);
    private bool _started;

    // The current bucket is held apart from the stack, so that most steps are one increment and one comparison.
    private TKey[] _keys = [];
    private TValue[] _values = [];
    private int _index;

    // So are the buckets of its parent, which is the lowest node on the stack, so that most buckets are one load.
    private Node<TKey>[]? _siblings;
    private int _nextSibling;

    public readonly KeyValuePair<TKey, TValue> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (_keys is null || (uint)_index >= (uint)_keys.Length)
                ThrowNoCurrent();
            return new(_keys[_index], _values[_index]);
        }
    }

    readonly object IEnumerator.Current => Current;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => ++_index < _keys.Length || MoveToNextBucket();

    public void Reset() => (_stack, _started, _keys, _siblings) = (new(_root), false, [], null);

    public readonly void Dispose()
    {
    }

    [DoesNotReturn]
    private static void ThrowNoCurrent() =>
        throw new InvalidOperationException("The enumerator is before the first entry or after the last.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveToNextBucket()
    {
        Node<TKey>? bucket = _siblings is not null && _nextSibling < _siblings.Length
            ? _siblings[_nextSibling++]
            : MoveToNextParent();
        (_keys, _values) = bucket is null ? ([], []) : (bucket.KeyArray, bucket.AsBucket().Values<TValue>());
        _index = 0;
        return bucket is not null;
    }

    /// <summary>Gives the parent's first bucket, or a root that is a bucket; null past the end.</summary>
    /// <remarks>
    /// It works on a copy of the stack. Once no call gets this struct's address, the JIT keeps the rest in registers.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Node<TKey>? MoveToNextParent()
    {
        PathStack<TKey> stack = _stack;
        (Node<TKey>? bucket, _siblings) = NextBuckets(ref stack, _started);
        (_stack, _started, _nextSibling) = (stack, true, 1);
        return bucket;
    }

    private static (Node<TKey>? First, Node<TKey>[]? All) NextBuckets(ref PathStack<TKey> stack, bool started)
    {
        if (!(started ? stack.MovePastNode() : stack.MoveToEntry()))
            return default;
        if (stack.Top == 0)
            return (stack.Node, null);

        stack.Climb();
        return (stack.Subtree, stack.Node.AsBranch().Children);
    }
}
