using System.Text.Json;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Journal;

/// <summary>Makes pieces, and a definition of each collection in them that a file lacks.</summary>
/// <param name="json">Writes the pieces.</param>
/// <param name="catalog">
/// What the file has; it is not changed. Null is for estimating a size: then whatever an earlier value holds counts as
/// stored, and nothing is checked.
/// </param>
internal sealed class Encoder(PieceSerializer json, Catalog? catalog)
{
    private const int MostRecent = 4;

    private static readonly Listing Supposed = new(Number: 1, Depth: 1);

    private readonly Dictionary<object, Listing> _listings = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<object> _open = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Type, object[]> _recent = [];

    // The greatest depth of the collections that the innermost open one has referred to.
    private int _depthInside;

    /// <summary>Each comes after those that it refers to.</summary>
    public List<Definition> Definitions { get; } = [];

    public IReadOnlyDictionary<object, Listing> Listings => _listings;

    /// <summary>Serializes a state, key or value. The draft's own value is what a reader will make of it.</summary>
    /// <exception cref="JsonException">That would be something else.</exception>
    public PieceDraft<T> Prove<T>(T value)
    {
        PieceDraft<T> draft = json.Serialize(value);
        return catalog is null ? draft : draft with { Value = json.ReadBack(draft) };
    }

    /// <summary>Fills a draft's holes with the numbers of definitions.</summary>
    /// <param name="draft">From <see cref="Prove"/>.</param>
    /// <param name="earlier">What stood in its place, likeliest first. It is read only for a new collection.</param>
    public Piece Encode<T>(PieceDraft<T> draft, IEnumerable<T> earlier)
    {
        List<Hole> holes = draft.Holes;
        if (holes.TrueForAll(hole => Find(hole.Collection) is not null))
            return new([.. holes.Select(hole => Refer(Find(hole.Collection)!))], draft.Json);

        Forerunners forerunners = new(holes, [.. earlier.Select(StoredCollectionsIn)]);
        return new([.. holes.Select(hole => Refer(Find(hole.Collection) ?? Define(hole, forerunners)))], draft.Json);
    }

    /// <summary>
    /// The last few collections of a type that were defined here and are large enough to share nodes. Versions that one
    /// state holds side by side have no forerunners in a new file, and start from these.
    /// </summary>
    public object[] Recent(Type type) => _recent.GetValueOrDefault(type, []);

    /// <summary>Notes that the open collection starts from a stored one, and gives that one's number.</summary>
    public int StartFrom(object collection)
    {
        Listing listing = Find(collection)!;
        _depthInside = Math.Max(_depthInside, listing.Depth - 1);
        return listing.Number;
    }

    private static JsonException TooDeep() =>
        new($"The collections nest more than {JournalFormat.DeepestNesting} deep, which a journal cannot hold.");

    private Listing? Find(object collection) => _listings.GetValueOrDefault(collection) ?? catalog?.Find(collection);

    private int Refer(Listing listing)
    {
        _depthInside = Math.Max(_depthInside, listing.Depth);
        return listing.Number;
    }

    private List<object> StoredCollectionsIn<T>(T value)
    {
        List<Hole> holes = Attempt.Or([], () => json.Serialize(value).Holes);
        List<object> collections = [.. holes.Select(hole => hole.Collection)];
        if (catalog is null)
            collections.ForEach(collection => _listings.TryAdd(collection, Supposed));

        // A property may compute a new collection each time that it is read.
        return collections.FindAll(collection => Find(collection) is not null);
    }

    private Listing Define(Hole hole, Forerunners forerunners)
    {
        if (!_open.Add(hole.Collection))
            throw new JsonException($"A {hole.Collection.GetType()} holds itself, which a journal cannot store.");
        if (_open.Count > JournalFormat.DeepestNesting)
            throw TooDeep();

        int outerDepth = _depthInside;
        _depthInside = 0;
        Definition made =
            Nesting.Enter(() => hole.Codec.Define(this, hole.Collection, forerunners.Of(hole.Collection)));
        int depth = _depthInside < JournalFormat.DeepestNesting ? _depthInside + 1 : throw TooDeep();
        _depthInside = outerDepth;
        _open.Remove(hole.Collection);

        if (made.Count > Node.Capacity)
            _recent[hole.Codec.Type] = [hole.Collection, .. Recent(hole.Codec.Type).Take(MostRecent - 1)];
        Definitions.Add(made with { Depth = depth });
        return _listings[hole.Collection] = new((catalog?.Count ?? 0) + Definitions.Count, depth);
    }
}
