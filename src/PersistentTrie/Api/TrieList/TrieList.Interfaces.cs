using PersistentTrie.Collections;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie;

// The members that the framework's interface, and our own contract, have under other types.
public sealed partial class TrieList<T>
{
    IImmutableList<T> IImmutableList<T>.Add(T value) => Add(value);

    IImmutableList<T> IImmutableList<T>.AddRange(IEnumerable<T> items) => AddRange(items);

    IImmutableList<T> IImmutableList<T>.Clear() => Clear();

    IImmutableList<T> IImmutableList<T>.Insert(int index, T element) => Insert(index, element);

    IImmutableList<T> IImmutableList<T>.InsertRange(int index, IEnumerable<T> items) => InsertRange(index, items);

    IImmutableList<T> IImmutableList<T>.Remove(T value, IEqualityComparer<T>? equalityComparer) =>
        Remove(value, equalityComparer);

    IImmutableList<T> IImmutableList<T>.RemoveAll(Predicate<T> match) => RemoveAll(match);

    IImmutableList<T> IImmutableList<T>.RemoveAt(int index) => RemoveAt(index);

    IImmutableList<T> IImmutableList<T>.RemoveRange(IEnumerable<T> items, IEqualityComparer<T>? equalityComparer) =>
        RemoveRange(items, equalityComparer);

    IImmutableList<T> IImmutableList<T>.RemoveRange(int index, int count) => RemoveRange(index, count);

    IImmutableList<T> IImmutableList<T>.Replace(T oldValue, T newValue, IEqualityComparer<T>? equalityComparer) =>
        Replace(oldValue, newValue, equalityComparer);

    IImmutableList<T> IImmutableList<T>.SetItem(int index, T value) => SetItem(index, value);

    IEnumerable<Hunk> IPersistentList<T>.ExactChanges(IPersistentList<T> newer) =>
        new ListDiff<T>(_tree, ((TrieList<T>)newer)._tree, IdentityComparer<T>.Instance).Hunks();

    IPersistentList<T> IPersistentList<T>.Splice(int index, int removed, ReadOnlySpan<T> inserted)
    {
        Bounds.RequireRange(index, removed, Count);
        return With(_tree.Splice(index, removed, ListTree<T>.Of(inserted)));
    }
}
