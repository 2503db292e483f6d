using System.Text.Json;
using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Journal;

/// <summary>Makes fragments, and a definition of each collection and large member that a file lacks.</summary>
/// <param name="json">Writes the fragments.</param>
/// <param name="catalog">
/// What the file has; it is not changed. Null is for estimating a size: then whatever an earlier value holds counts as
/// stored, and nothing is checked.
/// </param>
internal sealed class Encoder(FragmentSerializer json, Catalog? catalog)
{
    private const int MostRecent = 4;

    private static readonly Listing Supposed = new(Number: 1, Depth: 1);

    private readonly Dictionary<object, Listing> _listings = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<MemberKey, int> _members = [];
    private readonly HashSet<object> _open = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Type, object[]> _recent = [];

    // The greatest depth of the collections that the innermost open one has referred to.
    private int _depthInside;

    // No more than what has been made so far counts for.
    private long _cost;

    /// <summary>Each comes after those that it refers to.</summary>
    public List<Definition> Definitions { get; } = [];

    public IReadOnlyDictionary<object, Listing> Listings => _listings;

    public IReadOnlyDictionary<MemberKey, int> Members => _members;

    private int NextNumber => (catalog?.Count ?? 0) + Definitions.Count + 1;

    /// <summary>Serializes a state, key or value.</summary>
    /// <exception cref="JsonException">A reader would make something else of it.</exception>
    public Serialized<T> Verify<T>(T value) => Verify<T>(value, out _);

    /// <summary>Also gives what a reader will make of it.</summary>
    public Serialized<T> Verify<T>(T value, out T copy)
    {
        Serialized<T> written = json.Serialize(value);
        copy = catalog is null ? value : json.ReadBack(written);
        return written;
    }

    /// <summary>Gives each collection and each large member of a state or a value the number of a definition.</summary>
    /// <param name="written">From <see cref="Verify{T}(T)"/>.</param>
    /// <param name="earlier">What stood in its place, likeliest first. It is read only if that can help.</param>
    public Fragment Encode<T>(Serialized<T> written, IEnumerable<T> earlier)
    {
        int[] collections = NumberCollections(written, earlier);
        if (Split.Of(json, written) is not { } split || (catalog is not null && !split.ReadsBack(json, written)))
            return Counted(new(collections, PlaceholderText.Pack(written.Json)));

        var unstored = split.Members.Select(member => member.Instance).ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (T other in catalog is null ? earlier.TakeWhile(_ => unstored.Count > 0) : [])
            unstored.ExceptWith(MembersIn(other));

        List<int> members = [];
        foreach ((object instance, byte[] text) in split.Members)
            members.Add(unstored.Contains(instance) ? NumberMember(instance, Pack(text)) : Supposed.Number);
        return Counted(Pack(split.Rest));

        Fragment Pack(byte[] text)
        {
            (int[] numbers, byte[] packed) = PlaceholderText.PackAlone(
                text, reference => reference.IsMember ? members[reference.Number] : collections[reference.Number]);
            return new(numbers, packed);
        }
    }

    /// <summary>A key stays whole, so that a reader that lacks its type can tell it from others by its text.</summary>
    public Fragment EncodeKey<T>(Serialized<T> written) =>
        Counted(new(NumberCollections(written, earlier: []), PlaceholderText.Pack(written.Json)));

    /// <summary>Stops a save that is over the limit, before it fills the memory.</summary>
    public void Spend(long cost)
    {
        _cost += cost;
        if (_cost > json.MostCost)
            throw new OverLimitException();
    }

    /// <summary>
    /// The last few collections of a type that were defined here and are large enough to share nodes. Versions that one
    /// state holds side by side follow no earlier state in a new file, and start from these.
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

    private Fragment Counted(Fragment fragment)
    {
        Spend(Costs.OfByte * fragment.Json.Length);
        return fragment;
    }

    private int[] NumberCollections<T>(Serialized<T> written, IEnumerable<T> earlier)
    {
        BaseCandidates? candidates = written.Placeholders.Exists(each => Find(each.Value) is null)
            ? new(written.Placeholders, [.. earlier.Select(StoredCollectionsIn)])
            : null;
        return [.. written.Placeholders.Select(each => Refer(Find(each.Value) ?? Define(each, candidates!)))];
    }

    private int NumberMember(object instance, Fragment member)
    {
        var made = Definition.OfMember(member);
        var key = new MemberKey(instance, Digest.Of(made.Body.Span));
        if (_members.TryGetValue(key, out int number))
            return number;
        if (catalog?.Find(key) is { } stored)
            return stored;

        Spend(Costs.Of(made) + (Costs.OfByte * made.Body.Length));
        _members[key] = number = NextNumber;
        Definitions.Add(made);
        return number;
    }

    private IEnumerable<object> MembersIn<T>(T value) =>
        Attempt.Or(null, () => Split.Of(json, json.Serialize(value)))?.Members.Select(member => member.Instance) ?? [];

    private int Refer(Listing listing)
    {
        _depthInside = Math.Max(_depthInside, listing.Depth);
        return listing.Number;
    }

    private List<object> StoredCollectionsIn<T>(T value)
    {
        List<object> collections = Attempt.Or([], () => json.Serialize(value).Collections.ToList());
        if (catalog is null)
            collections.ForEach(collection => _listings.TryAdd(collection, Supposed));

        // A property may compute a new collection each time that it is read.
        return collections.FindAll(collection => Find(collection) is not null);
    }

    private Listing Define(Placeholder placeholder, BaseCandidates candidates)
    {
        (object collection, var codec) = (placeholder.Value, (ICollectionCodec)placeholder.Converter);
        if (!_open.Add(collection))
            throw new JsonException($"A {collection.GetType()} holds itself, which a journal cannot store.");
        if (_open.Count > JournalFormat.DeepestNesting)
            throw TooDeep();

        int outerDepth = _depthInside;
        _depthInside = 0;
        Definition made = Nesting.Enter(() => codec.Define(this, collection, candidates.Of(collection)));
        int depth = _depthInside < JournalFormat.DeepestNesting ? _depthInside + 1 : throw TooDeep();
        _depthInside = outerDepth;
        _open.Remove(collection);
        Spend(Costs.Of(made));

        if (made.IsLarge)
            _recent[codec.Type] = [collection, .. Recent(codec.Type).Take(MostRecent - 1)];
        Listing listing = _listings[collection] = new(NextNumber, depth);
        Definitions.Add(made with { Depth = depth });
        return listing;
    }
}
