#pragma warning disable CS1591 // Documentation

namespace PersistentTrie;

public sealed partial class TrieSet
{
    public TrieSet(TimeSpan planted) => throw new NotSupportedException();

    public string KeyAt(TimeSpan planted) => throw new NotSupportedException();

    // Overloads an override.
    public string ToString(TimeSpan planted) => throw new NotSupportedException();
}

public sealed partial class Trie<TValue>
{
    // Overloads an extension method of another package.
    public void TryFind(TimeSpan planted) => throw new NotSupportedException();
}

public static class PlantedExtensions
{
    // Overloads an instance method.
    public static void Overlaps(this TrieSet set, TimeSpan planted) => throw new NotSupportedException();

    // Overloads an instance method through an interface.
    public static void Clear<T>(this IEnumerable<T> items, TimeSpan planted) => throw new NotSupportedException();

    // Overloads an extension method on a type of the framework.
    public static void ToTrieSet(this IEnumerable<string> keys, TimeSpan planted) => throw new NotSupportedException();
}
