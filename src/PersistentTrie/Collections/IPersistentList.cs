using System.Collections;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie.Collections;

/// <summary>The contract of a list: all that JSON and journals know of it.</summary>
/// <remarks>
/// It is not that of the collections with keys, since one insertion would give every later item another key. Its
/// changes are ranges.
/// </remarks>
internal interface IPersistentList<T> : IPersistent, IIndexed<T>
{
    bool ICollection<T>.IsReadOnly => true;

    bool ICollection.IsSynchronized => true;

    object ICollection.SyncRoot => this;

    /// <summary>The ranges in which a list of the same type is not identical to this, from front to back.</summary>
    IEnumerable<Hunk> ExactChanges(IPersistentList<T> newer);

    /// <summary>A list of the same type, with other items in the place of a range.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range is not in the list.</exception>
    IPersistentList<T> Splice(int index, int removed, ReadOnlySpan<T> inserted);

    void ICollection.CopyTo(Array array, int index) => Views.CopyTo(this, ((ICollection)this).Count, array, index);

    void ICollection<T>.Add(T item) => throw Views.ReadOnly();

    bool ICollection<T>.Remove(T item) => throw Views.ReadOnly();

    void ICollection<T>.Clear() => throw Views.ReadOnly();
}
