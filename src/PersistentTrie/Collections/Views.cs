using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>The keys or values of a map, or of a builder as it changes, as an <see cref="ICollection{T}"/>.</summary>
internal sealed class ReadOnlyView<TEntry, T>(
    IReadOnlyCollection<TEntry> entries, Func<TEntry, T> select, Func<T, bool> contains)
    : ICollection<T>, IReadOnlyCollection<T>, ICollection
{
    public int Count => entries.Count;

    public bool IsReadOnly => true;

    public bool IsSynchronized => false;

    public object SyncRoot => this;

    public bool Contains(T item) => contains(item);

    public void CopyTo(T[] array, int arrayIndex) => Views.CopyTo(this, array, arrayIndex);

    public void CopyTo(Array array, int index) => Views.CopyTo(this, Count, array, index);

    public IEnumerator<T> GetEnumerator() => new Enumerator(entries.GetEnumerator(), select);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Add(T item) => throw Views.ReadOnly();

    public bool Remove(T item) => throw Views.ReadOnly();

    public void Clear() => throw Views.ReadOnly();

    /// <summary>Unlike one of LINQ's, it can be reset.</summary>
    private sealed class Enumerator(IEnumerator<TEntry> walk, Func<TEntry, T> select) : IEnumerator<T>
    {
        public T Current => select(walk.Current);

        object? IEnumerator.Current => Current;

        public bool MoveNext() => walk.MoveNext();

        public void Reset() => walk.Reset();

        public void Dispose() => walk.Dispose();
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
    /// <summary>An argument of an interface that is not generic.</summary>
    public static T Typed<T>(object? argument, [CallerArgumentExpression(nameof(argument))] string name = "") =>
        argument is null && default(T) is not null ? throw new ArgumentNullException(name) : (T)argument!;

    public static NotSupportedException ReadOnly() =>
        new("The collection is read-only. Edit a trie through the methods that return a new version.");

    /// <summary>Compares a builder's count of edits with what it was when a walk of it began.</summary>
    public static void RequireUnchanged(int versionAtStart, int version)
    {
        if (versionAtStart != version)
            throw new InvalidOperationException("The builder was changed while it was being enumerated.");
    }

    public static ICollection<TKey> Keys<TKey, TValue>(
        IReadOnlyCollection<KeyValuePair<TKey, TValue>> entries, Func<TKey, bool> contains) =>
        new ReadOnlyView<KeyValuePair<TKey, TValue>, TKey>(entries, entry => entry.Key, contains);

    public static ICollection<TValue> Values<TKey, TValue>(
        IReadOnlyCollection<KeyValuePair<TKey, TValue>> entries, IEqualityComparer<TValue> comparer) =>
        new ReadOnlyView<KeyValuePair<TKey, TValue>, TValue>(
            entries, entry => entry.Value, value => ContainsValue(entries, value, comparer));

    public static bool ContainsValue<TKey, TValue>(
        IEnumerable<KeyValuePair<TKey, TValue>> entries, TValue value, IEqualityComparer<TValue> comparer) =>
        entries.Any(entry => comparer.AreEqual(entry.Value, value));

    /// <summary>The count and the first few entries.</summary>
    public static string Show<TKey, TValue>(string name, int count, IEnumerable<KeyValuePair<TKey, TValue>> entries)
    {
        return $"{name}({count}) {Describe.List(entries.Select(ShowEntry))}";

        static string ShowEntry(KeyValuePair<TKey, TValue> entry) =>
            Describe.AnyKey(entry.Key) + (entry.Value is NoValue ? "" : $": {Describe.Value(entry.Value)}");
    }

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

    /// <summary>An array of anything but pairs gets the entries as <see cref="IDictionary"/> gives them.</summary>
    public static void CopyEntriesTo<TKey, TValue>(
        IReadOnlyCollection<KeyValuePair<TKey, TValue>> entries, Array array, int arrayIndex)
    {
        bool takesPairs = array is KeyValuePair<TKey, TValue>[];
        CopyTo(takesPairs ? entries : entries.Select(Untyped), entries.Count, array, arrayIndex);
    }

    public static DictionaryEntry Untyped<TKey, TValue>(KeyValuePair<TKey, TValue> entry) =>
        new(entry.Key!, entry.Value);

    public static void RequireRoom(int count, Array array, int arrayIndex)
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
