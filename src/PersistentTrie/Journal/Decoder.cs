using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>
/// Makes values of fragments. A definition is decoded when a placeholder first asks for it, and so tells its type.
/// </summary>
internal sealed class Decoder(FragmentSerializer json, List<Definition> definitions)
{
    private readonly Dictionary<(int Number, Type Type), object> _decoded = [];
    private readonly Dictionary<string, Alphabet> _alphabets = [];

    // What is being decoded may refer only to lower numbers and depths. That rules out cycles, and bounds the
    // recursion.
    private (int Number, int Depth) _open = (definitions.Count + 1, int.MaxValue);

    public IEnumerable<KeyValuePair<object, Listing>> Listings => _decoded.Select(
        made => KeyValuePair.Create(made.Value, new Listing(made.Key.Number, definitions[made.Key.Number - 1].Depth)));

    public T Decode<T>(Fragment fragment) => Blaming(typeof(T), () =>
    {
        return fragment.Format == 1 && fragment.Collections.Length > 0
            ? new BareIndexes<T>(json, fragment, Find).Read()
            : json.Deserialize<T>(PlaceholderText.Unpack(fragment.Json).Span, Find);

        object Find(int index, bool isBare, ICollectionCodec codec) =>
            (uint)index < (uint)fragment.Collections.Length && (fragment.Format == 1 || !isBare)
                ? Fill(fragment.Collections[index], codec)
                : throw Placeholders.NotACollection(index);
    });

    /// <summary>Takes a key or a value from the changes of the definition that is being decoded.</summary>
    public T Read<T>(ByteReader body) => Decode<T>(Fragment.Read(body, definitions[_open.Number - 1].Format));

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

    private object Fill(int number, ICollectionCodec codec)
    {
        // The bases may be as many as the steps, so they are followed by a loop.
        Stack<int> missing = [];
        object? made = null;
        (int Number, int Depth) outer = _open, bound = _open;
        do
        {
            if (number < 1 || number >= bound.Number || definitions[number - 1].Depth >= bound.Depth)
                throw JournalFormat.Envelope.Damaged($"the collection {number} is not defined where it is used");
            if (_decoded.TryGetValue((number, codec.Type), out made))
                break;

            missing.Push(number);
            bound = (number, definitions[number - 1].Depth + 1);
            number = definitions[number - 1].Base;
        }
        while (number != 0);

        foreach (int next in missing)
        {
            Definition definition = definitions[next - 1];
            _open = (next, definition.Depth);
            made = Nesting.Enter(() => Blaming(codec.Type, () => codec.Decode(this, definition, made)));
            _decoded[(next, codec.Type)] = made;
        }

        _open = outer;
        return made!;
    }
}
