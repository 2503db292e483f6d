using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Journal;

/// <summary>
/// Makes values of fragments. A definition is decoded when a placeholder first asks for it, and so tells its type.
/// </summary>
internal sealed class Decoder
{
    private readonly FragmentSerializer _json;
    private readonly StoredTexts _definitions;
    private readonly Upgrader? _upgrader;
    private readonly FragmentReader _reader;
    private readonly PlainCollections _plain;

    // By number and type: our collections, large members, and collections that are read as another library's.
    private readonly Dictionary<(int Number, Type Type), object> _collections = [], _plainItems = [];
    private readonly Dictionary<(int Number, Type Type), object?> _members = [], _converted = [];
    private readonly Dictionary<string, Alphabet> _alphabets = [];

    // Fragments whose bare indexes would mean nothing inside other JSON. They go by the numbers after the definitions'.
    private readonly List<Fragment> _apart = [];

    // What is being decoded may refer only to lower numbers and depths. That rules out cycles, and bounds the
    // recursion.
    private (int Number, int Depth) _open;

    public Decoder(FragmentSerializer json, StoredTexts definitions, TrieJournalUpgrade[] upgrades)
    {
        (_json, _definitions, _open) = (json, definitions, (definitions.Count + 1, int.MaxValue));
        _upgrader = upgrades.Length == 0 ? null : new(upgrades, json.Json.Writing, definitions);
        _reader = new(json, definitions, _upgrader, Fill);
        _plain = new(TextOf);
    }

    public UnreadMembers Unread => _reader.Unread;

    public IEnumerable<KeyValuePair<object, Listing>> Listings => _collections.Select(
        made => KeyValuePair.Create(made.Value, new Listing(made.Key.Number, _definitions[made.Key.Number].Depth)));

    public IEnumerable<KeyValuePair<MemberKey, int>> Members =>
        from made in _members
        let instance = MemberKey.InstanceOf(made.Value)
        where instance is not null && made.Key.Number <= _definitions.Count
        let digest = Digest.Of(_definitions[made.Key.Number].Body.Span)
        select KeyValuePair.Create(new MemberKey(instance, digest), made.Key.Number);

    private Origin OriginOfOpen => _definitions[_open.Number].Origin;

    public T Decode<T>(Fragment fragment) => (T)Decode(fragment, typeof(T))!;

    public T Decode<T>(Atom atom) => atom.Text switch
    {
        null => Decode<T>(atom.Fragment),
        T text when typeof(T) == typeof(string) && _upgrader?.HasUpgrades(typeof(T)) != true => text,
        [T unit] when typeof(T) == typeof(char) && _upgrader?.HasUpgrades(typeof(T)) != true => unit,
        _ => DecodeAsJson<T>(new(Symbols: null, atom)),
    };

    /// <summary>For a key that was stored as another type.</summary>
    public T DecodeAsJson<T>(StoredKey key) => Decode<T>(new Fragment([], _plain.JsonOf(key), OriginOfOpen));

    /// <summary>One instance for all the collections that have it, since it may be large.</summary>
    public Alphabet AlphabetOf(string letters) =>
        _alphabets.GetValueOrDefault(letters) ?? (_alphabets[letters] = Alphabet.Of(letters));

    /// <summary>Any code may stand behind a converter or a comparer, so any fault may come of bad bytes.</summary>
    private static T Blaming<T>(Type type, Func<T> decode)
    {
        // A throw inside the catch block would run on top of the frames that failed, at every level of nesting.
        Exception fault;
        try
        {
            return decode();
        }
        catch (Exception thrown) when (!thrown.IsInterruption() && thrown is not InsufficientExecutionStackException)
        {
            fault = thrown;
        }

        throw fault is InvalidDataException
            ? new InvalidDataException(fault.Message, fault.InnerException)
            : new InvalidDataException(
                $"The journal does not hold a {type} as these options read one. {fault.Message}", fault);
    }

    private object? Decode(Fragment fragment, Type type) => Blaming(type, () => _reader.Read(fragment, type));

    private object? Fill(Reference reference, Type type, JsonConverter? converter)
    {
        if (reference.IsMember)
            return FillMember(reference.Number, type);
        if (converter is ICollectionCodec codec)
            return Follow(reference.Number, type, _collections, (made, start) => codec.Decode(this, made, start));
        return FillConverted(reference.Number, type);
    }

    private object? FillMember(int number, Type type)
    {
        bool isApart = number > _definitions.Count && number - _definitions.Count <= _apart.Count;
        if (!isApart && (number < 1 || number >= _open.Number || !_definitions[number].IsMember))
            throw StoredTexts.Undefined(number);
        if (_members.TryGetValue((number, type), out object? made))
            return made;

        Fragment member = isApart ? _apart[number - _definitions.Count - 1] : _definitions[number].ReadMember();
        (int, int) bound = isApart ? _open : (number, _open.Depth);
        return _members[(number, type)] = Within(bound, type, () => Decode(member, type));
    }

    private object? FillConverted(int number, Type type)
    {
        JsonTypeInfo target = _json.Json.Writing.GetTypeInfo(type);

        // Here the fault is the fragment's own, and another way to read that may still work.
        if (number >= 1 && number <= _definitions.Count)
            PlainCollections.RequireFit(_definitions[number], target);

        object items = Follow(number, type, _plainItems, (made, start) => _plain.Apply(made, start, target));
        if (_converted.TryGetValue((number, type), out object? made))
            return made;

        return _converted[(number, type)] = Within((number, _definitions[number].Depth), type, () =>
        {
            ReadOnlyMemory<byte> json = PlainCollections.ToJson(items, target, _definitions.Budget.Spend);
            return _reader.ReadConverted(new([], json, OriginOfOpen), type);
        });
    }

    /// <summary>Applies the definitions of a collection and of its undecoded bases, each to the last.</summary>
    private object Follow(
        int number, Type type, Dictionary<(int, Type), object> decoded, Func<Definition, object?, object> apply)
    {
        // The bases may be as many as the steps, so they are followed by a loop.
        Stack<int> missing = [];
        object? made = null;
        (int Number, int Depth) bound = _open;
        do
        {
            if (number < 1 || number >= bound.Number || _definitions[number].Depth >= bound.Depth)
                throw StoredTexts.Undefined(number);
            if (decoded.TryGetValue((number, type), out made))
                break;

            missing.Push(number);
            bound = (number, _definitions[number].Depth + 1);
            number = _definitions[number].Base;
        }
        while (number != 0);

        foreach (int next in missing)
        {
            Definition definition = _definitions[next];
            decoded[(next, type)] = made = Within((next, definition.Depth), type, () => apply(definition, made));
        }

        return made!;
    }

    private T Within<T>((int Number, int Depth) definition, Type type, Func<T> decode)
    {
        ((int, int) outer, _open) = (_open, definition);
        try
        {
            return Nesting.Enter(() => Blaming(type, decode));
        }
        finally
        {
            _open = outer;
        }
    }

    private ReadOnlyMemory<byte> TextOf(Fragment fragment)
    {
        if (!fragment.HasBareIndexes)
            return _definitions.Unpack(fragment);

        _apart.Add(fragment);
        return PlaceholderText.Spell(new(_definitions.Count + _apart.Count, Spelling.Member));
    }
}
