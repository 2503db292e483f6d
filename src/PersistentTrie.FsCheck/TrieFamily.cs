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
    public TrieFamily(params Trie<TValue>[] versions)
    {
        ArgumentNullException.ThrowIfNull(versions);
        foreach (Trie<TValue> version in versions)
            ArgumentNullException.ThrowIfNull(version, nameof(versions));
        Versions = versions.Length >= 3
            ? [.. versions]
            : throw new ArgumentException("A family needs an ancestor and two versions or more.", nameof(versions));
    }

    internal TrieFamily(Trie<TValue> ancestor, ImmutableArray<Step> steps)
    {
        List<Trie<TValue>> versions = [ancestor];
        foreach (Step step in steps)
        {
            Trie<TValue> parent = versions[step.Parent % versions.Count];
            versions.Add(step.Edits.Aggregate(parent, (trie, edit) => edit.ApplyTo(trie)));
        }

        (Versions, Steps) = ([.. versions], steps);
    }

    /// <summary>The one that all the others come from. O(1).</summary>
    public Trie<TValue> Ancestor => Versions[0];

    /// <summary>At least three, the ancestor first. O(1).</summary>
    public ImmutableArray<Trie<TValue>> Versions { get; }

    /// <summary>
    /// How the versions were made, if they were generated. Shrinking simplifies these and replays them, so that the
    /// versions stay related.
    /// </summary>
    internal ImmutableArray<Step> Steps { get; }

    /// <summary>Shows the first entries of each version. O(versions).</summary>
    public override string ToString() => string.Join(Environment.NewLine, Versions);

    internal sealed record Step(int Parent, ImmutableArray<Edit> Edits);

    /// <summary>
    /// An even choice names a key that is held, which a generated key seldom is. Every fourth removes it.
    /// </summary>
    internal sealed record Edit(int Choice, string Key, TValue Value)
    {
        public Trie<TValue> ApplyTo(Trie<TValue> trie)
        {
            string key = Choice % 2 == 0 && !trie.IsEmpty ? trie.EntryAt(Choice / 4 % trie.Count).Key : Key;
            return Choice % 4 == 0 ? trie.Remove(key) : trie.SetItem(key, Value);
        }
    }
}
