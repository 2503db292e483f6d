using System.Collections;
using PersistentTrie.Collections;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie;

public sealed partial class TrieDictionary<TKey, TValue>
{
    /// <summary>Starts a walk. O(1), and no allocation.</summary>
    public Enumerator GetEnumerator() => new(new(_trie.Root));

    IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void ICollection<KeyValuePair<TKey, TValue>>.CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex)
    {
        Views.RequireRoom(Count, array, arrayIndex);
        _trie.CopyTo(array, arrayIndex);
    }

    /// <summary>Steps through a dictionary or a builder, allocating nothing. A copy goes on independently.</summary>
    public struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>, IUnreadable
    {
        private HashWalk<TKey, TValue> _walk;

        internal Enumerator(HashWalk<TKey, TValue> walk) => _walk = walk;

        /// <summary>The element that the last <c>MoveNext</c> reached. O(1).</summary>
        /// <exception cref="InvalidOperationException">There was no step yet, or it went past the end.</exception>
        public readonly KeyValuePair<TKey, TValue> Current => _walk.Current;

        readonly object IEnumerator.Current => Current;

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
