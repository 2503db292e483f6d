using System.Collections;
using System.Diagnostics;

namespace PersistentTrie;

/// <summary>
/// The keys or values of a trie or of a builder as it changes, for the interfaces that want an
/// <see cref="ICollection{T}"/>.
/// </summary>
internal sealed class ReadOnlyView<T>(
    Func<object> version, Func<IReadOnlyCollection<T>> items, Func<T, bool> contains) : ICollection<T>, IReadOnlyCollection<T>
{
    public int Count => items().Count;

    public bool IsReadOnly => true;

    public bool Contains(T item) => contains(item);

    public void CopyTo(T[] array, int arrayIndex) => Views.CopyTo(items(), array, arrayIndex);

    public IEnumerator<T> GetEnumerator() => new GuardedEnumerator<T>(version, items);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Add(T item) => throw Views.ReadOnly();

    public bool Remove(T item) => throw Views.ReadOnly();

    public void Clear() => throw Views.ReadOnly();
}

/// <summary>Enumerates a builder, and refuses to go on once that has changed, as the framework's builders do.</summary>
internal sealed class GuardedEnumerator<T>(Func<object> version, Func<IEnumerable<T>> items) : IEnumerator<T>
{
    private object _version = version();
    private IEnumerator<T> _items = items().GetEnumerator();

    public T Current => _items.Current;

    object? IEnumerator.Current => Current;

    public bool MoveNext() => ReferenceEquals(_version, version())
        ? _items.MoveNext()
        : throw new InvalidOperationException("The builder was changed while it was being enumerated.");

    public void Reset() => (_version, _items) = (version(), items().GetEnumerator());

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

    public static KeyNotFoundException NotFound<TSymbol>(Key<TSymbol> key) => new($"The key {key} is not in the trie.");

    public static void CopyTo<T>(IReadOnlyCollection<T> items, T[] array, int arrayIndex)
    {
        ArgumentNullException.ThrowIfNull(array);
        ArgumentOutOfRangeException.ThrowIfNegative(arrayIndex);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(arrayIndex, array.Length - items.Count);
        foreach (T item in items)
            array[arrayIndex++] = item;
    }

    public static string Show<TSymbol, TValue>(string name, Tree<TSymbol, TValue> tree) =>
        $"{name}({tree.Count}) " + Describe.List(
        tree.Entries().Select(entry => entry.Value is NoValue ? $"{entry.Key}" : $"{entry.Key}: {Describe.Value(entry.Value)}"));
}
