using System.Collections;
using PersistentTrie.Collections;
using PersistentTrie.Nodes;

namespace PersistentTrie;

public sealed partial class TrieSortedSet<T>
{
    /// <summary>Starts a walk in order. O(1), and no allocation.</summary>
    public Enumerator GetEnumerator() => new(Tree, builder: null);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Steps through a set or a builder in order, allocating nothing. A copy goes on independently.</summary>
    public struct Enumerator : IEnumerator<T>, IUnreadable
    {
        private readonly TreeBuilder<T, NoValue>? _builder;
        private readonly int _version;
        private Preorder<T, NoValue> _walk;

        internal Enumerator(Tree<T, NoValue> tree, TreeBuilder<T, NoValue>? builder) =>
            (_walk, _builder, _version) = (new(tree), builder, builder?.Version ?? 0);

        /// <summary>The element that the last <c>MoveNext</c> reached. O(1).</summary>
        /// <exception cref="InvalidOperationException">There was no step yet, or it went past the end.</exception>
        public readonly T Current => _walk.Current.Key;

        readonly object? IEnumerator.Current => Current;

        /// <summary>Takes a step; false past the end. O(1), amortised.</summary>
        /// <exception cref="InvalidOperationException">Its builder has changed.</exception>
        public bool MoveNext()
        {
            _builder?.RequireVersion(_version);
            return _walk.MoveNext();
        }

        /// <summary>Goes back to before the start. For a builder, it then sees the current content. O(1).</summary>
        public void Reset()
        {
            if (_builder is null)
                _walk.Reset();
            else
                this = new(_builder.Fold().Tree, _builder);
        }

        /// <summary>Does nothing, since nothing is borrowed.</summary>
        public readonly void Dispose()
        {
        }
    }
}
