namespace PersistentTrie.Testing;

/// <summary>
/// Versions of any of the collections that share structure: a first one, and two or more that were each edited from an
/// earlier one.
/// </summary>
/// <remarks>A family is equal only to itself. To compare two, compare their <see cref="Versions"/>.</remarks>
/// <typeparam name="TCollection">The type of a version, such as <c>TrieList&lt;int&gt;</c>.</typeparam>
public sealed class TrieFamilyOf<TCollection>
{
    /// <summary>
    /// A family of given versions, the ancestor first, as for a failure that is kept as a test. O(versions).
    /// </summary>
    /// <exception cref="ArgumentNullException">The array or a version is null.</exception>
    /// <exception cref="ArgumentException">There are fewer than three.</exception>
    public TrieFamilyOf(params TCollection[] versions)
    {
        ArgumentNullException.ThrowIfNull(versions);
        foreach (TCollection version in versions)
            ArgumentNullException.ThrowIfNull(version, nameof(versions));
        Versions = versions.Length >= 3
            ? [.. versions]
            : throw new ArgumentException("A family needs an ancestor and two versions or more.", nameof(versions));
    }

    /// <summary>The one that all the others come from. O(1).</summary>
    public TCollection Ancestor => Versions[0];

    /// <summary>At least three, the ancestor first. O(1).</summary>
    public ImmutableArray<TCollection> Versions { get; }

    /// <summary>
    /// How the versions were made, if they were generated. Shrinking simplifies these and replays them, so that the
    /// versions stay related.
    /// </summary>
    internal ImmutableArray<Step> Steps { get; init; }

    /// <summary>Shows the first entries of each version. O(versions).</summary>
    public override string ToString() => string.Join(Environment.NewLine, Versions);

    internal sealed record Step(int Parent, ImmutableArray<Edit> Edits);

    /// <param name="Kind">What to do.</param>
    /// <param name="Position">Picks an item that is held, which a generated one seldom is, or a list's place.</param>
    /// <param name="Source">The item to write, if any. It is in a collection, whose shrinker can simplify it.</param>
    internal sealed record Edit(EditKind Kind, int Position, TCollection Source);

    internal enum EditKind
    {
        Add,
        Replace,
        Remove,
    }
}
