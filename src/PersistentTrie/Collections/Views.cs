using System.Collections;
using System.Diagnostics;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>The keys or values of a builder as it changes, or of a map, as an <see cref="ICollection{T}"/>.</summary>
internal sealed class ReadOnlyView<TKey, TValue, T>(
    Draft<TKey, TValue> draft, Func<KeyValuePair<TKey, TValue>, T> select, Func<T, bool> contains)
    : ICollection<T>, IReadOnlyCollection<T>, ICollection
{
    public int Count => draft.Count;

    public bool IsReadOnly => true;

    public bool IsSynchronized => false;

    public object SyncRoot => this;

    public bool Contains(T item) => contains(item);

    public void CopyTo(T[] array, int arrayIndex) => Views.CopyTo(this, array, arrayIndex);

    public void CopyTo(Array array, int index) => Views.CopyTo(this, Count, array, index);

    public IEnumerator<T> GetEnumerator() => new GuardedEnumerator<TKey, TValue, T>(draft, select);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Add(T item) => throw Views.ReadOnly();

    public bool Remove(T item) => throw Views.ReadOnly();

    public void Clear() => throw Views.ReadOnly();
}

/// <summary>Enumerates a builder, and refuses to go on once that has changed, as the framework's builders do.</summary>
internal sealed class GuardedEnumerator<TKey, TValue, T>(
    Draft<TKey, TValue> draft, Func<KeyValuePair<TKey, TValue>, T> select)
    : IEnumerator<T>
{
    private int _version = draft.Version;
    private Preorder<TKey, TValue> _walk = new(draft.Fold().Tree);

    public T Current => select(_walk.Current);

    object? IEnumerator.Current => Current;

    public bool MoveNext() => _version == draft.Version
        ? _walk.MoveNext()
        : throw new InvalidOperationException("The builder was changed while it was being enumerated.");

    public void Reset() => (_version, _walk) = (draft.Version, new(draft.Fold().Tree));

    public void Dispose()
    {
    }
}

/// <summary>Shows a collection's first entries in a debugger, in place of its nodes.</summary>
internal sealed class DebugView(IEnumerable items)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public object[] Items => [.. items.Cast<object>().Take(100)];
}

/// <summary>What the collections' interfaces have in common.</summary>
internal static class Views
{
    public static NotSupportedException ReadOnly() =>
        new("The collection is read-only. Edit a trie through the methods that return a new version.");

    public static void CopyTo<T>(IReadOnlyCollection<T> items, T[] array, int arrayIndex)
    {
        RequireRoom(items.Count, array, arrayIndex);
        foreach (T item in items)
            array[arrayIndex++] = item;
    }

    public static void CopyTo(IEnumerable items, int count, Array array, int arrayIndex)
    {
        RequireRoom(count, array, arrayIndex);
        foreach (object? item in items)
            array.SetValue(item, arrayIndex++);
    }

    public static DictionaryEntry Untyped<TKey, TValue>(KeyValuePair<TKey, TValue> entry) =>
        new(entry.Key!, entry.Value);

    private static void RequireRoom(int count, Array array, int arrayIndex)
    {
        ArgumentNullException.ThrowIfNull(array);
        ArgumentOutOfRangeException.ThrowIfNegative(arrayIndex);
        if (arrayIndex > array.Length - count)
        {
            throw new ArgumentOutOfRangeException(
                nameof(arrayIndex), arrayIndex, $"{count} items do not fit from there in an array of {array.Length}.");
        }
    }
}
