using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Algorithms;

/// <summary>Visits the entries in key order, which is the preorder of the logical trie, on an explicit stack.</summary>
internal struct Preorder<TSymbol, TValue>(Node<TSymbol, TValue> root)
{
    private Position<TSymbol, TValue> _stack = new(root);
    private bool _started;

    // The current bucket is held apart from the stack, so that most steps are one increment and one comparison.
    private Key<TSymbol>[] _keys = [];
    private TValue[] _values = [];
    private int _index;

    public readonly Entry<TSymbol, TValue> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)_index >= (uint)_keys.Length)
                ThrowNoCurrent();
            return new(_keys[_index], _values[_index]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => ++_index < _keys.Length || MoveToNextBucket();

    public void Reset() => this = new(root);

    [DoesNotReturn]
    private static void ThrowNoCurrent() =>
        throw new InvalidOperationException("The enumerator is before the first entry or after the last.");

    private bool MoveToNextBucket()
    {
        if (_started)
            _stack.Slot = _stack.Node.Width;

        _started = true;
        _index = 0;
        bool found = _stack.MoveToEntry();
        (_keys, _values) = found ? (_stack.Bucket.Keys, _stack.Bucket.Values) : ([], []);
        return found;
    }
}

/// <summary>The walks as sequences, for callers that can afford an allocation.</summary>
internal static class Preorder
{
    public static IEnumerable<Entry<TSymbol, TValue>> Entries<TSymbol, TValue>(this Tree<TSymbol, TValue> tree)
    {
        for (var walk = new Preorder<TSymbol, TValue>(tree.Root); walk.MoveNext();)
            yield return walk.Current;
    }

    public static IEnumerable<Entry<TSymbol, TValue>> Reversed<TSymbol, TValue>(this Tree<TSymbol, TValue> tree)
    {
        for (var at = new Position<TSymbol, TValue>(tree.Root) { Slot = tree.Root.Width }; at.MovePrevious();)
            yield return at.Entry;
    }
}
