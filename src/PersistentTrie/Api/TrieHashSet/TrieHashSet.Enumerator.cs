using System.Collections;
using PersistentTrie.Collections;
using PersistentTrie.Nodes;

namespace PersistentTrie;

public sealed partial class TrieHashSet<T>
{
    /// <summary>Starts a walk. O(1), and no allocation.</summary>
    public Enumerator GetEnumerator() => new(new(_trie.Root));

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Steps through a set or a builder, allocating nothing. A copy goes on independently.</summary>
    public struct Enumerator : IEnumerator<T>, IUnreadable
    {
        private HashWalk<T, NoValue> _walk;

        internal Enumerator(HashWalk<T, NoValue> walk) => _walk = walk;

        /// <summary>The element that the last <c>MoveNext</c> reached. O(1).</summary>
        /// <exception cref="InvalidOperationException">There was no step yet, or it went past the end.</exception>
        public readonly T Current => _walk.Current.Key;

        readonly object? IEnumerator.Current => Current;

        /// <summary>Takes a step; false past the end. O(1), amortised.</summary>
        /// <exception cref="InvalidOperationException">Its builder has changed.</exception>
        public bool MoveNext() => _walk.MoveNext();

        /// <summary>Goes back to before the start. For a builder, it then sees the current content. O(1).</summary>
        public void Reset() => _walk.Reset();

        /// <summary>Does nothing, since nothing is borrowed.</summary>
        public readonly void Dispose()
        {
        }
    }
}
