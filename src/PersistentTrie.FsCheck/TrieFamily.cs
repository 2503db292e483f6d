namespace PersistentTrie.Testing;

/// <summary>
/// Versions that share structure: a first one, and two or more that were each edited from an earlier one.
/// </summary>
/// <remarks>A family is equal only to itself. To compare two, compare their <see cref="Versions"/>.</remarks>
/// <typeparam name="TValue">The type of the tries' values.</typeparam>
public sealed class TrieFamily<TValue>
{
    /// <summary>
    /// A family of given versions, the ancestor first, as for a failure that is kept as a test. O(versions).
    /// </summary>
    /// <exception cref="ArgumentNullException">The array or a version is null.</exception>
    /// <exception cref="ArgumentException">There are fewer than three.</exception>
    public TrieFamily(params Trie<TValue>[] versions) => Inner = new(versions);

    internal TrieFamily(TrieFamilyOf<Trie<TValue>> inner) => Inner = inner;

    /// <summary>The one that all the others come from. O(1).</summary>
    public Trie<TValue> Ancestor => Inner.Ancestor;

    /// <summary>At least three, the ancestor first. O(1).</summary>
    public ImmutableArray<Trie<TValue>> Versions => Inner.Versions;

    internal TrieFamilyOf<Trie<TValue>> Inner { get; }

    /// <summary>Shows the first entries of each version. O(versions).</summary>
    public override string ToString() => Inner.ToString();
}
