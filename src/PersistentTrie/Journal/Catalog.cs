using System.Runtime.CompilerServices;

namespace PersistentTrie.Formats.Journal;

/// <summary>Which collections and large members in memory a file has definitions of. It keeps none alive.</summary>
internal sealed class Catalog
{
    private readonly ConditionalWeakTable<object, Listing> _listings = [];
    private readonly ConditionalWeakTable<object, Dictionary<Digest, int>> _members = [];

    /// <summary>The definitions in the file.</summary>
    public int Count { get; private set; }

    public Listing? Find(object collection) => _listings.TryGetValue(collection, out Listing? listing) ? listing : null;

    public int? Find(MemberKey member) =>
        _members.TryGetValue(member.Instance, out var versions) && versions.TryGetValue(member.Digest, out int number)
            ? number
            : null;

    /// <summary>Notes that the file has more definitions, and what some of them stand for.</summary>
    public void Extend(
        int definitions,
        IEnumerable<KeyValuePair<object, Listing>> listings,
        IEnumerable<KeyValuePair<MemberKey, int>> members)
    {
        Count += definitions;
        foreach ((object collection, Listing listing) in listings)
            _listings.AddOrUpdate(collection, listing);
        foreach ((MemberKey member, int number) in members)
            _members.GetValue(member.Instance, _ => [])[member.Digest] = number;
    }
}

/// <summary>The number and the depth of a <see cref="Definition"/>.</summary>
internal sealed record Listing(int Number, int Depth);
