using System.Runtime.CompilerServices;

namespace PersistentTrie.Formats.Journal;

/// <summary>Which collections in memory a file has definitions of. It keeps none of them alive.</summary>
internal sealed class Catalog
{
    private readonly ConditionalWeakTable<object, Listing> _listings = [];

    /// <summary>The definitions in the file.</summary>
    public int Count { get; private set; }

    public Listing? Find(object collection) => _listings.TryGetValue(collection, out Listing? listing) ? listing : null;

    /// <summary>
    /// Notes that the file has more definitions, and which collections some of them stand for.
    /// </summary>
    public void Extend(int definitions, IEnumerable<KeyValuePair<object, Listing>> listings)
    {
        Count += definitions;
        foreach ((object collection, Listing listing) in listings)
            _listings.AddOrUpdate(collection, listing);
    }
}

/// <summary>The number and the depth of a <see cref="Definition"/>.</summary>
internal sealed record Listing(int Number, int Depth);
