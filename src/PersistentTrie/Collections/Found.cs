using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>Turns what an algorithm found into the results of a public method.</summary>
internal static class Found
{
    public static bool Entry<TKey, TValue>(KeyValuePair<TKey, TValue>? found, out KeyValuePair<TKey, TValue> entry)
    {
        entry = found.GetValueOrDefault();
        return found.HasValue;
    }

    public static bool Key<TKey>(KeyValuePair<TKey, NoValue>? found, [MaybeNullWhen(false)] out TKey storedKey)
    {
        storedKey = found.GetValueOrDefault().Key;
        return found.HasValue;
    }

    /// <summary>A key as it was first spelled; or, if it is absent, what stands in for that.</summary>
    public static bool Spelling<TKey>(Place<TKey> place, TKey otherwise, out TKey storedKey)
    {
        storedKey = place.IsHeld ? place.Key : otherwise;
        return place.IsHeld;
    }

    /// <inheritdoc cref="Spelling{TKey}"/>
    public static bool Spelling<TKey, TValue>(KeyValuePair<TKey, TValue>? found, TKey otherwise, out TKey storedKey)
    {
        storedKey = found is { } entry ? entry.Key : otherwise;
        return found.HasValue;
    }

    /// <summary>Gives the result of an edit, and tells whether that changed anything.</summary>
    /// <remarks>The result may be assigned to the very variable that held the version before.</remarks>
    public static bool Change<TCollection>(TCollection before, TCollection after, out TCollection result)
        where TCollection : class
    {
        result = after;
        return before != after;
    }

    public static KeyNotFoundException Nothing<TKey>(TKey key) =>
        new($"The key {Describe.AnyKey(key)} is not in the collection.");
}
