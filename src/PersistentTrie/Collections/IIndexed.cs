using System.Collections;

namespace PersistentTrie.Collections;

/// <summary>The framework's mutable list interfaces, implemented once for every collection that has indexes.</summary>
internal interface IIndexed<T> : IReadOnlyList<T>, IList<T>, IList
{
    bool IList.IsFixedSize => true;

    bool IList.IsReadOnly => true;

    T IList<T>.this[int index]
    {
        get => ((IReadOnlyList<T>)this)[index];
        set => throw Views.ReadOnly();
    }

    object? IList.this[int index]
    {
        get => ((IReadOnlyList<T>)this)[index];
        set => throw Views.ReadOnly();
    }

    bool IList.Contains(object? value) => ((IList)this).IndexOf(value) >= 0;

    int IList.IndexOf(object? value) =>
        value is T || (value is null && default(T) is null) ? ((IList<T>)this).IndexOf((T)value!) : -1;

    void IList<T>.Insert(int index, T item) => throw Views.ReadOnly();

    void IList<T>.RemoveAt(int index) => throw Views.ReadOnly();

    int IList.Add(object? value) => throw Views.ReadOnly();

    void IList.Insert(int index, object? value) => throw Views.ReadOnly();

    void IList.Remove(object? value) => throw Views.ReadOnly();

    void IList.RemoveAt(int index) => throw Views.ReadOnly();

    void IList.Clear() => throw Views.ReadOnly();
}
