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

    public void Reset() => (_stack, _started, _keys) = (new(_root), false, []);

    public readonly void Dispose()
    {
    }

    [DoesNotReturn]
    private static void ThrowNoCurrent() =>
        throw new InvalidOperationException("The enumerator is before the first entry or after the last.");

    /// <summary>
    /// It works on a copy of the stack. Once no call gets this struct's address, the JIT keeps the rest in registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveToNextBucket()
    {
        PathStack<TKey> stack = _stack;
        Node<TKey>? bucket = NextBucket(ref stack, _started);
        (_stack, _started, _index) = (stack, true, 0);
        (_keys, _values) = bucket is null ? ([], []) : (bucket.KeyArray, bucket.AsBucket().Values<TValue>());
        return bucket is not null;
    }

    private static Node<TKey>? NextBucket(ref PathStack<TKey> stack, bool started) =>
        (started ? stack.MovePastNode() : stack.MoveToEntry()) ? stack.Node : null;
}
